//! `code!`, a plain `quote!` for the impls that every error gets.
//!
//! A derive runs unoptimised, and each time that `quote!` puts one `TokenStream` into another, it makes
//! several calls into rustc. That was a third of this derive's work. [`Code`] is only a list.

use crate::base::item::Field;
use crate::base::tokens::generated;
use proc_macro2::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

/// Makes [`Code`]. `#name` puts in a variable that is [`Put`], and moves it. There is no repetition.
/// The other tokens have the span before `=>`, or else the call site's.
macro_rules! code {
    (@ $code:ident $span:ident) => {};
    (@ $code:ident $span:ident # $value:ident $($rest:tt)*) => {
        $crate::errors::code::Put::put($value, &mut $code);
        code!(@ $code $span $($rest)*);
    };
    (@ $code:ident $span:ident ($($inner:tt)*) $($rest:tt)*) => {
        $code.group(proc_macro2::Delimiter::Parenthesis, $span, code!($span=> $($inner)*));
        code!(@ $code $span $($rest)*);
    };
    (@ $code:ident $span:ident [$($inner:tt)*] $($rest:tt)*) => {
        $code.group(proc_macro2::Delimiter::Bracket, $span, code!($span=> $($inner)*));
        code!(@ $code $span $($rest)*);
    };
    (@ $code:ident $span:ident {$($inner:tt)*} $($rest:tt)*) => {
        $code.group(proc_macro2::Delimiter::Brace, $span, code!($span=> $($inner)*));
        code!(@ $code $span $($rest)*);
    };
    (@ $code:ident $span:ident $token:tt $($rest:tt)*) => {
        $code.token(stringify!($token), $span);
        code!(@ $code $span $($rest)*);
    };
    ($span:ident=>) => {
        $crate::errors::code::Code::default()
    };
    ($span:ident=> $($tokens:tt)*) => {{
        let mut code = $crate::errors::code::Code::default();
        let _: proc_macro2::Span = $span;
        code!(@ code $span $($tokens)*);
        code
    }};
    ($($tokens:tt)*) => {{
        let span = proc_macro2::Span::call_site();
        code!(span=> $($tokens)*)
    }};
}
pub(super) use code;

#[derive(Clone, Default)]
pub(super) struct Code(Vec<TokenTree>);

impl Code {
    pub(super) fn of(tokens: impl ToTokens) -> Self {
        Self(tokens.into_token_stream().into_iter().collect())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn add(&mut self, more: impl Put) {
        more.put(self);
    }

    /// The same path, pointing at `span`. An error in a call that starts with it then underlines
    /// that place alone.
    pub(super) fn moved(&self, span: Span) -> Self {
        let mut moved = self.clone();
        for token in &mut moved.0 {
            token.set_span(token.span().located_at(span));
        }
        moved
    }

    /// Adds a word, a lifetime or a mark.
    pub(super) fn token(&mut self, text: &str, span: Span) {
        match *text.as_bytes() {
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
                self.0.push(TokenTree::Ident(Ident::new(text, span)));
            }
            [only] => self.mark(only, Spacing::Alone, span),
            [first, ..] => {
                self.mark(first, Spacing::Joint, span);
                self.token(&text[1..], span);
            }
            [] => {}
        }
    }

    fn mark(&mut self, mark: u8, spacing: Spacing, span: Span) {
        let mut mark = Punct::new(mark as char, spacing);
        mark.set_span(span);
        self.0.push(TokenTree::Punct(mark));
    }

    pub(super) fn group(&mut self, delimiter: Delimiter, span: Span, inner: Self) {
        let mut group = Group::new(delimiter, inner.into());
        group.set_span(span);
        self.0.push(TokenTree::Group(group));
    }
}

impl From<Code> for TokenStream {
    fn from(code: Code) -> Self {
        if code.is_empty() {
            return Self::new();
        }
        code.0.into_iter().collect()
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().cloned());
    }
}

/// What can follow `#` in [`code!`].
pub(super) trait Put {
    fn put(self, code: &mut Code);
}

impl Put for Code {
    fn put(mut self, code: &mut Code) {
        code.0.append(&mut self.0);
    }
}

impl Put for &Code {
    fn put(self, code: &mut Code) {
        if !self.is_empty() {
            code.0.extend_from_slice(&self.0);
        }
    }
}

impl Put for TokenStream {
    fn put(self, code: &mut Code) {
        if !self.is_empty() {
            code.0.extend(self);
        }
    }
}

impl Put for Ident {
    fn put(self, code: &mut Code) {
        code.0.push(TokenTree::Ident(self));
    }
}

/// A string literal.
impl Put for &str {
    fn put(self, code: &mut Code) {
        code.0.push(TokenTree::Literal(Literal::string(self)));
    }
}

impl Put for usize {
    fn put(self, code: &mut Code) {
        code.0
            .push(TokenTree::Literal(Literal::usize_unsuffixed(self)));
    }
}

/// The field as a member: its name or index.
impl Put for &Field<'_> {
    fn put(self, code: &mut Code) {
        match self.ident {
            Some(ident) => generated(ident).put(code),
            None => self.index.put(code),
        }
    }
}

impl<T: Put> Put for Option<T> {
    fn put(self, code: &mut Code) {
        if let Some(value) = self {
            value.put(code);
        }
    }
}
