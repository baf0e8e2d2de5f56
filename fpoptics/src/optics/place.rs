//! Where a walk is in its source.

use core::fmt::{self, Display, Formatter};

/// How one step prints.
///
/// It holds text and indices by value, so that a cold branch that makes one does not force the
/// optic out of its registers.
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub enum Label<'l> {
    /// As it is.
    Text(&'l str),
    /// As `[index]`.
    Index(usize),
    /// With `Display`.
    Shown(&'l dyn Display),
}

impl Display for Label<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Index(index) => write!(f, "[{index}]"),
            Self::Shown(shown) => write!(f, "{shown}"),
        }
    }
}

/// The steps taken so far.
pub(crate) struct Place<'p> {
    parent: Option<&'p Place<'p>>,
    label: Label<'p>,
}

impl Place<'_> {
    pub(crate) const ROOT: &'static Place<'static> = &Place {
        parent: None,
        label: Label::Text(""),
    };

    #[inline(always)]
    pub(crate) fn trail<const N: usize>(&self) -> Trail<'_, N> {
        Trail([self; N])
    }
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(parent) = self.parent {
            parent.fmt(f)?;
        }
        self.label.fmt(f)
    }
}

/// The place of a walk that keeps one (`N` is 1), or nothing at all (`N` is 0).
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Trail<'p, const N: usize>([&'p Place<'p>; N]);

pub(crate) const NOWHERE: Trail<'static, 0> = Trail([]);

impl<'p, const N: usize> Trail<'p, N> {
    #[inline(always)]
    pub(crate) fn place(self) -> &'p Place<'p> {
        match self.0[..] {
            [place] => place,
            _ => Place::ROOT,
        }
    }

    /// The same trail, where rustc cannot see that `M` is `N`.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    #[inline(always)]
    pub(crate) fn resized<const M: usize>(self) -> Trail<'p, M> {
        Trail(
            [if const { M == 0 } {
                Place::ROOT
            } else {
                self.place()
            }; M],
        )
    }

    /// This place, printed as `label` after `before`.
    #[inline(always)]
    pub(crate) fn renamed(self, before: Self, label: Label<'p>) -> Place<'p> {
        Place {
            parent: Some(before.place()),
            label,
        }
    }

    /// One step further.
    #[inline(always)]
    pub(crate) fn then(self, label: Label<'p>) -> Place<'p> {
        Place {
            parent: Some(self.place()),
            label,
        }
    }
}
