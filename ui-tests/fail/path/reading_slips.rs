use fpoptics::{prelude::*, preview, require};
use serde_json::Value;
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::sync::Mutex;

struct Post {
    tags: Option<Vec<u8>>,
    link: Option<Link>,
    mode: Mode,
    seats: HashMap<Id, u8>,
}

struct Link {
    mtu: u16,
    name: String,
    nick: Option<String>,
}

#[derive(PartialEq, Eq, Hash)]
struct Id(u8);

enum Mode {
    Off,
    On(u8),
    Timed { seconds: u8, limit: u8 },
}

/// A container that this crate does not know, behind a pointer, as toml_edit's is.
struct Document(Table);
struct Table;

impl std::ops::Deref for Document {
    type Target = Table;

    fn deref(&self) -> &Table {
        &self.0
    }
}

fn a_push_without_a_leading_mut(post: &mut Post) {
    preview!(post.tags?.push(1)); //~
}

fn a_take_without_a_leading_mut(post: &mut Post) {
    preview!(post.link?.nick.take()?); //~
}

fn a_number_by_value(post: &Post) -> Option<u16> {
    preview!(post.link?.mtu) //~
}

fn a_string_by_value(post: &Post) -> Result<String, fpoptics::Missing> {
    require!(post.link?.name) //~
}

fn a_question_mark_after_a_reference(user: &Link) {
    let _ = preview!(user?.nick?); //~
}

fn a_result_with_a_lifetime(name: Result<&str, ()>) {
    let _ = preview!(name?.len()); //~
}

fn a_foreign_container(doc: &Document) {
    let _ = preview!(doc["a"]); //~
}

fn a_key_of_a_set(set: &mut BTreeSet<&str>) {
    let _ = preview!(&mut set["a"]); //~
}

fn a_signed_index(list: &Vec<u8>, i: i32) {
    let _ = preview!(list[i]); //~
}

fn a_key_that_cannot_be_printed(post: &Post) {
    let _ = require!(post.seats[Id(1)].checked_add(1)?); //~
}

fn a_key_of_another_type(post: &Post) {
    let _ = preview!(post.seats[1_u8]); //~
}

fn a_range_in_a_variable(list: &[u8], range: Range<usize>) {
    let _ = preview!(list[range].len()); //~
}

fn a_unit_variant(post: &Post) {
    let _ = preview!(post.mode.as(Mode::Off)); //~
}

fn a_unit_variant_in_a_path(post: &Post) {
    let _ = optic!(Post.mode.as(Mode::Off)).exists(post); //~
}

fn a_variant_of_an_option(mode: &Option<Mode>) {
    let _ = preview!(mode.as(Mode::On)); //~
}

fn a_typo_before_a_variant(post: &Post) -> Option<&u8> {
    preview!(post.mod_.as(Mode::On)) //~
}

fn a_pattern_without_its_binding(post: &Post) {
    let _ = preview!(post.mode.as(Mode::On(level))); //~
}

fn a_mistake_in_a_guard(post: &Post) {
    let _ = optic!(Post.mode.as(Mode::Timed { seconds, limit } if seconds > limit.len() => seconds)).exists(post); //~
}

fn operators(a: &mut Option<Link>, n: Option<u8>, text: &str) {
    let _ = preview!(n? + 1); //~
    let _ = preview!(&mut a?.mtu += 1); //~
    let _ = preview!(&mut a?.mtu = 1); //~
    let _ = require!(a?.mtu == 1); //~
    let _ = preview!(text[0..1]); //~
    let _ = preview!(a?.name, "none"); //~
    let _ = optic!(Link.mtu += 1); //~
}

fn a_borrow_from_a_guard(post: &Mutex<Post>) -> Option<&u16> {
    preview!(post.lock().unwrap().link?.mtu) //~
}

fn a_move_out_of_a_borrow(post: Post) {
    let _ = preview!(post.link?.name.into_bytes()); //~
}

fn a_predicate_on_json(doc: &Value) {
    let _ = optic!(Value.each_where(|key: &str| key == "a")).iter(doc); //~
}

fn an_untyped_predicate_on_json(doc: &Value) {
    let _ = optic!(Value.each_where(|key| key.starts_with("a"))).iter(doc); //~
}

fn main() {}
