//! Writes the one closure that reads, writes and names a field, a variant or a pattern.

use super::label::{self, Label};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote_spanned};

/// How the closure gets from a reference to the source to one to the focus.
pub(crate) struct Arm {
    pub(crate) pattern: TokenStream,
    /// The guard with its `if`, or nothing.
    pub(crate) guard: TokenStream,
    /// An expression for the array of the references to the foci.
    pub(crate) foci: TokenStream,
}

/// Writes a closure that returns the [`closure`] as a function pointer, so that one must capture
/// nothing.
pub(crate) fn access_fn(
    runtime: &dyn ToTokens,
    span: Span,
    labels: &[Label],
    arm: &dyn Fn(bool) -> Arm,
) -> TokenStream {
    let closure = closure(runtime, span, labels, arm);
    quote_spanned!(span=> || #runtime::__private::AccessFn(#closure))
}

/// Writes the closure of a step. `arm` is called twice, and is told whether its borrow is mutable.
pub(crate) fn closure(
    runtime: &dyn ToTokens,
    span: Span,
    labels: &[Label],
    arm: &dyn Fn(bool) -> Arm,
) -> TokenStream {
    let access = quote_spanned!(span=> #runtime::__private::Access);
    let mut arms = TokenStream::new();
    for (variant, is_mutable) in [("Ref", false), ("Mut", true)] {
        let (
            variant,
            Arm {
                pattern,
                guard,
                foci,
            },
        ) = (Ident::new(variant, span), arm(is_mutable));
        arms.extend(quote_spanned!(span=> #access::#variant([#pattern]) #guard => #access::#variant(#foci),));
    }
    let labels = label::slice(runtime, span, labels);
    quote_spanned!(span=> |__s| match __s { #arms _ => #access::Nothing(#labels) })
}
