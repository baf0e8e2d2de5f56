use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, Getter, Lens, Optic};
use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;
use core::borrow::BorrowMut;
use core::fmt::{self, Formatter};

/// A pointer that may share its target.
#[diagnostic::on_unimplemented(
    message = "`shared` needs an `Rc`, `Arc` or `Cow`, but the focus is `{Self}`",
    label = "not a shared pointer",
    note = "for a `Box` or another pointer, use `.deref()`"
)]
pub trait Pointer {
    /// What it points to.
    type Target: ?Sized;

    /// The target.
    fn target(&self) -> &Self::Target;

    /// Whether a write would copy the target, or cut weak pointers off from it.
    fn is_shared(&self) -> bool;
}

/// A [`Pointer`] whose target can be copied.
pub trait Unshare: Pointer {
    /// The target, after copying it if it is shared.
    fn unshare(&mut self) -> &mut Self::Target;
}

macro_rules! counted {
    ($pointer:ident) => {
        impl<T: ?Sized> Pointer for $pointer<T> {
            type Target = T;

            #[inline]
            fn target(&self) -> &T {
                self
            }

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

impl<T: ToOwned + ?Sized> Pointer for Cow<'_, T> {
    type Target = T;

    #[inline]
    fn target(&self) -> &T {
        self
    }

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

step! {
    /// The step [`shared`](Optic::shared). Needs the `alloc` feature.
    Shared<P;> {}
}

impl<P: Pointer + ?Sized> Optic for Shared<P> {
    type Source = P;
    type Focus = P::Target;
    type Via = ();

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".shared()")
    }
}

impl<P: Pointer + ?Sized> Getter for Shared<P> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a P, _: Live<'a, Self>) -> &'a P::Target {
        source.target()
    }
}

impl<P: Unshare + ?Sized> Lens for Shared<P> {
    #[inline]
    fn raw_view_mut<'a>(&self, source: &'a mut P, _: Live<'a, Self>) -> &'a mut P::Target {
        source.unshare()
    }
}

impl<P: Unshare + ?Sized> Affine for Shared<P> {
    const RAW_BORROW_MAY_WRITE: bool = true;

    implied!(preview_mut);

    #[inline]
    fn raw_borrow_writes(&self, source: &P) -> bool {
        source.is_shared()
    }
}

implied!(Getter [P: Pointer + ?Sized] Shared<P>);
implied!(probing Affine [P: Unshare + ?Sized] Shared<P>);
