//! The step through an `Rc`, `Arc` or `Cow` that copies on write.

use crate::optics::shapes::{ByPosition, Label, One, Preview, PreviewMut, Single};
use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;
use core::borrow::BorrowMut;
use core::ops::Deref;

/// A pointer that may share its target.
///
/// It is an `Rc`, an `Arc` or a `Cow`.
#[diagnostic::on_unimplemented(
    message = "`shared` needs an `Rc`, `Arc` or `Cow`, but the focus is `{Self}`",
    label = "not a shared pointer",
    note = "for a `Box` or another pointer, use `.deref()`"
)]
pub trait SharedPointer: Deref<Target = Self::Pointee> {
    /// The type of the target. `Deref::Target` would be known for a pointer of another kind too, and
    /// rustc would go on to report later steps.
    type Pointee: ?Sized;

    /// Whether a write would copy the target, or cut weak pointers off from it.
    #[doc(hidden)]
    fn is_shared(&self) -> bool;
}

/// A [`SharedPointer`] whose target can be copied.
#[diagnostic::on_unimplemented(
    message = "`shared` cannot copy what `{Self}` points to, so it only reads",
    label = "needs a target that is `Clone`",
    note = "derive `Clone` for it, or put it in a lock and use `.locked()`"
)]
pub trait Unshare: SharedPointer {
    /// The target, after copying it if it is shared.
    fn unshare(&mut self) -> &mut Self::Pointee;
}

macro_rules! counted {
    ($pointer:ident) => {
        impl<T: ?Sized> SharedPointer for $pointer<T> {
            type Pointee = T;

            #[inline]
            fn is_shared(&self) -> bool {
                $pointer::strong_count(self) != 1 || $pointer::weak_count(self) != 0
            }
        }

        // The bound that `make_mut` has for all three cannot be named on stable Rust.
        counted!($pointer [T: Clone] T);
        counted!($pointer [T: Clone] [T]);
        counted!($pointer [] str);
    };
    ($pointer:ident [$($generics:tt)*] $target:ty) => {
        impl<$($generics)*> Unshare for $pointer<$target> {
            #[inline]
            fn unshare(&mut self) -> &mut $target {
                $pointer::make_mut(self)
            }
        }
    };
}

counted!(Rc);
#[cfg(target_has_atomic = "ptr")]
counted!(Arc);

impl<T: ToOwned + ?Sized> SharedPointer for Cow<'_, T> {
    type Pointee = T;

    #[inline]
    fn is_shared(&self) -> bool {
        matches!(self, Cow::Borrowed(_))
    }
}

impl<T: ToOwned<Owned: BorrowMut<T>> + ?Sized> Unshare for Cow<'_, T> {
    #[inline]
    fn unshare(&mut self) -> &mut T {
        self.to_mut().borrow_mut()
    }
}

/// The step [`shared`](crate::Optic::shared). Needs the `alloc` feature.
pub type Shared<P> = Single<P, Share>;

/// The step itself. It never misses, but a write whose later steps miss skips it, so as not to copy.
#[derive(Clone, Copy)]
pub struct Share;

impl<P: SharedPointer + ?Sized> Preview<P> for Share {
    type Focus = P::Pointee;
    type Shape = One;

    const BY_POSITION: ByPosition = ByPosition::No;
    const COPY_ON_WRITE: bool = true;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text(".shared()")
    }

    #[inline]
    fn get<'a>(&self, source: &'a P) -> Option<&'a P::Pointee> {
        Some(source)
    }
}

impl<P: Unshare + ?Sized> PreviewMut<P> for Share {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut P) -> Option<&'a mut P::Pointee> {
        Some(source.unshare())
    }

    #[inline]
    fn copies(&self, source: &P) -> bool {
        source.is_shared()
    }
}
