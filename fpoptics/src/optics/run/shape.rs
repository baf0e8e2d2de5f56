//! How many foci a path has, as a type, which picks its iterator.

use super::Live;
use super::cursor::{Cursor, SingleCursor};
use super::iterator::Foci;
use crate::{Optic, Setter};
use core::marker::PhantomData;

/// How many foci a path has: [`One`], [`AtMostOne`], [`Row`] or [`Several`].
pub trait Shape {
    /// The shape of a path of this shape followed by one of the shape `B`.
    type Then<B: Shape>: Shape;
    /// The shape of an [`AtMostOne`] followed by this shape.
    type AfterAtMostOne: Shape;
    /// The shape of a [`Row`] followed by this shape.
    type AfterRow: Shape;

    /// Whether this shape is [`One`].
    const ALWAYS_HITS: bool = false;

    /// Whether this shape is [`Row`].
    const ROW: bool = false;

    /// The cursor of an `O` of this shape.
    #[inline]
    fn cursor<'a, O: Optic + ?Sized>(
        live: Live<'a, O>,
    ) -> impl Cursor<O, &'a O::Source, Item = &'a O::Focus> {
        O::raw_cursor(live)
    }

    /// The mutable cursor of an `O` of this shape.
    #[inline]
    fn cursor_mut<'a, O: Setter + ?Sized>(
        live: Live<'a, O>,
    ) -> impl Cursor<O, &'a mut O::Source, Item = &'a mut O::Focus> {
        O::raw_cursor_mut(live)
    }

    /// The iterator of an `O` of this shape.
    #[inline]
    fn iter<'a, O: Optic + ?Sized>(
        optic: &O,
        source: &'a O::Source,
        live: Live<'a, O>,
    ) -> impl Iterator<Item = &'a O::Focus> {
        Foci::<_, O, _, _, false>::new(optic, Self::cursor::<O>(live), source)
    }

    /// The iterator of an `A` of this shape followed by a `B`, where the two make a [`Row`].
    #[inline]
    fn row<'s, 'a, A: Optic, B: Optic<Source = A::Focus>>(
        (first, second): (&'s A, &'s B),
        source: &'a A::Source,
        _: (Live<'a, A>, Live<'a, B>),
    ) -> impl Iterator<Item = &'a B::Focus> {
        let middles = first.raw_row(source, PhantomData);
        middles.map(|middle| surely(second.raw_only(middle, PhantomData)))
    }
}

/// Unwraps the focus of a path that cannot miss.
#[inline]
pub(crate) fn surely<T>(focus: Option<T>) -> T {
    focus.expect("a path of lenses has a focus")
}

/// Exactly one focus.
#[derive(Debug)]
pub enum One {}

/// One focus or none.
#[derive(Debug)]
pub enum AtMostOne {}

/// One focus for each item of one container. Its iterator is the container's own under `map`, so
/// that std can still see its length, as `collect` does.
#[derive(Debug)]
pub enum Row {}

/// Any other number of foci.
#[derive(Debug)]
pub enum Several {}

/// A whole run of steps with at most one focus is one cursor.
macro_rules! one_cursor {
    () => {
        #[inline]
        fn cursor<'a, O: Optic + ?Sized>(
            _: Live<'a, O>,
        ) -> impl Cursor<O, &'a O::Source, Item = &'a O::Focus> {
            SingleCursor::<&'a O::Focus>(None)
        }

        #[inline]
        fn cursor_mut<'a, O: Setter + ?Sized>(
            _: Live<'a, O>,
        ) -> impl Cursor<O, &'a mut O::Source, Item = &'a mut O::Focus> {
            SingleCursor::<&'a mut O::Focus>(None)
        }
    };
}

impl Shape for One {
    type Then<B: Shape> = B;
    type AfterAtMostOne = AtMostOne;
    type AfterRow = Row;

    const ALWAYS_HITS: bool = true;

    one_cursor!();

    #[inline]
    fn row<'s, 'a, A: Optic, B: Optic<Source = A::Focus>>(
        (first, second): (&'s A, &'s B),
        source: &'a A::Source,
        _: (Live<'a, A>, Live<'a, B>),
    ) -> impl Iterator<Item = &'a B::Focus> {
        second.raw_row(surely(first.raw_only(source, PhantomData)), PhantomData)
    }
}

impl Shape for AtMostOne {
    type Then<B: Shape> = B::AfterAtMostOne;
    type AfterAtMostOne = Self;
    type AfterRow = Several;

    one_cursor!();
}

impl Shape for Row {
    type Then<B: Shape> = B::AfterRow;
    type AfterAtMostOne = Several;
    type AfterRow = Several;

    const ROW: bool = true;

    #[inline]
    fn iter<'a, O: Optic + ?Sized>(
        optic: &O,
        source: &'a O::Source,
        live: Live<'a, O>,
    ) -> impl Iterator<Item = &'a O::Focus> {
        optic.raw_row(source, live)
    }
}

impl Shape for Several {
    type Then<B: Shape> = Self;
    type AfterAtMostOne = Self;
    type AfterRow = Self;
}

/// The cursor of any optic.
#[inline]
pub(crate) fn cursor<'a, O: Optic + ?Sized>(
    live: Live<'a, O>,
) -> impl Cursor<O, &'a O::Source, Item = &'a O::Focus> {
    O::RawShape::cursor::<O>(live)
}

/// The mutable cursor of any optic.
#[inline]
pub(crate) fn cursor_mut<'a, O: Setter + ?Sized>(
    live: Live<'a, O>,
) -> impl Cursor<O, &'a mut O::Source, Item = &'a mut O::Focus> {
    O::RawShape::cursor_mut::<O>(live)
}
