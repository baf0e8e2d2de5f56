//! The choices that a walk made, so that `move_to` can put a value back.
//!
//! After `.find(|user| user.token.is_some()).token?` has lost its value, the predicate no longer
//! finds that user. The recorded index still does.

/// How many choices are recorded. Any later step that chooses looks at the data again.
const CHOICES: usize = 16;

/// Records the choice of each step, and after `replay` gives them back in the same order.
#[derive(Debug, Default)]
pub struct Choices {
    recorded: [usize; CHOICES],
    next: usize,
    replays: bool,
    /// Where the removed focus stood among its siblings.
    pub(crate) position: usize,
    /// The address of the container that it was removed from, by which that is known again.
    pub(crate) parent: usize,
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

    /// Whether the walk is on its way back to the place of a removed value.
    #[inline]
    pub(crate) fn is_replaying(&self) -> bool {
        self.replays
    }

    #[inline]
    pub(crate) fn replay(&mut self) {
        (self.next, self.replays) = (0, true);
    }
}
