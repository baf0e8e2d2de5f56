//! Reads a format string that is written `concat!(..)`.

use crate::base::lists::without;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, Lit, LitStr, Macro, Token, UnOp};

/// The string that `call` makes. It has the span of the macro's name.
pub(super) fn string(call: &Macro) -> syn::Result<LitStr> {
    let name = call.path.segments.last().map(|last| &last.ident);
    let Some(name) = name.filter(|name| *name == "concat") else {
        return Err(not_a_literal(call));
    };
    let parts = call.parse_body_with(|input: ParseStream<'_>| {
        Punctuated::<Expr, Token![,]>::parse_terminated(input).map_err(|_| not_a_literal(call))
    })?;
    let mut all = String::new();
    for part in &parts {
        all += &text(part)?;
    }
    Ok(LitStr::new(&all, name.span()))
}

fn text(part: &Expr) -> syn::Result<String> {
    match part {
        Expr::Group(group) => text(&group.expr),
        Expr::Macro(inner) => string(&inner.mac).map(|inner| inner.value()),
        Expr::Unary(negated) if matches!(negated.op, UnOp::Neg(_)) => {
            let number = text(&negated.expr)?;
            Ok(format!("-{number}"))
        }
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => Ok(text.value()),
            Lit::Char(letter) => Ok(letter.value().to_string()),
            Lit::Bool(flag) => Ok(flag.value.to_string()),
            Lit::Int(number) => Ok(number.base10_digits().to_owned()),
            Lit::Float(number) => {
                let written = number.to_string();
                Ok(without(
                    &written[..written.len() - number.suffix().len()],
                    |ch| ch == '_',
                ))
            }
            _ => Err(not_a_literal(part)),
        },
        _ => Err(not_a_literal(part)),
    }
}

fn not_a_literal(part: impl quote::ToTokens) -> syn::Error {
    let message = "a derive can read only literals, and `concat!` of literals; \
                   pass this as an argument, as in `#[error(\"{}\", ..)]`";
    syn::Error::new_spanned(part, message)
}
