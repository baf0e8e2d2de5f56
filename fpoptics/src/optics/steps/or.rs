use crate::optics::plumbing::Live;
use crate::optics::plumbing::implied::{implied, step};
use crate::optics::plumbing::walk::{Probe, Sink};
use crate::{Affine, Getter, Insert, Lens, Optic, Setter};
use core::cell::Cell;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

step! {
    /// The lens from [`Insert::or`]. `D` is the reference to the default.
    Or<; O, D> { optic: O, default: D }
}

impl<'d, F, O: Insert<Focus = F>> Optic for Or<O, &'d F> {
    type Source = O::Source;
    type Focus = F;
    type Via = PhantomData<(O::Via, &'d ())>;

    const RAW_TOTAL: bool = true;

    implied!(visit);

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.optic.raw_path(f)?;
        f.write_str(".or(..)")
    }
}

impl<F, O: Insert<Focus = F>> Getter for Or<O, &F> {
    #[inline]
    fn raw_view<'a>(&self, source: &'a O::Source, _: Live<'a, Self>) -> &'a F {
        self.optic.preview(source).unwrap_or(self.default)
    }
}

impl<F: Clone, O: Insert<Focus = F>> Lens for Or<O, &F> {
    #[inline]
    fn raw_view_mut<'a>(&self, source: &'a mut O::Source, _: Live<'a, Self>) -> &'a mut F {
        self.optic
            .get_or_insert_with(source, || self.default.clone())
    }
}

impl<F: Clone, O: Insert<Focus = F>> Affine for Or<O, &F> {
    implied!(preview_mut);

    const RAW_BORROW_MAY_WRITE: bool = true;
}

// Not the implied impl, which would look a present key up three times.
impl<F: Clone, O: Insert<Focus = F>> Setter for Or<O, &F> {
    #[inline]
    fn raw_modify<W: Sink<F>>(&self, source: &mut O::Source, sink: &mut W) -> Result<(), W::Stop> {
        let mut watched = Watched {
            sink,
            reached: Cell::new(false),
        };
        self.optic.raw_modify(source, &mut watched)?;
        if watched.reached.get() || !sink.wants(self.default) {
            return Ok(());
        }
        sink.write(
            self.optic
                .raw_fill(source, self.default.clone(), PhantomData),
        )
    }
}

/// Notes whether a write or a probe got as far as the focus.
struct Watched<'w, W> {
    sink: &'w mut W,
    reached: Cell<bool>,
}

impl<F, W: Probe<F>> Probe<F> for Watched<'_, W> {
    #[inline]
    fn wants(&self, focus: &F) -> bool {
        self.reached.set(true);
        self.sink.wants(focus)
    }
}

impl<F, W: Sink<F>> Sink<F> for Watched<'_, W> {
    type Stop = W::Stop;

    #[inline]
    fn write(&mut self, focus: &mut F) -> Result<(), W::Stop> {
        self.reached.set(true);
        self.sink.write(focus)
    }
}

implied!(Getter [F, O: Insert<Focus = F>] Or<O, &F>);
implied!(probing Traversal [F: Clone, O: Insert<Focus = F>] Or<O, &F>);
