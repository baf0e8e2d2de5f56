//! The steps that are methods. A test keeps this list in step with the runtime crate.

use proc_macro2::Ident;

/// What a step applies to, which says where a long path may be cut into parts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum AppliesTo {
    /// The focus before it.
    Focus,
    /// The step before it.
    Step,
    /// The whole path so far.
    Path,
}

/// What a step takes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Argument {
    /// One value, which may borrow a temporary.
    Value,
    /// Nothing, or what must stay in place to have its type inferred, such as a closure.
    Other,
}

use {AppliesTo::*, Argument::*};

pub(super) const METHODS: &[(&str, AppliesTo, Argument)] = &[
    ("some", Focus, Other),
    ("ok", Focus, Other),
    ("err", Focus, Other),
    ("at", Focus, Value),
    ("assoc", Focus, Value),
    ("first", Focus, Other),
    ("last", Focus, Other),
    ("find", Focus, Other),
    ("each", Focus, Other),
    ("each_rev", Focus, Other),
    ("keys", Focus, Other),
    ("filtered", Step, Other),
    ("split", Focus, Other),
    ("words", Focus, Other),
    ("deref", Focus, Other),
    ("shared", Focus, Other),
    ("to", Focus, Other),
    ("computed", Focus, Other),
    ("locked", Focus, Other),
    ("recursive", Path, Other),
    ("or", Path, Value),
    ("then", Focus, Value),
    ("or_default", Step, Other),
    ("or_with", Step, Other),
    ("named", Path, Value),
    ("items", Focus, Other),
    ("range", Focus, Other),
    ("each_where", Focus, Other),
    ("entries", Focus, Other),
    ("bottom_up", Path, Other),
    ("and", Path, Value),
    ("or_else", Path, Value),
    ("zip", Path, Value),
];

pub(super) fn find(name: &Ident) -> Option<(AppliesTo, Argument)> {
    let name = name.to_string();
    let row = METHODS.iter().find(|row| row.0 == name)?;
    Some((row.1, row.2))
}
