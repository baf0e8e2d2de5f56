//! Writes that create their parents: `+`, `or_with` and `try_insert`.

use fpoptics::laws::check_affine;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, TryInsert};
use serde_json::{Value, json};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

type Limits = BTreeMap<String, u8>;

#[derive(Clone, Debug, Default, PartialEq, Optics)]
struct Pod {
    labels: Option<Limits>,
    containers: Vec<Container>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Container {
    name: char,
    resources: Option<Resources>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Resources {
    limits: Option<Limits>,
}

fn pod() -> Pod {
    let container = |name| Container {
        name,
        resources: None,
    };
    Pod {
        labels: None,
        containers: vec![container('a'), container('b')],
    }
}

fn cpu(name: char) -> impl Affine<Source = Pod, Focus = u8, Via: 'static> + TryInsert {
    optic!(Pod.containers.find(move |c| c.name == name).resources?+.limits?+["cpu"])
}

#[test]
fn insert_creates_every_parent() {
    let mut pod = pod();
    assert_eq!(optic!(Pod.labels? + ["team"]).insert(&mut pod, 1), None);
    assert_eq!(
        Pod::labels_affine()
            .or_default()
            .at("team")
            .insert(&mut pod, 2),
        Some(1)
    );
    *optic!(Pod.labels? + ["tier"]).get_or_insert_with(&mut pod, || 3) += 1;
    optic!(Pod.labels? + ["size"].or(&5)).modify(&mut pod, |n| *n += 1);
    let expected = [("size", 6), ("team", 2), ("tier", 4)].map(|(key, n)| (key.into(), n));
    assert_eq!(pod.labels, Some(expected.into()));
    assert_eq!(optic!(Pod.labels?+["new"]+).insert(&mut pod, 1), None);
    assert_eq!(optic!(Pod.labels?+["new"]+).remove(&mut pod), Some(1));

    type Scope = BTreeMap<u8, Vec<(char, u8)>>;
    let mut scopes: Vec<(char, Scope)> = vec![];
    id().assoc(&'a')
        .or_default()
        .at(&1)
        .or_default()
        .assoc(&'b')
        .insert(&mut scopes, 2);
    assert_eq!(scopes, [('a', [(1, vec![('b', 2)])].into())]);
}

#[test]
fn try_insert_follows_a_step_that_can_miss() {
    let mut changed = pod();
    assert_eq!(
        cpu('c').try_insert(&mut changed, 1).unwrap_err().path(),
        ".containers.find(..)"
    );
    assert_eq!(changed, pod());
    assert_eq!(cpu('b').try_insert(&mut changed, 1), Ok(None));
    assert_eq!(cpu('b').try_insert(&mut changed, 2), Ok(Some(1)));
    assert_eq!(changed.containers[0], pod().containers[0]);
    check_affine(&cpu('b'), &changed, &3, &4).unwrap();

    let half = optic!(Pod.containers[0].resources?+.limits?["cpu"]);
    let missing = half.try_insert(&mut changed, 1).unwrap_err();
    assert_eq!(
        (missing.path(), &changed.containers[0]),
        (".containers[0].resources?+.limits?", &pod().containers[0])
    );
}

#[test]
fn a_read_finds_an_absent_focus_absent_and_a_write_that_misses_creates_nothing() {
    let mut changed = pod();
    assert_eq!(
        cpu('a').require(&changed).unwrap_err().path(),
        ".containers.find(..).resources?+"
    );
    assert!(!optic!(Pod.labels?+).exists(&changed));
    cpu('a').set(&mut changed, 1);
    assert_eq!(cpu('a').iter_mut(&mut changed).count(), 0);
    let missing = cpu('a').require_mut(&mut changed).unwrap_err();
    assert_eq!(
        missing.path(),
        r#".containers.find(..).resources?+.limits?+["cpu"]"#
    );
    assert_eq!(optic!(Pod.labels? + ["a"]).remove(&mut changed), None);
    assert_eq!(
        optic!(Pod.labels?+["a"]+).try_modify(&mut changed, |_| Err(())),
        Err(())
    );
    assert_eq!(changed, pod());
}

#[test]
fn every_write_that_hits_creates() {
    let all = optic!(Pod.containers[..].resources?+.limits?+["cpu"].or_with(|| 10));
    let (mut by_closure, mut by_iterator) = (Rc::new(pod()), Rc::new(pod()));
    let _other_owners = (by_closure.clone(), by_iterator.clone());
    id().shared().then(all).modify(&mut by_closure, |n| *n += 1);
    id().shared()
        .then(all)
        .iter_mut(&mut by_iterator)
        .for_each(|n| *n += 1);
    assert!(all.iter(&by_closure).eq(&[11, 11]));
    assert_eq!(by_closure, by_iterator);

    let mut shared = Rc::new(pod());
    let _other_owner = shared.clone();
    let boxed = id()
        .shared()
        .then(BoxedAffine::new(optic!(Pod.labels?+["a"]+)));
    *boxed.preview_mut(&mut shared).unwrap() += 1;
    assert_eq!(shared.labels, Some([("a".into(), 1)].into()));
}

#[test]
fn a_fresh_value_is_made_once_and_only_for_an_absent_focus() {
    let made = Cell::new(0);
    let make = || made.replace(made.get() + 1);
    let inner = optic!(Option<Option<u8>>?+?.or_with(make));
    let mut source = None;
    inner.modify(&mut source, |n| *n += 5);
    inner.modify(&mut source, |n| *n += 5);
    assert_eq!((source, made.get()), (Some(Some(10)), 1));
    assert_eq!(inner.path().to_string(), "?+?.or_with(..)");
}

#[test]
fn a_fresh_parent_may_already_hold_the_focus() {
    let inner = id().some().or_with(|| Some(1)).some();
    assert_eq!(inner.insert(&mut None, 2), Some(1));
    assert_eq!(inner.get_or_insert_with(&mut None, || 2), &1);
    assert_eq!(inner.remove(&mut None), None);
}

#[test]
fn try_insert_goes_through_a_lock_a_filter_and_a_shared_pointer() {
    let mut cell = RefCell::new(vec![None]);
    assert_eq!(
        id().locked().at(0).some().try_insert(&mut cell, 1),
        Ok(None)
    );
    assert_eq!(cell.into_inner(), [Some(1)]);

    let old = Rc::new((0, None::<u8>));
    let mut new = Rc::clone(&old);
    let unless_zero = optic!(Rc<(u8, Option<u8>)>.shared().filtered(|pair| pair.0 > 0).1?);
    assert_eq!(
        unless_zero.try_insert(&mut new, 1).unwrap_err().path(),
        ".shared().filtered(..)"
    );
    assert!(Rc::ptr_eq(&old, &new));
    assert_eq!(
        id().shared()
            .then(optic!((u8, Option<u8>).1?))
            .try_insert(&mut new, 1),
        Ok(None)
    );
    assert_eq!((*old, *new), ((0, None), (0, Some(1))));
}

#[test]
fn json_null_becomes_an_object_and_other_values_miss() {
    let key = String::from("b");
    let deep = optic!(Value["a"] + [&key]);
    let mut doc = Value::Null;
    assert_eq!(deep.try_insert(&mut doc, json!(1)), Ok(None));
    assert_eq!(deep.or_default().over(Value::Null, |_| json!(1)), doc);
    assert_eq!(doc, json!({ "a": { "b": 1 } }));
    assert_eq!(deep.with(Value::Null, json!(1)), Value::Null);

    for other in [json!(1), json!("s"), json!(true), json!([])] {
        for (before, path) in [
            (other.clone(), r#"["a"]+"#),
            (json!({ "a": other }), r#"["a"]+["b"]"#),
        ] {
            let mut doc = before.clone();
            assert_eq!(
                deep.try_insert(&mut doc, json!(2)).unwrap_err().path(),
                path
            );
            deep.or_default().set(&mut doc, json!(2));
            assert_eq!(deep.or_default().preview_mut(&mut doc), None);
            assert_eq!(doc, before);
        }
    }
}

#[test]
fn plus_may_fall_where_a_long_path_is_cut() {
    type Eight<T> = ((((((((T,),),),),),),),);
    let mut deep: Eight<Option<Option<Option<u8>>>> = Default::default();
    optic!(Eight<Option<Option<Option<u8>>>>.0.0.0.0.0.0.0.0?+?+?).insert(&mut deep, 1);
    let outer =
        optic!(id::<Eight<Option<Option<Option<u8>>>>>() => .0.0.0.0.0.0.0.filtered(|_| true).0?+);
    assert_eq!(outer.cloned(&deep), Some(Some(Some(1))));
    assert_eq!(
        optic!(id::<(((((((Option<u8>,),),),),),),)>() => .0.0.0.0.0.0.0?+)
            .with(Default::default(), 1)
            .0
            .0
            .0
            .0
            .0
            .0
            .0,
        Some(1)
    );
}

#[test]
fn only_a_write_sees_a_fresh_value_inside_another_optic() {
    type Pair = (Option<u8>, Option<u8>);
    fn check(path: impl AffineSetter<Source = Pair, Focus = u8> + Clone, written: Pair) {
        let mut shared = Rc::new((None, None));
        let other = shared.clone();
        let path = id().shared().then(path);
        assert_eq!(
            (path.cloned(&shared), path.misses(&shared).len()),
            (None, 1)
        );

        // `shared` asks the rest of the path before it copies.
        path.clone().filtered(|n| *n > 0).set(&mut shared, 1);
        assert!(Rc::ptr_eq(&shared, &other));
        path.set(&mut shared, 1);
        assert_eq!((*shared, *other), (written, (None, None)));
    }
    let first = optic!(Pair.0?+);
    check(first.named("first"), (Some(1), None));
    check(first.or_else(optic!(Pair.1?)), (Some(1), None));
    check(optic!(Pair.1?).or_else(first), (Some(1), None));
    check(BoxedAffine::new(first), (Some(1), None));
    check(optic!(first => .zip(optic!(Pair.1)).0), (Some(1), None));
}

#[test]
fn a_write_that_misses_below_a_branch_with_plus_says_where() {
    let other = Rc::new((None::<Option<u8>>, None));
    let mut pair = other.clone();
    let path = id().shared().then(optic!((_, _).{0?+ | 1?})).some();
    let missing = path.require_mut(&mut pair).unwrap_err();
    assert_eq!(missing.path(), ".shared().{0?+ | 1?}?");
    // A read finds both branches absent.
    assert_eq!(path.misses(&pair)[0].path(), ".shared().{0?+ | 1?}");
}

#[test]
fn try_insert_unshares_a_document_only_if_it_has_room() {
    let key = optic!(Rc<Value>.shared()["a"]);
    for (doc, expected) in [(json!(1), json!(1)), (json!(null), json!({ "a": 2 }))] {
        let (other, has_room) = (Rc::new(doc), expected.is_object());
        let mut doc = other.clone();
        assert_eq!(key.try_insert(&mut doc, json!(2)).is_ok(), has_room);
        assert_eq!((&*doc, Rc::ptr_eq(&doc, &other)), (&expected, !has_room));
    }
}
