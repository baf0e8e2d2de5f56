//! The errors for a step that only another macro takes, and for what is no step at all.

use super::step::{Macro, Step};
use proc_macro2::{Span, TokenTree};
use syn::{Error, Result};

/// A step that not every macro takes.
#[derive(Clone, Copy)]
pub(super) enum Special {
    Each,
    Range,
    Plus,
    Braces,
    Bindings,
}

impl Macro {
    /// Refuses `step` if this macro does not take it, and says what to write.
    pub(super) fn allow(self, step: Special, span: Span) -> Result<()> {
        let message = match (self, step) {
            (Self::Optic, _) | (Self::Each, Special::Each) => return Ok(()),
            (Self::One, Special::Each) => {
                "`[..]` has many values, and `preview!` and `require!` reach one; use `fpoptics::each!`, \
                 as in `for line in each!(order.lines[..])`"
            }
            (Self::One, Special::Range) => {
                "a range is not a step of `preview!` or `require!`; for a part of a slice or a string, \
                 write `.get(0..1)?`, or `.get_mut(0..1)?`"
            }
            (Self::Each, Special::Range) => {
                "a range is not a step of `each!`; write `.iter().skip(1).take(2)[..]` for the items in it, \
                 or `.get(1..3)?` for a part of a slice or a string, which misses if that is shorter"
            }
            (_, Special::Plus) => {
                "`+` creates a value, and this macro only reaches those that are there; write \
                 `.get_or_insert_default()` in place of `?+`, or use a path, as in \
                 `optic!(Type.parent?+.field).set(&mut value, new)`"
            }
            (Self::One, Special::Braces) => {
                "braces are not a step of `preview!` or `require!`; write `preview!(value.a?).or(preview!(value.b?))`, \
                 or use a path, as in `optic!(Type.{a? | b?}).preview(&value)`"
            }
            (Self::Each, Special::Braces) => {
                "braces are not a step of `each!`; write `each!(value.a[..]).chain(each!(value.b[..]))`, \
                 or use a path, as in `optic!(Type.{a, b}[..]).iter(&value)`"
            }
            (_, Special::Bindings) => {
                "this macro goes on with one binding; for several, use a path, as in \
                 `optic!(Type.as(Pair(a, b) => a, b)).iter(&value)`"
            }
        };
        Err(Error::new(span, message))
    }

    pub(super) fn step_forms(self) -> &'static str {
        match self {
            Self::Optic => {
                "a step is `.field`, `.0`, `?`, `+`, `[key]`, `[..]`, `.{a, b}` or `.method(..)`"
            }
            Self::One => "a step is `.field`, `.0`, `?`, `[key]`, `.as(..)` or `.method(..)`",
            Self::Each => {
                "a step is `.field`, `.0`, `?`, `[key]`, `[..]`, `.as(..)` or `.method(..)`"
            }
        }
    }

    /// The error for `token`, which stands where a step should, and which `is_assignment` if it starts `=` or `+=`.
    pub(super) fn no_step(self, token: &TokenTree, is_assignment: bool) -> Error {
        let fix = match (self, is_assignment) {
            (Self::Optic, true) => {
                "to assign, call the path, as in `optic!(Type.n).set(&mut value, 1)`"
            }
            (Self::Optic, false) => self.step_forms(),
            (Self::One, true) => {
                "assign outside the macro, as in `if let Some(n) = preview!(&mut a?.n) { *n += 1 }`"
            }
            (Self::One, false) => {
                "move the rest outside the macro, as in `preview!(a?.n).map(|n| n + 1)`"
            }
            (Self::Each, true) => {
                "assign outside the macro, as in `for n in each!(&mut a[..].n) { *n += 1 }`"
            }
            (Self::Each, false) => {
                "move the rest outside the macro, as in `each!(a[..].n).map(|n| n + 1)`"
            }
        };
        Error::new(token.span(), format!("expected a step; {fix}"))
    }
}

/// Refuses the steps of an `each!` that has no `[..]`, or that awaits after one. Its argument begins at `start`.
pub(super) fn check_each(start: Span, steps: &[Step]) -> Result<()> {
    let Some(first) = steps.iter().position(Step::is_each) else {
        let message = "`each!` needs a `[..]` after the container or iterator to go through, as in \
                       `each!(order.lines[..])`; for one value, use `preview!`";
        return Err(Error::new(steps.last().map_or(start, Step::span), message));
    };
    let is_await = |step: &&Step| matches!(step, Step::Call(call) if call.arguments.is_none());
    match steps[first..].iter().find(is_await) {
        Some(step) => {
            let message = "an iterator cannot await; end the macro before `.await`, and await each item in the loop";
            Err(Error::new(step.span(), message))
        }
        None => Ok(()),
    }
}
