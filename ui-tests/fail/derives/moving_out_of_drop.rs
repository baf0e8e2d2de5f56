use fpoptics::prelude::*;

#[derive(Iso)] //~
struct Guard(String);

impl Drop for Guard {
    fn drop(&mut self) {}
}

fn main() {
    let _ = Guard::iso().into_focus(Guard(String::new()));
}
