//! What `preview!` and `require!` call.
//!
//! They use the container traits and the labels of the optics, but no optic. Each function here is
//! always inlined, so that a debug build costs about what hand-written code does.

mod index;
mod optional;

pub use index::Container;
pub use optional::{OptionPlace, Reborrow, take_option};

use crate::Missing;
use crate::optics::place::Label;

/// The error of `require!`, at the end of the steps that have these `labels`.
#[cold]
#[inline(never)]
pub fn missing(labels: &[Label<'_>]) -> Missing {
    Missing::at_label(Label::Run(labels))
}

/// Gives a closure from a type to itself its signature, before [`enum_of`] takes it as a variant.
#[inline(always)]
pub fn identity<S>(closure: impl Fn(S) -> S) -> impl Fn(S) -> S {
    closure
}

/// Borrows `place` as the enum that `variant` builds. As an argument, it passes through pointers.
#[inline(always)]
pub fn enum_of<F, S>(_variant: impl Fn(F) -> S, place: &S) -> &S {
    place
}

/// [`enum_of`], for writing.
#[inline(always)]
pub fn enum_of_mut<F, S>(_variant: impl Fn(F) -> S, place: &mut S) -> &mut S {
    place
}
