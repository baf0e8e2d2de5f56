// rustc hides an unresolved name in a file where a macro has reported an error, so this stands alone.

#[derive(Debug, fpoptics::ErrorHierarchy)]
#[hierarchy(property(Coded::code: u8 = 0, Coded::retryable: bool))] //~
#[error("no such trait")]
struct NoTrait(#[from] std::io::Error);

fn main() {}
