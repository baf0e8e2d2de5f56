use fpoptics::prelude::*;

#[derive(Debug, ErrorHierarchy)]
#[error("app")]
struct AppError(#[from] std::io::Error);

fn up(text: &str) -> Result<u8, AppError> {
    Ok(text.parse::<u8>().lift()?) //~
}

fn down(error: &AppError) -> bool {
    fpoptics::nested::<AppError, std::fmt::Error, _>().exists(error) //~
}

fn main() {}
