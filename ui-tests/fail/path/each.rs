use fpoptics::each;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

struct Pod {
    name: String,
    containers: Vec<Container>,
    labels: BTreeMap<String, String>,
    tags: BTreeSet<u8>,
    queue: BinaryHeap<u8>,
}

struct Container {
    ports: Option<Vec<u16>>,
    limit: Option<u16>,
}

impl Container {
    fn names(&self) -> Vec<String> {
        Vec::new()
    }

    async fn start(&self) {}
}

async fn syntax(pod: &mut Pod) {
    let _ = each!(pod.containers); //~
    let _ = each!(pod.containers.iter()); //~
    let _ = each!(move pod.containers[..]); //~
    let _ = each!(pod.containers[1..]); //~
    let _ = each!(pod.containers[]); //~
    let _ = each!(pod.containers[..].{ports?[0], limit?}); //~
    let _ = each!(&mut pod.containers[..].ports?+[..]); //~
    let _ = each!(pod.containers[..].ports?.as([a, b] => a, b)); //~
    let _ = each!(pod.containers[..].limit? * 2); //~
    let _ = each!(&mut pod.containers[..].limit? += 1); //~
    let _ = each!(pod.containers[..].start().await); //~
}

fn a_string(pod: &Pod) {
    let _ = each!(pod.name[..].len_utf8()); //~
}

fn a_foreign_collection(queue: &BinaryHeap<u8>) {
    let _ = each!(queue[..]).count(); //~
}

fn a_struct(pod: &Pod) {
    for _ in each!(pod.containers[..][..].limit?) {} //~
}

fn a_write_to_a_set(pod: &mut Pod) {
    let _ = each!(&mut pod.tags[..]); //~
}

fn a_write_through_a_shared_reference(pod: &Pod) {
    let _ = each!(&mut pod.containers[..].limit?); //~
}

fn a_write_without_a_leading_mut(pod: &mut Pod) {
    each!(pod.containers[..].ports?.push(1)).count(); //~
}

fn a_forgotten_loop(pod: &Pod) {
    let _ = each!(pod.containers.ports?[..]); //~
}

fn a_question_mark_after_a_list(pod: &Pod) {
    let _ = each!(pod.containers?[..].limit?); //~
}

fn a_typo(pod: &Pod) {
    let _: u16 = each!(pod.containers[..].prots?[..]).sum(); //~
}

fn a_list_that_a_method_made(pod: &Pod) {
    let _ = each!(pod.containers[..].names()[..]); //~
}

fn a_field_of_a_pair(pod: &Pod) {
    let _ = each!(pod.labels.iter()[..].1); //~
}

fn a_question_mark_in_an_argument(pod: &Pod, index: Option<usize>) -> Option<usize> {
    Some(each!(pod.containers[..].ports?[index?]).count()) //~
}

fn a_key_that_is_moved(pods: &[Pod], key: String) {
    let _ = each!(pods[..].labels[key]); //~
}

fn a_returned_iterator_that_names_a_variable(pod: &Pod, index: usize) -> impl Iterator<Item = &u16> {
    each!(pod.containers[..].ports?[index]) //~
}

fn a_filter_on_each_item(pod: &Pod) {
    use fpoptics::prelude::*;
    let _ = each!(pod.containers[..].filtered(|it| it.limit.is_some())); //~
    let _ = each!(pod.containers[..].filter(|it| it.limit.is_some())); //~
    let _ = each!(pod.containers.iter().filter(|it| it.limit.is_some())[..].ports?[..]);
}

fn an_iterator_of_values_in_a_variable(limits: impl Iterator<Item = Option<u16>>) -> u16 {
    each!(limits[..]?).sum() //~
}

fn an_iterator_of_pointers_in_a_variable(names: impl Iterator<Item = std::rc::Rc<String>>) {
    for _ in each!(names[..].clone()) {} //~
}

fn main() {}
