//! A reference to an optic is an optic of the same kinds.

use crate::optics::plumbing::stream::Stream;
use crate::optics::plumbing::walk::{Probe, Sink, Visit};
use crate::optics::plumbing::{Live, LiveFor};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, Getter, Insert, Iso, Lens, Missing, Optic, Prism,
    Remove, Setter, Traversal,
};
use core::fmt::{self, Formatter};

macro_rules! forward {
    ($($kind:ident { $($name:ident[$($generics:tt)*]($this:ty $(, $arg:ident: $ty:ty)*) -> $output:ty;)* })*) => {$(
        #[diagnostic::do_not_recommend]
        impl<O: $kind + ?Sized> $kind for &O {$(
            #[inline]
            fn $name<$($generics)*>(self: $this, $($arg: $ty),*) -> $output {
                O::$name(self, $($arg),*)
            }
        )*}
    )*};
}

#[diagnostic::do_not_recommend]
impl<O: Optic + ?Sized> Optic for &O {
    type Source = O::Source;
    type Focus = O::Focus;
    type Via = O::Via;

    #[inline]
    fn raw_visit<V: Visit<O::Focus>>(
        &self,
        source: &O::Source,
        visitor: &mut V,
    ) -> Result<(), V::Stop> {
        O::raw_visit(self, source, visitor)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        O::raw_path(self, f)
    }
}

forward! {
    Setter {
        raw_modify[W: Sink<O::Focus>](&Self, source: &mut O::Source, sink: &mut W)
            -> Result<(), W::Stop>;
    }
    AffineSetter {}
    Fold {
        raw_pipe['s, 'a](
            &'s Self,
            sources: impl Stream<Item = &'a O::Source> + 's,
            live: LiveFor<'s, 'a, Self>
        ) -> impl Stream<Item = &'a O::Focus> + 's;
    }
    Traversal {
        raw_pipe_mut['s, 'a](
            &'s Self,
            sources: impl Stream<Item = &'a mut O::Source> + 's,
            probe: impl Probe<O::Focus> + Clone + 's,
            live: LiveFor<'s, 'a, Self>
        ) -> impl Stream<Item = &'a mut O::Focus> + 's;
    }
    AffineFold {
        raw_preview['a](&Self, source: &'a O::Source, live: Live<'a, Self>) -> Option<&'a O::Focus>;
        raw_require['a](&Self, source: &'a O::Source, live: Live<'a, Self>)
            -> Result<&'a O::Focus, Missing>;
    }
    Affine {
        raw_preview_mut['a](&Self, source: &'a mut O::Source, live: Live<'a, Self>)
            -> Option<&'a mut O::Focus>;
        raw_require_mut['a](&Self, source: &'a mut O::Source, live: Live<'a, Self>)
            -> Result<&'a mut O::Focus, Missing>;
    }
    Getter {
        raw_view['a](&Self, source: &'a O::Source, live: Live<'a, Self>) -> &'a O::Focus;
    }
    Lens {
        raw_view_mut['a](&Self, source: &'a mut O::Source, live: Live<'a, Self>) -> &'a mut O::Focus;
    }
    Prism {
        review[](&Self, focus: O::Focus) -> O::Source;
        extract[](&Self, source: O::Source) -> Result<O::Focus, O::Source>;
    }
    Iso {
        into_focus[](&Self, source: O::Source) -> O::Focus;
    }
    Remove {
        remove[](&Self, source: &mut O::Source) -> Option<O::Focus>;
    }
    Insert {
        raw_fill['a](&Self, source: &'a mut O::Source, value: O::Focus, live: Live<'a, Self>)
            -> &'a mut O::Focus;
    }
}
