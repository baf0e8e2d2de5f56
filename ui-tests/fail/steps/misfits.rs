use fpoptics::prelude::*;

#[derive(Optics)]
struct User {
    age: u8,
    boss: Option<Box<User>>,
}

fn misfits(user: &User) {
    let _ = User::boss_lens().then(User::age_lens()).view(user); //~
    let _ = User::age_lens().some().preview(user); //~
    let _ = User::boss_lens().ok().preview(user); //~
    let _ = User::age_lens().each().iter(user); //~
    let _ = User::age_lens().each_rev().iter(user); //~
    let _ = User::age_lens().first().preview(user); //~
    let _ = User::age_lens().keys().iter(user); //~
    let _ = User::age_lens().words().iter(user); //~
    let _ = User::age_lens().assoc(&1).preview(user); //~
    let _ = User::age_lens().deref().view(user); //~
    let _ = User::boss_affine().shared().preview(user); //~
    let _ = User::age_lens().locked().cloned(user); //~
    let _ = User::boss_affine().recursive().iter(user); //~
}

fn main() {}
