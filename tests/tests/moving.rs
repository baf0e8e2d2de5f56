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
