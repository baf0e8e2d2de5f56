//! `preview!` and `require!`.

mod each;
mod natural;

use fpoptics::prelude::*;
use fpoptics::{Missing, Owned, preview, require};
use serde_json::{Value, json};
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::rc::Rc;
use std::sync::{Arc, Mutex};

#[derive(Clone, Debug, Default, PartialEq)]
struct Order {
    buyer: Option<Arc<Buyer>>,
    lines: Vec<Line>,
    notes: BTreeMap<String, Option<String>>,
    r#type: (u8, (Option<u8>,)),
}

#[derive(Clone, Debug, PartialEq)]
struct Buyer {
    city: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    price: Option<Price>,
}

#[derive(Clone, Debug, PartialEq)]
enum Price {
    Fixed(u32),
    Range { low: u32, high: u32 },
}

fn order() -> Order {
    let prices = [
        Some(Price::Fixed(5)),
        Some(Price::Range { low: 1, high: 9 }),
        None,
    ];
    Order {
        buyer: Some(Arc::new(Buyer {
            city: Some("Oslo".into()),
        })),
        lines: prices.map(|price| Line { price }).into(),
        notes: [("gift".into(), None)].into(),
        r#type: (1, (Some(2),)),
    }
}

impl Order {
    fn city(&self) -> Option<&String> {
        preview!(self.buyer?.city?)
    }

    fn last_price(&mut self) -> Result<&mut Option<Price>, Missing> {
        require!(&mut self.lines[self.lines.len() - 1].price)
    }
}

#[test]
fn a_place_gives_a_reference_and_a_method_its_result() {
    let mut order = order();
    assert_eq!(order.city().unwrap(), "Oslo");
    assert_eq!(Order::default().city(), None);
    assert_eq!(preview!(order.buyer?.city?.len()), Some(4));
    assert_eq!(preview!(&order.r#type.1.0?), Some(&2));
    assert_eq!(preview!(order.r#type.0,), Some(&1));
    assert_eq!(preview!(order.buyer?.city?.parse::<u8>().ok()?), None);
    assert_eq!(preview!(order.lines.last()?.price), Some(&None));
    assert_eq!(preview!(order.notes.get("gift")??), None);
    assert_eq!(order.last_price(), Ok(&mut None));
}

#[test]
fn a_leading_mut_makes_every_borrow_mutable() -> Result<(), Missing> {
    fn bump<'a>(
        lines: &'a mut Vec<Line>,
        price: &mut Price,
        n: &mut Option<u32>,
    ) -> Option<&'a mut u32> {
        *preview!(&mut price.as(Price::Fixed))? += 1;
        *preview!(&mut price.as(Price::Fixed(n) => n))? += 1;
        *preview!(&mut n?)? += 1;
        preview!(&mut lines[1].price?.as(Price::Range { high, .. } => high))
    }
    let (mut order, mut price, mut n) = (order(), Price::Fixed(0), Some(0));
    *require!(&mut order.lines[0].price?.as(Price::Fixed))? += 1;
    *bump(&mut order.lines, &mut price, &mut n).unwrap() += 1;
    assert_eq!((price, n), (Price::Fixed(2), Some(1)));
    assert_eq!(
        require!(&mut order.lines.first_mut()?.price.take()?)?,
        Price::Fixed(6)
    );
    let prices = [None, Some(Price::Range { low: 1, high: 10 }), None];
    assert_eq!(order.lines, prices.map(|price| Line { price }));
    Ok(())
}

#[test]
fn a_message_is_taken_apart_by_value() {
    /// As prost generates it. Nothing here is `Clone`.
    #[derive(Debug, PartialEq)]
    struct Id(String);
    struct Request {
        id: Option<Id>,
        body: Option<Body>,
    }
    enum Body {
        Text(String),
        Reply(Box<Request>),
    }
    let inner = Request {
        id: Some(Id("b".into())),
        body: Some(Body::Text("hi".into())),
    };
    let mut request = Request {
        id: None,
        body: Some(Body::Reply(Box::new(inner))),
    };
    assert_eq!(
        require!(request.id.take()?)
            .unwrap_err()
            .field_path()
            .to_string(),
        "id"
    );
    assert_eq!(
        require!(&mut request.body?.as(Body::Reply).id.take()?),
        Ok(Id("b".into()))
    );
    assert_eq!(
        require!(request.body.take()?.as(Body::Reply).body.take()?.as(Body::Text)),
        Ok("hi".to_owned())
    );
}

#[test]
fn a_key_is_what_optic_takes_behind_any_pointer() {
    let names = HashMap::from([("a".to_owned(), vec![VecDeque::from([7])])]);
    let (name, owned, index) = ("a", "a".to_owned(), 0);
    assert_eq!(preview!(names["a"][0][index]), Some(&7));
    assert_eq!(preview!(names[name][0][1]), None);
    assert_eq!(preview!(names[&owned].len()), Some(1));
    assert_eq!(preview!(names[&name.to_uppercase()]), None);
    assert_eq!(preview!(names[Owned(owned.clone())].len()), Some(1));
    assert_eq!(preview!(names[owned].len()), Some(1));

    let deep = &&Box::new(Rc::new(Arc::<[_]>::from([BTreeMap::from([(3_u8, 'x')])])));
    assert_eq!(preview!(deep[0][3]), Some(&'x'));
    let boxed = Box::new(Rc::new(Some(Box::new(Price::Fixed(1)))));
    assert_eq!(preview!(boxed?.as(Price::Fixed)), Some(&1));

    let reply = json!({ "usage": { "tokens": 12 }, "choices": [{ "text": "hi" }] });
    assert_eq!(preview!(reply["usage"]["tokens"].as_u64()?), Some(12));
    assert_eq!(preview!(reply["choices"][0]["text"].as_str()?), Some("hi"));
    assert_eq!(preview!(reply["usage"][0]), None);
}

#[test]
fn a_missed_key_copies_no_persistent_container() {
    let old = imbl::OrdMap::<u8, u8>::unit(1, 1);
    let mut new = old.clone();
    assert_eq!(preview!(&mut new[2]), None);
    assert!(new.ptr_eq(&old));
}

#[test]
fn the_error_is_that_of_the_same_optic() {
    macro_rules! check {
        ($(($($steps:tt)*) => $field_path:literal,)*) => {$(
            let mut order = self::order();
            let expected = optic!(Order $($steps)*).require(&order).unwrap_err();
            for missing in [require!(order $($steps)*).unwrap_err(), require!(&mut order $($steps)*).unwrap_err()] {
                assert_eq!((&missing, missing.field_path().to_string()), (&expected, $field_path.to_owned()));
            }
        )*};
    }
    check! {
        (.lines[1 + 2].price?) => "lines[3]",
        (.lines[2].price?.as(Price::Fixed)) => "lines[2].price",
        (.lines[1].price?.as(Price::Fixed)) => "lines[1].price",
        (.lines[1].price?.as(Price::Range { low, high } if *low > *high => low)) => "lines[1].price",
        (.notes["gift"]?) => r#"notes["gift"]"#,
        (.notes[String::from("{}")]?) => r#"notes["{}"]"#,
        (.r#type.1.0.as(Some(n) if *n > 2 => n)) => "type.1.0",
    }
}

#[test]
fn a_method_is_in_the_path_but_not_in_the_field_path() {
    let (doc, key) = (json!({ "a": { "b": 1 } }), "b");
    let missing = require!(doc.get("a")?.get(key)?.as_array()?[0]).unwrap_err();
    assert_eq!(missing.path(), r#".get("a")?.get(..)?.as_array()?"#);
    let missing = require!(doc["a"].as_object()?["c"]).unwrap_err();
    assert_eq!(missing.field_path().to_string(), r#"["a"]["c"]"#);
}

#[test]
fn each_part_is_evaluated_once_in_order_and_not_after_a_miss() {
    let (log, rows) = (RefCell::new(vec![]), vec![vec![1_u8]]);
    let noted = |n: usize| {
        log.borrow_mut().push(n);
        n
    };
    let start = || (noted(9), &rows).1;
    let missing = require!(start()[noted(0)].split_at(noted(1)).0[noted(2)].pow(noted(3) as u32));
    assert_eq!(log.take(), [9, 0, 1, 2]);
    assert_eq!(missing.unwrap_err().path(), "[0].split_at(..).0[2]");
}

#[test]
fn a_guard_lives_to_the_end_of_the_macro() {
    let state = Mutex::new(vec![Mutex::new(Some(String::from("a")))]);
    let is_held = |_: &str| state.try_lock().is_err();
    let (held, is_free) = (
        preview!(
            state.lock().unwrap()[0]
                .lock()
                .unwrap()
                .as_deref()
                .map(is_held)?
        ),
        state.try_lock().is_ok(),
    );
    assert_eq!((held, is_free), (Some(true), true));

    let guard = state.lock().unwrap();
    let inner = guard[0].lock().unwrap();
    assert_eq!(preview!(inner?.as_str()), Some("a"));
}

#[test]
fn control_flow_in_an_argument_belongs_to_the_function() {
    fn at(rows: &[u8], text: &str) -> Result<Option<u8>, std::num::ParseIntError> {
        Ok(preview!(
            rows[if text.is_empty() {
                return Ok(Some(0));
            } else {
                text.parse::<usize>()?
            }]
        )
        .copied())
    }
    assert_eq!(
        [at(&[7], "0"), at(&[7], "1"), at(&[7], "")],
        [Ok(Some(7)), Ok(None), Ok(Some(0))]
    );
    assert!(at(&[7], "x").is_err());

    fn is_send<F: Future + Send>(future: F) -> F {
        future
    }
    let fetch = async || json!([{ "n": 3 }]);
    let read = is_send(async { require!(fetch().await[async { 0 }.await]["n"].as_u64()?) });
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    assert_eq!(runtime.block_on(read), Ok(3));
}

#[test]
fn it_starts_from_a_path_a_call_a_macro_or_a_fragment() {
    static ROWS: [Option<u8>; 1] = [Some(1)];
    macro_rules! first {
        ($rows:expr) => {
            preview!($rows[0]?).copied()
        };
    }
    let pair = (ROWS, ());
    assert_eq!(
        [
            first!(ROWS),
            first!(&ROWS),
            first!(pair.0),
            first!(ROWS.as_slice())
        ],
        [Some(1); 4]
    );
    assert_eq!(preview!(u8::checked_add(1, 2)?), Some(3));
    assert_eq!(preview!(<Value as Default>::default().as_null()?), Some(()));
    assert_eq!(preview!(json!([4])[0].as_u64()?), Some(4));
    assert_eq!(preview!((ROWS.first())??), Some(&1));
    assert_eq!(preview!((ROWS[0])?), Some(&1));
}

#[test]
fn a_binding_does_not_reach_a_later_argument() {
    let (pair, index) = ((vec!['a', 'b'], 0), 1);
    assert_eq!(
        preview!(pair.as((row, index) if *index == 0 => row)[index]),
        Some(&'b')
    );
}

#[test]
fn it_reads_a_syntax_tree() {
    use syn::{GenericArgument, PathArguments, Type};

    let ty: Box<Type> = syn::parse_quote!(std::vec::Vec<u8>);
    assert_eq!(
        preview!(ty.as(Type::Path).path.segments.last()?.ident).unwrap(),
        "Vec"
    );
    let item = preview!(ty.as(Type::Path).path.segments.last()?.arguments.as(PathArguments::AngleBracketed).args.first()?.as(GenericArgument::Type));
    assert_eq!(item, Some(&syn::parse_quote!(u8)));
    assert_eq!(preview!(ty.as(Type::Tuple).elems.len()), None);
}

#[test]
fn a_pattern_that_names_a_variant_or_a_struct_passes_pointers() {
    use std::borrow::Cow;
    let mut price = Box::new(Price::Range { low: 1, high: 9 });
    *preview!(&mut price.as(Price::Range { low, .. } => low)).unwrap() += 1;
    let price = Rc::new(price);
    assert_eq!(
        preview!(price.as(Price::Fixed(n) | Price::Range { low: n, .. } if *n > 1 => n)),
        Some(&2)
    );
    assert_eq!(preview!(price.as(Price::Fixed(n) => n)), None);
    let order = order();
    assert_eq!(
        preview!(order.buyer?.as(Buyer { city } => city)?.len()),
        Some(4)
    );

    // Any other pattern, and one that names the pointer, sees the pointer.
    #[expect(clippy::redundant_pattern)]
    let whole = preview!(price.as(whole @ _ => whole));
    assert_eq!(whole, Some(&price));
    let text = Cow::Borrowed("a");
    assert_eq!(preview!(text.as(Cow::Borrowed(s) => s)), Some(&"a"));
    let nested = &&Box::new(Some((1, 2)));
    assert_eq!(preview!(nested.as(Some((_, b)) => b)), Some(&2));
}

#[test]
fn a_macro_may_forward_the_whole_argument_as_an_expression() {
    macro_rules! read {
        ($value:expr) => {
            preview!($value,)
        };
    }
    macro_rules! read_by_way_of_another {
        ($value:expr) => {
            read!($value)
        };
    }
    macro_rules! change {
        ($value:expr) => {
            require!(&mut $value)
        };
    }
    let (mut order, mut doc) = (order(), json!({}));
    assert_eq!(read!(order.lines[5].price), None);
    assert_eq!(read!(order.buyer?.city?.len()), Some(4));
    assert_eq!(read_by_way_of_another!(order.lines[2].price?), None);
    assert_eq!(read!(&mut order.r#type.1.0?), Some(&mut 2));
    assert_eq!(change!(doc["a"]["b"]).unwrap_err().path(), r#"["a"]"#);
    assert_eq!(doc, json!({}));
}
