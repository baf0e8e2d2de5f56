use fpoptics::{preview, require};
use std::collections::BTreeMap;

struct Order {
    lines: Vec<Line>,
    notes: Option<BTreeMap<String, u8>>,
    paid: Result<u8, ()>,
    count: u8,
}

struct Line {
    price: Price,
}

enum Price {
    Fixed(u8),
    Range(u8, u8),
}

fn needs_an_optic(order: &Order) {
    let _ = preview!(order.lines[..].price); //~
    let _ = require!(order.notes?+["a"]); //~
    let _ = preview!(order.{count | paid}); //~
    let _ = preview!(order.lines[0].price.as(Price::Range(a, b) => a, b)); //~
}

fn syntax(order: &Order) {
    let _ = preview!(*order.count); //~
    let _ = preview!(order.count as u32); //~
}

fn a_result(order: &Order) {
    let _ = preview!(order.paid?); //~
}

fn a_returned_result(text: &str) {
    let _ = require!(text.parse::<u8>()?.pow(2)); //~
}

fn not_an_option(order: &Order) {
    let _ = preview!(order.count?.pow(2)); //~
}

fn a_forgotten_question_mark(order: &Order) {
    let _ = require!(order.notes["a"].pow(2)); //~
}

fn a_wrong_key(order: &Order) {
    let _ = require!(order.lines["a"].price); //~
}

fn two_fields(order: &Order) {
    let _ = preview!(order.lines[0].price.as(Price::Range)); //~
}

fn another_enum(order: &Order) {
    let _ = preview!(order.count.as(Price::Fixed)); //~
}

fn a_typo(order: &Order) {
    let _ = require!(order.lines[0].prise); //~
}

fn a_pattern_of_no_such_variant(order: &Order) {
    let _ = preview!(order.lines[0].price.as(Price::Rang(low, _) => low)); //~
    let _ = preview!(order.lines[0].price.as(Price::Rang { low } => low)); //~
}

fn main() {}
