use fpoptics::prelude::*;
use std::collections::HashMap;

#[derive(Optics)]
struct Tables {
    names: HashMap<String, u8>,
    numbers: HashMap<u32, u8>,
    list: Vec<u8>,
    pairs: Vec<(char, u8)>,
}

fn keys(tables: &Tables, name: String) {
    let _ = Tables::names_affine(name.clone()).preview(tables); //~
    let _ = Tables::numbers_affine(7).preview(tables); //~
    let _ = optic!(Tables.names[1.5]).preview(tables); //~
    let _ = Tables::list_lens().at("first").preview(tables); //~
    let _ = Tables::pairs_lens().assoc('a').preview(tables); //~
    let _ = Tables::numbers_lens().at(7_u32).preview(tables); //~
}

fn range_in_a_variable(tables: &Tables) {
    let first_two = 0..2;
    let _ = optic!(Tables.list[first_two]).iter(tables); //~
}

fn main() {}
