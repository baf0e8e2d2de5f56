//! Parses the attributes of a type, variant or field.

use super::concat;
use super::hierarchy::{ExpressionOptions, FIELD};
use crate::base::mistakes::Mistakes;
use crate::base::options::{Grammar, Options};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Attribute, ExprPath, LitStr, Macro, Meta, Token};

const FROM: Grammar = Grammar {
    attribute: "from",
    options: &[
        ("also(Type, ..)", &[FIELD]),
        ("boxed", &[FIELD]),
        ("shared", &[FIELD]),
    ],
};

/// What `#[error(..)]` says.
pub(super) enum Message {
    /// A format string, and the arguments after its comma.
    Format(LitStr, TokenStream),
    Transparent,
    Function(ExprPath),
    /// A message whose mistake has been reported. It stands in, so that no second error says that the
    /// message is missing.
    Broken,
}

#[derive(Default)]
pub(super) struct Attrs<'a> {
    pub(super) error: Option<&'a Attribute>,
    pub(super) message: Option<Message>,
    pub(super) source: Option<&'a Attribute>,
    pub(super) from: Option<&'a Attribute>,
    pub(super) backtrace: Option<&'a Attribute>,
    pub(super) location: Option<&'a Attribute>,
    /// The plain options: those of `#[hierarchy]` on the type or a variant, and those of `#[from]` on a
    /// field.
    pub(super) options: Options,
    pub(super) expressions: ExpressionOptions,
}

impl<'a> Attrs<'a> {
    /// Whether the field is a `#[location]` or `auto`, which may stand beside any other.
    pub(super) fn fills_itself(&self) -> bool {
        self.location.is_some() || self.expressions.auto.is_some()
    }

    pub(super) fn parse(attrs: &'a [Attribute], place: &str, mistakes: &mut Mistakes) -> Self {
        let mut parsed = Self::default();
        for attr in attrs {
            let Some(name) = attr.path().get_ident().map(Ident::to_string) else {
                continue;
            };
            let slot = match name.as_str() {
                "hierarchy" => {
                    parsed
                        .expressions
                        .parse(&mut parsed.options, attr, place, mistakes);
                    continue;
                }
                "from" if is_for_another_derive(attr, place) => continue,
                "error" => &mut parsed.error,
                "source" => &mut parsed.source,
                "from" => &mut parsed.from,
                "backtrace" => &mut parsed.backtrace,
                "location" => &mut parsed.location,
                _ => continue,
            };
            if name == "error" && place == FIELD {
                mistakes.on(
                    attr,
                    "`#[error]` does not go on a field; put it above the struct or variant",
                );
            } else if name != "error" && place != FIELD {
                mistakes.on(
                    attr,
                    format!("`#[{name}]` does not go on {place}; put it on a field"),
                );
            } else if slot.is_some() {
                mistakes.on(attr, format!("`#[{name}]` is given twice; remove one"));
            } else {
                *slot = Some(attr);
                match (name.as_str(), &attr.meta) {
                    ("error", _) => parsed.message = Some(message(attr, mistakes)),
                    (_, Meta::Path(_)) => {}
                    ("from", _) => FROM.parse_into(&mut parsed.options, attr, place, mistakes),
                    _ => mistakes.on(attr, format!("this takes no arguments; write `#[{name}]`")),
                }
            }
        }
        parsed
    }
}

/// Whether a `#[from(..)]` is meant for derive_more's `From`, as `#[from(forward)]` is. thiserror
/// leaves those alone, and so must we.
fn is_for_another_derive(attr: &Attribute, place: &str) -> bool {
    let Meta::List(list) = &attr.meta else {
        return false;
    };
    let first = list
        .tokens
        .clone()
        .into_iter()
        .next()
        .as_ref()
        .map(TokenTree::to_string);
    match first.as_deref() {
        Some("forward" | "skip" | "ignore") => true,
        Some("also" | "boxed" | "shared") | None => false,
        Some(_) => place != FIELD,
    }
}

fn message(attr: &Attribute, mistakes: &mut Mistakes) -> Message {
    let parser = |input: ParseStream<'_>| parse_message(input, mistakes);
    attr.parse_args_with(parser).unwrap_or_else(|_| {
        let forms = "write `#[error(\"text\")]`, `#[error(\"text {}\", argument)]`, \
                     `#[error(transparent)]` or `#[error(fmt = path)]`";
        mistakes.on(attr, forms);
        Message::Broken
    })
}

fn parse_message(input: ParseStream<'_>, mistakes: &mut Mistakes) -> syn::Result<Message> {
    if let Ok(template) = input.parse() {
        return Ok(Message::Format(template, arguments(input)?));
    }
    if input.fork().parse::<Macro>().is_ok() {
        let (template, arguments) = (concat::string(&input.parse()?), arguments(input)?);
        return Ok(template.map_or_else(
            |error| {
                mistakes.add(error);
                Message::Broken
            },
            |template| Message::Format(template, arguments),
        ));
    }
    let message = match input.parse::<Ident>()?.to_string().as_str() {
        "transparent" => Message::Transparent,
        "fmt" => {
            input.parse::<Token![=]>()?;
            Message::Function(input.parse()?)
        }
        _ => return Err(input.error("unknown message")),
    };
    input.parse::<Option<Token![,]>>()?;
    Ok(message)
}

/// What follows a format string and its comma.
fn arguments(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    if !input.is_empty() {
        input.parse::<Token![,]>()?;
    }
    input.parse()
}
