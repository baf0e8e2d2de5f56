//! Reports that keep locations and a backtrace.

use super::level::Levels;
use super::listening::listen;
use super::report::{IntoBoxedError, Report};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

/// A [`Report`] with the place of each `#[location]`, and the deepest captured backtrace. Needs the
/// `alloc` feature.
///
/// `?` makes one from whatever makes a `Report`, so `main` can return `Result<(), Trace>`. It finds the
/// derived errors of a chain also below and inside a `Box<dyn Error>`, an `io::Error`, anyhow's and
/// eyre's errors, and those of other derives. `{}`, `{:?}` and `{:#?}` print several lines. `{:#}` prints
/// one, with the places and without the backtrace. If a level's text is left out, its place is printed under
/// the message that shows that text.
///
/// # Limits
///
/// - It shows no location or backtrace that another crate's error keeps itself, nor those of an error that
///   another version of fpoptics derived.
/// - It asks each error through its derived `Display`, so it misses the places of a type whose `Display`
///   you write by hand. [`trace`](crate::HierarchyExt::trace) shows them, if it is called on that type, or on
///   a derived error that holds it through derived errors alone.
/// - Asking does not change the text that `Display` writes. But without `std`, an error that has a location
///   also writes empty strings while some trace is being made. On a target that has `alloc` but neither `std`
///   nor atomics, it always does.
///
/// # Example
///
/// ```
/// use fpoptics::{ErrorHierarchy, Trace};
/// use std::{error::Error, io, panic::Location};
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("cannot save")]
/// struct SaveError(#[from] io::Error, #[location] &'static Location<'static>);
///
/// let error = SaveError::from(io::Error::other("disk full"));
/// let place = error.1;
/// let erased: Box<dyn Error> = error.into();
/// assert_eq!(format!("{:#}", Trace::from(erased)), format!("cannot save (at {place}): disk full"));
/// ```
#[derive(Clone, PartialEq, Eq)]
#[must_use = "a trace does nothing until it is printed"]
pub struct Trace(Report);

impl Trace {
    /// The trace of a borrowed error. For an `anyhow::Error` or a `Box<dyn Error>`, pass `&*error`.
    ///
    /// ```
    /// let error: Box<dyn std::error::Error + Send + Sync> = "disk full".into();
    /// assert_eq!(fpoptics::Trace::of(&*error).to_string(), "disk full");
    /// ```
    #[inline]
    pub fn of(error: &(dyn Error + '_)) -> Self {
        Self(traced(error, Levels::none()))
    }
}

/// Where to get the deepest backtrace so far. Only the last one is turned into text, since resolving
/// its symbols is slow.
enum DeepestBacktrace<'a> {
    Field(&'a dyn Display),
    ByListening(&'a dyn Error),
}

/// The report of `error`, with places and a backtrace. `levels` are the derived errors from `error`
/// down. They add the places of those whose `Display` is written by hand, and so announces nothing.
#[inline]
pub(super) fn traced<'a>(error: &'a dyn Error, mut levels: Levels<'a, '_>) -> Report {
    let mut deepest = None;
    let report = Report::gather(error, |cause| {
        let mut places = Vec::new();
        for level in levels.of_next_error() {
            places.extend(level.location.map(ToString::to_string));
            deepest = level
                .backtrace
                .map(DeepestBacktrace::Field)
                .or(deepest.take());
        }
        let (message, announcements) = listen(&cause, false);
        for announcement in announcements {
            places.extend(announcement.place);
            deepest = announcement
                .backtrace
                .map(|_| DeepestBacktrace::ByListening(cause))
                .or(deepest.take());
        }
        (message, places)
    });
    report.ending_with(deepest.and_then(DeepestBacktrace::text))
}

impl DeepestBacktrace<'_> {
    #[inline]
    fn text(self) -> Option<String> {
        match self {
            Self::Field(backtrace) => Some(backtrace.to_string()),
            Self::ByListening(error) => listen(&error, true)
                .1
                .into_iter()
                .rev()
                .find_map(|it| it.backtrace),
        }
    }
}

/// Takes anything that converts `Into` a `Box<dyn Error>`.
impl<E: IntoBoxedError> From<E> for Trace {
    fn from(error: E) -> Self {
        Self::of(&*error.into())
    }
}

/// Keeps the report as it is, with the places that it has.
impl From<Report> for Trace {
    #[inline]
    fn from(report: Report) -> Self {
        Self(report)
    }
}

impl Display for Trace {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Debug for Trace {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}
