//! `json::pointer` and `TextField`.

use fpoptics::json::pointer;
use fpoptics::laws::check_affine;
use fpoptics::prelude::*;
use fpoptics::{TextField, TextFieldError};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use std::num::ParseIntError;
use std::rc::Rc;

/// The document and the pointers of RFC 6901, section 5.
#[test]
fn the_examples_of_the_rfc() {
    let doc = json!({
        "foo": ["bar", "baz"], "": 0, "a/b": 1, "c%d": 2, "e^f": 3, "g|h": 4,
        "i\\j": 5, "k\"l": 6, " ": 7, "m~n": 8
    });
    let read = |text| pointer(text).unwrap().cloned(&doc).unwrap();
    assert_eq!(
        ["", "/foo", "/foo/0"].map(read),
        [doc.clone(), json!(["bar", "baz"]), json!("bar")]
    );
    let numbers = [
        "/", "/a~1b", "/c%d", "/e^f", "/g|h", "/i\\j", "/k\"l", "/ ", "/m~0n",
    ];
    assert_eq!(numbers.map(read), [0, 1, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn a_malformed_pointer_is_an_error_with_its_offset() {
    let error = |text: &str| pointer(text).unwrap_err().to_string();
    assert_eq!(
        error("a/b"),
        "bad JSON pointer at offset 0: it must be empty or start with `/`"
    );
    assert_eq!(
        error("/é/~0~2"),
        "bad JSON pointer at offset 6: write `~0` for a `~`, and `~1` for a `/`"
    );
    assert_eq!(
        ["/~", "/~/0", "/~é", "#/a"].map(|text| pointer(text).unwrap_err().offset()),
        [1, 1, 1, 0]
    );

    let long = |bytes: usize| format!("/{}", "a".repeat(bytes - 1));
    assert!(pointer(&long(65_536)).is_ok());
    assert_eq!(
        error(&long(65_537)),
        "bad JSON pointer at offset 65536: it is longer than 65536 bytes"
    );
    assert_eq!(
        pointer(&format!("/{}", "é".repeat(40_000)))
            .unwrap_err()
            .offset(),
        65_535
    );
    assert_eq!(
        error(&"/a".repeat(257)),
        "bad JSON pointer at offset 512: it has more than 256 steps"
    );
}

#[test]
fn the_deepest_pointer_makes_a_document_that_can_be_used() {
    let (deepest, mut doc) = (pointer(&"/a".repeat(256)).unwrap(), Value::Null);
    assert_eq!(deepest.try_insert(&mut doc, json!(1)), Ok(None));
    assert_eq!(
        (doc.to_string().len(), doc.clone() == doc),
        (256 * 6 + 1, true)
    );
}

#[test]
fn try_insert_creates_objects_and_appends() {
    let mut doc = json!({ "list": [1], "null": null, "text": "s" });
    for text in ["/list/-", "/list/-/a", "/null/0", "/new/~01/-", "/list/0"] {
        pointer(text)
            .unwrap()
            .try_insert(&mut doc, json!(0))
            .unwrap();
    }
    let expected = json!({ "list": [0, 0, { "a": 0 }], "null": { "0": 0 }, "text": "s", "new": { "~1": [0] } });
    assert_eq!(doc, expected);
    for (text, missed) in [
        ("/list/3", "/list/3"),
        ("/list/01/a", "/list/01"),
        ("/text/a/b", "/text/a"),
        ("/list/0/-", "/list/0/-"),
    ] {
        let pointer = pointer(text).unwrap();
        assert_eq!(
            pointer.try_insert(&mut doc, json!(9)).unwrap_err().path(),
            missed
        );
        assert_eq!(pointer.require_mut(&mut doc).unwrap_err().path(), missed);
    }
    assert_eq!(doc, expected);
}

#[test]
fn a_pointer_composes_and_a_miss_unshares_nothing() {
    let old = Rc::new(json!({ "a": [1, true] }));
    let (mut new, under) = (Rc::clone(&old), |text| {
        id().shared().then(pointer(text).unwrap())
    });
    assert_eq!(
        under("/a/0/x")
            .try_insert(&mut new, json!(0))
            .unwrap_err()
            .path(),
        ".shared()/a/0/x"
    );
    assert_eq!(
        (under("/b").remove(&mut new), Rc::ptr_eq(&old, &new)),
        (None, true)
    );
    assert_eq!(under("/b").try_insert(&mut new, json!(0)), Ok(None));
    assert_eq!(
        optic!(under("/a") => [..].filtered(Value::is_number)).remove_all(&mut new),
        1
    );
    assert_eq!(
        (&*new, format!("{:?}", pointer("/a").unwrap())),
        (&json!({ "a": [true], "b": 0 }), "optic!(_/a)".into())
    );
}

const KEYS: &[&str] = &[
    "",
    "a",
    "0",
    "1",
    "01",
    "+1",
    "-",
    "~",
    "/",
    "~1",
    "é",
    "18446744073709551616",
];

fn document() -> impl Strategy<Value = Value> {
    select(vec![json!(null), json!(1), json!("s")]).prop_recursive(3, 24, 4, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..3).prop_map(Value::from),
            prop::collection::vec((select(KEYS), inner), 0..8).prop_map(Value::from_iter),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1024, ..fpoptics_tests::seeded() })]

    #[test]
    fn it_agrees_with_serde_json(doc in document(), keys in prop::collection::vec(select(KEYS), 0..4)) {
        let text: String = keys.iter().map(|key| format!("/{}", key.replace('~', "~0").replace('/', "~1"))).collect();
        let (optic, old) = (pointer(&text)?, doc.pointer(&text).cloned());
        prop_assert_eq!(optic.cloned(&doc), old.clone());
        check_affine(&optic, &doc, &json!(7), &json!(8))?;

        let mut removed = doc.clone();
        prop_assert_eq!(optic.remove(&mut removed), old.clone());
        prop_assert_eq!(removed == doc, old.is_none() || doc.is_null());

        let mut inserted = doc.clone();
        match optic.try_insert(&mut inserted, json!(7)) {
            Err(_) => prop_assert!(inserted == doc && old.is_none()),
            Ok(replaced) => {
                prop_assert_eq!(replaced, old);
                prop_assert_eq!(optic!(Value[..].recursive().filtered(|value| *value == 7)).iter(&inserted).count(), 1);
                prop_assert!(keys.contains(&"-") || inserted.pointer(&text) == Some(&json!(7)));
            }
        }
    }

    #[test]
    fn any_text_is_a_pointer_or_an_error_inside_it(text in "[/~01aé-]{0,8}") {
        match pointer(&text) {
            Ok(optic) => prop_assert_eq!(optic.path().to_string(), text),
            Err(error) => prop_assert!(error.offset() == 0 || text[error.offset()..].starts_with('~')),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Config {
    name: String,
    ports: Rc<Vec<u16>>,
    retries: Option<u8>,
}

#[test]
fn text_fields_of_different_types_share_a_vec() {
    let index = 0;
    let fields = vec![
        TextField::new(optic!(Config.name)),
        TextField::new(optic!(Config.ports.shared()[index])),
        TextField::new(optic!(Config.retries?+)),
    ];
    let mut config = Config {
        ports: Rc::new(vec![80]),
        ..Config::default()
    };
    assert_eq!(fields[2].get(&config).unwrap_err().path(), ".retries?+");
    let old: Vec<_> = fields
        .clone()
        .iter()
        .map(|field| field.set(&mut config, "7").unwrap())
        .collect();
    assert_eq!(old, ["", "80", "0"]);
    assert_eq!(
        config,
        Config {
            name: "7".into(),
            ports: Rc::new(vec![7]),
            retries: Some(7)
        }
    );
    assert_eq!(
        (fields[1].get(&config), format!("{:?}", fields[0])),
        (Ok("7".into()), "TextField(_.name)".into())
    );
}

#[test]
fn a_text_field_that_fails_names_its_path_and_changes_nothing() {
    let old = Config {
        ports: Rc::new(vec![80]),
        ..Config::default()
    };
    let (mut config, port) = (old.clone(), |index| {
        TextField::new(optic!(Config.ports.shared()[index]))
    });
    let error = port(0).set(&mut config, "web").unwrap_err();
    assert_eq!(error.to_string(), "bad value for `.ports.shared()[0]`");
    assert_eq!(
        error.find_cause::<ParseIntError>(),
        "web".parse::<u16>().err().as_ref()
    );
    for text in ["1", "web"] {
        let error = port(1).set(&mut config, text).unwrap_err();
        assert_eq!(error.to_string(), "no value at `.ports.shared()[1]`");
        assert!(matches!(error, TextFieldError::Missing(_)));
    }
    let error = TextField::new(optic!(Config.retries?+))
        .set(&mut config, "-1")
        .unwrap_err();
    assert!(matches!(error, TextFieldError::Parse { path, .. } if path == ".retries?+"));
    assert!(config == old && Rc::ptr_eq(&config.ports, &old.ports));
}

#[test]
fn appending_under_a_parent_that_is_absent_or_null_makes_an_array() {
    let appended = |mut doc: Value, text: &str| {
        for item in ["a", "b"] {
            let old = pointer(text).unwrap().try_insert(&mut doc, item.into());
            assert_eq!(old, Ok(None));
        }
        doc
    };
    assert_eq!(
        appended(json!({}), "/tags/-"),
        json!({ "tags": ["a", "b"] })
    );
    assert_eq!(
        appended(json!({ "tags": null }), "/tags/-"),
        json!({ "tags": ["a", "b"] })
    );
    assert_eq!(appended(json!(null), "/-/-"), json!([["a"], ["b"]]));
    assert_eq!(
        appended(json!({}), "/x/-/name"),
        json!({ "x": [{ "name": "a" }, { "name": "b" }] })
    );

    let mut object = json!({});
    pointer("/-")
        .unwrap()
        .try_insert(&mut object, json!(1))
        .unwrap();
    assert_eq!(object, json!({ "-": 1 }));
}
