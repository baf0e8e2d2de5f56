mod owner {
    #[derive(Debug, fpoptics::ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("in {field}")]
    pub struct Hidden {
        pub field: String,
        source: std::fmt::Error,
    }
}

fn private() {
    let _ = Err::<(), _>(std::fmt::Error).map_err(owner::Hidden::context("port")); //~
}

fn not_exhaustive() {
    let _ = fixture_storage::TableError::locked("users"); //~
}

fn wrong_source(text: &str) {
    let _ = text.parse::<u8>().map_err(fixture_storage::TableError::open("users")); //~
}

mod narrow {
    #[derive(Debug, fpoptics::ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{0} {1}")]
    pub struct Pair(pub(super) u8, pub(self) u8);
}

fn narrowest() {
    let _ = narrow::Pair::context(1, 2); //~
}

fn main() {}
