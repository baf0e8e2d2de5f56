use crate::optics::shapes::{Label, One, View, ViewMut};
use crate::{Iso, Prism};

/// The empty path, from [`id`].
pub type Id<S> = One<S, Whole>;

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
#[inline(always)]
pub const fn id<S: ?Sized>() -> Id<S> {
    One::new(Whole)
}

impl<S: ?Sized> View<S> for Whole {
    type Focus = S;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text("")
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a S) -> &'a S {
        source
    }
}

impl<S: ?Sized> ViewMut<S> for Whole {
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut S) -> &'a mut S {
        source
    }
}

#[diagnostic::do_not_recommend]
impl<S> Prism for Id<S> {
    #[inline(always)]
    fn review(&self, focus: S) -> S {
        focus
    }

    #[inline(always)]
    fn extract(&self, source: S) -> Result<S, S> {
        Ok(source)
    }
}

#[diagnostic::do_not_recommend]
impl<S> Iso for Id<S> {
    #[inline(always)]
    fn into_focus(&self, source: S) -> S {
        source
    }
}
