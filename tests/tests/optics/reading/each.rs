//! `each!`. `tests/crates/loops` compares it with nested loops on random paths.

use fpoptics::prelude::*;
use fpoptics::{each, preview};
use serde_json::{Value, json};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, LinkedList, VecDeque};
use std::fmt::Display;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

#[derive(Clone, Debug, Default, PartialEq)]
struct Pod {
    labels: Option<BTreeMap<String, String>>,
    spec: Option<Spec>,
}

#[derive(Clone, Debug, PartialEq)]
struct Spec {
    containers: Vec<Container>,
}

#[derive(Clone, Debug, PartialEq)]
struct Container {
    image: Option<String>,
    ports: Option<Vec<u16>>,
}

fn pod() -> Pod {
    let container = |image: Option<&str>, ports: Option<Vec<u16>>| Container {
        image: image.map(String::from),
        ports,
    };
    let containers = vec![
        container(Some("web"), Some(vec![80, 443])),
        container(None, Some(vec![])),
        container(Some("job"), None),
        container(None, Some(vec![53])),
    ];
    Pod {
        labels: Some([("app".into(), "a,b".into())].into()),
        spec: Some(Spec { containers }),
    }
}

impl Pod {
    fn ports(&self) -> impl Iterator<Item = &u16> {
        each!(self.spec?.containers[..].ports?[..])
    }

    fn containers_mut(&mut self) -> &mut [Container] {
        &mut self.spec.as_mut().unwrap().containers
    }

    fn ports_mut(&mut self) -> impl Iterator<Item = &mut u16> {
        each!(&mut self.containers_mut()[..].ports?[..])
    }
}

fn all<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect()
}

#[test]
fn it_gives_what_preview_would_for_each_item_without_the_misses() {
    let pod = pod();
    assert_eq!(all(pod.ports()), [&80, &443, &53]);
    assert_eq!(
        all(each!(pod.spec?.containers[..].image?.as_str())),
        ["web", "job"]
    );
    assert_eq!(all(each!(&pod.spec?.containers[..].ports?[1],)), [&443]);
    assert_eq!(
        all(each!(pod.spec?.containers[..].ports.as(Some(p) if p.len() == 1 => p)[..])),
        [&53]
    );
    assert_eq!(all(each!(pod.spec?.containers[9].ports?[..])), [&0; 0]);
    assert_eq!(Pod::default().ports().next(), None);
}

#[test]
fn a_leading_mut_lends_every_item_at_once() {
    let mut pod = pod();
    let mut ports = all(pod.ports_mut());
    let [first, .., last] = &mut ports[..] else {
        panic!("there are three");
    };
    std::mem::swap(*first, *last);
    assert_eq!(all(pod.ports()), [&53, &443, &80]);
    assert_eq!(
        all(each!(&mut pod.spec?.containers[..].image.take()?)),
        ["web", "job"]
    );
    assert_eq!(each!(pod.spec?.containers[..].image?).count(), 0);
}

#[test]
fn it_goes_through_every_container_as_optic_does() {
    macro_rules! check {
        ($($container:ty = $value:expr;)*) => {$(
            let value: $container = $value;
            let expected = all(id().each().iter_detached(&value));
            assert_eq!((all(each!(value[..])), expected.is_empty()), (expected.clone(), false));
            let behind = &Box::new(Rc::new(&value));
            assert_eq!(all(each!(behind[..])), expected);
        )*};
    }
    check! {
        [u8; 2] = [1, 2];
        Box<[u8]> = [1, 2].into();
        Option<u8> = Some(1);
        VecDeque<u8> = [1, 2].into();
        LinkedList<u8> = [1, 2].into();
        BTreeSet<u8> = [1, 2].into();
        HashMap<u8, char> = [(1, 'a'), (2, 'b')].into();
        indexmap::IndexMap<u8, char> = [(2, 'a'), (1, 'b')].into();
        imbl::OrdMap<u8, char> = imbl::ordmap! { 1 => 'a' };
        Value = json!({ "a": 1, "b": [2] });
    }
    let mut doc = json!({ "users": [{ "n": 1 }, 2, { "n": "x" }, { "n": 3 }] });
    assert_eq!(all(each!(doc["users"][..]["n"].as_u64()?)), [1, 3]);
    each!(&mut doc[..][..][..]).for_each(|n| *n = json!(0));
    assert_eq!(
        doc,
        json!({ "users": [{ "n": 0 }, 2, { "n": 0 }, { "n": 0 }] })
    );
}

#[test]
fn it_goes_through_an_iterator_that_a_method_returned() {
    let mut pod = pod();
    let pairs = all(each!(pod.labels?.iter()[..]));
    assert_eq!(pairs, [(&"app".to_owned(), &"a,b".to_owned())]);
    assert_eq!(
        all(each!(pod.labels?[..].split(',')[..].to_uppercase())),
        ["A", "B"]
    );
    assert_eq!(
        all(each!(
            pod.spec?.containers.iter().rev()[..].ports?.iter().copied()[..].checked_sub(60)?
        )),
        [20, 383]
    );
    assert_eq!(
        all(each!(pod.spec?.containers[..].ports?.get(1..)?[..])),
        [&443]
    );
    each!(&mut pod.labels?.iter_mut()[..].as((_, value) => value)).for_each(|value| value.clear());
    assert_eq!(preview!(pod.labels?["app"].as_str()), Some(""));
    let images: Vec<String> = all(each!(
        pod.spec.take()?.containers.clone().into_iter()[..]
            .image
            .take()?
    ));
    assert_eq!(images, ["web", "job"]);

    let (mut numbers, pairs) = (1..4, [(1, 'a')].iter());
    assert_eq!(each!(numbers.by_ref()[..]).next(), Some(1));
    assert_eq!(all(each!(numbers[..])), [2, 3]);
    assert_eq!(all(each!(pairs[..].1)), [&'a']);
}

#[test]
fn an_iterator_in_a_variable_gives_places_and_a_method_on_it_gives_values() {
    let mut limits = [Some(1), None];
    let lent = limits.iter_mut();
    each!(&mut lent[..]?).for_each(|limit| *limit += 1);
    let (lent, mut owned) = (limits.iter(), limits.into_iter());
    assert_eq!(all(each!(lent[..]?)), [&2]);
    assert_eq!(all(each!(owned.by_ref()[..]?)), [2]);

    let shared = [Rc::new(3)].into_iter();
    assert_eq!(all(each!(shared.into_iter()[..].clone())), [Rc::new(3)]);
}

#[test]
fn an_item_of_a_place_is_a_place() {
    let (numbers, boxed) = ([1_u8, 5], [Box::new(Some(2)), Box::new(None)]);
    assert_eq!(all(each!(numbers[..].min(3))), [1, 3]);
    assert_eq!(all(each!(boxed[..]?)), [&2]);
}

#[test]
fn the_first_steps_run_at_once_and_the_later_ones_for_each_item() {
    let (log, rows) = (
        RefCell::new(vec![]),
        vec![vec![vec![1, 2], vec![], vec![3]]],
    );
    let noted = |name: &'static str| {
        log.borrow_mut().push(name);
        0
    };
    let mut items =
        each!(rows[noted("first")][..].split_at(noted("row")).1[..].max(noted("item") as i32));
    assert_eq!(log.take(), ["first"]);
    assert_eq!((items.next(), log.take()), (Some(1), vec!["row", "item"]));
    assert_eq!((items.next(), log.take()), (Some(2), vec!["item"]));
    assert_eq!((items.sum(), log.take()), (3, vec!["row", "row", "item"]));
}

#[test]
fn later_steps_borrow_the_variables_that_they_name() {
    let (key, mut count) = ("a".to_owned(), 0);
    let maps = [
        [BTreeMap::from([(key.clone(), vec![7, 8, 9])])],
        [BTreeMap::from([(key.clone(), vec![4, 5, 6])])],
    ];
    let mut next = || {
        count += 1;
        count
    };
    assert_eq!(all(each!(maps[..][..][&key][next()])), [&8, &6]);
    assert_eq!((key.as_str(), count), ("a", 2));
}

#[test]
fn control_flow_before_the_first_loop_belongs_to_the_function() {
    fn total(rows: &[Vec<u8>], index: &str) -> Result<u8, std::num::ParseIntError> {
        Ok(each!(rows[index.parse::<usize>()?][..]).sum())
    }
    assert_eq!(total(&[vec![1, 2]], "0"), Ok(3));
    assert!(total(&[], "x").is_err());
}

#[test]
fn a_temporary_at_the_start_lives_to_the_end_of_the_statement() {
    let (shared, list) = (Mutex::new(pod()), RefCell::new(vec![vec![1], vec![2]]));
    for port in each!(&mut shared.lock().unwrap().spec?.containers[..].ports?[..]) {
        *port += u16::from(shared.try_lock().is_err());
    }
    assert_eq!(
        all(each!(shared.lock().unwrap().ports()[..])),
        [&81, &444, &54]
    );
    each!(&mut list.borrow_mut()[..][..]).for_each(|n| *n += 1);
    assert_eq!(all(each!(list.borrow()[1][..])), [&3]);
    assert_eq!(all(each!((*list.borrow())[..][0])), [&2, &3]);
    assert_eq!(all(each!(pod().spec?.containers[..].ports?[0])), [&80, &53]);
    assert_eq!(all(each!(vec![Some(1), None][..]?)), [&1]);
}

#[test]
fn the_size_hint_is_exact_where_nothing_can_miss() {
    let pod = pod();
    assert_eq!(
        each!(pod.spec?.containers[..].image).size_hint(),
        (4, Some(4))
    );
    assert_eq!(
        each!(pod.spec?.containers[..].image?).size_hint(),
        (0, Some(4))
    );
    assert_eq!(
        each!(pod.spec?.containers[9].ports?[..]).size_hint(),
        (0, Some(0))
    );
}

#[test]
fn it_nests_and_no_name_of_its_own_hides_one_of_the_users() {
    let (rows, value_held_by_the_macro, __source) = ([[0_usize, 1], [1, 0]], 1, Cell::new(0));
    assert_eq!(
        all(each!(
            rows.iter()[..][value_held_by_the_macro + __source.get()]
        )),
        [&1, &0]
    );
    assert_eq!(
        all(each!(rows[..][*each!(rows[..][1]).next().unwrap()])),
        [&1, &0]
    );
    macro_rules! each_of {
        ($whole:expr) => {
            each!($whole)
        };
    }
    assert_eq!(all(each_of!(rows[..][5])), [&0; 0]);
}

#[test]
fn a_loop_that_awaits_can_be_spawned() {
    struct Mail<'m> {
        to: Option<Vec<Vec<&'m str>>>,
        parts: HashMap<&'static str, Vec<Box<dyn Display + Send + Sync>>>,
    }
    async fn sent(log: &mut String, text: String) {
        tokio::task::yield_now().await;
        *log += &text;
    }
    async fn deliver(mail: &Mail<'_>, log: &mut String) {
        let key = "body".to_owned();
        for address in each!(mail.to?[..][..].trim()) {
            sent(log, address.into()).await;
        }
        for part in each!(mail.parts.iter()[..].as((name, parts) if **name == key => parts)[..]) {
            sent(log, part.to_string()).await;
        }
    }
    let (mut pod, doc) = (pod(), Arc::new(json!([{ "n": [1] }])));
    let task = async move {
        let mut log = String::new();
        for port in each!(&mut pod.spec?.containers[..].ports?[..]) {
            sent(&mut log, port.to_string()).await;
            *port = 0;
        }
        for port in pod.ports() {
            sent(&mut log, port.to_string()).await;
        }
        for n in each!(doc[..]["n"][..].as_u64()?) {
            sent(&mut log, n.to_string()).await;
        }
        let parts = HashMap::from([("body", vec![Box::new('!') as _])]);
        deliver(
            &Mail {
                to: Some(vec![vec![" ada"]]),
                parts,
            },
            &mut log,
        )
        .await;
        log
    };
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    let log = runtime.block_on(async { tokio::spawn(task).await });
    assert_eq!(log.unwrap(), "80443530001ada!");
}
