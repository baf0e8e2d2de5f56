//! Carries announcements beside the formatter, so that no writer of the user's ever sees one.

use super::record::{Announcement, Record};
use crate::errors::level::Level;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt::{self, Display, Formatter, Write};
use core::mem::{ManuallyDrop, replace, take};

struct Listener {
    wants_backtraces: bool,
    record: Record,
}

std::thread_local! {
    /// The listener of the innermost trace on this thread. It is `None` between traces, so it needs
    /// no destructor, and without one it still works in the destructor of another thread-local.
    static LISTENER: RefCell<ManuallyDrop<Option<Listener>>> =
        const { RefCell::new(ManuallyDrop::new(None)) };
}

/// `action` must not run the user's code, which could come back for the listener.
#[inline]
fn with_listener<R>(action: impl FnOnce(&mut Listener) -> R) -> Option<R> {
    LISTENER.with_borrow_mut(|listener| listener.as_mut().map(action))
}

#[inline]
fn replace_listener(new: Option<Listener>) -> Option<Listener> {
    LISTENER.with_borrow_mut(|listener| replace(&mut **listener, new))
}

#[inline]
pub(super) fn is_listening() -> bool {
    LISTENER.with_borrow(|listener| listener.is_some())
}

/// Writes `message`, and tells the listener what `level` holds. It stays out of line, to keep each
/// derived `Display` small.
#[inline(never)]
pub(super) fn announce(
    level: &Level<'_, '_>,
    f: &mut Formatter<'_>,
    message: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    begin(level);
    let outcome = message(f);
    with_listener(|listener| listener.record.end());
    outcome
}

#[inline]
fn begin(level: &Level<'_, '_>) {
    let wants_backtraces = with_listener(|listener| listener.wants_backtraces) == Some(true);
    let announcement = Announcement {
        place: level.location.map(ToString::to_string),
        backtrace: level.backtrace.map(|backtrace| match wants_backtraces {
            true => backtrace.to_string(),
            false => String::new(),
        }),
    };
    with_listener(|listener| listener.record.begin(announcement));
}

/// Prints `error`, and gives its text with the announcements of the derived errors that it is or
/// only wraps.
#[inline]
pub(crate) fn listen(error: &dyn Display, wants_backtraces: bool) -> (String, Vec<Announcement>) {
    let mut writer = RecordWriter {
        outer: replace_listener(Some(Listener {
            wants_backtraces,
            record: Record::default(),
        })),
    };
    // A failing `Display` keeps what it wrote, as in a report.
    let _ = write!(writer, "{error}");
    let record = with_listener(|listener| take(&mut listener.record));
    record.unwrap_or_default().finish()
}

/// Writes into the listener's record. A `Display` may make a trace of its own, or panic, so dropping
/// this puts back the listener that was there before.
struct RecordWriter {
    outer: Option<Listener>,
}

impl Write for RecordWriter {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        with_listener(|listener| listener.record.text.push_str(text));
        Ok(())
    }
}

impl Drop for RecordWriter {
    #[inline]
    fn drop(&mut self) {
        replace_listener(self.outer.take());
    }
}
