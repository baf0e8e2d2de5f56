use fpoptics::ErrorHierarchy;

#[derive(Debug, ErrorHierarchy)]
enum Failure {
    #[error("cannot open {pth}")] //~
    Typo { path: String, mode: u8 },
    #[error("{path:wdth$}")] //~
    TypoInWidth { path: String, width: usize },
    #[error("{0}")] //~
    NotDisplay(Vec<u8>),
    #[error("text")]
    NotAnError { source: String }, //~
    #[error("text")]
    NotALocation(#[from] std::fmt::Error, #[location] u32), //~
    #[error("text")]
    NotBelow(#[from(also(std::num::ParseIntError))] std::io::Error), //~
}

#[derive(ErrorHierarchy)]
#[error("text")]
struct NotDebug; //~

fn main() {}
