//! The text of an error and of its causes.

use super::causes::{Causes, LIMIT};
use super::repeats::find_whole;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter, Write};

/// The messages of an error and its causes, ready to print. Needs the `alloc` feature.
///
/// `{}` prints the message and a `Caused by:` list, and `{:#}` prints one line. `{:?}` and `{:#?}`
/// print what `{}` does, so `main` can return `Result<(), Report>`. A chain of more than 256 errors is cut
/// there, with a line that says so.
///
/// A cause is left out if the message above it already shows its text whole. A piece of a word, a name or a
/// path does not count, so "cannot create /srv" is kept under "cannot create /srv/app". A report has only the
/// text to go by, so it also leaves out a cause whose words happen to stand in the message above.
///
/// `?` makes one from any error that borrows nothing, a `Box<dyn Error>`, an `anyhow::Error` or a
/// string; [`report`](crate::ErrorExt::report) makes one from any other. Before the `?`, cast a
/// `Box<dyn Error + Send + Sync>` with `.map_err(|error| error as Box<dyn Error>)`.
///
/// A report keeps only text, so it is always `Send` and `Sync`. For locations and a backtrace, use
/// [`Trace`](crate::Trace) or [`trace`](crate::HierarchyExt::trace).
///
/// ```
/// use fpoptics::{ErrorHierarchy, Report};
///
/// #[derive(Debug, ErrorHierarchy)]
/// #[error("cannot save")]
/// struct SaveError(#[from] std::io::Error);
///
/// let report = Report::from(SaveError(std::io::Error::other("disk full")));
/// assert_eq!(format!("{report}"), "cannot save\n\nCaused by:\n    disk full");
/// assert_eq!(format!("{report:#}"), "cannot save: disk full");
/// ```
#[derive(Clone, PartialEq, Eq)]
#[must_use = "a report does nothing until it is printed"]
pub struct Report {
    /// Outermost first.
    entries: Vec<Entry>,
    backtrace: Option<Box<str>>,
}

#[derive(Clone, PartialEq, Eq)]
struct Entry {
    text: String,
    /// Each as `file:line:column`.
    places: Vec<String>,
}

impl Report {
    #[inline]
    pub(super) fn of(error: &dyn Error) -> Self {
        Self::gather(error, |cause| {
            let mut text = String::new();
            // Where `to_string` would panic on a failing `Display`, keep what it wrote.
            let _ = write!(text, "{cause}");
            (text, Vec::new())
        })
    }

    /// `read` gives the message and the places of each error of the chain in turn.
    pub(super) fn gather<'a>(
        error: &'a dyn Error,
        mut read: impl FnMut(&'a dyn Error) -> (String, Vec<String>),
    ) -> Self {
        let mut report = Self {
            entries: Vec::new(),
            backtrace: None,
        };
        // The last message that was kept. Once a cause is found in it, the text before that match is
        // dropped, so that a deeper cause has to stand at or after it.
        let mut above = String::new();
        let mut causes = Causes::new(Some(error), LIMIT);
        for cause in &mut causes {
            let (text, places) = read(cause);
            let text = text.trim_end();
            if let Some(start) = find_whole(&above, text.trim()) {
                above.drain(..start);
            } else if !text.is_empty() {
                report.add(text.into());
                above = text.into();
            }
            places.into_iter().for_each(|place| report.add_place(place));
        }
        if causes.has_more() {
            report.add(format!(
                "(stopped after {LIMIT} errors; the chain may loop)"
            ));
        }
        report
    }

    #[inline]
    pub(super) fn ending_with(self, backtrace: Option<String>) -> Self {
        let backtrace = backtrace.map(|text| text.trim_end().into());
        Self { backtrace, ..self }
    }

    #[inline]
    fn add(&mut self, text: String) {
        let places = Vec::new();
        self.entries.push(Entry { text, places });
    }

    /// Adds `place` to the last entry. So a level whose text was left out shows its place under the
    /// message that has that text.
    #[inline]
    fn add_place(&mut self, place: String) {
        match self.entries.last_mut() {
            Some(entry) if entry.places.contains(&place) => {}
            Some(entry) => entry.places.push(place),
            None => self.entries.push(Entry {
                text: String::new(),
                places: [place].into(),
            }),
        }
    }
}

/// `Into<Box<dyn Error>>`, with our own words for its absence. After a `?`, rustc prints only the label.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert into a `Box<dyn Error>`",
    label = "needs an error or a string; for a `Box<dyn Error + Send + Sync>`, write `.map_err(|error| error as Box<dyn Error>)?`"
)]
pub trait IntoBoxedError: Into<Box<dyn Error>> {}

#[diagnostic::do_not_recommend]
impl<E: Into<Box<dyn Error>>> IntoBoxedError for E {}

/// Takes anything that converts `Into` a `Box<dyn Error>`.
impl<E: IntoBoxedError> From<E> for Report {
    fn from(error: E) -> Self {
        Self::of(&*error.into())
    }
}

impl Display for Report {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, entry) in self.entries.iter().enumerate() {
            let (lead, line_break) = match (f.alternate(), index) {
                (true, 0) => ("", " "),
                (true, _) => (": ", " "),
                (false, 0) => ("", "\n"),
                (false, 1) => ("\n\nCaused by:\n    ", "\n    "),
                (false, _) => ("\n    ", "\n    "),
            };
            for (number, line) in entry.text.lines().enumerate() {
                f.write_str(if number == 0 { lead } else { line_break })?;
                f.write_str(line)?;
            }
            let mut places = entry.places.iter();
            if let Some(place) = entry.text.is_empty().then(|| places.next()).flatten() {
                write!(f, "at {place}")?;
            }
            for place in places {
                if f.alternate() {
                    write!(f, " (at {place})")?;
                } else {
                    write!(f, "{line_break}    at {place}")?;
                }
            }
        }
        match &self.backtrace {
            Some(backtrace) if !f.alternate() => write!(f, "\n\nBacktrace:\n{backtrace}"),
            _ => Ok(()),
        }
    }
}

impl Debug for Report {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // `dbg!` writes `{:#?}`, whose `#` must not choose the short form.
        write!(f, "{self}")
    }
}
