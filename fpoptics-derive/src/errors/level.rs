//! Writes `impl Derived`, which `find_nested` and `trace` walk.

use super::code::{Code, code};
use super::model::{Model, Variant, binding, is_backtrace};
use super::source;
use crate::base::item::{self, Field};
use crate::base::types;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Generics, Type};

/// Which of the error's parameters a field's type may hold.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Holds {
    Nothing,
    Types,
    Lifetimes,
}

pub(super) fn expand(model: &Model<'_>) -> Code {
    let (runtime, parts, generics) = (&model.runtime, &model.head.parts, &model.input.generics);
    let (mut lasting, mut arms) = (Code::default(), Code::default());
    for param in generics.type_params() {
        lasting.add(param.ident.clone());
    }
    for variant in model.variants.iter().filter(|variant| !variant.broken) {
        arms.add(arm(model, variant));
    }
    let itself = match (generics.lifetimes().next(), item::is_enum(model.input)) {
        (Some(_), _) => Code::default(),
        (None, true) => code!(__itself(self, __level);),
        (None, false) => code!(__Peek(self).__itself(__level);),
    };
    code!(#runtime::__derived! { #parts [#lasting] [#itself] self __level { #arms } })
}

fn arm(model: &Model<'_>, variant: &Variant<'_>) -> Option<Code> {
    let is_transparent = model.is_transparent(variant);
    let below = model.field_below(variant).map(|(field, _)| field);
    let mut probes: Vec<(&Field<'_>, &str)> = Vec::new();
    let mut first = None;
    if let Some(field) = below {
        let holds = holds(&model.input.generics, field);
        if is_transparent {
            let span = field.type_span();
            let value = binding(field, span);
            let error = match holds {
                Holds::Nothing => code!(span=> (*#value).__as_source()),
                Holds::Types | Holds::Lifetimes => code!(__None),
            };
            first = Some(code!(__level.transparent(#error);));
            probes.extend((holds == Holds::Types).then_some((field, "__forwarded")));
        }
        probes.push(match holds {
            Holds::Nothing | Holds::Types => (field, "__below"),
            Holds::Lifetimes => (field, "__below_borrowing"),
        });
    }
    // A packed field may be unaligned, and then cannot be borrowed.
    for (field, attrs) in variant.fields().filter(|_| !model.is_packed) {
        let is_below = below.is_some_and(|below| below.index == field.index);
        if !is_below && (attrs.location.is_some() || is_backtrace(field, attrs)) {
            probes.push((field, "__mark"));
        }
    }
    if probes.is_empty() {
        return None;
    }
    let is_probed = |field: &&Field<'_>| probes.iter().any(|(it, _)| it.index == field.index);
    let pattern = variant.pattern(variant.case.fields.iter().filter(is_probed));
    let (mut calls, span) = (Code::default(), Span::call_site());
    for (field, method) in probes {
        let value = binding(field, span);
        let value = match types::bare(field.ty) {
            Type::Reference(_) => code!(span=> (&**#value)),
            _ => code!(span=> #value),
        };
        let name = Ident::new(method, span);
        calls.add(match method {
            "__below" => code!(span=> #value.#name(__level);),
            _ => code!(span=> __Peek(#value).#name(__level);),
        });
    }
    let source = match model
        .field_below(variant)
        .filter(|_| model.level_gives_source())
    {
        Some((field, attrs)) => source::value(model, variant, field, attrs),
        None => code!(__None),
    };
    Some(code!(#pattern => { #first #calls #source }))
}

fn holds(generics: &Generics, field: &Field<'_>) -> Holds {
    if generics.params.is_empty() {
        return Holds::Nothing;
    }
    holds_in(generics, field.ty.to_token_stream())
}

fn holds_in(generics: &Generics, tokens: TokenStream) -> Holds {
    let has_lifetimes = generics.lifetimes().next().is_some();
    let everything = match generics.type_params().next() {
        _ if has_lifetimes => Holds::Lifetimes,
        Some(_) => Holds::Types,
        None => Holds::Nothing,
    };
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_mark = |at: usize, mark: char| matches!(tokens.get(at), Some(TokenTree::Punct(it)) if it.as_char() == mark);
    let one = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => holds_in(generics, group.stream()),
        TokenTree::Ident(name) if at > 0 && is_mark(at - 1, '\'') => {
            let mut own = generics.lifetimes();
            match own.any(|param| param.lifetime.ident == *name) {
                true => Holds::Lifetimes,
                false => Holds::Nothing,
            }
        }
        // `Self`, a macro, and the trait behind `T::Item` may each bring any parameter.
        TokenTree::Ident(name) if name == "Self" || is_mark(at + 1, '!') => everything,
        TokenTree::Ident(name) if generics.type_params().any(|param| param.ident == *name) => {
            if is_mark(at + 1, ':') {
                everything
            } else {
                Holds::Types
            }
        }
        _ => Holds::Nothing,
    };
    let all = tokens.iter().enumerate().map(one);
    all.max().unwrap_or(Holds::Nothing)
}
