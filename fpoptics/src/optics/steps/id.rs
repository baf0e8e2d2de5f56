//! The empty path.

use crate::optics::shapes::{ByPosition, Label, One, Preview, PreviewMut, Single};
use crate::{Iso, Prism};

/// The empty path, from [`id`].
pub type Id<S> = Single<S, Whole>;

#[derive(Clone, Copy)]
pub struct Whole;

/// Starts a path: the [`Iso`] whose focus is the whole source.
///
/// The source type is usually inferred. Name it when a closure in the path needs to know it.
///
/// ```
/// use fpoptics::prelude::*;
///
/// assert_eq!(id().at(0).some().preview(&[Some('a')]), Some(&'a'));
/// assert!(id::<str>().filtered(|text| text.is_ascii()).exists("a"));
/// ```
#[inline]
pub const fn id<S: ?Sized>() -> Id<S> {
    Single::new(Whole)
}

impl<S: ?Sized> Preview<S> for Whole {
    type Focus = S;
    type Shape = One;

    const BY_POSITION: ByPosition = ByPosition::No;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Text("")
    }

    #[inline]
    fn get<'a>(&self, source: &'a S) -> Option<&'a S> {
        Some(source)
    }
}

impl<S: ?Sized> PreviewMut<S> for Whole {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut S) -> Option<&'a mut S> {
        Some(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S> Prism for Id<S> {
    #[inline]
    fn review(&self, focus: S) -> S {
        focus
    }

    #[inline]
    fn extract(&self, source: S) -> Result<S, S> {
        Ok(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S> Iso for Id<S> {
    #[inline]
    fn into_focus(&self, source: S) -> S {
        source
    }
}
