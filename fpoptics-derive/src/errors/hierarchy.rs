//! Parses `#[hierarchy(..)]`, some of whose options hold expressions.

use super::declaration::Property;
use super::expression::expression_tokens;
use crate::base::lists::stream;
use crate::base::mistakes::Mistakes;
use crate::base::options::{Grammar, Options};
use crate::base::tokens::is_mark;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Token, Visibility};

pub(super) const TYPE: &str = "the type";
pub(super) const VARIANT: &str = "a variant";
pub(super) const FIELD: &str = "a field";

pub(super) const GRAMMAR: Grammar = Grammar {
    attribute: "hierarchy",
    options: &[
        ("prefix = \"text\"", &[TYPE]),
        ("doc", &[TYPE]),
        ("context", &[TYPE, VARIANT]),
        ("property(name: Type = default, ..)", &[TYPE]),
        ("boxed", &[TYPE]),
        ("crate = path", &[TYPE]),
        ("skip", &[VARIANT]),
        ("rename = \"name\"", &[VARIANT]),
        ("auto = expression", &[FIELD]),
    ],
};

/// The options of `#[hierarchy]` that hold an expression, a type or a visibility, which [`Options`]
/// cannot.
#[derive(Default)]
pub(super) struct ExpressionOptions {
    /// The visibility in `context(pub(crate))`.
    pub(super) visibility: Option<Visibility>,
    pub(super) properties: Vec<Property>,
    /// A `property(..)` could not be read, so any name may have been declared.
    pub(super) has_unread_properties: bool,
    /// Each option whose name the grammar lacks, and so should be a property's. Its value is empty if it
    /// is not written `name = expression`.
    pub(super) answers: Vec<Assignment>,
    pub(super) auto: Option<Assignment>,
}

pub(super) struct Assignment {
    pub(super) name: Ident,
    pub(super) value: TokenStream,
}

impl ExpressionOptions {
    /// Reads one attribute, which stands on `place`. Its plain options go to `options`.
    pub(super) fn parse(
        &mut self,
        options: &mut Options,
        attr: &Attribute,
        place: &str,
        mistakes: &mut Mistakes,
    ) {
        let Ok(list) = attr.parse_args_with(split) else {
            return GRAMMAR.parse_into(options, attr, place, mistakes);
        };
        for option in &list {
            let plain = self.read_option(option, place, mistakes);
            GRAMMAR.parse_one(options, plain, place, mistakes);
        }
    }

    /// Stores `option` if it is one of these, and returns the tokens that are left for [`Options`]. Of
    /// `context(pub)`, that is `context`.
    fn read_option<'t>(
        &mut self,
        option: &'t [TokenTree],
        place: &str,
        mistakes: &mut Mistakes,
    ) -> &'t [TokenTree] {
        use TokenTree::{Group, Ident};
        match option {
            [Ident(_), a, b, ..] if is_mark(a, ':') && is_mark(b, ':') && place != FIELD => {
                let Some(assignment) = without_its_trait(option) else {
                    return option;
                };
                let name = &assignment.name;
                mistakes.on(
                    stream(option),
                    format!("give a property's value by its name alone, as in `{name} = ..`"),
                );
                self.answers.push(assignment);
            }
            [Ident(name), ..] if place != FIELD && !GRAMMAR.has(&name.to_string()) => {
                self.answers.push(assignment(option).unwrap_or(Assignment {
                    name: name.clone(),
                    value: TokenStream::new(),
                }));
            }
            [Ident(name), Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                if name == "context" {
                    self.visibility = visibility(list, mistakes);
                    return &option[..1];
                } else if name != "property" || place != TYPE {
                    return option;
                }
                self.declare(list, mistakes);
            }
            [Ident(name), ..] if name == "auto" && place == FIELD => {
                let Some(assignment) = assignment(option) else {
                    return option;
                };
                if self.auto.replace(assignment).is_some() {
                    mistakes.at(name.span(), "`auto` is given twice; remove one");
                }
            }
            _ => return option,
        }
        &[]
    }

    fn declare(&mut self, list: &Group, mistakes: &mut Mistakes) {
        let parser = |input: ParseStream<'_>| loop {
            self.properties.push(input.parse()?);
            if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() {
                return Ok(());
            }
        };
        if parser.parse2(list.stream()).is_err() {
            self.has_unread_properties = true;
            mistakes.at(
                list.span(),
                "write each property as `name: Type` or `Trait::name: Type`, with `= default` after it if it has one",
            );
        }
    }
}

/// Reads `name = value`.
fn assignment(tokens: &[TokenTree]) -> Option<Assignment> {
    let [TokenTree::Ident(name), equals, value @ ..] = tokens else {
        return None;
    };
    (is_mark(equals, '=') && !value.is_empty()).then(|| Assignment {
        name: name.clone(),
        value: stream(value),
    })
}

/// Reads `Trait::name = value` as `name = value`.
fn without_its_trait(option: &[TokenTree]) -> Option<Assignment> {
    let name = option.windows(2).position(|pair| is_mark(&pair[1], '='))?;
    assignment(&option[name..])
}

/// Splits a list of options at its commas, except those inside an expression, as in `f::<A, B>()`.
fn split(input: ParseStream<'_>) -> syn::Result<Vec<Vec<TokenTree>>> {
    let mut options = Vec::new();
    while !input.is_empty() {
        options.push(expression_tokens(input)?);
        input.parse::<Option<Token![,]>>()?;
    }
    Ok(options)
}

fn visibility(list: &Group, mistakes: &mut Mistakes) -> Option<Visibility> {
    let parsed = syn::parse2(list.stream())
        .ok()
        .filter(|_| !list.stream().is_empty());
    if parsed.is_none() {
        mistakes.at(
            list.span(),
            "`context(..)` takes a visibility, such as `pub(crate)` or `pub(self)`",
        );
    }
    parsed
}
