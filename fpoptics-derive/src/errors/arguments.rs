//! Reads the arguments after a format string, and replaces each `.field` in them.
//!
//! It works on tokens, because parsing expressions would need syn's `full` feature.

use super::model::binding;
use crate::base::item::Field;
use crate::base::tokens::ours;
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

/// After these, a `.` starts an expression rather than continuing one.
const BEFORE_EXPRESSION: [&str; 9] = [
    "break", "else", "if", "in", "match", "move", "mut", "return", "while",
];

#[derive(Default)]
pub(super) struct Arguments {
    pub(super) tokens: TokenStream,
    pub(super) positional: usize,
    /// The names of the named arguments, without `r#`.
    pub(super) named: Vec<String>,
    /// The fields that are reached by a bare name, or in a nested format string: name and index.
    pub(super) locals: Vec<(Ident, usize)>,
    /// Each `.name` that is no field.
    pub(super) unknown: Vec<(String, Span)>,
}

/// The field called `name`. A tuple's fields also answer to `_0`, `_1` and so on.
pub(super) fn field_named<'f, 'a>(fields: &'f [Field<'a>], name: &str) -> Option<&'f Field<'a>> {
    if fields.first()?.ident.is_some() {
        return fields.iter().find(|field| field.name() == name);
    }
    fields.get(
        name.strip_prefix('_')
            .unwrap_or(name)
            .parse::<usize>()
            .ok()?,
    )
}

impl Arguments {
    pub(super) fn read(tokens: &TokenStream, fields: &[Field<'_>]) -> Self {
        let mut arguments = Self::default();
        if !tokens.is_empty() {
            arguments.tokens = arguments.rewrite(tokens.clone(), fields, true);
        }
        arguments
    }

    fn rewrite(
        &mut self,
        tokens: TokenStream,
        fields: &[Field<'_>],
        outermost: bool,
    ) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().map(ungroup).collect();
        let mut output = Vec::new();
        let mut scan = Scan::default();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            if outermost && scan.starts_argument() {
                if let Some(name) = argument_name(&tokens[at..]) {
                    self.named.push(name.unraw().to_string());
                    output.extend_from_slice(&tokens[at..at + 2]);
                    scan.pass(&tokens[at + 1]);
                    at += 2;
                    continue;
                }
                self.positional += 1;
            }
            match (token, tokens.get(at + 1)) {
                (TokenTree::Punct(dot), Some(member)) if scan.is_shorthand(dot, member) => {
                    self.shorthand(member, fields, &mut output);
                    scan.pass_operand();
                    at += 2;
                    continue;
                }
                (TokenTree::Group(group), _) => {
                    let mut rewritten = Group::new(
                        group.delimiter(),
                        self.rewrite(group.stream(), fields, false),
                    );
                    rewritten.set_span(group.span());
                    output.push(rewritten.into());
                }
                _ => {
                    if !scan.is_member() {
                        self.note_locals(token, fields);
                    }
                    output.push(token.clone());
                }
            }
            scan.pass(token);
            at += 1;
        }
        if outermost && !scan.starts_argument() {
            output.push(Punct::new(',', Spacing::Alone).into());
        }
        output.into_iter().collect()
    }

    /// Writes the binding for `.member`. The float in `.0.1` is two members.
    fn shorthand(&mut self, member: &TokenTree, fields: &[Field<'_>], output: &mut Vec<TokenTree>) {
        let (text, span) = (member.to_string(), member.span());
        let text = text.strip_prefix("r#").unwrap_or(&text);
        let (name, rest) = text
            .split_once('.')
            .map_or((text, None), |(name, rest)| (name, Some(rest)));
        let Some(field) = field_named(fields, name) else {
            return self.unknown.push((name.to_owned(), span));
        };
        // Under a closure's `|name|`, thiserror's `.name` means that parameter.
        let local = self.locals.iter().find(|(_, index)| *index == field.index);
        output.push(
            local
                .map_or_else(|| binding(field, ours(span)), |(local, _)| local.clone())
                .into(),
        );
        if let Some(rest) = rest {
            output.push(Punct::new('.', Spacing::Alone).into());
            if let Ok(index) = rest.parse() {
                let mut index = Literal::u32_unsuffixed(index);
                index.set_span(span);
                output.push(index.into());
            }
        }
    }

    fn note_locals(&mut self, token: &TokenTree, fields: &[Field<'_>]) {
        let text = token.to_string();
        for field in fields {
            let name = field
                .ident
                .map_or_else(|| format!("_{}", field.index), |_| field.name());
            let mentioned = match token {
                TokenTree::Ident(_) => text.strip_prefix("r#").unwrap_or(&text) == name,
                _ => text.contains(&format!("{{{name}")) || text.contains(&format!("{name}$")),
            };
            if mentioned && self.locals.iter().all(|(_, index)| *index != field.index) {
                // The name takes the mention's span, which is what makes it visible there.
                let local = field.ident.map_or_else(
                    || Ident::new(&name, Span::call_site()),
                    |ident| {
                        let mut local = ident.clone();
                        local.set_span(token.span());
                        local
                    },
                );
                self.locals.push((local, field.index));
            }
        }
    }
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

/// The `name` of `name = value`, but not of `name == value`.
fn argument_name(tokens: &[TokenTree]) -> Option<&Ident> {
    let is_equals = |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == '=');
    match tokens {
        [TokenTree::Ident(name), first, second, ..] if is_equals(first) && !is_equals(second) => {
            Some(name)
        }
        _ => None,
    }
}

/// Where a token stands in an expression.
#[derive(Default)]
struct Scan {
    started: bool,
    after_operand: bool,
    /// The last two tokens, where they were punctuation; the later one first.
    marks: [Option<char>; 2],
    /// How many `<` of generic arguments are open.
    angles: usize,
}

impl Scan {
    fn starts_argument(&self) -> bool {
        !self.started || (self.marks[0] == Some(',') && self.angles == 0)
    }

    /// Whether the next token follows a `.` that is not part of `..`.
    fn is_member(&self) -> bool {
        self.marks[0] == Some('.') && self.marks[1] != Some('.')
    }

    fn is_shorthand(&self, dot: &Punct, next: &TokenTree) -> bool {
        let is_name = match next {
            TokenTree::Ident(_) => true,
            TokenTree::Literal(number) => number
                .to_string()
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b'.'),
            _ => false,
        };
        dot.as_char() == '.' && is_name && !self.after_operand && !self.is_member()
    }

    fn pass_operand(&mut self) {
        (self.started, self.after_operand, self.marks) = (true, true, [None; 2]);
    }

    fn pass(&mut self, token: &TokenTree) {
        let TokenTree::Punct(punct) = token else {
            let is_keyword = matches!(token, TokenTree::Ident(word) if BEFORE_EXPRESSION.iter().any(|k| word == k));
            self.pass_operand();
            self.after_operand = !is_keyword;
            return;
        };
        let mark = punct.as_char();
        let opens = self.angles > 0 || (!self.after_operand && self.marks[0] != Some('<'));
        let closes = mark == '>' && self.angles > 0 && self.marks[0] != Some('-');
        if mark == '<' && opens {
            self.angles += 1;
        } else if closes {
            self.angles -= 1;
        }
        (self.started, self.after_operand) = (true, closes || mark == '?');
        self.marks = [Some(mark), self.marks[0]];
    }
}
