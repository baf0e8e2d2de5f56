//! The text of a `Missing` where there is a heap.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::{self, Display, Write};

const SHORT: usize = 64;

/// One word wide: the optimiser then knows that a new one is not null, and so not an `Ok`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Text(Box<Stored>);

/// A short text is in `bytes`, so that it takes only the one allocation. Any other is in `long`.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Stored {
    bytes: [u8; SHORT],
    len: usize,
    long: String,
}

impl Text {
    pub(super) fn of(path: &dyn Display) -> Self {
        let (bytes, len, long) = ([0; SHORT], 0, String::new());
        let mut text = Self(Box::new(Stored { bytes, len, long }));
        // A key's `Debug` may fail. What it wrote until then is still the best message there is.
        let _ = write!(text.0, "{path}");
        text
    }

    pub(super) fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl Stored {
    fn as_str(&self) -> &str {
        match self.bytes.get(..self.len) {
            Some(short) => core::str::from_utf8(short).unwrap_or_default(),
            None => &self.long,
        }
    }
}

impl Write for Stored {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        if let Some(room) = self.bytes.get_mut(self.len..end) {
            room.copy_from_slice(text.as_bytes());
        } else if self.len > SHORT {
            self.long.push_str(text);
        } else {
            self.long = [self.as_str(), text].concat();
            self.bytes = [0; SHORT];
        }
        self.len = end;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::{SHORT, Text};

    #[test]
    fn a_text_of_any_length_is_kept_whole_however_it_is_written() {
        let whole = "é".repeat(SHORT);
        for end in (0..=whole.len()).step_by(2) {
            for cut in (0..=end).step_by(2) {
                let text = Text::of(&format_args!(
                    "{}{}{}",
                    &whole[..cut],
                    &whole[cut..end],
                    '?'
                ));
                assert_eq!(text.as_str(), [&whole[..end], "?"].concat());
                assert!(text == Text::of(&text.as_str()));
            }
        }
    }
}
