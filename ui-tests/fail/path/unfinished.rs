use fpoptics::{prelude::*, preview, require};

struct Shop {
    till: Option<Till>,
    mode: Mode,
}

struct Till {
    drawer: u32,
}

enum Mode {
    Staffed(u8),
}

fn a_path(shop: &Shop) {
    let _ = optic!(Shop.till?.).preview(shop); //~
}

fn a_preview(shop: &Shop) {
    let _ = preview!(shop.till?.); //~
}

fn in_the_middle(shop: &Shop) {
    let _ = require!(shop.?.drawer); //~
}

fn a_variant(shop: &Shop) {
    let _ = optic!(Shop.mode.as(Mode::)).preview(shop); //~
}

fn main() {}
