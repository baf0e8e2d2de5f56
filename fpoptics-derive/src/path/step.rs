//! A path, as it was written.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use syn::{ExprPath, Type};

pub(super) struct Path {
    /// `$crate`.
    pub(super) runtime: TokenTree,
    pub(super) root: Root,
    pub(super) steps: Vec<Step>,
}

pub(super) enum Root {
    Type(Box<Type>),
    Optic(TokenStream),
}

pub(super) enum Step {
    /// A name or an index.
    Field(TokenTree),
    Method {
        name: Ident,
        turbofish: TokenStream,
        arguments: TokenStream,
    },
    Variant(ExprPath),
    Pattern(Pattern),
    /// At least one.
    Accessors(Vec<Accessor>),
    Branches(Branches),
}

/// `.{a, b}` or `.{a | b}`.
pub(super) struct Branches {
    /// `and` or `or_else`, at the braces.
    pub(super) join: Ident,
    pub(super) branches: Vec<Vec<Step>>,
}

/// `.as(pattern => a, b)`.
pub(super) struct Pattern {
    pub(super) capture: Option<TokenTree>,
    pub(super) pattern: TokenStream,
    /// With its `if`, or empty.
    pub(super) guard: TokenStream,
    /// At least one.
    pub(super) bindings: Vec<Ident>,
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
            Self::Field(member) => member.span(),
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
