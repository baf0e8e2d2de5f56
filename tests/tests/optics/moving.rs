//! `move_to`.

use fpoptics::json::pointer;
use fpoptics::prelude::*;
use indexmap::IndexMap;
use serde_json::{Value, json};
use std::collections::VecDeque;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// The move must miss at `path`, and leave everything in its old order.
macro_rules! refused {
    ($source:expr, $from:expr => $to:expr, $path:expr) => {{
        let mut source = $source;
        let before = format!("{source:?}");
        let missing = $from.move_to(&$to, &mut source).unwrap_err();
        assert_eq!((missing.path(), format!("{source:?}")), ($path, before));
    }};
}

#[test]
fn it_moves_the_value_and_gives_what_that_replaced() {
    let (cert, inner) = (optic!(Value["cert"]), optic!(Value["tls"] + ["cert"]));
    let mut service = json!({ "cert": "new" });
    assert_eq!(cert.move_to(&inner, &mut service), Ok(None));
    assert_eq!(service, json!({ "tls": { "cert": "new" } }));

    service["cert"] = json!("newer");
    assert_eq!(cert.move_to(&inner, &mut service), Ok(Some(json!("new"))));
    refused!(service, cert => inner, r#"["cert"]"#);
}

#[test]
fn a_blocked_move_leaves_the_value_at_its_position() {
    let doc = || json!({ "z": 1, "cert": [1, 2, 3], "tls": "off", "a": 2 });
    let blocked = optic!(Value["tls"] + ["cert"]);
    refused!(doc(), optic!(Value["cert"]) => blocked, r#"["tls"]+["cert"]"#);
    refused!(doc(), optic!(Value["cert"][1]) => blocked, r#"["tls"]+["cert"]"#);
    for from in ["/cert", "/cert/0", "/z"] {
        refused!(doc(), pointer(from).unwrap() => pointer("/tls/cert").unwrap(), "/tls/cert");
    }
    refused!(doc(), pointer("").unwrap() => optic!(Value["a"]["b"]), r#"["a"]"#);

    type Source<C> = (C, Option<Option<u8>>);
    fn nowhere<C>() -> impl fpoptics::TryInsert<Source = Source<C>, Focus = u8> {
        optic!(Source<C>.1??)
    }
    let pairs = [('c', 1), ('a', 2), ('b', 3)];
    refused!((IndexMap::from(pairs), None), optic!(Source<IndexMap<char, u8>>.0[&'a']) => nowhere(), ".1?");
    refused!((Vec::from(pairs), None), optic!(Source<Vec<(char, u8)>>.0.assoc(&'a')) => nowhere(), ".1?");
    refused!((VecDeque::from([1, 2]), None), optic!(Source<VecDeque<u8>>.0.last()) => nowhere(), ".1?");
    refused!((imbl::vector![1, 2], None), optic!(Source<imbl::Vector<u8>>.0[0]) => nowhere(), ".1?");
}

#[test]
fn the_target_is_looked_up_without_the_value() {
    let tls = optic!(Value["tls"]);
    let mut doc = json!({ "tls": "a.pem" });
    assert_eq!(
        tls.move_to(&tls.or_default().at("cert"), &mut doc),
        Ok(None)
    );
    assert_eq!(doc, json!({ "tls": { "cert": "a.pem" } }));
    refused!(doc, tls => tls.at("old"), r#"["tls"]"#);
    refused!(json!([1, {}]), optic!(Value[0]) => optic!(Value[1]["n"]), "[1]");

    let (shared, mut doc) = (
        optic!(Rc<Value>.shared()["tls"]),
        Rc::new(json!({ "tls": 1 })),
    );
    assert_eq!(
        shared.move_to(&shared.or_default().at("n"), &mut doc),
        Ok(None)
    );
    assert_eq!(*doc, json!({ "tls": { "n": 1 } }));
}

/// Neither is `Clone`.
#[derive(Debug)]
struct Token;
type User = (Option<Token>, Option<Token>);

#[test]
fn it_finds_the_place_again_though_a_predicate_looked_at_the_value() {
    let users = || vec![(None, None), (Some(Token), None)];
    let found = optic!(Vec<User>.find(|user| user.0.is_some()));
    refused!(users(), optic!(found => .0?) => optic!(found => .1?), ".find(..)");

    let kept = optic!(Vec<User>[1].filtered(|user| user.0.is_some()).named("kept"));
    refused!(users(), optic!(&kept => .0?) => optic!(kept => .1?), "kept");

    let either = optic!(Vec<User>.{then(kept) | [0]}.0?);
    refused!(users(), either => optic!(Vec<User>[7].1?), "[7]");

    let guarded = optic!(Vec<User>[1].as(user if user.0.is_some() => user));
    refused!(users(), optic!(guarded => .0?) => optic!(Vec<User>[7].1?), "[7]");
    let both = || optic!(guarded => .0?).move_to(&optic!(guarded => .1?), &mut users());
    let panic = catch_unwind(AssertUnwindSafe(both)).unwrap_err();
    assert!(
        panic
            .downcast_ref::<String>()
            .unwrap()
            .ends_with("again without its value")
    );
}

#[test]
fn a_move_that_misses_unshares_nothing() {
    fn check(from: impl Insert<Source = Rc<(Option<u8>, Vec<Option<u8>>)>, Focus = u8> + Debug) {
        for old in [Rc::new((Some(1), vec![])), Rc::new((None, vec![None]))] {
            let mut new = Rc::clone(&old);
            let to = optic!(Rc<(Option<u8>, Vec<Option<u8>>)>.shared().1[0]?);
            assert!(
                from.move_to(&to, &mut new).is_err() && Rc::ptr_eq(&old, &new),
                "{from:?}"
            );
        }
    }
    check(optic!(Rc<(Option<u8>, Vec<Option<u8>>)>.shared().0?));
}

#[test]
fn a_move_onto_itself_changes_nothing() {
    macro_rules! unchanged {
        ($($source:expr, $from:expr => $to:expr;)*) => {$(
            let mut source = $source;
            let before = format!("{source:?}");
            assert_eq!($from.move_to(&$to, &mut source), Ok(None));
            assert_eq!(format!("{source:?}"), before);
        )*};
    }
    let at = |text| pointer(text).unwrap();
    unchanged! {
        json!(["a", "b", "c"]), at("/0") => at("/0");
        json!(["a", "b", "c"]), optic!(Value.last()) => at("/2");
        json!({ "z": 1, "a": 2 }), optic!(Value["z"]).named("first") => at("/z");
        json!({ "z": 1 }), at("") => at("");
        vec![('x', 2), ('x', 1)], id().assoc(&'x') => id().assoc(&'x');
        IndexMap::from([(1, ()), (2, ())]), id().at(&1) => id().at(&1);
    }

    let old = Rc::new(json!({ "a": ["b", "c"] }));
    let (mut new, shared) = (Rc::clone(&old), id::<Rc<Value>>().shared());
    assert_eq!(
        optic!(shared => ["a"][0]).move_to(&shared.then(at("/a/0")), &mut new),
        Ok(None)
    );
    assert_eq!(
        optic!(shared => .via(get("a")?)[0]).move_to(&shared.then(at("/a/0")), &mut new),
        Ok(None)
    );
    assert!(Rc::ptr_eq(&old, &new));
}

#[test]
fn two_places_at_one_address_are_not_the_same_place() {
    let value = Rc::new(Some(1));
    let mut pair = [Rc::clone(&value), value];
    let side = |index| optic!([Rc<Option<u8>>; 2][index].shared()?);
    assert_eq!(side(0).move_to(&side(1), &mut pair), Ok(Some(1)));
    assert_eq!(pair.map(|side| *side), [None, Some(1)]);

    let mut units = std::collections::BTreeMap::from([(1, ()), (2, ())]);
    assert_eq!(id().at(&1).move_to(&id().at(&2), &mut units), Ok(Some(())));
    assert!(units.keys().eq(&[2]));
}

#[test]
fn a_removal_makes_room_behind_a_pointer_too_however_the_paths_print() {
    let shared = id::<Rc<Value>>().shared();
    let (from, to) = (
        optic!(shared => ["s"]["tls"]),
        optic!(shared => ["s"]+["tls"]+["cert"]),
    );
    let by_pointer = shared.then(pointer("/s/tls/cert").unwrap());
    let boxed = fpoptics::BoxedAffine::new(shared.at("s")).at("tls");
    macro_rules! check {
        ($($from:expr => $to:expr,)*) => {$(
            let mut doc = Rc::new(json!({ "s": { "tls": "a.pem" } }));
            assert_eq!($from.move_to(&$to, &mut doc), Ok(None));
            assert_eq!(*doc, json!({ "s": { "tls": { "cert": "a.pem" } } }));
        )*};
    }
    check! {
        from => to,
        from.named("old") => to.named("new"),
        from => by_pointer,
        boxed => to,
        optic!(shared => .get("s")["tls"]) => to,
    }

    let mut list = Rc::new(json!(["a", 1, {}]));
    assert_eq!(
        shared
            .at(0)
            .move_to(&optic!(shared => [1]["old"]), &mut list),
        Ok(None)
    );
    assert_eq!(*list, json!([1, { "old": "a" }]));

    // A name that starts as the other does says nothing of the data.
    let old = Rc::new(json!({ "a": 1, "b": 2 }));
    let mut new = Rc::clone(&old);
    assert!(
        shared
            .at("a")
            .named("x")
            .move_to(&shared.at("b").at("c").named("xy"), &mut new)
            .is_err()
    );
    assert!(Rc::ptr_eq(&old, &new));
}

#[test]
fn a_targets_indices_count_after_the_removal() {
    let mut list = json!([{ "v": 1 }, { "v": 2 }]);
    assert_eq!(
        pointer("/0")
            .unwrap()
            .move_to(&pointer("/0/old").unwrap(), &mut list),
        Ok(None)
    );
    assert_eq!(list, json!([{ "v": 2, "old": { "v": 1 } }]));
}

#[test]
fn a_blocked_move_keeps_the_order_of_an_object_from_any_position() {
    for key in ["d", "c", "b", "a"] {
        let doc = json!({ "d": 1, "c": 2, "b": 3, "a": 4 });
        refused!(doc, optic!(Value[key]) => optic!(Value["no"]["x"]), r#"["no"]"#);
    }
}

#[test]
fn two_closures_that_lend_one_shared_value_are_two_places() {
    type Pair = (Rc<Option<u8>>, Rc<Option<u8>>);
    let left = fpoptics::lens(|pair: &Pair| &pair.0, |pair| &mut pair.0)
        .shared()
        .some();
    let right = fpoptics::lens(|pair: &Pair| &pair.1, |pair| &mut pair.1)
        .shared()
        .some();
    let value = Rc::new(Some(1));
    let mut pair = (Rc::clone(&value), value);
    assert_eq!(left.move_to(&left, &mut pair.clone()), Ok(None));
    assert_eq!(left.move_to(&right, &mut pair), Ok(Some(1)));
    assert_eq!((*pair.0, *pair.1), (None, Some(1)));
}

#[test]
fn a_value_is_never_put_back_over_another() {
    type Seats = Vec<Option<u8>>;
    let taken = fpoptics::affine(
        |seats: &Seats| seats.iter().find(|seat| seat.is_some()),
        |seats| seats.iter_mut().find(|seat| seat.is_some()),
    );
    let to = optic!(Seats.filtered(|seats| seats[0].is_some())[1]?);
    let mut seats = vec![Some(1), Some(2)];
    assert!(catch_unwind(AssertUnwindSafe(|| taken.some().move_to(&to, &mut seats))).is_err());
    assert_eq!(seats, [None, Some(2)]);
}

#[test]
fn any_number_of_filters_may_look_at_the_value() {
    let one = id::<Option<u8>>().filtered(Option::is_some);
    let four = one.then(one).then(one.then(one));
    let sixteen = four.then(four).then(four.then(four));
    let from = optic!(Vec<Option<u8>>[0].then(sixteen).then(one)?);
    refused!(vec![Some(1)], from => optic!(Vec<Option<u8>>[7]?), "[7]");
}
