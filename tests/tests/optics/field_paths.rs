//! `field_path`, of a place and of a `Missing`.

use fpoptics::json::pointer;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, Children};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Default, Optics)]
struct Order {
    lines: Vec<Line>,
    notes: Option<BTreeMap<String, Option<u8>>>,
    r#ref: Option<Rc<Line>>,
}

#[derive(Clone, Default)]
struct Line {
    price: Option<Price>,
}

#[derive(Clone, Optics)]
enum Price {
    Fixed(Option<u8>),
    Range { low: Option<u8> },
}

fn order() -> Order {
    let prices = [
        None,
        Some(Price::Range { low: None }),
        Some(Price::Fixed(None)),
    ];
    Order {
        lines: prices.map(|price| Line { price }).into(),
        notes: Some([("gift".into(), None)].into()),
        r#ref: Some(Rc::default()),
    }
}

/// Where a path misses, on which every call that can say so must agree.
fn missed<S>(optic: impl Affine<Source = S, Via: 'static>, mut source: S) -> String {
    let read = optic.require(&source).err().unwrap();
    let listed = optic.misses(&source).remove(0);
    let written = optic.require_mut(&mut source).err().unwrap();
    let [read, listed, written] = [read, listed, written].map(|one| one.field_path().to_string());
    assert_eq!((&read, &read), (&listed, &written));
    read
}

fn places<O: Optic>(optic: O, source: &O::Source) -> Vec<String> {
    let mut all = vec![];
    optic.for_each_at(source, |place, _| all.push(place.field_path().to_string()));
    all
}

#[test]
fn a_miss_has_only_its_fields_keys_and_indices() {
    macro_rules! check {
        ($($optic:expr => $expected:expr,)*) => {$(assert_eq!(missed($optic, order()), $expected);)*};
    }
    check! {
        optic!(Order.lines[0].price?.as(Price::Fixed)) => "lines[0].price",
        optic!(Order.lines[17].price?) => "lines[17]",
        optic!(Order.lines[1].price?.as(Price::Fixed)?) => "lines[1].price",
        optic!(Order.lines[1].price?.as(Price::Range { low } => low)?) => "lines[1].price",
        optic!(Order.lines[1].price?.then(Price::range_low_affine())?) => "lines[1].price.low",
        optic!(Order.lines[2].price?.then(Price::fixed_prism())?) => "lines[2].price",
        optic!(Order.notes?+["gift"]?) => r#"notes["gift"]"#,
        optic!(Order.notes?.get("a.b[")) => r#"notes["a.b["]"#,
        optic!(Order.r#ref?.shared().price?) => "ref.price",
        Order::lines_affine(0).then(optic!(Line.filtered(|_| true).price?)) => "lines[0].price",
        optic!(Order.lines.first().price?) => "lines[0].price",
        optic!(Order.lines.via(first()?).price?) => "lines.price",
    }
}

#[test]
fn a_miss_has_what_was_chosen_and_what_a_name_or_a_box_hides() {
    let fixed = optic!(Line.price?.as(Price::Fixed)?);
    let last = optic!(Order.lines.last());
    assert_eq!(missed(last.then(fixed), order()), "lines[2].price");
    assert_eq!(missed(last.then(fixed), Order::default()), "lines");
    assert_eq!(
        missed(
            optic!(Order.lines.find(|line| line.price.is_some())).then(fixed),
            order()
        ),
        "lines[1].price"
    );
    assert_eq!(
        missed(optic!(Order.lines.{[9] | [0]}).then(fixed), order()),
        "lines[0].price"
    );
    assert_eq!(
        missed(last.named("the end").then(fixed), order()),
        "lines[2].price"
    );
    assert_eq!(
        missed(optic!(Order.lines[5]).then(fixed).named("it"), order()),
        "lines[5]"
    );
    assert_eq!(
        missed(BoxedAffine::new(last).then(fixed), order()),
        "lines[2].price"
    );
    assert_eq!(
        missed(optic!(Order.notes? + ["wrap"].or(&None)?), order()),
        r#"notes["wrap"]"#
    );

    let doc = json!({ "0": [{}] });
    assert_eq!(
        missed(pointer("/0/0/a~1b/c").unwrap(), doc.clone()),
        r#"["0"][0]["a/b"]"#
    );
    assert_eq!(
        missed(pointer("/0/0").unwrap().at("z"), doc),
        r#"["0"][0]["z"]"#
    );
}

#[test]
fn a_place_has_real_indices_and_none_for_an_option() {
    assert_eq!(
        places(optic!(Order.lines[..].price[..]), &order()),
        ["lines[1].price", "lines[2].price"]
    );
    assert_eq!(
        places(optic!(Order.notes?.entries()), &order()),
        [r#"notes["gift"]"#]
    );
    assert_eq!(places(optic!(Order.notes?[..]), &order()), ["notes[#0]"]);
    assert_eq!(
        places(optic!(Value[..][..]), &json!([{ "a": 1 }])),
        [r#"[0]["a"]"#]
    );
    assert_eq!(
        places(optic!(Option<Order>?.then(id()).lines), &Some(order())),
        ["lines"]
    );
    assert_eq!(places(id(), &1), [""]);

    #[derive(Children)]
    enum Tree {
        Leaf,
        Fork { kids: Vec<Option<Tree>> },
    }
    let tree = Tree::Fork {
        kids: vec![None, Some(Tree::Leaf)],
    };
    assert_eq!(places(Tree::children().recursive(), &tree), ["", "kids[1]"]);
}
