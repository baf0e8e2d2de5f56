use fpoptics::prelude::*;
use std::rc::Rc;

fn read_only(mut text: String, mut shared: Rc<u8>) {
    id::<String>().words().modify(&mut text, |_| ()); //~
    id::<Rc<u8>>().deref().set(&mut shared, 1); //~
    let _ = id::<String>().words().iter_mut(&mut text); //~
}

fn many_foci(mut row: Vec<u8>) {
    id::<Vec<u8>>().each().set(&mut row, 1); //~
    let _ = id::<Vec<u8>>().each().preview_mut(&mut row); //~
}

fn may_miss(mut row: Vec<u8>) {
    *id::<Vec<u8>>().first().view_mut(&mut row) = 1; //~
}

fn main() {}
