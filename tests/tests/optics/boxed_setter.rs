//! Rules that are built at run time.

use fpoptics::BoxedSetter;
use fpoptics::laws::check_setter;
use fpoptics::prelude::*;
use serde_json::{Value, json};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

type Rule<'r> = BoxedSetter<'r, Value, Value>;

fn rule<'r>(segments: impl IntoIterator<Item = &'r str>) -> Rule<'r> {
    segments
        .into_iter()
        .fold(Rule::new(id()), |path, segment| match segment {
            "*" => Rule::new(path.each()),
            "**" => Rule::new(path.then(optic!(Value[..].recursive()))),
            key => Rule::new(path.at(key)),
        })
}

fn places(rule: &Rule<'_>, doc: &Value) -> Vec<String> {
    let (mut read, mut written) = (vec![], vec![]);
    rule.for_each_at(doc, |place, _| read.push(place.to_string()));
    rule.modify_at(&mut doc.clone(), |place, _| written.push(place.to_string()));
    assert_eq!(read, written);
    read
}

fn doc() -> Value {
    json!({ "ssn": 1, "users": [{ "email": "a", "spouse": { "ssn": 2 } }, {}] })
}

#[test]
fn a_rule_with_wildcards_reads_writes_and_keeps_its_places() {
    let (emails, numbers) = (rule("users.*.email".split('.')), rule(["**", "ssn"]));
    assert_eq!(places(&emails, &doc()), [r#"["users"][0]["email"]"#]);
    assert_eq!(emails.misses(&doc())[0].path(), r#"["users"][1]["email"]"#);
    assert_eq!(
        places(&numbers, &doc()),
        [r#"["ssn"]"#, r#"["users"][0]["spouse"]["ssn"]"#]
    );
    assert_eq!(numbers.path().to_string(), r#"[..].recursive()["ssn"]"#);
    check_setter(
        &Rule::new(emails.and(numbers)),
        &doc(),
        &json!(0),
        &json!(""),
    )
    .unwrap();
}

#[test]
fn it_composes_with_what_comes_before_and_after_it() {
    let (all, old) = (rule(["**"]), Rc::new(doc()));
    let mut new = Rc::clone(&old);
    assert_eq!(
        id().shared().then(&all).at("absent").remove_all(&mut new),
        0
    );
    assert!(Rc::ptr_eq(&old, &new));
    assert_eq!(id().shared().then(&all).at("ssn").remove_all(&mut new), 2);
    assert_eq!(
        places(&Rule::new(rule(["*"]).recursive()), &doc()),
        places(&all, &doc())
    );
}

#[test]
fn the_longest_rule_works_on_the_stack_of_an_ordinary_thread() {
    let work = || {
        let mut doc = (0..255).fold(json!(1), |inner, _| Value::from_iter([("a", inner)]));
        let backwards = (0..255).fold(Rule::new(id()), |rest, _| {
            Rule::new(id().at("a").then(rest))
        });
        for rule in [rule(["a"; 255]), rule(["*"; 255]), backwards] {
            rule.set_all(&mut doc, json!(1));
            rule.modify_at(&mut doc, |place, n| *n = place.to_string().len().into());
            assert_eq!(
                (rule.cloned(&doc), rule.misses(&doc)),
                (Some(json!(1_275)), vec![])
            );
            assert!(rule.path().to_string().len() >= 1_020);
            let mut shared = Rc::new(json!({ "a": {} }));
            id().shared()
                .then(&rule)
                .set_all(&mut shared.clone(), json!(0));
            assert_eq!(id().shared().then(&rule).each().remove_all(&mut shared), 0);
        }
        assert!(rule(["**"; 255]).cloned(&doc).is_some());
    };
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    thread.spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_path_of_too_many_boxes_is_refused_when_it_is_built() {
    let doubling = || (0..99).fold(rule(["a"]), |path, _| Rule::new(path.clone().then(path)));
    let builds: [&dyn Fn() -> Rule<'static>; 2] =
        [&|| rule(std::iter::repeat_n("a", 1_000)), &doubling];
    for build in builds {
        let panic = catch_unwind(AssertUnwindSafe(build)).unwrap_err();
        assert!(
            panic
                .downcast_ref::<String>()
                .unwrap()
                .contains("may hold 256 boxed optics")
        );
    }
}
