//! A path, as it was written.

use super::tokens::{is_mark, text};
use crate::base::tokens::ours;
use crate::optics::label::Label;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, ExprPath, Type};

/// The macro whose steps are being read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Macro {
    Optic,
    /// `preview!` or `require!`.
    One,
    Each,
}

pub(super) struct Path {
    /// The `$crate` token, by which the output names the runtime crate.
    pub(super) runtime: TokenTree,
    pub(super) root: Root,
    pub(super) steps: Vec<Step>,
}

pub(super) enum Root {
    Type(Box<Type>),
    Optic(TokenStream),
}

/// The argument of `preview!`, `require!` or `each!`.
pub(super) struct Read {
    /// The `$crate` token, by which the output names the runtime crate.
    pub(super) runtime: TokenTree,
    pub(super) within: Macro,
    /// Whether it starts with `&mut`.
    pub(super) is_mutable: bool,
    pub(super) start: TokenStream,
    /// Whether `start` is a place, which is borrowed, rather than a value.
    pub(super) starts_at_a_place: bool,
    pub(super) steps: Vec<Step>,
}

pub(super) enum Step {
    Field(Field),
    /// Fields and `?`s that end in a field, once `optic!` has joined them.
    Fields(Vec<Step>),
    /// `?`.
    Question(Span),
    /// `[key]`, with the span of the brackets.
    Index(Span, TokenStream),
    /// A method of `Optic` in `optic!`, or the `[..]` of `each!`.
    Method {
        name: Ident,
        turbofish: TokenStream,
        arguments: TokenStream,
    },
    /// A method of the value itself, or `.await`, outside `optic!`.
    Call(Call),
    Variant(ExprPath),
    Pattern(Pattern),
    /// A run of `.get` and `.via`, with at least one call.
    Accessors(Vec<Accessor>),
    Branches(Branches),
}

/// `.name` or `.0`.
pub(super) struct Field {
    pub(super) dot: Span,
    /// A name or an index. There is none yet while the user is typing, and an editor asks what may follow.
    pub(super) member: Option<TokenTree>,
}

impl Field {
    pub(super) fn span(&self) -> Span {
        self.member.as_ref().map_or(self.dot, TokenTree::span)
    }

    pub(super) fn name(&self) -> String {
        self.member
            .as_ref()
            .map(TokenTree::to_string)
            .unwrap_or_default()
    }
}

impl ToTokens for Field {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        // An editor completes after the dot only if the code up to there is that of a finished path.
        // Every type has `into`, so that the error after it is the only one.
        let member = self.member.to_token_stream();
        tokens.extend(quote_spanned!(self.dot=> .#member));
        if self.member.is_none() {
            let error =
                Error::new(self.dot, "expected a field or method after `.`").into_compile_error();
            tokens.extend(quote_spanned!(ours(self.dot)=> into()[#error]));
        }
    }
}

/// `.name(arguments)` or `.await`.
pub(super) struct Call {
    pub(super) dot: Span,
    pub(super) name: Ident,
    pub(super) turbofish: TokenStream,
    /// The arguments with their parentheses. `.await` has none.
    pub(super) arguments: Option<Group>,
}

/// `.{a, b}` or `.{a | b}`.
pub(super) struct Branches {
    /// The method that joins the branches, `and` or `or_else`, with the span of the braces.
    pub(super) join: Ident,
    pub(super) branches: Vec<Vec<Step>>,
}

/// `.as(pattern => a, b)`.
pub(super) struct Pattern {
    pub(super) capture: Option<TokenTree>,
    pub(super) pattern: TokenStream,
    /// The guard with its `if`, or nothing.
    pub(super) guard: TokenStream,
    /// The names after the `=>`. There is at least one.
    pub(super) bindings: Vec<Ident>,
}

impl Pattern {
    pub(super) fn label(&self) -> Label {
        let Self {
            pattern,
            guard,
            bindings,
            ..
        } = self;
        let written = format!(
            ".as({} => {})",
            text(quote!(#pattern #guard)),
            text(quote!(#(#bindings),*))
        );
        match &bindings[..] {
            [only] if !binds_a_part(pattern.clone(), only, false) => Label::Text(written),
            _ => Label::Unnamed(written),
        }
    }
}

/// The label of `.as(Enum::Variant)`.
pub(super) fn variant_label(path: &ExprPath) -> Label {
    Label::Text(format!(".as({})", text(path.to_token_stream())))
}

/// Whether `binding` stands for one part of several, as in `[x, ..]`, `(x, _)` or `Point { x, .. }`.
/// In `Some(x)` and `x @ _` it stands for all that the value holds.
fn binds_a_part(pattern: TokenStream, binding: &Ident, is_in_a_part: bool) -> bool {
    pattern.into_iter().any(|token| match token {
        TokenTree::Ident(name) => is_in_a_part && name == *binding,
        TokenTree::Group(group) => {
            let has_parts = matches!(group.delimiter(), Delimiter::Brace | Delimiter::Bracket)
                || group.stream().into_iter().any(|token| is_mark(&token, ','));
            binds_a_part(group.stream(), binding, is_in_a_part || has_parts)
        }
        _ => false,
    })
}

/// `.get(key)` or `.via(name(arguments))`.
pub(super) struct Accessor {
    pub(super) name: Ident,
    pub(super) turbofish: TokenStream,
    pub(super) arguments: Vec<TokenStream>,
    pub(super) optional: bool,
    /// What prints before and after the arguments.
    pub(super) label: [String; 2],
}

impl Step {
    pub(super) fn span(&self) -> Span {
        match self {
            Self::Field(field) => field.span(),
            Self::Fields(run) => match &run[0] {
                Self::Field(field) => field.dot,
                first => first.span(),
            },
            Self::Question(span) | Self::Index(span, _) => *span,
            Self::Call(call) => call.name.span(),
            Self::Method { name, .. } => name.span(),
            Self::Accessors(calls) => calls[0].name.span(),
            Self::Variant(variant) => variant
                .path
                .segments
                .last()
                .map_or_else(Span::call_site, |last| last.ident.span()),
            Self::Branches(branches) => branches.join.span(),
            Self::Pattern(pattern) => pattern.bindings[0].span(),
        }
    }

    pub(super) fn is_each(&self) -> bool {
        matches!(self, Self::Method { name, .. } if name == "each")
    }

    /// Whether it is a field or a call, which mean what they do in Rust, and cannot miss.
    pub(super) fn is_plain(&self) -> bool {
        matches!(self, Self::Field(_) | Self::Call(_))
    }

    /// How many steps its longest route takes.
    fn size(&self) -> usize {
        match self {
            Self::Branches(Branches { branches, .. }) => {
                1 + branches.iter().map(|steps| size(steps)).max().unwrap_or(0)
            }
            Self::Accessors(calls) => calls.len(),
            _ => 1,
        }
    }

    pub(super) fn shorthand(name: &str, span: Span, arguments: TokenStream) -> Self {
        Self::Method {
            name: Ident::new(name, span),
            turbofish: TokenStream::new(),
            arguments,
        }
    }
}

pub(super) fn size(steps: &[Step]) -> usize {
    steps.iter().map(Step::size).sum()
}
