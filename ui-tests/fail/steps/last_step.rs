use fpoptics::prelude::*;
use fpoptics::{TextField, json};
use serde_json::Value;

struct Contact {
    mail: Option<String>,
    phone: Option<String>,
    tags: Vec<String>,
    fixed: [String; 2],
}

fn filter_of_its_own(contact: &mut Contact) {
    optic!(Contact.tags[..].then(id().filtered(String::is_empty))).remove_all(contact); //~
}

fn whole_tree(doc: &mut Value) {
    optic!(Value[..].recursive().filtered(Value::is_null)).remove_all(doc); //~
    let nodes = optic!(Value[..].bottom_up());
    optic!(Value["a"].then(nodes)).remove_all(doc); //~
}

fn which_branch(contact: &mut Contact) {
    let _ = optic!(Contact.{mail? | phone?}).try_insert(contact, String::new()); //~
}

fn pointer_with_a_default(doc: &mut Value) {
    json::pointer("/a").unwrap().or_default().modify(doc, |_| ()); //~
}

fn text_of_an_option() {
    let _ = TextField::new(optic!(Contact.mail)); //~
}

fn nothing_to_fill(contact: &mut Contact) {
    optic!(Contact.tags[0]).fill(contact, String::new()); //~
}

fn nothing_to_move(contact: &mut Contact) {
    let _ = optic!(Contact.fixed[0]).move_to(&optic!(Contact.mail?), contact); //~
    let _ = optic!(Contact.mail?).move_to(&optic!(Contact.tags[0]), contact); //~
}

fn bindings(contact: &Contact) {
    let _ = optic!(Contact.as(Contact { mail, tags, .. } => mail, tags)).exists(contact); //~
    let _ = optic!(Contact.as(Contact { mail, .. } => mail, mail)); //~
}

fn main() {}
