//! Emits the code that writes a resolved message.

use super::template::{Argument, Piece, escape};
use crate::base::item::Field;
use crate::base::mistakes::Mistakes;
use crate::errors::bounds::Bounds;
use crate::errors::model::{Variant, binding};
use crate::errors::shorthand::{Rewritten, Usage};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

/// What the messages of one type share.
pub(crate) struct MessageWriter<'w, 'a> {
    pub(crate) prefix: &'w str,
    pub(crate) usage: Usage,
    pub(crate) bounds: Bounds<'a>,
    /// Whether any message calls the runtime's `message` module.
    pub(crate) needs_import: bool,
    pub(crate) mistakes: &'w mut Mistakes,
}

/// The most fields that a message writes by nested calls. With more, it uses `format_args!`, since deep
/// nesting would gain little.
const MOST_CALLS: usize = 4;

pub(super) fn write(
    writer: &mut MessageWriter<'_, '_>,
    variant: &Variant<'_>,
    pieces: &[Piece<'_>],
    arguments: Rewritten,
    span: Span,
) -> TokenStream {
    let fields = &variant.case.fields;
    match simple(writer.prefix, pieces).filter(|_| arguments.tokens.is_empty()) {
        Some(simple) => call(writer, fields, &simple, span),
        None => format_args(writer, fields, pieces, arguments, span),
    }
}

/// What the trait `shown_by` is called on: a reference to the field, so that it may be unsized.
fn value(
    writer: &mut MessageWriter<'_, '_>,
    field: &Field<'_>,
    shown_by: &str,
    span: Span,
) -> TokenStream {
    let value = binding(field, span);
    let is_generic = writer.bounds.format(field.ty, shown_by);
    match shown_by {
        "Display" if !is_generic => {
            writer.needs_import = true;
            quote_spanned!(span=> (*#value).__shown())
        }
        "Pointer" => quote_spanned!(span=> *#value),
        _ => quote!(#value),
    }
}

fn format_args(
    writer: &mut MessageWriter<'_, '_>,
    fields: &[Field<'_>],
    pieces: &[Piece<'_>],
    Rewritten { locals, mut tokens }: Rewritten,
    span: Span,
) -> TokenStream {
    let last = tokens.clone().into_iter().last();
    if last.is_some_and(|last| !matches!(last, TokenTree::Punct(mark) if mark.as_char() == ',')) {
        tokens.extend(quote!(,));
    }
    let mut template = escape(writer.prefix);
    let mut added = Vec::new();
    for piece in pieces {
        let (argument, shown_by) = match piece {
            Piece::Text(text) => {
                template.push_str(&escape(text));
                continue;
            }
            Piece::Verbatim(text) => {
                template.push_str(text);
                continue;
            }
            Piece::Count(argument) => (argument, ""),
            Piece::Value(argument, shown_by) => {
                template.push('{');
                (argument, *shown_by)
            }
        };
        match *argument {
            Argument::Written(text) => template.push_str(text),
            Argument::Field(index) => {
                let name = format!("__{shown_by}_{index}");
                template.push_str(&name);
                if !added.contains(&name) {
                    let (ident, field) = (Ident::new(&name, span), &fields[index]);
                    let value = match shown_by {
                        "" => binding(field, span).to_token_stream(),
                        _ => value(writer, field, shown_by, span),
                    };
                    tokens.extend(quote!(#ident = #value,));
                    added.push(name);
                }
            }
        }
    }
    let mut template = Literal::string(&template);
    template.set_span(span);
    quote!({ #locals __f.write_fmt(::core::format_args!(#template, #tokens)) })
}

/// A message such as `"a {0} b {1:?}"`: its first text, and then each field's index, its trait and the
/// text after it.
struct SimpleMessage {
    first: String,
    rest: Vec<(usize, &'static str, String)>,
}

/// The message, if its placeholders are a few fields, each with just `{}` or `{:?}`.
fn simple(prefix: &str, mut pieces: &[Piece<'_>]) -> Option<SimpleMessage> {
    use Piece::{Text, Value, Verbatim};
    let mut simple = SimpleMessage {
        first: prefix.to_owned(),
        rest: Vec::new(),
    };
    loop {
        pieces = match pieces {
            [] => return (simple.rest.len() <= MOST_CALLS).then_some(simple),
            [Text(text), rest @ ..] => {
                let last = simple.rest.last_mut().map(|(_, _, after)| after);
                last.unwrap_or(&mut simple.first).push_str(text);
                rest
            }
            [Value(Argument::Field(index), shown_by), rest @ ..] => {
                simple.rest.push((*index, shown_by, String::new()));
                match rest {
                    [Verbatim(""), Verbatim("}"), rest @ ..]
                    | [Verbatim(":"), Verbatim("?"), Verbatim("}"), rest @ ..] => rest,
                    _ => return None,
                }
            }
            _ => return None,
        };
    }
}

/// Does what `format_args!` would, in calls that rustc checks in half the time.
fn call(
    writer: &mut MessageWriter<'_, '_>,
    fields: &[Field<'_>],
    simple: &SimpleMessage,
    span: Span,
) -> TokenStream {
    let first = simple.first.as_str();
    if simple.rest.is_empty() {
        return quote!(__f.write_str(#first));
    }
    writer.needs_import = true;
    let (mut so_far, mut before) = (quote!(__START), first);
    for (index, shown_by, after) in &simple.rest {
        let field = &fields[*index];
        let value = binding(field, span);
        let is_generic = writer.bounds.format(field.ty, shown_by);
        so_far = match *shown_by {
            "Debug" => quote_spanned!(span=> __debug(#value, #so_far, #before, __f, #after)),
            _ if is_generic => {
                quote_spanned!(span=> __display(#value, #so_far, #before, __f, #after))
            }
            _ => quote_spanned!(span=> (*#value).__write(#so_far, #before, __f, #after)),
        };
        before = "";
    }
    so_far
}
