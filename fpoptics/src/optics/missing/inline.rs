//! The text of a `Missing` where there is no heap.

use core::fmt::{self, Display, Write};

const LIMIT: usize = 90;
const CUT: char = '…';

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Text {
    bytes: [u8; LIMIT + CUT.len_utf8()],
    len: u8,
}

impl Text {
    pub(super) fn of(path: &dyn Display) -> Self {
        let mut text = Self {
            bytes: [0; LIMIT + CUT.len_utf8()],
            len: 0,
        };
        if write!(text, "{path}").is_err() {
            text.push(CUT);
        }
        text
    }

    pub(super) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len.into()]).unwrap_or_default()
    }

    fn push(&mut self, ch: char) {
        self.len += ch.encode_utf8(&mut self.bytes[self.len.into()..]).len() as u8;
    }
}

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for ch in text.chars() {
            if usize::from(self.len) + ch.len_utf8() > LIMIT {
                return Err(fmt::Error);
            }
            self.push(ch);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Text;

    #[test]
    fn a_path_of_the_limit_is_kept_whole() {
        let path = "é".repeat(45);
        assert_eq!(Text::of(&path).as_str(), path);
    }

    #[test]
    fn a_longer_path_is_cut_between_characters() {
        let path = ["a", &"é".repeat(45)].concat();
        assert_eq!(
            Text::of(&path).as_str(),
            ["a", &"é".repeat(44), "…"].concat()
        );
    }
}
