use fpoptics::prelude::*;

#[derive(Optics)]
struct User {
    age: u8,
    email: Option<String>,
}

fn main() {
    let mut users: Vec<User> = vec![];
    let _ = User::email_affine().review(String::new()); //~
    let _ = id::<Option<u8>>().some().into_focus(None); //~
    id::<Vec<User>>().at(0).then(User::email_affine()).insert(&mut users, String::new()); //~
    let _ = User::age_lens().or(&0); //~
    User::age_lens().remove(&mut users[0]); //~
}
