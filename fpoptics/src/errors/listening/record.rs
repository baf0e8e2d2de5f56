//! What a trace hears while it prints one error.

use alloc::string::String;
use alloc::vec::Vec;

/// What one derived error holds.
#[derive(Debug, PartialEq)]
pub(crate) struct Announcement {
    /// As `file:line:column`.
    pub(crate) place: Option<String>,
    /// Its text is empty unless the trace wants it, since resolving the symbols is slow.
    pub(crate) backtrace: Option<String>,
}

/// The text so far, and the derived errors whose `Display` has begun.
#[derive(Default)]
pub(super) struct Record {
    pub(super) text: String,
    /// Outermost first.
    messages: Vec<MessageSpan>,
}

/// Where in the text the message of one derived error stands.
struct MessageSpan {
    announcement: Announcement,
    start: usize,
    end: Option<usize>,
}

impl Record {
    /// Notes that an error's message starts here.
    #[inline]
    pub(super) fn begin(&mut self, announcement: Announcement) {
        self.messages.push(MessageSpan {
            announcement,
            start: self.text.len(),
            end: None,
        });
    }

    /// Notes that the innermost message ends here.
    #[inline]
    pub(super) fn end(&mut self) {
        if let Some(open) = self.messages.iter_mut().rfind(|it| it.end.is_none()) {
            open.end = Some(self.text.len());
        }
    }

    /// The text, and the announcements of the errors whose message is all of it, outermost first.
    /// In `"{0} and {1}"`, neither field is the error that was printed, so neither counts.
    #[inline]
    pub(super) fn finish(self) -> (String, Vec<Announcement>) {
        let mut announcements = Vec::new();
        for message in self.messages {
            if (message.start, message.end) == (0, Some(self.text.len())) {
                announcements.push(message.announcement);
            }
        }
        (self.text, announcements)
    }
}
