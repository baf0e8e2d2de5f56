//! `fill`.

use fpoptics::prelude::*;
use fpoptics::{BoxedSetter, TryInsert, json};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::rc::Rc;

#[test]
fn it_stores_what_is_absent_and_keeps_the_rest() {
    let mut doc = json!({ "services": [{ "retries": 1 }, {}, 7, { "retries": null }] });
    assert_eq!(
        optic!(Value["services"][..]["retries"]).fill(&mut doc, json!(3)),
        1
    );
    assert_eq!(
        doc["services"],
        json!([{ "retries": 1 }, { "retries": 3 }, 7, { "retries": null }])
    );

    let mut scopes = [vec![('x', 1)], vec![]];
    assert_eq!(id().each().assoc(&'x').named("x").fill(&mut scopes, 0), 1);
    assert_eq!(scopes, [[('x', 1)], [('x', 0)]]);

    let mut pair = (None, Some(1));
    assert_eq!(
        optic!((Option<u8>, Option<u8>).{0?, 1?}).fill(&mut pair, 0),
        1
    );
    assert_eq!(pair, (Some(0), Some(1)));
}

#[test]
fn it_creates_a_parent_only_to_fill_it() {
    type Limits = Option<BTreeMap<char, u8>>;
    let mut limits = None;
    assert_eq!(optic!(Limits?[&'a']).fill(&mut limits, 1), 0);
    assert_eq!(
        optic!(Limits?.or_with(|| [('a', 9)].into())[&'a']).fill(&mut limits, 1),
        0
    );
    assert_eq!(limits, None);
    assert_eq!(optic!(Limits? + [&'a']).fill(&mut limits, 1), 1);
    assert_eq!(limits, Some([('a', 1)].into()));
}

#[test]
fn it_unshares_only_what_it_fills() {
    let old = vec![Rc::new(Some(1)), Rc::new(None)];
    let mut new = old.clone();
    assert_eq!(id().each().shared().some().fill(&mut new, 2), 1);
    assert!(Rc::ptr_eq(&old[0], &new[0]));
    assert_eq!((*old[1], *new[1]), (None, Some(2)));
}

#[test]
fn it_fills_each_node_of_a_tree_but_not_what_it_stored() {
    let nodes = optic!(Value[..].recursive());
    let mut docs = [json!({ "a": [{}] }), json!({ "a": [{}] })];
    assert_eq!(nodes.at("meta").fill(&mut docs[0], json!({})), 2);
    assert_eq!(
        BoxedSetter::new(nodes)
            .at("meta")
            .fill(&mut docs[1], json!({})),
        2
    );
    assert_eq!(
        docs,
        [(); 2].map(|()| json!({ "a": [{ "meta": {} }], "meta": {} }))
    );
}

#[test]
fn whatever_can_try_to_insert_can_fill() {
    fn filled(path: impl TryInsert<Source = Value, Focus = Value>) -> Value {
        let mut doc = json!({});
        assert_eq!([1, 2].map(|n| path.fill(&mut doc, json!(n))), [1, 0]);
        doc
    }
    assert_eq!(
        filled(json::pointer("/a/b").unwrap()),
        json!({ "a": { "b": 1 } })
    );
}

#[test]
fn braces_fill_behind_a_shared_parent_if_either_branch_lacks_its_focus() {
    type Pair = std::rc::Rc<(Option<u8>, Option<u8>)>;
    let both = optic!(Pair.shared().{.0?, .1?});
    for old in [(None, Some(1)), (Some(1), None)].map(Pair::new) {
        let mut new = Pair::clone(&old);
        assert_eq!((both.fill(&mut new, 1), *new), (1, (Some(1), Some(1))));
    }
}
