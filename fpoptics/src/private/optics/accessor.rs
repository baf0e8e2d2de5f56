//! The steps `.get(..)` and `.via(..)`: pairs of the source's own methods.
//!
//! A run of them is one step. What one call gives the next then needs no name, and may be a
//! `&dyn Trait`, whose type holds the life of the borrow and so could be no focus.

use crate::optics::place::Calls;
use crate::optics::run::Marker;
use crate::optics::shapes::{AtMostOne, Label, One, Preview, PreviewMut, Single};
use crate::{Optic, Then};
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

/// Calls `get` or `get_mut` with a clone of `arguments`, and a count of the calls that they begin.
/// `name` prints so many calls.
#[derive(Clone, Copy, Debug)]
pub struct Accessor<F, A, N, G, M> {
    arguments: A,
    name: N,
    get: G,
    get_mut: M,
    _focus: F,
}

impl<F, A, N: Fn(&A, usize, &mut Formatter<'_>) -> fmt::Result, G, M> Calls
    for Accessor<F, A, N, G, M>
{
    fn write(&self, count: usize, f: &mut Formatter<'_>) -> fmt::Result {
        (self.name)(&self.arguments, count, f)
    }
}

/// The step of one shape, and the function that appends it.
macro_rules! accessor {
    ($append:ident makes $shape:ident: $shared:ty, $unique:ty) => {
        /// Appends the step. The closures learn their argument's type from `optic`.
        #[inline]
        pub fn $append<O: Optic, F: ?Sized, A: Clone, N, G, M>(
            optic: O,
            arguments: A,
            name: N,
            get: G,
            get_mut: M,
        ) -> Then<O, Single<O::Focus, Accessor<Marker<($shape, F)>, A, N, G, M>>>
        where
            N: Fn(&A, usize, &mut Formatter<'_>) -> fmt::Result,
            G: for<'a> Fn(&'a O::Focus, A, &mut usize) -> $shared,
            M: for<'a> Fn(&'a mut O::Focus, A, &mut usize) -> $unique,
        {
            Then::new(
                optic,
                Single::new(Accessor {
                    arguments,
                    name,
                    get,
                    get_mut,
                    _focus: PhantomData,
                }),
            )
        }

        impl<S: ?Sized, F: ?Sized, A: Clone, N, G, M> Preview<S>
            for Accessor<Marker<($shape, F)>, A, N, G, M>
        where
            Self: Calls,
            G: for<'a> Fn(&'a S, A, &mut usize) -> $shared,
        {
            type Focus = F;
            type Shape = $shape;

            // An argument may be an index.
            const BY_POSITION: bool = true;

            #[inline]
            fn label(&self) -> Label<'_> {
                Label::Calls(self, usize::MAX)
            }

            #[inline]
            fn label_in(&self, source: &S) -> Label<'_> {
                let mut begun = 1;
                (self.get)(source, self.arguments.clone(), &mut begun);
                Label::Calls(self, begun)
            }

            #[inline]
            fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
                (self.get)(source, self.arguments.clone(), &mut 1).into()
            }
        }

        impl<S: ?Sized, F: ?Sized, A: Clone, N, G, M> PreviewMut<S>
            for Accessor<Marker<($shape, F)>, A, N, G, M>
        where
            Self: Calls,
            G: for<'a> Fn(&'a S, A, &mut usize) -> $shared,
            M: for<'a> Fn(&'a mut S, A, &mut usize) -> $unique,
        {
            #[inline]
            fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
                (self.get_mut)(source, self.arguments.clone(), &mut 1).into()
            }

            #[inline]
            fn require_mut<'a>(&self, source: &'a mut S) -> Result<&'a mut F, Label<'_>> {
                let mut begun = 1;
                let focus: Option<_> =
                    (self.get_mut)(source, self.arguments.clone(), &mut begun).into();
                focus.ok_or(Label::Calls(self, begun))
            }
        }
    };
}

accessor!(via makes One: &'a F, &'a mut F);
accessor!(via_optional makes AtMostOne: Option<&'a F>, Option<&'a mut F>);

/// Prints a call, with `arguments` between `open` and `close`.
pub fn write_call(
    f: &mut Formatter<'_>,
    open: &str,
    arguments: &[&dyn Debug],
    close: &str,
) -> fmt::Result {
    f.write_str(open)?;
    for (index, argument) in arguments.iter().enumerate() {
        write!(f, "{}{argument:?}", if index == 0 { "" } else { ", " })?;
    }
    f.write_str(close)
}

/// An argument to print. Without `Debug`, method lookup goes on to `Elided`.
#[derive(Debug)]
pub struct Argument<'a, T>(pub &'a T);

impl<'a, T: Debug> Argument<'a, T> {
    /// The value.
    pub fn shown(&self) -> &'a dyn Debug {
        self.0
    }
}

impl<T> Deref for Argument<'_, T> {
    type Target = Elided;

    fn deref(&self) -> &Elided {
        &Elided
    }
}

/// An argument that cannot be printed.
#[derive(Debug)]
pub struct Elided;

impl Elided {
    /// `..`.
    pub fn shown(&self) -> &'static dyn Debug {
        &(..)
    }
}
