//! Downcasting that sees through pointers.

use super::level::Level;
use core::any::Any;
use core::error::Error;

/// A value whose type is known at run time.
#[derive(Clone, Copy)]
pub(super) enum Erased<'a> {
    Error(&'a (dyn Error + 'static)),
    Any(&'a dyn Any),
}

impl<'a> Erased<'a> {
    /// A level's error, then its transparent field.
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

    /// The `T` that this is, or points to. A pointer is an error too, whose `source()` skips the `T`.
    pub(super) fn find<T: Error + 'static>(self) -> Option<&'a T> {
        let found = self.exactly().or_else(|| self.exactly::<&T>().copied());
        #[cfg(feature = "alloc")]
        let found = found.or_else(|| Some(&**self.exactly::<alloc::boxed::Box<T>>()?));
        #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
        let found = found.or_else(|| self.find_in_arc());
        found
    }

    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    fn find_in_arc<T: Error + 'static>(self) -> Option<&'a T> {
        macro_rules! inside {
            ($pointee:ty) => {
                self.exactly::<alloc::sync::Arc<$pointee>>()
                    .map(|arc| -> &(dyn Error + 'static) { &**arc })
            };
        }
        let inside = inside!(T)
            .or(inside!(dyn Error + Send + Sync))
            .or(inside!(dyn Error + Send))
            .or(inside!(dyn Error + Sync))
            .or(inside!(dyn Error))?;
        Self::Error(inside).find()
    }
}
