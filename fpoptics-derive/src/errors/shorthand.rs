//! Replaces each `.field` in a message's arguments or a property's value, and declares the fields
//! that they name.
//!
//! It works on tokens, because parsing expressions would need syn's `full` feature.

use super::expression::starts_expression;
use super::fields::{field_named, local_name, no_field};
use super::model::{Variant, binding};
use crate::base::item::Field;
use crate::base::mistakes::Mistakes;
use crate::base::tokens::{generated, ours};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::quote;

#[derive(Default)]
pub(super) struct Rewritten {
    /// Statements that bring fields into scope.
    pub(super) locals: TokenStream,
    pub(super) tokens: TokenStream,
}

/// What the rewritten tokens are for. It decides which spans they get, and so which lints and advice
/// the user sees.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Usage {
    StructArguments,
    EnumArguments,
    /// A property's value.
    Value,
}

struct Rewriter<'r, 'a> {
    variant: &'r Variant<'a>,
    usage: Usage,
    /// For each field, whether the arguments have its name other than after a `.`.
    named: Vec<bool>,
    locals: TokenStream,
    mistakes: &'r mut Mistakes,
}

pub(super) fn rewrite(
    tokens: &TokenStream,
    variant: &Variant<'_>,
    usage: Usage,
    mistakes: &mut Mistakes,
) -> Rewritten {
    if tokens.is_empty() {
        return Rewritten::default();
    }
    let fields = &variant.case.fields;
    // A variable cannot share a constant's name, so a field gets its own name only where it is used.
    let mut named = Vec::new();
    for field in fields {
        named.push(may_name(tokens, &local_name(field)));
    }
    let mut rewriter = Rewriter {
        variant,
        usage,
        named,
        locals: TokenStream::new(),
        mistakes,
    };
    for field in fields {
        if rewriter.named[field.index] {
            // With the span of its declaration, the name is visible just where Rust's hygiene says.
            let tuple = || Ident::new(&local_name(field), Span::call_site());
            rewriter.declare(&field.ident.cloned().unwrap_or_else(tuple), field);
        }
    }
    Rewritten {
        tokens: rewriter.rewrite(tokens.clone()),
        locals: rewriter.locals,
    }
}

/// Whether `name` may be a variable in `tokens`, or in a format string among them.
fn may_name(tokens: &TokenStream, name: &str) -> bool {
    let mut position = Position::default();
    tokens.clone().into_iter().map(ungroup).any(|token| {
        let found = match &token {
            TokenTree::Group(group) => may_name(&group.stream(), name),
            TokenTree::Ident(ident) => {
                !position.is_member() && ident.to_string().trim_start_matches("r#") == name
            }
            other => {
                let text = other.to_string();
                text.contains(&format!("{{{name}")) || text.contains(&format!("{name}$"))
            }
        };
        position.pass(&token);
        found
    })
}

impl Rewriter<'_, '_> {
    fn declare(&mut self, local: &Ident, field: &Field<'_>) {
        let (value, name) = (binding(field, Span::call_site()), local.to_string());
        // The field's declaration has this warning already, so the lint cannot be forbidden.
        let is_snake = !name.contains(char::is_uppercase) && !name.trim_matches('_').contains("__");
        let allow = (!is_snake).then(|| quote!(#[allow(non_snake_case)]));
        self.locals
            .extend(quote!(#allow let #local = #value; let _ = #local;));
    }

    fn rewrite(&mut self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<_> = tokens.into_iter().map(ungroup).collect();
        let mut tokens = tokens.into_iter();
        let mut output = Vec::new();
        let mut position = Position::default();
        while let Some(token) = tokens.next() {
            let next = tokens.as_slice().first();
            if let Some(member) = next.filter(|next| position.is_shorthand(&token, next)) {
                self.shorthand(&token, member, &mut output);
                tokens.next();
                position.pass_operand();
                continue;
            }
            // thiserror raises no `unused_qualifications` here, nor `deprecated` in an enum. Our span
            // quiets both, and the parts of a path and a method's name have no hygiene to lose.
            let is_quiet = starts_with_colons(tokens.as_slice())
                || self.usage == Usage::EnumArguments
                    && (position.is_member() || position.last_puncts == [Some(':'); 2]);
            position.pass(&token);
            output.push(match token {
                TokenTree::Ident(name) if is_quiet && name != "$crate" => generated(&name).into(),
                TokenTree::Group(group) => {
                    let mut inside = Group::new(group.delimiter(), self.rewrite(group.stream()));
                    inside.set_span(group.span());
                    inside.into()
                }
                other => other,
            });
        }
        output.into_iter().collect()
    }

    /// Writes the variable for `.member`. The float in `.0.1` is two members.
    fn shorthand(&mut self, dot: &TokenTree, member: &TokenTree, output: &mut Vec<TokenTree>) {
        let (text, span) = (member.to_string(), member.span());
        let text = text.strip_prefix("r#").unwrap_or(&text);
        let (name, rest) = text
            .split_once('.')
            .map_or((text, None), |(name, rest)| (name, Some(rest)));
        let variant = self.variant;
        let Some(field) = field_named(&variant.case.fields, name) else {
            // The argument still counts, so nothing says that one is missing.
            output.push(member.clone());
            return self.mistakes.at(span, no_field(variant, name));
        };
        // `.name` is the variable `name`, so a closure's `|name|` shadows it, as with thiserror.
        let variable = if self.named[field.index] {
            let local = match member {
                TokenTree::Ident(ident) => ident.clone(),
                _ => Ident::new(&local_name(field), span),
            };
            // A macro may have declared the field where this token cannot see it.
            self.declare(&local, field);
            local
        } else if self.usage == Usage::Value {
            // The variable gets the span of the user's dot, so that rustc's advice to dereference it
            // reads `*.field`.
            let local = Ident::new(&format!("__field_{}", field.index), dot.span());
            self.declare(&local, field);
            local
        } else {
            binding(field, ours(span))
        };
        output.push(variable.into());
        if let Some(rest) = rest {
            output.push(Punct::new('.', Spacing::Alone).into());
            if let Ok(index) = rest.parse() {
                let mut index = Literal::u32_unsuffixed(index);
                index.set_span(span);
                output.push(index.into());
            }
        }
    }
}

fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), TokenTree::Punct(second), ..]
        if (first.as_char(), first.spacing(), second.as_char()) == (':', Spacing::Joint, ':'))
}

/// Opens the invisible group around a one-token `$fragment`.
fn ungroup(token: TokenTree) -> TokenTree {
    if let TokenTree::Group(group) = &token {
        let mut inside = group.stream().into_iter();
        if let (Delimiter::None, Some(only), None) =
            (group.delimiter(), inside.next(), inside.next())
        {
            return ungroup(only);
        }
    }
    token
}

/// Where a token stands in an expression.
#[derive(Default)]
struct Position {
    after_operand: bool,
    /// The last two tokens, where they were punctuation; the later one first.
    last_puncts: [Option<char>; 2],
    /// How many `<` are open since a `::<`.
    angles: usize,
}

impl Position {
    /// Whether the next token follows a `.` that is not part of `..`.
    fn is_member(&self) -> bool {
        self.last_puncts[0] == Some('.') && self.last_puncts[1] != Some('.')
    }

    fn is_shorthand(&self, dot: &TokenTree, next: &TokenTree) -> bool {
        let is_name = || match next {
            TokenTree::Ident(_) => true,
            TokenTree::Literal(number) => number
                .to_string()
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b'.'),
            _ => false,
        };
        matches!(dot, TokenTree::Punct(dot) if dot.as_char() == '.')
            && !self.after_operand
            && !self.is_member()
            && is_name()
    }

    fn pass_operand(&mut self) {
        (self.after_operand, self.last_puncts) = (true, [None; 2]);
    }

    fn pass(&mut self, token: &TokenTree) {
        let TokenTree::Punct(punct) = token else {
            let is_keyword = matches!(token, TokenTree::Ident(word) if starts_expression(word));
            self.pass_operand();
            self.after_operand = !is_keyword;
            return;
        };
        let mark = punct.as_char();
        let closes = mark == '>' && self.angles > 0 && self.last_puncts[0] != Some('-');
        if mark == '<' && (self.angles > 0 || self.last_puncts == [Some(':'); 2]) {
            self.angles += 1;
        } else if closes {
            self.angles -= 1;
        }
        self.after_operand = closes || mark == '?';
        self.last_puncts = [Some(mark), self.last_puncts[0]];
    }
}
