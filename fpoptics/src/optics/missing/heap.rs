//! The texts of a `Missing` where there is a heap.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::{self, Write};

const SHORT: usize = 64;

/// The path and the field path. It is one word wide, so the optimiser knows that a new one is not
/// null, and therefore not an `Ok`.
#[derive(Clone)]
pub(super) struct Texts(Box<[Buffer; 2]>);

impl Texts {
    #[inline]
    pub(super) fn written_by(write: impl FnOnce(&mut Buffer, &mut Buffer)) -> Self {
        let mut texts = Box::new([Buffer::EMPTY; 2]);
        let [path, fields] = &mut *texts;
        write(path, fields);
        Self(texts)
    }

    pub(super) fn path(&self) -> &str {
        self.0[0].as_str()
    }

    pub(super) fn fields(&self) -> &str {
        self.0[1].as_str()
    }
}

/// A short text is in `bytes`, so that it needs no allocation of its own. Any other is in `long`.
#[derive(Clone)]
pub(super) struct Buffer {
    bytes: [u8; SHORT],
    len: usize,
    long: String,
}

impl Buffer {
    const EMPTY: Self = Self {
        bytes: [0; SHORT],
        len: 0,
        long: String::new(),
    };

    fn as_str(&self) -> &str {
        match self.bytes.get(..self.len) {
            Some(short) => core::str::from_utf8(short).unwrap_or_default(),
            None => &self.long,
        }
    }

    #[cold]
    fn push_long(&mut self, text: &str) {
        if self.len <= SHORT {
            self.long = self.as_str().into();
        }
        self.long.push_str(text);
    }
}

impl Write for Buffer {
    #[inline(always)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        match self.bytes.get_mut(self.len..end) {
            Some(room) => room.copy_from_slice(text.as_bytes()),
            None => self.push_long(text),
        }
        self.len = end;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::{Buffer, SHORT};
    use core::fmt::Write;

    #[test]
    fn a_text_of_any_length_is_kept_whole_however_it_is_written() {
        let whole = "é".repeat(SHORT);
        for end in (0..=whole.len()).step_by(2) {
            for cut in (0..=end).step_by(2) {
                let mut text = Buffer::EMPTY;
                write!(text, "{}{}?", &whole[..cut], &whole[cut..end]).unwrap();
                assert_eq!(text.as_str(), [&whole[..end], "?"].concat());
            }
        }
    }
}
