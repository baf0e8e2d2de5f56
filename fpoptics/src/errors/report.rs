use super::causes::{Causes, LIMIT};
use super::level::Levels;
use super::repeats::find_whole;
use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter, Write};

/// The messages of an error and its causes, ready to print. Needs the `alloc` feature.
///
/// `{}` prints the message and a `Caused by:` list, and `{:#}` prints one line. `Debug` prints the
/// same, so `main` can return `Result<(), Report>`. A cause is left out if the message above it
/// already shows its text whole, and not as a piece of a name or a path. A chain of more than 256 errors is cut there, with a line that says so.
///
/// `?` makes one from any error that borrows nothing, a `Box<dyn Error>`, an `anyhow::Error` or a
/// string; [`report`](crate::ErrorExt::report) makes one from any other. It keeps only text, so it
/// is always `Send` and `Sync`. [`trace`](crate::HierarchyExt::trace) makes one with locations and a
/// backtrace.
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
    pub(super) fn of(error: &dyn Error) -> Self {
        Self::traced(error, Levels::none())
    }

    /// `levels` are those of `error`.
    pub(super) fn traced(error: &dyn Error, mut levels: Levels<'_, '_>) -> Self {
        let mut report = Self {
            entries: Vec::new(),
            backtrace: None,
        };
        #[cfg(feature = "std")]
        let mut deepest = None;
        // The last message printed, from where it shows the latest cause that was left out.
        let mut above = String::new();
        let mut causes = Causes::new(Some(error), LIMIT);
        for cause in &mut causes {
            let text = message(cause);
            if let Some(start) = find_whole(&above, text.trim()).filter(|_| !text.is_empty()) {
                above.drain(..start);
            } else if !text.is_empty() {
                report.add(text.clone());
                above = text;
            }
            for level in levels.of_next_error() {
                if let Some(location) = level.location {
                    report.add_place(location.to_string());
                }
                #[cfg(feature = "std")]
                if level.backtrace.is_some() {
                    deepest = level.backtrace;
                }
            }
        }
        if causes.has_more() {
            report.add(format!(
                "(stopped after {LIMIT} errors; the chain may loop)"
            ));
        }
        #[cfg(feature = "std")]
        if let Some(backtrace) = deepest {
            report.backtrace = Some(backtrace.to_string().trim_end().into());
        }
        report
    }

    fn add(&mut self, text: String) {
        let places = Vec::new();
        self.entries.push(Entry { text, places });
    }

    /// A level whose text was left out lends its place to the entry above.
    fn add_place(&mut self, place: String) {
        match self.entries.last_mut() {
            Some(entry) if entry.places.last() == Some(&place) => {}
            Some(entry) => entry.places.push(place),
            None => self.add(format!("at {place}")),
        }
    }
}

fn message(error: &dyn Error) -> String {
    let mut text = String::new();
    // Where `to_string` would panic on a failing `Display`, keep what it wrote.
    let _ = write!(text, "{error}");
    text.truncate(text.trim_end().len());
    text
}

impl<E: Into<Box<dyn Error>>> From<E> for Report {
    fn from(error: E) -> Self {
        Self::of(&*error.into())
    }
}

impl Display for Report {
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
            for place in &entry.places {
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
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
