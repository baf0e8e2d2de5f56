#[derive(fpoptics::Affine)]
struct User {
    #[optic(some)]
    age: u8, //~
}

fn main() {}
