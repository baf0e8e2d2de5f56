#![deny(deprecated)]

#[derive(fpoptics::Lens)]
struct User {
    #[deprecated = "use `born`"]
    age: u8,
}

fn main() {
    let _ = User::age_lens(); //~
}
