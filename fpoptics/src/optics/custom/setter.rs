//! An optic made of two functions that call back with each focus, such as another crate's visitor.

use crate::optics::place::{Form, Label, Place, Spot, Trail};
use crate::optics::run::Marker;
use crate::optics::run::facts::{ByPosition, Facts, Lends};
use crate::optics::run::probe::Rest;
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::shapes::Several;
use crate::optics::steps::computed::Scoped;
use crate::{Optic, Setter};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::ops::ControlFlow::{self, Break, Continue};

/// The optic from [`setter`].
pub type FnSetter<S, F, G, M> = Scoped<S, Visitors<G, M, Marker<F>>>;

#[derive(Clone, Copy)]
pub struct Visitors<G, M, F>(G, M, F);

const LABEL: &str = ".then(setter(..))";

/// Makes a [`Setter`] from two functions that call back with the same foci in the same order, one for
/// reading and one for writing. It makes a step of another crate's visitor, or of functions that call
/// each other.
///
/// The callback returns `Break` when it wants no more, and ignores any further call. So a function
/// that cannot stop is only slower, and what either function returns is not used.
///
/// It takes `write` to change nothing by itself. If that copies or creates, a later miss does not undo it.
///
/// ```
/// use fpoptics::{prelude::*, setter};
///
/// let alternate = setter(
///     |row: &[u8; 3], f| row.iter().step_by(2).try_for_each(f),
///     |row, f| row.iter_mut().step_by(2).try_for_each(f),
/// );
/// assert_eq!(alternate.over([1, 2, 3], |n| n * 10), [10, 2, 30]);
/// ```
#[inline]
pub const fn setter<S: ?Sized, F: ?Sized, G, M, R, W>(read: G, write: M) -> FnSetter<S, F, G, M>
where
    G: Fn(&S, &mut dyn FnMut(&F) -> ControlFlow<()>) -> R,
    M: Fn(&mut S, &mut dyn FnMut(&mut F) -> ControlFlow<()>) -> W,
{
    Scoped::new(Visitors(read, write, PhantomData))
}

/// Counts the foci for their places, and keeps the error of a callback that has stopped.
struct CallbackState<'p, E, const N: usize> {
    at: Trail<'p, N>,
    count: usize,
    result: Result<(), E>,
}

impl<'p, E, const N: usize> CallbackState<'p, E, N> {
    #[inline]
    fn after(at: Trail<'p, N>) -> Self {
        let (count, result) = (0, Ok(()));
        Self { at, count, result }
    }

    #[inline]
    fn pass_on(&mut self, next: impl FnOnce(&Place<'_>) -> Result<(), E>) -> ControlFlow<()> {
        if self.result.is_ok() {
            let (index, form) = (self.count, Form::Counted);
            let place = self.at.then_at(Label::Text(LABEL), Spot { index, form });
            self.result = next(&place);
            if N > 0 {
                self.count += 1;
            }
        }
        if self.result.is_ok() {
            Continue(())
        } else {
            Break(())
        }
    }
}

impl<S: ?Sized, F: ?Sized, G, M, R> Optic for FnSetter<S, F, G, M>
where
    G: Fn(&S, &mut dyn FnMut(&F) -> ControlFlow<()>) -> R,
{
    type Source = S;
    type Focus = F;
    type Via = ();
    type RawShape = Several;

    const RAW: Facts = Facts {
        by_position: ByPosition::Perhaps,
        lends: Lends::Either,
        ..Facts::SCOPED
    };

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &S,
        at: Trail<'_, N>,
        _: Reading<'_, N>,
        next: &mut impl Visit<F, E, N>,
    ) -> Result<(), E> {
        let mut state = CallbackState::after(at);
        (self.step.0)(source, &mut |focus| {
            state.pass_on(|place| next.visit(focus, place.trail()))
        });
        state.result
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(LABEL)
    }
}

#[diagnostic::do_not_recommend]
impl<S: ?Sized, F: ?Sized, G, M, R, W> Setter for FnSetter<S, F, G, M>
where
    G: Fn(&S, &mut dyn FnMut(&F) -> ControlFlow<()>) -> R,
    M: Fn(&mut S, &mut dyn FnMut(&mut F) -> ControlFlow<()>) -> W,
{
    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut S,
        at: Trail<'_, N>,
        _: Rest<'_, F>,
        next: &mut impl Sink<F, E, N>,
    ) -> Result<(), E> {
        let mut state = CallbackState::after(at);
        (self.step.1)(source, &mut |focus| {
            state.pass_on(|place| next.write(focus, place.trail()))
        });
        state.result
    }
}
