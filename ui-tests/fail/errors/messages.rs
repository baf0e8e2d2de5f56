use fpoptics::ErrorHierarchy;

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(doc)]
enum Failure {
    #[error("{1}")] //~
    OutOfRange(u8),
    #[error("{}", .size)] //~
    Shorthand,
    #[error("{}")] //~
    NoArgument(u8),
    #[error("{0} {}", 5)] //~
    Ambiguous(u8),
    #[error("{:1$}", 5)] //~
    Count(u8, usize),
    #[error("{r#type}")] //~
    Raw { r#type: u8 },
    #[error("{path.len()}")] //~
    Expression { path: String },
    #[error("{0th}")] //~
    DigitFirst(u8),
    #[error("{0:s}")] //~
    Format(u8),
    #[error("open {")] //~
    Unclosed,
    #[error("close }")] //~
    Unopened,
    #[error("text", 1)] //~
    Unused,
    /// row {1} is locked //~
    Documented(u8),
    #[doc = concat!("a", "b")] //~
    Generated,
    Undocumented, //~
}

fn uses() -> String {
    Failure::Unclosed.to_string()
}

fn main() {}
