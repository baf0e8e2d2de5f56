use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Getter, Iso, Lens, Optic, Prism};
use core::fmt::{self, Formatter};

step! {
    /// The empty path, from [`id`].
    Id<S;> {}
}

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
    Id::new()
}

impl<S: ?Sized> Optic for Id<S> {
    type Source = S;
    type Focus = S;
    type Via = ();

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, _: &mut Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl<S: ?Sized> Getter for Id<S> {
    #[inline(always)]
    fn raw_view<'a>(&self, source: &'a S, _: Live<'a, Self>) -> &'a S {
        source
    }
}

impl<S: ?Sized> Lens for Id<S> {
    #[inline(always)]
    fn raw_view_mut<'a>(&self, source: &'a mut S, _: Live<'a, Self>) -> &'a mut S {
        source
    }
}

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

impl<S> Iso for Id<S> {
    #[inline(always)]
    fn into_focus(&self, source: S) -> S {
        source
    }
}

implied!(Getter [S: ?Sized] Id<S>);
implied!(Lens [S: ?Sized] Id<S>);
