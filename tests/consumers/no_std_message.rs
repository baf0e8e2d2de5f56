//! Uses `message!` with `alloc`, and without `std`.

#![no_std]

extern crate alloc;

use alloc::{boxed::Box, string::String};

#[derive(Debug, fpoptics::Error)]
#[hierarchy(context)]
#[error("{0}")]
pub struct Other(String, #[source] Box<dyn core::error::Error>);

pub fn count(name: &str, text: &str) -> Result<u8, Other> {
    let context = Other::context(fpoptics::message!("cannot count {name}"));
    text.parse().map_err(context)
}

#[cfg(test)]
mod tests {
    use alloc::string::ToString;

    #[test]
    fn the_message_is_formatted_after_a_failure() {
        let error = super::count("rows", "many").unwrap_err();
        assert_eq!(error.to_string(), "cannot count rows");
    }
}
