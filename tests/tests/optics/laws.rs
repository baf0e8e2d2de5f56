//! Every step keeps its laws, and every checker catches an optic that does not.

use fpoptics::laws::*;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedLens, BoxedPrism, BoxedTraversal, Owned, json};
use fpoptics::{affine, iso, lens, prism, traversal};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Optics)]
struct Scene {
    id: Id,
    title: Option<u8>,
    shapes: Vec<Shape>,
    layers: BTreeMap<u8, u8>,
}

#[derive(Clone, Debug, PartialEq, Optics)]
struct Id(u8);

#[derive(Clone, Debug, PartialEq, Optics)]
enum Shape {
    Circle(Option<u8>),
    Rect { width: u8, height: u8 },
    Empty,
}

fn shape() -> impl Strategy<Value = Shape> {
    prop_oneof![
        any::<Option<u8>>().prop_map(Shape::Circle),
        any::<(u8, u8)>().prop_map(|(width, height)| Shape::Rect { width, height }),
        Just(Shape::Empty),
    ]
}

fn map() -> impl Strategy<Value = BTreeMap<u8, u8>> {
    btree_map(0..4_u8, any::<u8>(), 0..4)
}

fn scene() -> impl Strategy<Value = Scene> {
    (any::<(u8, Option<u8>)>(), vec(shape(), 0..4), map()).prop_map(
        |((id, title), shapes, layers)| Scene {
            id: Id(id),
            title,
            shapes,
            layers,
        },
    )
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn derived_and_composed_optics(scene in scene(), shape in shape(), key in 0..4_u8, a: u8, b: u8) {
        let circle = Shape::circle_prism().some();
        let at = Scene::shapes_affine(usize::from(key));
        check_iso(&Id::iso(), &scene.id, &a)?;
        check_lens(&Scene::id_lens().then(Id::iso()), &scene, &a, &b)?;
        check_affine(&Scene::title_affine(), &scene, &a, &b)?;
        check_affine(&Scene::layers_affine(&key), &scene, &a, &b)?;
        check_affine(&at.then(Shape::rect_height_affine()), &scene, &a, &b)?;
        check_affine(&at.then(circle), &scene, &a, &b)?;
        check_prism(&circle, &shape, &a)?;
        check_prism(&Shape::empty_prism(), &shape, &())?;
        check_traversal(&optic!(Scene.shapes[..].then(circle)), &scene, &a, &b)?;

        check_lens(&BoxedLens::new(optic!(Scene.id.0)), &scene, &a, &b)?;
        check_affine(&BoxedAffine::new(at.then(circle)), &scene, &a, &b)?;
        check_prism(&BoxedPrism::new(circle), &shape, &a)?;
        check_prism(&&circle, &shape, &a)?;
        check_traversal(&BoxedTraversal::new(optic!(Scene.layers[..])), &scene, &a, &b)?;
    }

    #[test]
    fn variant_and_pointer_steps(option: Option<u8>, result: Result<u8, u8>, n: u8, a: u8, b: u8) {
        check_iso(&id(), &n, &a)?;
        check_prism(&id().some(), &option, &a)?;
        check_prism(&id().ok(), &result, &a)?;
        check_prism(&id().err(), &result, &a)?;
        check_traversal(&id().each(), &option, &a, &b)?;
        check_lens(&id().deref(), &Box::new(n), &a, &b)?;
        check_lens(&id().shared(), &Rc::new(n), &a, &b)?;
        check_lens(&id().shared(), &Arc::new(n), &a, &b)?;
        check_lens(&id().shared(), &Cow::Borrowed(&n), &a, &b)?;
        check_setter(&id().locked(), &RefCell::new(n), &a, &b)?;
    }

    #[test]
    fn sequence_steps(items in vec(any::<u8>(), 0..5), index in 0..6_usize, a: u8, b: u8) {
        macro_rules! check {
            ($($sequence:expr),*) => {$(
                check_affine(&id().at(index), &$sequence, &a, &b)?;
                check_affine(&id().first(), &$sequence, &a, &b)?;
                check_affine(&id().last(), &$sequence, &a, &b)?;
                check_traversal(&id().each(), &$sequence, &a, &b)?;
                check_traversal(&id().each_rev(), &$sequence, &a, &b)?;
            )*};
        }
        check!(items, [a, b, 0], VecDeque::from(items.clone()), imbl::Vector::<u8>::from(items.clone()));
        check_fold(&id().each(), &BTreeSet::from_iter(items))?;
    }

    #[test]
    fn map_steps(map in map(), pairs in vec((0..4_u8, any::<u8>()), 0..5), key in 0..4_u8, a: u8, b: u8) {
        macro_rules! check {
            ($each:ident: $($ty:ty),*) => {$(
                let map = <$ty>::from_iter(map.clone());
                check_affine(&id().at(&key), &map, &a, &b)?;
                check_affine(&id().at(Owned(key)), &map, &a, &b)?;
                check_fold(&id().keys(), &map)?;
                $each(&id().each(), &map, &a, &b)?;
            )*};
        }
        check!(check_traversal: BTreeMap<u8, u8>, HashMap<u8, u8>, indexmap::IndexMap<u8, u8>, imbl::HashMap<u8, u8>);
        check!(check_setter: imbl::OrdMap<u8, u8>);
        check_affine(&id().assoc(&key), &pairs, &a, &b)?;
    }

    #[test]
    fn json_steps(items in vec(any::<Option<bool>>(), 0..4), a: bool, b: bool) {
        let doc = serde_json::json!({ "items": items, "flag": a });
        check_affine(&id().at("items").at(1).then(json::boolean()), &doc, &a, &b)?;
        check_traversal(&id().each().each().then(json::boolean()), &doc, &a, &b)?;
        check_setter(&id().each().recursive().then(json::boolean()), &doc, &a, &b)?;
        check_fold(&id().each().recursive(), &doc)?;
        for value in [&doc, &doc["items"], &doc["flag"]] {
            check_prism(&json::boolean(), value, &b)?;
            check_prism(&json::string(), value, &"s".into())?;
            check_prism(&json::number(), value, &1.into())?;
            check_prism(&json::array(), value, &vec![])?;
            check_prism(&json::object(), value, &serde_json::Map::new())?;
        }
    }

    #[test]
    fn text_steps(text in "[a, ]{0,8}") {
        check_fold(&id().split(','), &text)?;
        check_fold(&id().words(), &text)?;
        check_fold(&id().to(str::trim), text.as_str())?;
    }

    #[test]
    fn conditional_steps_under_their_conditions(items in vec(any::<u8>(), 0..5), n: u8, a: u8, b: u8) {
        let odd = |n: &u8| n % 2 == 1;
        check_affine(&id().filtered(odd), &n, &(a | 1), &(b | 1))?;
        check_affine(&id().find(odd), &items, &(a | 1), &(b | 1))?;
        check_lens(&id().some().or(&0), &Some(n), &a, &b)?;
        let parsed = id::<String>().computed(|text| text.parse().ok(), |text, n: u8| *text = n.to_string());
        check_setter(&parsed, &n.to_string(), &a, &b)?;
        check_setter(&parsed, &"none".into(), &a, &b)?;
    }
}

#[track_caller]
fn breaks(result: Result<(), Violation>, law: &str) {
    assert_eq!(result.unwrap_err().law(), law);
}

type Pair = (u8, u8);

#[test]
fn a_violation_prints_the_law_and_both_sides() {
    let violation = check_lens(&lens(|p: &Pair| &p.0, |p| &mut p.1), &(1, 2), &3, &4).unwrap_err();
    let expected = "broken law: you read what you set\n    actual: [1]\n  expected: [3]";
    assert_eq!(
        (violation.to_string(), format!("{violation:?}")),
        (expected.into(), expected.into())
    );
}

#[test]
fn conditional_steps_break_outside_their_conditions() {
    breaks(
        check_affine(&id().filtered(|n: &u8| *n < 5), &1, &9, &2),
        "you read what you set",
    );
    breaks(
        check_affine(&id().find(|n: &u8| *n < 5), &[1, 2], &9, &3),
        "you read what you set",
    );
    breaks(
        check_lens(&id().some().or(&0), &None, &1, &2),
        "setting what you read changes nothing",
    );
}

#[test]
fn the_setter_checks_catch_broken_writes() {
    breaks(
        check_affine(&affine(|_: &u8| None, |n| Some(n)), &1, &2, &3),
        "a write to an absent focus does nothing",
    );
    let counting = id::<Pair>().computed(|p| Some(p.0), |p, n| *p = (n, p.1 + u8::from(n != p.0)));
    breaks(
        check_setter(&counting, &(1, 0), &2, &3),
        "the second of two sets wins",
    );
    let reordered = traversal(
        |p: &[u8; 2]| Box::new(p.iter()),
        |p| Box::new(p.iter_mut().rev()),
    );
    breaks(
        check_traversal(&reordered, &[1, 2], &3, &4),
        "writes reach the foci that reads do",
    );
}

#[test]
fn the_fold_check_catches_reads_that_disagree() {
    let open = std::cell::Cell::new(false);
    let flickering = id::<u8>().filtered(|_| !open.replace(!open.get()));
    breaks(
        check_fold(&flickering, &1),
        "`iter` and `for_each` give the same foci",
    );
}

#[test]
fn the_prism_and_iso_checks_catch_lossy_conversions() {
    let some = |review: fn(u8) -> Option<u8>, extract: fn(Option<u8>) -> Result<u8, Option<u8>>| {
        check_prism(
            &prism(Option::as_ref, Option::as_mut, review, extract),
            &Some(1),
            &2,
        )
    };
    breaks(
        some(|_| None, |s| s.ok_or(s)),
        "you read what you built from",
    );
    breaks(some(Some, Err), "`extract` agrees with `preview`");

    let first = || iso(|p: &Pair| &p.0, |p| &mut p.0, |n| (n, 0), |p| p.0);
    breaks(
        check_prism(&first(), &(1, 1), &2),
        "building from what you read gives the source",
    );
    breaks(
        check_iso(&first(), &(1, 1), &2),
        "`review` undoes `into_focus`",
    );
    breaks(
        check_iso(&iso(|n: &u8| n, |n| n, |n| n.min(5), |n| n), &1, &9),
        "`into_focus` undoes `review`",
    );
}

#[test]
fn the_setter_check_tries_both_samples() {
    let clamped = id::<u8>().computed(|n| Some(*n), |n, new| *n = new.min(10));
    breaks(
        check_setter(&clamped, &1, &5, &200),
        "you read what you set",
    );
    breaks(
        check_setter(&clamped, &1, &200, &5),
        "you read what you set",
    );
}

#[test]
fn the_setter_check_leaves_a_source_whose_clones_share_its_foci() {
    let cells = [1, 2].map(|n| Rc::new(RefCell::new(n)));
    let values = || cells.each_ref().map(|cell| *cell.borrow());
    check_setter(&id().each().locked(), &cells, &5, &200).unwrap();
    assert_eq!(values(), [1, 2]);

    let clamped = id::<[Rc<RefCell<u8>>; 2]>().each().locked();
    let clamped = clamped.computed(|n| Some(*n), |n, new| *n = new.min(10));
    breaks(
        check_setter(&clamped, &cells, &5, &200),
        "you read what you set",
    );
    assert_eq!(values(), [1, 2]);
}
