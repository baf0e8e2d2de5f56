//! Where a walk is in its source.
//!
//! Each step adds a link to a [`Place`], which lives on the stack. A link has the step's [`Label`],
//! and a [`Spot`] if the step has many foci. Both give their text and their [`Segment`]s, so nothing
//! is ever read back from a printed path. This folder uses nothing else of the crate.

#[cfg(feature = "alloc")]
pub(crate) mod debug_key;
pub(crate) mod field_path;
pub(crate) mod label;
mod spot;

pub use label::{Describe, Label, Segment};
pub use spot::{Form, Spot};
pub(crate) use spot::{keyed, numbered};

use core::any::Any;
use core::fmt::{self, Debug, Display, Formatter, Write};

/// Where a focus is in its source, from [`for_each_at`](crate::Optic::for_each_at) or
/// [`modify_at`](crate::Setter::modify_at).
///
/// It displays the path with real indices. [`entries`](crate::Optic::entries), `each_where` and a
/// JSON object give real keys too. `each` on another map or a set gives a position, as `[#2]`.
/// Nothing is formatted or allocated until it is displayed.
///
/// ```
/// use fpoptics::prelude::*;
/// use std::collections::BTreeMap;
///
/// let ports = BTreeMap::from([("web", vec![80, 0])]);
/// id::<BTreeMap<&str, Vec<u16>>>().entries().each_where(|index| *index == 1).for_each_at(&ports, |place, _| {
///     assert_eq!(place.to_string(), r#"["web"][1]"#);
///     assert_eq!((place.key(), place.index()), (Some(&"web"), Some(1)));
/// });
/// ```
#[derive(Clone, Copy)]
pub struct Place<'p> {
    parent: Option<&'p Place<'p>>,
    label: Label<'p>,
    detail: Detail<'p>,
    /// The position in the innermost step with many foci.
    index: Option<usize>,
    /// Keeps a key that was read from its `Debug` text, so that [`key`](Self::key) can lend it.
    #[cfg(feature = "alloc")]
    key_cache: Option<&'p core::cell::OnceCell<alloc::boxed::Box<dyn Any>>>,
}

#[derive(Clone, Copy)]
enum Detail<'p> {
    None,
    /// The step has many foci, and this is one. It prints after the label.
    Spot(Spot<'p>),
    /// The label stands for other steps, and this is the place at their end.
    Hidden(&'p Place<'p>, Hides),
}

/// When a label prints in place of the steps that it stands for.
#[derive(Clone, Copy)]
pub(crate) enum Hides {
    /// The text of `named` always does.
    Everywhere,
    /// The braces of `or_else` do in the error of `require`. A concrete place has the branch that
    /// was taken.
    AsWritten,
}

impl Place<'_> {
    pub(crate) const ROOT: &'static Place<'static> = &Place {
        parent: None,
        label: Label::Text(""),
        detail: Detail::None,
        index: None,
        #[cfg(feature = "alloc")]
        key_cache: None,
    };

    /// The position in the innermost step with many foci, if there is one. In a sequence it is the
    /// index, also under `each_rev` or a range.
    #[must_use]
    #[inline]
    pub fn index(&self) -> Option<usize> {
        self.index
    }

    /// The place as an end user knows it, such as `lines[2].price` or `notes["gift"]`.
    ///
    /// It has only the fields, keys and indices, also those behind [`named`](crate::Optic::named). It
    /// leaves out `?`, `+`, variants, patterns, filters and methods. Where a step does not know the
    /// key, as `each` on a `HashMap` does not, it has the position, as `[#2]`.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// struct Order { lines: Vec<Option<Line>> }
    /// struct Line { r#type: char }
    ///
    /// let order = Order { lines: vec![None, Some(Line { r#type: 'a' })] };
    /// let mut places = vec![];
    /// optic!(Order.lines[..]?.r#type).for_each_at(&order, |place, _| places.push(place.field_path().to_string()));
    /// assert_eq!(places, ["lines[1].type"]);
    /// ```
    #[must_use]
    pub fn field_path(&self) -> impl Display {
        field_path::FieldPath(self)
    }

    /// The innermost key of a map on the way, if it is a `K`.
    ///
    /// Under [`entries`](crate::Optic::entries) it is the key of the innermost such step, of any type,
    /// whatever keys come after it. Any other step keeps its key only to print it. Such a key is read
    /// back from that text, as a `String`, an integer or a `bool`, which needs the `alloc` feature.
    #[must_use]
    pub fn key<K: Any>(&self) -> Option<&K> {
        match self.entry_key() {
            Some(key) => key.downcast_ref(),
            #[cfg(feature = "alloc")]
            None => {
                let key_cache = self.key_cache?;
                if key_cache.get().is_none() {
                    _ = key_cache.set(self.parsed_key::<K>()?);
                }
                key_cache.get()?.downcast_ref()
            }
            #[cfg(not(feature = "alloc"))]
            None => None,
        }
    }

    fn entry_key(&self) -> Option<&dyn Any> {
        match self.detail {
            Detail::Spot(Spot {
                form: Form::Entry(_, key),
                ..
            }) => Some(key),
            Detail::Hidden(steps, _) => steps.entry_key(),
            _ => self.parent?.entry_key(),
        }
    }

    /// Hands this place to a user's closure, with room for [`key`](Self::key) to keep its result.
    #[inline]
    pub(crate) fn with_key_cache(&self, f: impl FnOnce(&Place<'_>)) {
        #[cfg(feature = "alloc")]
        let key_cache = core::cell::OnceCell::new();
        f(&Place {
            #[cfg(feature = "alloc")]
            key_cache: Some(&key_cache),
            ..*self
        });
    }

    #[inline]
    pub(crate) fn trail<const N: usize>(&self) -> Trail<'_, N> {
        Trail([self; N])
    }
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, false)
    }
}

impl Place<'_> {
    /// Whether the last step is a filter.
    pub(crate) fn is_filter(&self) -> bool {
        match self.detail {
            Detail::Hidden(steps, _) => steps.is_filter(),
            _ => matches!(self.label, Label::Filter(_)),
        }
    }

    /// Whether the last step is an item of a sequence, or of a map whose keys are not known.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(crate) fn ends_in_a_position(&self) -> bool {
        match (self.detail, self.parent) {
            (
                Detail::Spot(Spot {
                    form: Form::Silent, ..
                }),
                Some(parent),
            ) => parent.ends_in_a_position(),
            (detail, _) => matches!(
                detail,
                Detail::Spot(Spot {
                    form: Form::Index | Form::Nth,
                    ..
                })
            ),
        }
    }

    /// Calls `f` on each segment from the source to here, also on those that a name hides.
    pub(crate) fn segments(&self, f: &mut (impl FnMut(Segment<'_>) + ?Sized)) {
        if let Detail::Hidden(steps, _) = self.detail {
            return steps.segments(f);
        }
        if let Some(parent) = self.parent {
            parent.segments(f);
        }
        self.label.segments(f);
        if let Detail::Spot(spot) = &self.detail {
            spot.segment().into_iter().for_each(f);
        }
    }

    /// Prints the steps. A path `as_written` keeps its filters and braces, which a place omits.
    pub(crate) fn write(&self, out: &mut impl Write, as_written: bool) -> fmt::Result {
        if let (Detail::Hidden(steps, Hides::AsWritten), false) = (self.detail, as_written) {
            return steps.write(out, as_written);
        }
        if let Some(parent) = self.parent {
            parent.write(out, as_written)?;
        }
        match self.label {
            Label::Text("") => {}
            Label::Filter(_) if !as_written => {}
            _ => self.label.write(out)?,
        }
        match &self.detail {
            Detail::Spot(spot) => spot.write(out),
            _ => Ok(()),
        }
    }
}

impl Debug for Place<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Place(_{self})")
    }
}

/// The place of a walk that keeps one (`N` is 1), or nothing at all (`N` is 0).
#[derive(Clone, Copy)]
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct Trail<'p, const N: usize>([&'p Place<'p>; N]);

pub(crate) const NOWHERE: Trail<'static, 0> = Trail([]);

impl<'p, const N: usize> Trail<'p, N> {
    /// The trail at the source.
    pub(crate) const START: Self = Self([Place::ROOT; N]);

    #[inline]
    pub(crate) fn place(self) -> &'p Place<'p> {
        match self.0[..] {
            [place] => place,
            _ => Place::ROOT,
        }
    }

    /// Changes `N` to an `M` that is equal to it, where rustc cannot see that.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    #[inline]
    pub(crate) fn resized<const M: usize>(self) -> Trail<'p, M> {
        Trail(
            [if const { M == 0 } {
                Place::ROOT
            } else {
                self.place()
            }; M],
        )
    }

    /// The place at the end of some steps that lead to `place` and print as `text`.
    #[inline]
    pub(crate) fn then_as(
        self,
        text: &'p dyn Display,
        hides: Hides,
        place: &'p Place<'p>,
    ) -> Place<'p> {
        Place {
            detail: Detail::Hidden(place, hides),
            index: place.index,
            ..self.then(Label::Shown(text))
        }
    }

    /// The place one step further.
    #[inline]
    pub(crate) fn then(self, label: Label<'p>) -> Place<'p> {
        Place {
            parent: Some(self.place()),
            label,
            index: self.place().index,
            ..*Place::ROOT
        }
    }

    /// The place one step further, at one of that step's many foci.
    #[inline]
    pub(crate) fn then_at(self, label: Label<'p>, spot: Spot<'p>) -> Place<'p> {
        Place {
            detail: Detail::Spot(spot),
            index: Some(spot.index),
            ..self.then(label)
        }
    }
}
