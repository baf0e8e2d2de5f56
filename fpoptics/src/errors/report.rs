use super::causes::{Causes, LIMIT};
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter, Write};

/// The messages of an error and its causes, ready to print. Needs the `alloc` feature.
///
/// `{}` prints the message and a `Caused by:` list, and `{:#}` prints one line. `Debug` prints the
/// same, so `main` can return `Result<(), Report>`. A cause is left out if the message above it
/// already contains its text. A chain of more than 256 errors is cut there, with a line that says so.
///
/// `?` makes one from any error that borrows nothing, a `Box<dyn Error>`, an `anyhow::Error` or a
/// string; [`report`](crate::ErrorExt::report) makes one from any other. It keeps only text, so it
/// is always `Send` and `Sync`.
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
    messages: Vec<String>,
}

impl Report {
    pub(super) fn of(error: &dyn Error) -> Self {
        let mut above = message(error);
        let mut messages = vec![above.clone()];
        let mut causes = Causes::new(error.source(), LIMIT - 1);
        for cause in &mut causes {
            let text = message(cause);
            if !says(&above, text.trim()) {
                messages.push(text.clone());
            }
            above = text;
        }
        if causes.has_more() {
            messages.push(format!(
                "(stopped after {LIMIT} errors; the chain may loop)"
            ));
        }
        messages.retain(|text| !text.is_empty());
        Self { messages }
    }
}

fn message(error: &dyn Error) -> String {
    let mut text = String::new();
    // Where `to_string` would panic on a failing `Display`, keep what it wrote.
    let _ = write!(text, "{error}");
    text.truncate(text.trim_end().len());
    text
}

/// Whether `part` stands in `text` as whole words: "io" is not said by "no such option".
fn says(text: &str, part: &str) -> bool {
    // Only ASCII counts, because other scripts may not put spaces between words.
    let joined = |left: &str, right: &str| {
        let in_word = |ch: char| ch.is_ascii_alphanumeric() || ch == '_';
        left.ends_with(in_word) && right.starts_with(in_word)
    };
    text.match_indices(part).any(|(start, _)| {
        !joined(&text[..start], part) && !joined(part, &text[start + part.len()..])
    })
}

impl<E: Into<Box<dyn Error>>> From<E> for Report {
    fn from(error: E) -> Self {
        Self::of(&*error.into())
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, text) in self.messages.iter().enumerate() {
            let (lead, line_break) = match (f.alternate(), index) {
                (true, 0) => ("", " "),
                (true, _) => (": ", " "),
                (false, 0) => ("", "\n"),
                (false, 1) => ("\n\nCaused by:\n    ", "\n    "),
                (false, _) => ("\n    ", "\n    "),
            };
            for (number, line) in text.lines().enumerate() {
                f.write_str(if number == 0 { lead } else { line_break })?;
                f.write_str(line)?;
            }
        }
        Ok(())
    }
}

impl Debug for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}
