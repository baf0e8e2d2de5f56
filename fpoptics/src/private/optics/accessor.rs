//! The steps `.get(..)` and `.via(..)`: a pair of the source's own methods.

use crate::optics::run::Marker;
use crate::optics::shapes::{AtMostOne, Label, One, Preview, PreviewMut, Single};
use crate::{Optic, Then};
use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

/// Calls `get` or `get_mut` with a clone of `arguments`. `name` prints the call.
#[derive(Clone, Copy, Debug)]
pub struct Accessor<F, A, N, G, M> {
    arguments: A,
    name: N,
    get: G,
    get_mut: M,
    _focus: F,
}

impl<F, A, N: Fn(&A, &mut Formatter<'_>) -> fmt::Result, G, M> Display for Accessor<F, A, N, G, M> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (self.name)(&self.arguments, f)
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
            N: Fn(&A, &mut Formatter<'_>) -> fmt::Result,
            G: for<'a> Fn(&'a O::Focus, A) -> $shared,
            M: for<'a> Fn(&'a mut O::Focus, A) -> $unique,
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
            Self: Display,
            G: for<'a> Fn(&'a S, A) -> $shared,
        {
            type Focus = F;
            type Shape = $shape;

            // An argument may be an index.
            const BY_POSITION: bool = true;

            #[inline]
            fn label(&self) -> Label<'_> {
                Label::Shown(self)
            }

            #[inline]
            fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
                (self.get)(source, self.arguments.clone()).into()
            }
        }

        impl<S: ?Sized, F: ?Sized, A: Clone, N, G, M> PreviewMut<S>
            for Accessor<Marker<($shape, F)>, A, N, G, M>
        where
            Self: Display,
            G: for<'a> Fn(&'a S, A) -> $shared,
            M: for<'a> Fn(&'a mut S, A) -> $unique,
        {
            #[inline]
            fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
                (self.get_mut)(source, self.arguments.clone()).into()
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
