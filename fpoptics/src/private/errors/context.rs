//! What a context function takes, and what its closure takes as the source.
//!
//! The derive picks a shape from how the source's type is written. Where a shape takes several
//! kinds of value, `How` keeps their impls apart, and rustc infers it.

use core::marker::PhantomData;

/// `Into`, with a word for those who pass a context function to `map_err` without calling it.
#[diagnostic::on_unimplemented(
    message = "this context function takes a value for a field of type `{Field}`, and `{Self}` does not convert into that",
    note = "if `{Self}` is the source, call the function with its field, as in `.map_err(MyError::read(path))`"
)]
pub trait IntoField<Field>: Into<Field> {}

#[diagnostic::do_not_recommend]
impl<Given: Into<Field>, Field> IntoField<Field> for Given {}

/// A source of this shape, and of the type `Source`, can be made from a `Given`.
#[diagnostic::on_unimplemented(
    message = "this context function needs a source that converts into `{Source}`, and `{Given}` does not",
    note = "if `{Given}` is nested below that source, write `.lift()` before `map_err`"
)]
pub trait ConvertsSource<Given, Source, How> {
    /// Converts.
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

/// The value is the source already.
#[derive(Debug)]
pub enum AsItIs {}

/// The value needs converting.
#[derive(Debug)]
pub enum Converted {}

#[cfg(feature = "alloc")]
mod dyn_pointers {
    use super::{AsItIs, Converted, ConvertsSource, DynPointer};
    use alloc::{boxed::Box, rc::Rc};
    use core::error::Error;

    /// Each of these pointers is no error itself, so the two impls never both apply.
    macro_rules! pointers {
        ($($pointer:ty, from $boxed:ty: $convert:expr;)*) => {$(
            #[diagnostic::do_not_recommend]
            impl ConvertsSource<$pointer, $pointer, AsItIs> for DynPointer {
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

    /// An `Arc` is an error too, and must not end up inside another.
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
