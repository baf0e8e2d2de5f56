use fpoptics::prelude::*;

#[derive(Lens, Affine)]
#[optic(skip)] //~
struct User {
    #[optic(skpi)] //~
    unknown: u8,
    #[optic(rename = "a", rename = "b")] //~
    repeated: u8,
    #[optic(crate = fpoptics)] //~
    misplaced: u8,
    #[optic(rename = stem)] //~
    unquoted: u8,
    #[optic(rename = "two words")] //~
    invalid: u8,
    #[optic] //~
    bare: u8,
    #[optic(some, at)] //~
    both: Option<u8>,
    #[optic(skip, rename = "x")] //~
    pointless: u8,
}

#[derive(Optics)]
enum Shape {
    Circle(#[optic(some)] Option<u8>), //~
}

fn uses(user: &User, shape: &Shape) -> bool {
    User::unknown_lens().exists(user) && Shape::circle_prism().exists(shape)
}

fn main() {}
