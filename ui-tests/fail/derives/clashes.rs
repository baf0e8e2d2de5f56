use fpoptics::Optics;

#[derive(Optics)]
enum Failure {
    HTTPError(u8),
    HttpError(u8), //~
    A { b_c: u8, d: u8 },
    #[optic(rename = "a_b")]
    Other { c: u8, d: u8 }, //~
}

#[derive(Optics)]
struct User {
    #[optic(rename = "email")]
    address: Option<String>,
    email: Option<u8>, //~
}

#[derive(Optics)]
struct Account {
    #[optic(rename = "owner")]
    id: u8,
    owner: Option<String>, //~
}

fn main() {}
