//! Devices that only word compile errors. None of them changes what a program does.
//!
//! They name the optics' traits and steps, and the optics' signatures name them. This table also has those in
//! `private`, some of which accept more rather than explain better.
//!
//! | Device | Without it, a user would see |
//! |---|---|
//! | `Misuse` | "no method named `view`" over a list of unmet bounds, instead of which step can miss and what to call |
//! | `Fault` | no word of the last step, where that is why a path cannot remove or insert |
//! | `Known` | one error for each later step and call, after a step that does not fit |
//! | `Follows`, `OnOption` and the other traits of `fit.rs` | a mismatch of associated types, instead of the step to add |
//! | `Never` | rustc's list of unmet bounds instead of a trait's own message, which it skips where only one impl could apply |
//! | `Movable` | a derive or `.as(..)` refused on a type with `Drop`, for a move that the user never asks for |
//! | `HasField` | a wrong key for a derived `items_affine(key)` reported again at each use of the optic |
//! | `Given`, `ByValue` | a map's own key refused in `[key]`, and no fix for a range in a variable |
//! | `Access` | a mistake in the pattern of `.as(..)` reported twice, and a guard's captures moved twice |
//! | `Binding`, `Child` | a mismatch inside the macro, for bindings of two types or a field of another type |
//! | `Argument` | `.get(key)` refused for a key without `Debug`, which prints as `..` |
//! | `decoy!` | "the method exists, but its trait bounds were not satisfied", in a value macro or an error's message |
//! | `Expected` | advice to `.clone()` where `.copied()` is the fix |
//! | `Direct`, `Pointer`, `Temporary` | `.as` refused behind a pointer that a method returned |
//! | `LentItem` | "cannot be dereferenced" for an iterator of values in a variable, or a step taken on a pointer's target |
//! | `InGuard` | a guard refused because a write binds `&mut` |

pub(crate) mod check;
mod faults;
pub(crate) mod fit;
pub(crate) mod misuse;
pub(crate) mod never;
