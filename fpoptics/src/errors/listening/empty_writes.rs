//! Carries announcements through the formatter, where there is no thread-local.
//!
//! An announcement is a run of empty strings, which change no output. Each starts at its own offset
//! in one static, and that offset is a code: a byte of the location, [`BEGIN`] or [`END`]. No text
//! can forge an address. Only `std` has backtraces, so none is sent.

use super::record::{Announcement, Record};
use crate::errors::level::Level;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter, Write};
#[cfg(target_has_atomic = "ptr")]
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The location is complete, and the message follows. Each lower code is a byte.
const BEGIN: usize = 256;
/// The message is complete.
const END: usize = 257;

/// Another string may end at this static's first address or start at its last, so no code uses those.
static ADDRESSES: [u8; END + 2] = [b' '; END + 2];

#[inline]
fn encode(code: usize) -> &'static str {
    core::str::from_utf8(&ADDRESSES[code + 1..][..0]).unwrap_or_default()
}

#[inline]
fn decode(text: &str) -> Option<usize> {
    let code = text.as_ptr().addr().checked_sub(encode(0).as_ptr().addr());
    code.filter(|code| *code <= END)
}

/// How many traces are being made. While there is none, `Display` writes only the message.
#[cfg(target_has_atomic = "ptr")]
static LISTENERS: AtomicUsize = AtomicUsize::new(0);

#[inline]
pub(super) fn is_listening() -> bool {
    #[cfg(target_has_atomic = "ptr")]
    if LISTENERS.load(Relaxed) == 0 {
        return false;
    }
    true
}

/// Writes `message`, between the codes that tell a listener what `level` holds. It stays out of
/// line, to keep each derived `Display` small.
#[inline(never)]
pub(super) fn announce(
    level: &Level<'_, '_>,
    f: &mut Formatter<'_>,
    message: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    if let Some(location) = level.location {
        write!(Encoder(f), "{location}")?;
    }
    f.write_str(encode(BEGIN))?;
    let outcome = message(f);
    outcome.and(f.write_str(encode(END)))
}

/// Writes each byte as its code.
struct Encoder<'a, 'f>(&'a mut Formatter<'f>);

impl Write for Encoder<'_, '_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes()
            .try_for_each(|byte| self.0.write_str(encode(byte.into())))
    }
}

/// Prints `error`, and gives its text with the announcements of the derived errors that it is or
/// only wraps.
#[inline]
pub(crate) fn listen(error: &dyn Display, _wants_backtraces: bool) -> (String, Vec<Announcement>) {
    #[cfg(target_has_atomic = "ptr")]
    LISTENERS.fetch_add(1, Relaxed);
    let mut listener = Listener::default();
    // A failing `Display` keeps what it wrote, as in a report.
    let _ = write!(listener, "{error}");
    core::mem::take(&mut listener.record).finish()
}

#[derive(Default)]
struct Listener {
    /// The bytes of the location that is being announced.
    place: Vec<u8>,
    record: Record,
}

impl Write for Listener {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match decode(text) {
            None => self.record.text.push_str(text),
            Some(BEGIN) => {
                let place = String::from_utf8_lossy(&self.place).to_string();
                self.place.clear();
                self.record.begin(Announcement {
                    place: Some(place).filter(|place| !place.is_empty()),
                    backtrace: None,
                });
            }
            Some(END) => self.record.end(),
            Some(byte) => self.place.extend(u8::try_from(byte)),
        }
        Ok(())
    }
}

#[cfg(target_has_atomic = "ptr")]
impl Drop for Listener {
    #[inline]
    fn drop(&mut self) {
        LISTENERS.fetch_sub(1, Relaxed);
    }
}

/// The behaviour tests all have `std`, and so never reach this file.
#[cfg(test)]
mod tests {
    use super::{Announcement, Level, announce, is_listening, listen};
    use alloc::string::{String, ToString};
    use alloc::{format, vec};
    use core::cell::RefCell;
    use core::fmt::{self, Display, Formatter, Write};
    use core::panic::Location;

    /// Does what a derived `Display` does.
    struct Located(&'static Location<'static>);

    impl Display for Located {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            if !is_listening() {
                return f.write_str("inner");
            }
            let level = Level {
                location: Some(self.0),
                ..Level::default()
            };
            announce(&level, f, |f| f.write_str("inner"))
        }
    }

    /// Shows an error through a writer that keeps each piece.
    struct Copied<'a>(&'a Located, &'a RefCell<vec::Vec<String>>);

    impl Display for Copied<'_> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            struct Tee<'a, 'f>(&'a mut Formatter<'f>, &'a mut vec::Vec<String>);
            impl Write for Tee<'_, '_> {
                fn write_str(&mut self, text: &str) -> fmt::Result {
                    self.1.push(text.into());
                    self.0.write_str(text)
                }
            }
            write!(Tee(f, &mut self.1.borrow_mut()), "{}", self.0)
        }
    }

    // One test, because the count of listeners is the whole process's.
    #[test]
    fn a_location_travels_as_empty_strings_and_only_during_a_trace() {
        let (error, pieces) = (Located(Location::caller()), RefCell::default());
        let heard = Announcement {
            place: Some(error.0.to_string()),
            backtrace: None,
        };
        assert_eq!(
            listen(&Copied(&error, &pieces), false),
            ("inner".into(), vec![heard])
        );
        assert_eq!(pieces.take().concat(), "inner");

        assert_eq!(
            listen(&format_args!("job: {error}"), false),
            ("job: inner".into(), vec![])
        );

        assert_eq!(format!("{}", Copied(&error, &pieces)), "inner");
        assert_eq!(pieces.take(), ["inner"]);
    }
}
