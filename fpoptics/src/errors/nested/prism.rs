//! A route as an optic. It is the only place where errors and optics meet.

use super::Leads;
use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::{Affine, AffineFold, Optic, Prism};
use core::any::type_name;
use core::fmt::{self, Formatter};

step! {
    /// The prism from [`nested`](crate::nested).
    Nested<Root, Leaf, Route;> {}
}

// The bound is on `Route`, which stays unknown when `nested` finds none. rustc then has nothing
// more to say about the methods called on the result.
impl<Root, Leaf, Route: Leads<Root, Leaf>> Optic for Nested<Root, Leaf, Route> {
    type Source = Root;
    type Focus = Leaf;
    type Via = ();

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".then(nested::<_, {}, _>())", type_name::<Leaf>())
    }
}

impl<Root, Leaf, Route: Leads<Root, Leaf>> AffineFold for Nested<Root, Leaf, Route> {
    #[inline]
    fn raw_preview<'a>(&self, root: &'a Root, _: Live<'a, Self>) -> Option<&'a Leaf> {
        Route::get(root)
    }
}

impl<Root, Leaf, Route: Leads<Root, Leaf>> Affine for Nested<Root, Leaf, Route> {
    #[inline]
    fn raw_preview_mut<'a>(&self, root: &'a mut Root, _: Live<'a, Self>) -> Option<&'a mut Leaf> {
        Route::get_mut(root)
    }
}

impl<Root, Leaf, Route: Leads<Root, Leaf>> Prism for Nested<Root, Leaf, Route> {
    #[inline]
    #[track_caller]
    fn review(&self, leaf: Leaf) -> Root {
        Route::wrap(leaf)
    }

    #[inline]
    fn extract(&self, root: Root) -> Result<Leaf, Root> {
        Route::take(root)
    }
}

implied!(AffineFold [Root, Leaf, Route: Leads<Root, Leaf>] Nested<Root, Leaf, Route>);
implied!(Affine [Root, Leaf, Route: Leads<Root, Leaf>] Nested<Root, Leaf, Route>);
