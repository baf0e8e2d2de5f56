use fpoptics::prelude::*;
use std::rc::Rc;

fn read_only(mut text: String, mut shared: Rc<u8>) {
    id::<String>().words().modify(&mut text, |_| ()); //~
    id::<Rc<u8>>().deref().set(&mut shared, 1); //~
    let _ = id::<String>().words().iter_mut(&mut text); //~
}

struct Token;

struct Store {
    heap: std::collections::BinaryHeap<u8>,
    set: std::collections::BTreeSet<u8>,
    name: String,
    token: Rc<Token>,
}

fn each_step_that_only_reads(store: &mut Store) {
    optic!(Store.heap.items().filtered(|n| *n > 1)).modify(store, |_| ()); //~
    optic!(Store.set[..]).set_all(store, 1); //~
    optic!(Store.name.to(String::as_str)).modify(store, |_| ()); //~
    optic!(Store.token.deref()).modify(store, |_| ()); //~
    optic!(Store.token.shared()).modify(store, |_| ()); //~
}

fn many_foci(mut row: Vec<u8>) {
    id::<Vec<u8>>().each().set(&mut row, 1); //~
    let _ = id::<Vec<u8>>().each().preview_mut(&mut row); //~
}

fn may_miss(mut row: Vec<u8>) {
    *id::<Vec<u8>>().first().view_mut(&mut row) = 1; //~
}

fn main() {}
