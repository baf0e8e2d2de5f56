//! Downcasting that sees through pointers.

use super::causes::LIMIT;
use super::level::Level;
#[cfg(feature = "alloc")]
use alloc::boxed::Box;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
use alloc::sync::Arc;
use core::any::Any;
use core::error::Error;

/// One error of a hierarchy, as `find_nested` meets it. A generic field is not known to be an error, so
/// it comes as an `Any`.
#[derive(Clone, Copy)]
pub(super) enum Downcastable<'a> {
    Error(&'a (dyn Error + 'static)),
    Any(&'a dyn Any),
}

impl<'a> Downcastable<'a> {
    /// What `level` offers to the search: its own error, and then its transparent field.
    #[inline]
    pub(super) fn in_level(level: &Level<'a, 'static>) -> impl Iterator<Item = Self> + use<'a> {
        let [itself, generic] =
            [level.itself, level.forwarded_generic].map(|value| Some(Self::Any(value?.as_any())));
        [itself, generic, level.forwarded.map(Self::Error)]
            .into_iter()
            .flatten()
    }

    fn exactly<T: Error + 'static>(self) -> Option<&'a T> {
        match self {
            Self::Error(error) => error.downcast_ref(),
            Self::Any(value) => value.downcast_ref(),
        }
    }

    /// The `T` that this value is or wraps. An `Arc` and an `io::Error` are errors too, and their
    /// `source()` skips the error that they wrap, so the chain of sources would miss it.
    pub(super) fn find<T: Error + 'static>(self) -> Option<&'a T> {
        let mut wrapped = core::iter::successors(Some(self), |value| value.wrapped()).take(LIMIT);
        wrapped.find_map(Self::pointee)
    }

    /// The `T` that this value is, or that it points to through a `&`, `Box` or `Arc`.
    fn pointee<T: Error + 'static>(self) -> Option<&'a T> {
        let found = self.exactly().or_else(|| self.exactly::<&T>().copied());
        #[cfg(feature = "alloc")]
        let found = found.or_else(|| Some(&**self.exactly::<Box<T>>()?));
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        let found = found
            .or_else(|| Some(&**self.exactly::<Arc<T>>()?))
            .or_else(|| Some(&***self.exactly::<Arc<Box<T>>>()?))
            .or_else(|| Some(&***self.exactly::<Box<Arc<T>>>()?));
        found
    }

    /// The `dyn Error` inside an `io::Error`, or behind a reference or an `Arc`.
    #[inline]
    fn wrapped(self) -> Option<Self> {
        macro_rules! objects {
            ($($object:ty),*) => {$(
                if let Some(error) = self.exactly::<&$object>() {
                    return Some(Self::Error(*error));
                }
                #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
                if let Some(error) = self.pointee::<Arc<$object>>() {
                    return Some(Self::Error(&**error));
                }
            )*};
        }
        objects!(
            dyn Error,
            dyn Error + Send,
            dyn Error + Sync,
            dyn Error + Send + Sync
        );
        #[cfg(feature = "std")]
        if let Some(error) = self.pointee::<std::io::Error>() {
            return Some(Self::Error(error.get_ref()?));
        }
        None
    }
}
