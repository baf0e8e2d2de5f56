//! The value that `message!` gives.

use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String};

/// Text that its closure has yet to format. A closure can be `Send`, where `format_args!` cannot.
#[derive(Clone, Copy, Debug)]
#[must_use = "a message is formatted only when it is converted, as by `String::from`"]
pub struct LazyMessage<F>(pub F);

macro_rules! converts_into {
    ($($text:ty),*) => {$(
        impl<F: FnOnce() -> String> From<LazyMessage<F>> for $text {
            #[inline]
            fn from(message: LazyMessage<F>) -> Self {
                message.0().into()
            }
        }
    )*};
}

converts_into!(String, Cow<'_, str>, Box<str>, Rc<str>);
#[cfg(target_has_atomic = "ptr")]
converts_into!(alloc::sync::Arc<str>);
