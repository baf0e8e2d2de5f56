//! Lets a derived error ask its source for a property.
//!
//! A derive cannot tell what a field's type declares or implements. So each way of asking is one method
//! name with several impls, and rustc's method lookup picks the first whose bounds hold. `by_name` asks
//! for an inherent property, `in_const` does so in a `const fn`, and `by_trait` asks for a trait's.
//!
//! Each function here only passes a value on. They are always inlined, so that the optimiser meets the
//! levels' `match`es together, as it does when they are written by hand.

mod by_name;
mod by_trait;
mod in_const;
mod signature;

pub use by_name::{
    Ask, AskGeneric, Declared, PartialProperty, Property, SamePropertyType, Undeclared, ask,
};
pub use by_trait::{AsksThroughTrait, BoundedProperty, Lookup, MethodCall, Misdeclared};
pub use in_const::{ConstAsk, IsDeclared, IsPartlyDeclared, IsUndeclared};
pub use signature::Value;
