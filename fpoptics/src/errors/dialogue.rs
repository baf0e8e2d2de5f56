//! How a `dyn Error` is asked for its location and backtrace, on stable Rust.
//!
//! `Display` is the one method that every wrapper passes on. So a derived `Display` that has something
//! to tell first writes an empty string, which changes no output. A [`Listener`] knows that string by
//! its address, which no message's text can forge, and fails the write to say that it is listening.
//! The error then writes what it knows, between more such signals.

use super::level::{Derived, Level};
use alloc::string::String;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt::{self, Formatter, Write};

#[derive(Clone, Copy, PartialEq)]
enum Signal {
    /// Is anyone listening?
    Hello,
    /// An answer starts, with its location if it has one.
    Place,
    /// A backtrace follows, unless this write fails.
    Backtrace,
    /// The error's message follows.
    Message,
    End,
}

impl Signal {
    const ALL: [Self; 5] = [
        Self::Hello,
        Self::Place,
        Self::Backtrace,
        Self::Message,
        Self::End,
    ];

    /// An empty string inside a static, where no other string can start.
    fn text(self) -> &'static str {
        static ROOM: [u8; Signal::ALL.len() + 1] = [b' '; Signal::ALL.len() + 1];
        core::str::from_utf8(&ROOM[self as usize + 1..][..0]).unwrap_or_default()
    }

    fn of(text: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|signal| core::ptr::eq(signal.text(), text))
    }
}

/// Whether this process has ever listened. Until it has, no `Display` pays for the extra write.
#[cfg(target_has_atomic = "8")]
static HAS_LISTENED: core::sync::atomic::AtomicBool = core::sync::atomic::AtomicBool::new(false);

/// Writes the error's `message`, and first its location and backtrace if `f` leads to a listener.
#[inline]
pub fn answer<'e, E: Derived<'e> + ?Sized>(
    error: &E,
    f: &mut Formatter<'_>,
    message: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    #[cfg(target_has_atomic = "8")]
    if !HAS_LISTENED.load(core::sync::atomic::Ordering::Relaxed) {
        return message(f);
    }
    greet(error, f, message)
}

#[inline(never)]
fn greet<'e, E: Derived<'e> + ?Sized>(
    error: &E,
    f: &mut Formatter<'_>,
    message: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    if f.write_str(Signal::Hello.text()).is_ok() {
        return message(f);
    }
    tell(&Level::of(error), f)?;
    let outcome = message(f);
    f.write_str(Signal::End.text()).and(outcome)
}

/// A writer that failed the greeting for its own reasons fails here too.
fn tell(level: &Level<'_, '_>, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(Signal::Place.text())?;
    if let Some(location) = level.location {
        write!(f, "{location}")?;
    }
    if let Some(backtrace) = level.backtrace {
        if f.write_str(Signal::Backtrace.text()).is_ok() {
            write!(f, "{backtrace}")?;
        }
    }
    f.write_str(Signal::Message.text())
}

/// What one derived error told.
#[derive(Default)]
pub(super) struct Answer {
    /// As `file:line:column`, or empty.
    pub(super) place: String,
    /// Its text is empty unless it was asked for, since resolving the symbols is slow.
    pub(super) backtrace: Option<String>,
    /// Where its message stands in the whole.
    start: usize,
    end: Option<usize>,
}

/// The message of `error`, and the answers of the derived errors that it is or only wraps, outermost
/// first. An error that is just a part of the message is another level, and does not count.
pub(super) fn ask(error: &dyn Error, wants_backtraces: bool) -> (String, Vec<Answer>) {
    #[cfg(target_has_atomic = "8")]
    HAS_LISTENED.store(true, core::sync::atomic::Ordering::Relaxed);
    let mut listener = Listener {
        wants_backtraces,
        last: Signal::End,
        message: String::new(),
        answers: Vec::new(),
    };
    // A failing `Display` keeps what it wrote.
    let _ = write!(listener, "{error}");
    let Listener {
        message,
        mut answers,
        ..
    } = listener;
    answers.retain(|answer| (answer.start, answer.end) == (0, Some(message.len())));
    (message, answers)
}

struct Listener {
    wants_backtraces: bool,
    last: Signal,
    message: String,
    answers: Vec<Answer>,
}

impl Write for Listener {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let (at, latest) = (self.message.len(), self.answers.last_mut());
        let Some(signal) = Signal::of(text) else {
            match (self.last, latest) {
                (Signal::Place, Some(answer)) => answer.place.push_str(text),
                (Signal::Backtrace, Some(answer)) => {
                    answer.backtrace.get_or_insert_default().push_str(text);
                }
                _ => self.message.push_str(text),
            }
            return Ok(());
        };
        self.last = signal;
        match (signal, latest) {
            (Signal::Hello, _) => return Err(fmt::Error),
            (Signal::Place, _) => self.answers.push(Answer {
                start: at,
                ..Answer::default()
            }),
            (Signal::Backtrace, Some(answer)) if !self.wants_backtraces => {
                answer.backtrace = Some(String::new());
                return Err(fmt::Error);
            }
            (Signal::End, _) => {
                if let Some(open) = self.answers.iter_mut().rfind(|it| it.end.is_none()) {
                    open.end = Some(at);
                }
            }
            _ => {}
        }
        Ok(())
    }
}
