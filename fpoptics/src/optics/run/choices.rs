//! The choices that a walk made, so that it can be made again after the data has changed.

/// More steps that choose than this are simply asked again.
const CHOICES: usize = 16;

/// Records each choice, and after `replay` gives them back in order.
#[derive(Debug, Default)]
pub struct Choices {
    recorded: [usize; CHOICES],
    next: usize,
    replays: bool,
    /// That of the focus among its siblings.
    pub(crate) position: usize,
}

impl Choices {
    #[inline]
    pub(crate) fn choose(&mut self, choose: impl FnOnce() -> Option<usize>) -> Option<usize> {
        let Some(choice) = self.recorded.get_mut(self.next) else {
            return choose();
        };
        self.next += 1;
        if !self.replays {
            *choice = choose()?;
        }
        Some(*choice)
    }

    #[inline]
    pub(crate) fn replay(&mut self) {
        (self.next, self.replays) = (0, true);
    }
}
