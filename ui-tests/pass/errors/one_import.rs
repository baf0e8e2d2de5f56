#![deny(warnings)]

use fpoptics::Error;

#[derive(Debug, Error)]
pub enum LoadError {
    #[error("cannot read {path}")]
    Read { path: std::path::PathBuf, source: std::io::Error },
    #[error(transparent)]
    Parse(#[from] std::num::ParseIntError),
}

fn load(text: &str) -> Result<u8, LoadError> {
    Ok(text.parse()?)
}

fn main() {
    assert!(matches!(load("x"), Err(LoadError::Parse(_))));
}
