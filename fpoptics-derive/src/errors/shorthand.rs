//! Replaces each `.field` in a message's arguments or a property's value, and declares the fields
//! that they name.
//!
//! It works on tokens, because parsing expressions would need syn's `full` feature.

use super::expression::starts_expression;
use super::fields::{field_named, local_name, no_field};
use super::model::{Variant, binding};
use crate::base::item::Field;
use crate::base::mistakes::Mistakes;
use crate::base::tokens::{generated, is_mark, ours};
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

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
    has_scope: bool,
    /// How many variables have been declared for a value's `.field`s.
    uses: usize,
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
        has_scope: has_scope(tokens),
        uses: 0,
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
        tokens: rewriter.rewrite(tokens.clone(), false),
        locals: rewriter.locals,
    }
}

/// The first `.field` in an expression that has no fields to use. It leaves a macro's arguments alone,
/// since a macro may give a leading dot a meaning of its own.
pub(super) fn find(tokens: &TokenStream) -> Option<TokenStream> {
    let tokens = ungrouped(tokens.clone());
    let mut position = Position::default();
    for (index, token) in tokens.iter().enumerate() {
        let found = match (token, tokens.get(index + 1)) {
            (TokenTree::Group(_), _) if position.is_macro_call => None,
            (TokenTree::Group(group), _) => find(&group.stream()),
            // The last dot of the old pattern `0...9` starts no field.
            (dot, Some(member)) if position.last_puncts[0] != Some('.') => position
                .is_shorthand(dot, member)
                .then(|| quote!(#dot #member)),
            _ => None,
        };
        if found.is_some() {
            return found;
        }
        position.pass(token);
    }
    None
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

    fn rewrite(&mut self, tokens: TokenStream, in_macro: bool) -> TokenStream {
        let tokens = ungrouped(tokens);
        let mut tokens = tokens.into_iter();
        let mut output = Vec::new();
        let mut position = Position::default();
        while let Some(token) = tokens.next() {
            let next = tokens.as_slice().first();
            if let Some(member) = next.filter(|next| position.is_shorthand(&token, next)) {
                self.shorthand(&token, member, in_macro, &mut output);
                tokens.next();
                position.pass_operand();
                continue;
            }
            // thiserror raises no `unused_qualifications` here, nor `deprecated` in an enum. Our span
            // quiets both, and the parts of a path and a method's name have no hygiene to lose.
            let is_quiet = starts_with_colons(tokens.as_slice())
                || self.usage == Usage::EnumArguments
                    && (position.is_member() || position.last_puncts == [Some(':'); 2]);
            let in_macro = in_macro || position.is_macro_call;
            position.pass(&token);
            output.push(match token {
                TokenTree::Ident(name) if is_quiet && name != "$crate" => generated(&name).into(),
                TokenTree::Group(group) => {
                    let inside = self.rewrite(group.stream(), in_macro);
                    let mut inside = Group::new(group.delimiter(), inside);
                    inside.set_span(group.span());
                    inside.into()
                }
                other => other,
            });
        }
        output.into_iter().collect()
    }

    /// Writes the variable for `.member`. The float in `.0.1` is two members.
    fn shorthand(
        &mut self,
        dot: &TokenTree,
        member: &TokenTree,
        in_macro: bool,
        output: &mut Vec<TokenTree>,
    ) {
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
            // rustc gives advice only about tokens that have the user's span. Clippy looks at those
            // too, so each use gets a variable that shadows no other.
            self.uses += 1;
            let local = Ident::new(&format!("__field_{}", self.uses), dot.span());
            self.declare(&local, field);
            local
        } else {
            binding(field, ours(span))
        };
        // A macro may expect one token.
        match self.usage == Usage::Value && !in_macro {
            true => output.extend(self.spanning(variable, dot.span(), span)),
            false => output.push(variable.into()),
        }
        if let Some(rest) = rest {
            output.push(Punct::new('.', Spacing::Alone).into());
            if let Ok(index) = rest.parse() {
                let mut index = Literal::u32_unsuffixed(index);
                index.set_span(span);
                output.push(index.into());
            }
        }
    }

    /// `variable`, as an expression that reaches from the user's `dot` to their `member`.
    ///
    /// rustc puts its advice at the ends of an expression, as in `*.hash` and `.hash.clone()`. On stable
    /// Rust, one token cannot have the span of two, so this writes several that mean the same.
    fn spanning(&self, mut variable: Ident, dot: Span, member: Span) -> TokenStream {
        variable.set_span(variable.span().located_at(dot));
        let member = dot.located_at(member);
        if self.has_scope {
            return quote_spanned!(member=> #variable::<>);
        }
        // An error about a move cannot name the variable through this temporary. But a block would drop
        // it early, and a closure would borrow the variable in place of the field.
        let tuple = quote_spanned!(dot=> (#variable,));
        quote_spanned!(member=> #tuple.0)
    }
}

/// Whether `tokens` may have a block or a closure.
fn has_scope(tokens: &TokenStream) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Brace || has_scope(&group.stream())
        }
        other => is_mark(&other, '|'),
    })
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
    /// Whether the last two tokens were a macro's name and its `!`.
    is_macro_call: bool,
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
        self.is_macro_call = false;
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
        self.is_macro_call = mark == '!' && self.after_operand;
        self.after_operand = closes || mark == '?';
        self.last_puncts = [Some(mark), self.last_puncts[0]];
    }
}

fn ungrouped(tokens: TokenStream) -> Vec<TokenTree> {
    let mut all = Vec::new();
    for token in tokens {
        all.push(ungroup(token));
    }
    all
}
