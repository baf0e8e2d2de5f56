//! A route as an optic. It is the only place where errors and optics meet.

use crate::Prism;
use crate::errors::route::RouteBetween;
use crate::optics::run::Marker;
use crate::optics::shapes::{AtMostOne, Label, Preview, PreviewMut, Single};
use core::any::type_name;
use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

/// The prism from [`nested`](crate::nested).
pub type Nested<Root, Leaf, Route> = Single<Root, Descend<Marker<Leaf>, Marker<Route>>>;

/// The step from an error to its `Leaf`. It holds only markers.
#[derive(Clone, Copy, Debug)]
pub struct Descend<Leaf, Route>(Leaf, Route);

/// The prism along `Route`. It has no bounds, so that only `nested` reports a route that does not
/// exist.
#[inline]
pub(super) const fn along<Root, Leaf, Route>() -> Nested<Root, Leaf, Route> {
    Single::new(Descend(PhantomData, PhantomData))
}

impl<Leaf, Route> Display for Descend<Marker<Leaf>, Route> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, ".then(nested::<_, {}, _>())", type_name::<Leaf>())
    }
}

// The bound is on `Route`, which stays unknown when `nested` finds none. rustc then has nothing
// more to say about the methods called on the result.
impl<Root, Leaf, Route: RouteBetween<Root, Leaf>> Preview<Root>
    for Descend<Marker<Leaf>, Marker<Route>>
{
    type Focus = Leaf;
    type Shape = AtMostOne;

    #[inline]
    fn label(&self) -> Label<'_> {
        Label::Shown(self)
    }

    #[inline]
    fn get<'a>(&self, source: &'a Root) -> Option<&'a Leaf> {
        Route::get(source)
    }
}

impl<Root, Leaf, Route: RouteBetween<Root, Leaf>> PreviewMut<Root>
    for Descend<Marker<Leaf>, Marker<Route>>
{
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut Root) -> Option<&'a mut Leaf> {
        Route::get_mut(source)
    }
}

#[diagnostic::do_not_recommend]
impl<Root, Leaf, Route: RouteBetween<Root, Leaf>> Prism for Nested<Root, Leaf, Route> {
    #[inline]
    #[track_caller]
    fn review(&self, leaf: Leaf) -> Root {
        Route::wrap(leaf)
    }

    #[inline]
    fn extract(&self, root: Root) -> Result<Leaf, Root> {
        Route::extract(root)
    }
}
