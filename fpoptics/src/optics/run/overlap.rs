//! How the two paths of `move_to` lie to each other, going by the data that they pass.

use super::address;
use super::walk::{Reading, visitor};
use crate::optics::place::field_path::write_segment;
use crate::optics::place::{Label, Place, Segment, Trail};
use crate::{Missing, Optic, RemoveAll, Setter};
use core::cell::Cell;
use core::fmt::{self, Display, Formatter};

/// Whether both paths have a focus in `source`, and it is in one place.
#[inline]
pub(crate) fn is_same_place<A: Setter + ?Sized, B: Setter<Source = A::Source>>(
    from: &A,
    to: &B,
    source: &mut A::Source,
) -> bool {
    let Some(size) = size_at_one_address(from, to, source) else {
        return false;
    };
    // Two `Rc`s or two defaults may lend one value in two places, and values without a size share an address.
    if size > 0 && const { !A::RAW.looks_ahead && !B::RAW.looks_ahead } {
        return true;
    }
    if at_focus(from, source, has_unnamed) || at_focus(to, source, has_unnamed) {
        // The segments cannot say, so give each place a value of its own, as the move would.
        to.modify(source, |_| ());
        from.modify(source, |_| ());
        return size_at_one_address(from, to, source).is_some();
    }
    let same = |from: &Place<'_>, to: &Place<'_>| {
        levels(from) == levels(to) && agree(from, to, levels(from))
    };
    at_focus(from, source, |from| {
        at_focus(to, source, |to| same(from, to))
    })
}

/// The size of the focus, if both paths have one and the two lie at one address.
#[inline]
fn size_at_one_address<A: Optic + ?Sized, B: Optic<Source = A::Source>>(
    from: &A,
    to: &B,
    source: &A::Source,
) -> Option<usize> {
    let (target, size) = to
        .try_for_each(source, |focus| Err((address(focus), size_of_val(focus))))
        .err()?;
    (from.try_for_each(source, |focus| Err(address(focus))) == Err(target)).then_some(size)
}

#[inline]
fn has_unnamed(place: &Place<'_>) -> bool {
    let mut found = false;
    place.segments(&mut |segment| found |= matches!(segment, Segment::Unnamed));
    found
}

/// Whether removing the focus of `from` may make room for `to`, which has no room now. It may if `to` is blocked
/// at or inside that focus, or inside a later item that the removal shifts.
#[cold]
pub(crate) fn may_make_room<A: RemoveAll + ?Sized, B: Optic<Source = A::Source>>(
    from: &A,
    to: &B,
    source: &A::Source,
) -> bool {
    let is_in_the_way = |value: &Place<'_>, blocked: &Place<'_>| {
        let Some(last) = levels(value).checked_sub(1) else {
            return true;
        };
        let is_later = |pair: [Segment<'_>; 2]| matches!(pair, [Segment::Index(own), Segment::Index(other)] if other > own);
        agree(value, blocked, last + 1)
            || from.raw_shifts()
                && levels(blocked) > last + 1
                && agree(value, blocked, last)
                && at_level(value, last, |own| {
                    at_level(blocked, last, |other| is_later([own, other]))
                })
    };
    at_focus(from, source, |value| {
        let found = Cell::new(false);
        let on_miss = |blocked: &Place<'_>| found.set(found.get() || is_in_the_way(value, blocked));
        let reading = Reading::for_write(true).telling(&on_miss);
        _ = to.raw_visit(
            source,
            Trail::<1>::START,
            reading,
            &mut visitor(|_, _| Err(())),
        );
        found.get()
    })
}

/// What `test` says of the place of the first focus, or `false` if there is none.
fn at_focus<O: Optic + ?Sized>(
    optic: &O,
    source: &O::Source,
    test: impl Fn(&Place<'_>) -> bool,
) -> bool {
    let mut first = visitor(|_, at: Trail<'_, 1>| Err(test(at.place())));
    optic.raw_visit(source, Trail::START, Reading::PLAIN, &mut first) == Err(true)
}

/// How many fields, keys and items down a place lies.
#[inline]
fn levels(place: &Place<'_>) -> usize {
    let mut levels = 0;
    place.segments(&mut |segment| levels += usize::from(!matches!(segment, Segment::Variant(_))));
    levels
}

/// What `test` says of the segment that goes down from `level`, or `false` if there is none.
fn at_level(place: &Place<'_>, level: usize, test: impl Fn(Segment<'_>) -> bool) -> bool {
    let (mut levels, mut answer) = (0.., false);
    place.segments(&mut |segment| {
        if !matches!(segment, Segment::Variant(_)) && levels.next() == Some(level) {
            answer = test(segment);
        }
    });
    answer
}

/// Whether two places have the same first `count` segments.
#[inline]
fn agree(first: &Place<'_>, second: &Place<'_>, count: usize) -> bool {
    (0..count).all(|level| {
        at_level(first, level, |a| {
            at_level(second, level, |b| is_same_segment(a, b))
        })
    })
}

#[inline]
fn is_same_segment(first: Segment<'_>, second: Segment<'_>) -> bool {
    /// A key that is known by `Debug` alone can be compared only by its text.
    struct Printed<'s>(Segment<'s>);

    impl Display for Printed<'_> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            write_segment(f, self.0, false)
        }
    }

    let text = |segment: Segment<'_>| Missing::at_label(Label::Shown(&Printed(segment)));
    match (first, second) {
        (Segment::Field(a), Segment::Field(b)) | (Segment::Text(a), Segment::Text(b)) => a == b,
        (Segment::Index(a), Segment::Index(b)) => a == b,
        (Segment::Unnamed, Segment::Unnamed) => true,
        (Segment::Key(_), _) | (_, Segment::Key(_)) => text(first) == text(second),
        _ => false,
    }
}
