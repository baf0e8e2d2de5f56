use core::fmt::{Formatter, Result};

/// What comes before a field in a message: its first text, or the outcome of writing an earlier field.
pub trait Before {
    /// Writes the text, or passes the outcome on.
    fn write(self, f: &mut Formatter<'_>) -> Result;
}

impl Before for &str {
    #[inline]
    fn write(self, f: &mut Formatter<'_>) -> Result {
        if self.is_empty() {
            Ok(())
        } else {
            f.write_str(self)
        }
    }
}

impl Before for Result {
    #[inline]
    fn write(self, _: &mut Formatter<'_>) -> Result {
        self
    }
}
