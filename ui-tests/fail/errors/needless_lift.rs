use fpoptics::prelude::*;

fn boxed(text: &str) -> Result<u8, Box<dyn std::error::Error>> {
    Ok(text.parse::<u8>().lift()?) //~
}

/// Takes any error, as `anyhow::Error` does.
struct Any;

impl<E: std::error::Error> From<E> for Any {
    fn from(_: E) -> Self {
        Any
    }
}

fn any(text: &str) -> Result<u8, Any> {
    Ok(text.parse::<u8>().lift()?) //~
}

fn main() {}
