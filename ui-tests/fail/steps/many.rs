use fpoptics::prelude::*;
use std::cell::RefCell;
use std::collections::BTreeMap;

struct Config {
    ports: Vec<u16>,
    names: Vec<(String, u8)>,
    fixed: [u8; 2],
    zones: BTreeMap<String, u8>,
    hits: RefCell<u8>,
}

fn two_types(config: &Config) {
    let _ = optic!(Config.{ports[..], names[..]}).exists(config); //~
}

fn two_types_or_else(config: &Config) {
    let _ = optic!(Config.ports[0]).or_else(optic!(Config.fixed[0])).exists(config); //~
}

fn overlap(config: &mut Config) {
    let _ = optic!(Config.{ports[0], ports[1]}).iter_mut(config); //~
}

fn zip_many(config: &Config) {
    let _ = optic!(Config.ports[..]).zip(optic!(Config.fixed)).exists(config); //~
}

fn range_of_a_map(config: &Config) {
    let _ = optic!(Config.zones[1..]).exists(config); //~
}

fn where_of_a_cell(config: &Config) {
    let _ = optic!(Config.hits.each_where(|_| true)).exists(config); //~
}

fn entries_of_a_list(config: &Config) {
    let _ = optic!(Config.ports.entries()).exists(config); //~
}

fn cannot_shrink(config: &mut Config) {
    optic!(Config.fixed[..]).remove_all(config); //~
}

fn past_the_item(config: &mut Config) {
    optic!(Config.names[..].1).remove_all(config); //~
}

fn branches_that_move_each_other(config: &mut Config) {
    optic!(Config.ports.{[2], [0]}).remove_all(config); //~
}

fn no_tree(config: &Config) {
    let _ = optic!(Config.ports.bottom_up()).exists(config); //~
}

fn past_the_lock(config: &Config) {
    optic!(Config.hits.locked()).modify_locked(config, |_| ()); //~
}

fn main() {
    let _ = optic!(Config.{}); //~
    let _ = optic!(Config.{ports[0], ports[1] | ports[2]}); //~
}
