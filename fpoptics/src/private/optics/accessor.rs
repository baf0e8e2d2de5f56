//! The steps `.get(..)` and `.via(..)`: pairs of the source's own methods.
//!
//! A run of them is one step. What one call gives the next then needs no name, and may be a
//! `&dyn Trait`, whose type holds the life of the borrow and so could be no focus.

use crate::optics::place::{Describe, Segment};
use crate::optics::run::Marker;
use crate::optics::run::shape::Shape;
use crate::optics::shapes::{AtMostOne, Label, One, Preview, PreviewMut, Single};
use crate::{Optic, Then};
use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;
use core::ops::Deref;

/// A run of method calls. `get` and `get_mut` make them with a clone of `arguments`, and count the
/// calls that they begin, so that a miss can say which one failed. `name` lists the calls for the
/// label.
#[derive(Clone, Copy, Debug)]
pub struct Accessor<F, A, N, G, M> {
    arguments: A,
    name: N,
    get: G,
    get_mut: M,
    _focus: F,
}

impl<F, A, N: Fn(&A, &mut dyn FnMut(MethodCall<'_>)), G, M> Accessor<F, A, N, G, M> {
    fn first_calls(&self, mut count: usize, mut f: impl FnMut(MethodCall<'_>)) {
        (self.name)(&self.arguments, &mut |call| {
            if count > 0 {
                count -= 1;
                f(call);
            }
        });
    }
}

impl<F, A, N: Fn(&A, &mut dyn FnMut(MethodCall<'_>)), G, M> Describe for Accessor<F, A, N, G, M> {
    fn write(&self, parts: usize, f: &mut Formatter<'_>) -> fmt::Result {
        let mut result = Ok(());
        self.first_calls(parts, |call| result = result.and_then(|()| call.write(f)));
        result
    }

    fn segments(&self, parts: usize, f: &mut dyn FnMut(Segment<'_>)) {
        self.first_calls(parts, |call| match (call.kind, call.arguments) {
            (MethodKind::Itself, _) => {}
            (MethodKind::Key, [Some(key)]) => f(Segment::Key(*key)),
            _ => f(Segment::Unnamed),
        });
    }
}

/// Implements the step for one shape, and declares the function that appends it.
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
            N: Fn(&A, &mut dyn FnMut(MethodCall<'_>)),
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
            Self: Describe,
            G: for<'a> Fn(&'a S, A, &mut usize) -> $shared,
        {
            type Focus = F;
            type Shape = $shape;

            #[inline]
            fn label(&self) -> Label<'_> {
                Label::of(self)
            }

            #[inline]
            fn label_in(&self, source: &S) -> Label<'_> {
                let mut begun = 1;
                (self.get)(source, self.arguments.clone(), &mut begun);
                Label::Custom(self, begun)
            }

            #[inline]
            fn get<'a>(&self, source: &'a S) -> Option<&'a F> {
                (self.get)(source, self.arguments.clone(), &mut 1).into()
            }
        }

        impl<S: ?Sized, F: ?Sized, A: Clone, N, G, M> PreviewMut<S>
            for Accessor<Marker<($shape, F)>, A, N, G, M>
        where
            Self: Describe,
            G: for<'a> Fn(&'a S, A, &mut usize) -> $shared,
            M: for<'a> Fn(&'a mut S, A, &mut usize) -> $unique,
        {
            #[inline]
            fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut F> {
                self.require_mut(source).ok()
            }

            #[inline]
            fn require_mut<'a>(&self, source: &'a mut S) -> Result<&'a mut F, Label<'_>> {
                // A `get_mut` may insert what it lacks, as toml_edit's does. So a read decides whether this misses.
                if !$shape::ALWAYS_HITS {
                    let mut begun = 1;
                    let found: Option<&F> =
                        (self.get)(source, self.arguments.clone(), &mut begun).into();
                    found.ok_or(Label::Custom(self, begun))?;
                }
                let mut begun = 1;
                let focus: Option<_> =
                    (self.get_mut)(source, self.arguments.clone(), &mut begun).into();
                focus.ok_or(Label::Custom(self, begun))
            }
        }
    };
}

accessor!(via makes One: &'a F, &'a mut F);
accessor!(via_optional makes AtMostOne: Option<&'a F>, Option<&'a mut F>);

/// One call of an `Accessor`, for its label.
#[derive(Debug)]
pub struct MethodCall<'c> {
    /// The text before and after the arguments, such as `.get(` and `)`.
    pub text: [&'c str; 2],
    /// The arguments, with `None` for one that has no `Debug`.
    pub arguments: &'c [Option<&'c dyn Debug>],
    /// What the name of the method says of its result.
    pub kind: MethodKind,
}

/// Where a method leads, going by Rust's conventions for its name.
#[derive(Debug)]
pub enum MethodKind {
    /// `as_table` and the like give another view of the same value.
    Itself,
    /// `get` gives the value under its argument.
    Key,
    /// Any other method gives some part of the value.
    Unknown,
}

impl MethodCall<'_> {
    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.text[0])?;
        for (index, argument) in self.arguments.iter().enumerate() {
            let (comma, argument) = (
                if index == 0 { "" } else { ", " },
                argument.unwrap_or(&(..)),
            );
            write!(f, "{comma}{argument:?}")?;
        }
        f.write_str(self.text[1])
    }
}

/// An argument to print. Without `Debug`, method lookup goes on to `Elided`.
#[derive(Debug)]
pub struct Argument<'a, T>(pub &'a T);

impl<'a, T: Debug> Argument<'a, T> {
    /// The argument, to be printed.
    pub fn shown(&self) -> Option<&'a dyn Debug> {
        Some(self.0)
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
    /// There is nothing to show.
    pub fn shown(&self) -> Option<&'static dyn Debug> {
        None
    }
}
