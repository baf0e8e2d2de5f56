//! The conversions of a context function's arguments, and of the source that its closure is given.
//!
//! The derive picks a shape from how the source's type is written: [`DynPointer`] for an `Arc<dyn
//! Error>`, [`Optional`] around another shape for an `Option`, and otherwise [`AnySource`]. Where a
//! shape accepts several kinds of value, the parameter `How` keeps their impls from overlapping, and
//! rustc infers it.

use core::marker::PhantomData;

/// `Into`, with a message for a user who writes `.map_err(MyError::read)` and so passes the source
/// where the field belongs.
#[diagnostic::on_unimplemented(
    message = "this context function takes a value for a field of type `{Field}`, and `{Self}` does not convert into that",
    note = "if `{Self}` is the source, call the function with its field, as in `.map_err(MyError::read(path))`"
)]
pub trait IntoField<Field>: Into<Field> {}

#[diagnostic::do_not_recommend]
impl<Given: Into<Field>, Field> IntoField<Field> for Given {}

/// This shape can make a `Source` from a `Given`.
#[diagnostic::on_unimplemented(
    message = "this context function needs a source that converts into `{Source}`, and `{Given}` does not",
    note = "if `{Given}` is nested below that source, write `.lift()` before `map_err`"
)]
pub trait ConvertsSource<Given, Source, How> {
    /// Makes the source.
    #[track_caller]
    fn convert(given: Given) -> Source;
}

/// The shape of most sources. It takes anything `Into` the source.
#[derive(Debug)]
pub enum AnySource {}

#[diagnostic::do_not_recommend]
impl<Given: Into<Source>, Source> ConvertsSource<Given, Source, Converted> for AnySource {
    #[inline]
    fn convert(given: Given) -> Source {
        given.into()
    }
}

/// The shape of an `Option`. It takes the whole `Option`, or whatever `Shape` takes for its inside.
#[derive(Debug)]
pub struct Optional<Shape>(PhantomData<Shape>);

#[diagnostic::do_not_recommend]
impl<Shape, Source> ConvertsSource<Option<Source>, Option<Source>, AsItIs> for Optional<Shape> {
    #[inline]
    fn convert(given: Option<Source>) -> Option<Source> {
        given
    }
}

#[diagnostic::do_not_recommend]
impl<Shape, Given, Source, How> ConvertsSource<Given, Option<Source>, Option<How>>
    for Optional<Shape>
where
    Shape: ConvertsSource<Given, Source, How>,
{
    #[inline]
    fn convert(given: Given) -> Option<Source> {
        Some(Shape::convert(given))
    }
}

/// The shape of a pointer to a `dyn Error` for which std has no `From` that takes any error.
#[derive(Debug)]
pub enum DynPointer {}

/// The `How` of a value that already has the type of the source.
#[derive(Debug)]
pub enum AsItIs {}

/// The `How` of a value that is converted.
#[derive(Debug)]
pub enum Converted {}

#[cfg(feature = "alloc")]
mod dyn_pointers {
    use super::{AsItIs, Converted, ConvertsSource, DynPointer};
    use alloc::{boxed::Box, rc::Rc};
    use core::error::Error;

    /// Lets each pointer be made from itself, or from any error. None of them is an error itself, so
    /// the two impls never both apply.
    macro_rules! pointers {
        ($($pointer:ty, from $boxed:ty: $convert:expr;)*) => {$(
            #[diagnostic::do_not_recommend]
            impl ConvertsSource<$pointer, $pointer, AsItIs> for DynPointer {
                #[inline]
                fn convert(given: $pointer) -> $pointer {
                    given
                }
            }

            #[diagnostic::do_not_recommend]
            impl<Given: Into<Box<$boxed>>> ConvertsSource<Given, $pointer, Converted> for DynPointer {
                fn convert(given: Given) -> $pointer {
                    $convert(given.into())
                }
            }
        )*};
    }

    pointers! {
        Box<dyn Error + Send>, from dyn Error + Send + Sync: |boxed| boxed;
        Rc<dyn Error>, from dyn Error: Rc::from;
        Rc<dyn Error + Send + Sync>, from dyn Error + Send + Sync: Rc::from;
    }

    /// An `Arc<dyn Error>` is an error itself, so one impl serves it and every other error. The
    /// downcast keeps it from being wrapped in a second `Arc`.
    #[cfg(target_has_atomic = "ptr")]
    macro_rules! arcs {
        ($($object:ty),*) => {$(
            #[diagnostic::do_not_recommend]
            impl<Given: Into<Box<$object>>> ConvertsSource<Given, alloc::sync::Arc<$object>, Converted> for DynPointer {
                fn convert(given: Given) -> alloc::sync::Arc<$object> {
                    given.into().downcast().map_or_else(alloc::sync::Arc::from, |arc| *arc)
                }
            }
        )*};
    }

    #[cfg(target_has_atomic = "ptr")]
    arcs!(dyn Error, dyn Error + Send + Sync);
}
