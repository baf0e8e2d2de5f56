//! The labels from which `require!` makes its `Missing`.

use super::step::{Call, Step};
use super::tokens::{is_mark, text};
use crate::base::lists::stream;
use crate::optics::label::{self, Label};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

/// What a field path shows for a key or an index that is not known.
const UNKNOWN: &str = "#?";

/// The labels of the steps so far.
#[derive(Clone)]
pub(super) struct Trail<'r> {
    runtime: &'r TokenTree,
    /// Those up to the last key, as the expressions of an array.
    up_to_a_key: TokenStream,
    /// Those after it.
    fixed: Vec<Label>,
}

impl<'r> Trail<'r> {
    pub(super) fn new(runtime: &'r TokenTree) -> Self {
        Self {
            runtime,
            up_to_a_key: TokenStream::new(),
            fixed: Vec::new(),
        }
    }

    pub(super) fn push(&mut self, label: Label) {
        self.fixed.push(label);
    }

    /// Adds the label that `expression` gives at run time.
    pub(super) fn push_key(&mut self, expression: &TokenStream) {
        let before = self.listed();
        (self.up_to_a_key, self.fixed) = (quote!(#before #expression,), Vec::new());
    }

    /// Adds fields and calls. The last `has_found` a value, unless the miss is that of a `?` right after it.
    pub(super) fn push_plain(&mut self, steps: &[Step], has_found: bool) {
        for (count, step) in (1..).zip(steps) {
            match step {
                Step::Field(field) => self.push(Label::Field(field.name())),
                Step::Call(call) => self.push_call(call, has_found || count < steps.len()),
                _ => {}
            }
        }
    }

    fn push_call(&mut self, call: &Call, has_found: bool) {
        let name = call.name.to_string();
        let Some(arguments) = call.arguments.as_ref().map(|group| group.stream()) else {
            return self.push(Label::Text(format!(".{name}")));
        };
        // A call prints its arguments only if they are literals, whose text is their value.
        let is_plain =
            |token: TokenTree| matches!(token, TokenTree::Literal(_)) || is_mark(&token, ',');
        let written = match arguments.clone().into_iter().all(is_plain) {
            true => format!(".{name}({})", text(arguments.clone())),
            false => format!(".{name}(..)"),
        };
        let key = match (
            name.strip_suffix("_mut").unwrap_or(&name),
            arguments.is_empty(),
        ) {
            ("get", false) => literal_key(arguments).unwrap_or(UNKNOWN.into()),
            ("first", true) => "0".into(),
            ("last", true) if has_found => UNKNOWN.into(),
            _ => return self.push(Label::Unnamed(written)),
        };
        let runtime = self.runtime;
        self.push_key(&quote!(#runtime::__private::Label::Call(#written, &#runtime::__private::Formatted(#key))));
    }

    /// The expressions of an array of the labels.
    pub(super) fn listed(&self) -> TokenStream {
        let Self {
            runtime,
            up_to_a_key,
            fixed,
        } = self;
        if fixed.is_empty() {
            return up_to_a_key.clone();
        }
        let fixed = label::slice(runtime, Span::call_site(), fixed);
        quote!(#up_to_a_key #runtime::__private::Label::Run(#fixed),)
    }
}

/// The `Debug` text of a key that is a literal, as `"a"` and `&7` are.
fn literal_key(arguments: TokenStream) -> Option<String> {
    let is_dropped = |token: &TokenTree| is_mark(token, '&') || is_mark(token, ',');
    let mut tokens = Vec::from_iter(arguments);
    if tokens.last().is_some_and(is_dropped) {
        tokens.pop();
    }
    while tokens.first().is_some_and(is_dropped) {
        tokens.remove(0);
    }
    match syn::parse2(stream(&tokens)).ok()? {
        Lit::Str(key) => Some(format!("{:?}", key.value())),
        Lit::Char(key) => Some(format!("{:?}", key.value())),
        Lit::Int(key) => Some(key.base10_digits().into()),
        Lit::Byte(key) => Some(key.value().to_string()),
        Lit::Bool(key) => Some(key.value.to_string()),
        _ => None,
    }
}
