//! What a place says of its keys: `key` and `json::pointer_to`.

use fpoptics::BoxedSetter;
use fpoptics::json::{self, pointer, pointer_to};
use fpoptics::prelude::*;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// The pointers of a read, which a write must share.
fn pointers<S: Clone>(optic: impl Setter<Source = S>, source: &S) -> Vec<String> {
    let (mut read, mut written) = (vec![], vec![]);
    optic.for_each_at(source, |place, _| read.push(pointer_to(place)));
    optic.modify_at(&mut source.clone(), |place, _| {
        written.push(pointer_to(place))
    });
    assert_eq!(read, written);
    read
}

fn keys<K: Clone + 'static, O: Optic>(optic: O, source: &O::Source) -> Vec<Option<K>> {
    let mut keys = vec![];
    optic.for_each_at(source, |place, _| keys.push(place.key().cloned()));
    keys
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn any_key_comes_back_whole(key in r#"(\PC|[\]\[~/\\"'.(){}#\x00-\x1f\u{300}])*"#) {
        let doc = json!([{ &key: [1] }]);
        let expected = [format!("/0/{}/0", key.replace('~', "~0").replace('/', "~1"))];
        prop_assert_eq!(doc.pointer(&expected[0]).cloned(), Some(json!(1)));
        macro_rules! check {
            ($($optic:expr),*) => {$(
                prop_assert_eq!(pointers($optic, &doc), expected.clone());
                prop_assert_eq!(keys($optic, &doc), [Some(key.clone())]);
            )*};
        }
        check! {
            optic!(Value[..][..][..]),
            optic!(Value[0][&key][0]),
            optic!(Value.first().each_rev().last()),
            optic!(Value.find(|_| true).entries()[0..]),
            optic!(Value[0].each_where(|_: &String| true).named("x.y[").each_where(|_: &usize| true)),
            optic!(Value.get(0).get(&key).as(Value::Array).items()),
            optic!(Value[0].then(json::object())[&key]+.{["no"] | [0]}.filtered(|_| true)),
            optic!(Value[0].as(Value::Object).then(id().at(&key).or(&Value::Null))[0]),
            BoxedSetter::new(optic!(Value[..].recursive().as(Value::Number)))
        }
    }
}

#[test]
fn a_pointer_has_the_fields_and_any_pointer_on_the_way() {
    #[derive(Clone)]
    struct Config {
        r#type: Option<(u8, BTreeMap<u8, Value>)>,
    }
    let config = Config {
        r#type: Some((0, [(7, json!({ "a~": [1] }))].into())),
    };
    let inside = pointer("/a~0/0").unwrap();
    assert_eq!(
        pointers(optic!(Config.r#type?.1[&7].then(&inside)), &config),
        ["/type/1/7/a~0/0"]
    );
    assert_eq!(
        pointers(optic!(Config.r#type?.1[..]), &config),
        ["/type/1/#0"]
    );
    assert_eq!(
        pointers(
            optic!(Config.r#type.as(Some((n, _)) if *n != b']' => n)),
            &config
        ),
        ["/type/#?"]
    );
    assert_eq!(pointers(id(), &config), [""]);
}

#[test]
fn a_key_is_the_innermost_that_prints_unless_entries_gives_one() {
    let name = String::from("borrowed");
    let map = BTreeMap::from([(&*name, BTreeMap::from([(7_u32, vec![()])]))]);
    let names = id::<BTreeMap<&str, BTreeMap<u32, Vec<()>>>>().each_where(|_| true);
    assert_eq!(keys(names.each().at(0), &map), [Some(name.clone())]);
    assert_eq!(keys(names.each_where(|_| true).at(0), &map), [Some(7_u32)]);
    assert_eq!(keys(names.at(&7), &map), [Some(7_u32)]);
    assert_eq!(keys(names.at(&7), &map), [None::<String>]);
    assert_eq!(keys(id().each(), &[1]), [None::<usize>]);

    let doc = json!({ "outer": { "inner": 1 } });
    assert_eq!(
        keys(optic!(Value.entries()["inner"]), &doc),
        [Some("outer".to_owned())]
    );
}

#[test]
fn a_json_key_is_its_text_however_its_type_prints() {
    #[derive(Debug)]
    struct Name(&'static str);

    impl AsRef<str> for Name {
        fn as_ref(&self) -> &str {
            self.0
        }
    }

    let mut seen = vec![];
    optic!(Value[&Name("a/b")]).for_each_at(&json!({ "a/b": 1 }), |place, _| {
        seen.extend([place.to_string(), json::pointer_to(place)]);
    });
    assert_eq!(seen, [r#"[Name("a/b")]"#, "/a~1b"]);
}

#[test]
fn a_key_with_brackets_in_it_is_one_step_of_a_pointer() {
    type Cells = BTreeMap<(u8, [u8; 1]), Option<u8>>;
    let (cells, mut seen) = (Cells::from([((1, [2]), Some(3))]), vec![]);
    optic!(Cells[&(1, [2])]?).for_each_at(&cells, |place, _| seen.push(pointer_to(place)));
    assert_eq!(seen, ["/(1, [2])"]);
}

#[test]
fn the_tokens_of_a_json_pointer_are_keys_unless_they_index_an_array() {
    let doc = json!({ "a": { "b": [1], "0": 2 } });
    let after_a = |text| optic!(Value["a"]).then(pointer(text).unwrap());
    assert_eq!(keys(after_a("/b"), &doc), [Some("b".to_owned())]);
    assert_eq!(keys(after_a("/b/0"), &doc), [Some("b".to_owned())]);
    assert_eq!(keys(after_a("/0"), &doc), [Some("0".to_owned())]);
    assert_eq!(keys(after_a(""), &doc), [Some("a".to_owned())]);
}

#[test]
fn a_name_never_reaches_a_pointer_or_a_key() {
    let slot = optic!(Option<serde_json::Map<String, Value>>?+["k"])
        .named("the [\"x\"].y")
        .or(&Value::Null);
    for source in [None, json!({ "k": 1 }).as_object().cloned()] {
        assert_eq!(pointers(slot, &source), ["/k"]);
        assert_eq!(keys(&slot, &source), [Some("k".to_owned())]);
    }
    type Boxed = (Option<u8>,);
    let boxed = fpoptics::BoxedLens::new(optic!(Boxed.0).named("/x"))
        .some()
        .or(&0);
    assert_eq!(pointers(boxed, &(None,)), ["/0"]);
}

#[test]
fn a_step_that_does_not_know_its_key_names_nothing() {
    let doc = json!({ "0": [1, 2], "1": [3] });
    let list = optic!(Value["0"].as(Value::Array));
    macro_rules! check {
        ($($optic:expr => $expected:expr,)*) => {$(assert_eq!(pointers($optic, &doc), $expected);)*};
    }
    check! {
        optic!(Value.as(Value::Object).items()) => ["/#0", "/#1"],
        optic!(list => .via(last()?)) => ["/0/#?"],
        optic!(list => .deref().as([_, x] => x)) => ["/0/#?"],
        optic!(list => .deref().as([x, y] => y, x)) => ["/0/#?", "/0/#?"],
        list.then(fpoptics::setter(|all: &Vec<Value>, f| f(&all[1]), |all, f| f(&mut all[1]))) => ["/0/#0"],
        list.then(fpoptics::traversal(|all: &Vec<Value>| Box::new(all.iter().skip(1)), |all| Box::new(all.iter_mut().skip(1)))) => ["/0/#0"],
        list.then(fpoptics::affine(|all: &Vec<Value>| all.last(), |all| all.last_mut())) => ["/0/#?"],
        list.first().zip(list.last()) => ["/#?"],
    }
    let mut seen = vec![];
    optic!(Value.{keys().deref(), to(|doc| &doc["1"]).to(|_| "")})
        .for_each_at(&doc, |place, _| seen.push(pointer_to(place)));
    assert_eq!(seen, ["/#0", "/#1", "/#?/#?"]);
}

#[test]
fn a_view_of_a_value_stays_on_that_value() {
    let doc = json!({ "a": [1] });
    let viewed = optic!(Value.via(as_object()?).via(get("a")?).as(Value::Array(all) if !all.is_empty() => all)[0]);
    assert_eq!(pointers(viewed, &doc), ["/a/0"]);
    assert_eq!(
        pointers(optic!(Vec<Option<u8>>[0][..]), &vec![Some(1)]),
        ["/0"]
    );
}

#[test]
fn items_knows_no_key_and_no_set_where_each_does() {
    fn pointer<O: Optic>(optic: O, source: &O::Source) -> String {
        let mut all = String::new();
        optic.for_each_at(source, |place, _| all += &pointer_to(place));
        all
    }
    let (doc, set) = (json!({ "a": 1 }), std::collections::BTreeSet::from(['a']));
    let map = doc.as_object().unwrap();
    assert_eq!(
        [pointer(id().each(), map), pointer(id().items(), map)],
        ["/a", "/#0"]
    );
    assert_eq!(
        [pointer(id().each(), &set), pointer(id().items(), &set)],
        ["/#0", "/0"]
    );
}
