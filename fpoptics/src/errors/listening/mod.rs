//! How a trace learns the location and the backtrace of a `dyn Error`, on stable Rust.
//!
//! `Display` is the one method that every wrapper passes on, anyhow's and `io::Error` included. So a
//! trace prints the error and listens, while each derived `Display` on the way announces what its
//! error holds. With `std` the announcement travels in a thread-local, and the formatter gets only the
//! message. Without `std` there is only the formatter, and `empty_writes` keeps the announcement out
//! of its text.
//!
//! Only `trace` listens. This folder may use `level`.

#[cfg(any(not(feature = "std"), test))]
mod empty_writes;
mod record;
#[cfg(feature = "std")]
mod thread_local;

use super::level::{HasLevel, Level};
use core::fmt::{self, Formatter};
#[cfg(not(feature = "std"))]
use empty_writes as channel;
#[cfg(feature = "std")]
use thread_local as channel;

pub(super) use channel::listen;

/// Writes the `message` of a derived error, and announces the error to a trace that is listening.
#[inline]
pub fn announced<'e, E: HasLevel<'e> + ?Sized>(
    error: &E,
    f: &mut Formatter<'_>,
    message: impl FnOnce(&mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    if channel::is_listening() {
        channel::announce(&Level::of(error), f, message)
    } else {
        message(f)
    }
}
