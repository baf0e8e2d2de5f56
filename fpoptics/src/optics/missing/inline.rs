//! The texts of a `Missing` where there is no heap.

use core::fmt::{self, Write};

/// The most bytes of one text, without the mark of a cut.
const LIMIT: usize = 90;
const CUT: &str = "…";

/// The bytes that the two texts share. A user's error may hold a `Missing` and more, and
/// clippy calls one of 128 bytes too large.
const SHARED: usize = 102;

/// The path, and then as much of the field path as fits.
#[derive(Clone)]
pub(super) struct Texts {
    bytes: [u8; SHARED],
    ends: [u8; 2],
}

impl Texts {
    pub(super) fn written_by(write: impl FnOnce(&mut Buffer, &mut Buffer)) -> Self {
        let (mut path, mut fields) = (Buffer::within(LIMIT), Buffer::within(LIMIT));
        write(&mut path, &mut fields);
        if path.len + fields.len > SHARED {
            let mut shorter = Buffer::within(SHARED - path.len - CUT.len());
            _ = shorter.write_str(text_of(&fields.bytes[..fields.len]));
            fields = shorter;
        }
        let (mut bytes, end) = ([0; SHARED], path.len + fields.len);
        bytes[..path.len].copy_from_slice(&path.bytes[..path.len]);
        bytes[path.len..end].copy_from_slice(&fields.bytes[..fields.len]);
        let ends = [path.len as u8, end as u8];
        Self { bytes, ends }
    }

    pub(super) fn path(&self) -> &str {
        text_of(&self.bytes[..self.ends[0].into()])
    }

    pub(super) fn fields(&self) -> &str {
        text_of(&self.bytes[self.ends[0].into()..self.ends[1].into()])
    }
}

fn text_of(bytes: &[u8]) -> &str {
    core::str::from_utf8(bytes).unwrap_or_default()
}

/// A text that ends in `…` where it would grow past its limit.
pub(super) struct Buffer {
    bytes: [u8; LIMIT + CUT.len()],
    len: usize,
    limit: usize,
    is_cut: bool,
}

impl Buffer {
    fn within(limit: usize) -> Self {
        Self {
            bytes: [0; LIMIT + CUT.len()],
            len: 0,
            limit,
            is_cut: false,
        }
    }

    fn push(&mut self, text: &str) {
        self.bytes[self.len..][..text.len()].copy_from_slice(text.as_bytes());
        self.len += text.len();
    }
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for ch in text.chars() {
            if self.is_cut {
                return Err(fmt::Error);
            }
            self.is_cut = self.len + ch.len_utf8() > self.limit;
            let room = &mut [0; 4];
            self.push(if self.is_cut {
                CUT
            } else {
                ch.encode_utf8(room)
            });
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Texts;
    use core::fmt::Write;

    fn stored(path: &str, fields: &str) -> Texts {
        Texts::written_by(|first, second| _ = (first.write_str(path), second.write_str(fields)))
    }

    #[test]
    fn a_path_of_the_limit_is_kept_whole() {
        let path = "é".repeat(45);
        assert_eq!(stored(&path, "").path(), path);
    }

    #[test]
    fn a_longer_path_is_cut_between_characters() {
        let path = ["a", &"é".repeat(45)].concat();
        assert_eq!(
            stored(&path, "").path(),
            ["a", &"é".repeat(44), "…"].concat()
        );
    }

    #[test]
    fn a_field_path_has_the_room_that_the_path_leaves() {
        let path = "p".repeat(44);
        assert_eq!(stored(&path, &"f".repeat(58)).fields(), "f".repeat(58));
        let cut = stored(&path, &"f".repeat(59));
        assert_eq!(
            (cut.path(), cut.fields()),
            (&*path, &*("f".repeat(55) + "…"))
        );
        assert_eq!(stored("p", &"f".repeat(200)).fields(), "f".repeat(90) + "…");
    }
}
