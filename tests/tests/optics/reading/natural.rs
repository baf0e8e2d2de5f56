//! What a new user writes in `preview!` and `require!` without reading their rules.

use fpoptics::prelude::*;
use fpoptics::{Missing, each, preview, require};
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
enum Shape<T = u8> {
    Dot(T),
    Rect { w: T, h: T },
    Pair(T, T),
}

#[test]
fn a_variant_passes_the_pointers_in_what_a_method_returned() {
    let mut shapes = [
        Box::new(Shape::Dot(1)),
        Box::new(Shape::Rect { w: 2, h: 3 }),
    ];
    *preview!(&mut shapes.first_mut()?.as(Shape::Dot)).unwrap() += 1;
    *preview!(shapes.last_mut()?.as(Shape::Rect { w, .. } => w)).unwrap() += 1;
    assert_eq!(preview!(shapes.first()?.as(Shape::Dot)), Some(&2));
    assert_eq!(preview!(shapes.last()?.as(Shape::Dot)), None);
    assert!(each!(shapes.iter()[..].as(Shape::Rect { w, .. } => w)).eq(&[3]));

    let shared = Some(Rc::new(Box::new(Shape::Dot(4))));
    assert_eq!(require!(shared.as_ref()?.as(Shape::Dot)), Ok(&4));
    assert_eq!(preview!(shared.clone()?.as(Shape::Dot).clone()), Some(4));

    let cell = RefCell::new(Box::new(Shape::Dot(vec![5])));
    preview!(&mut cell.borrow_mut().as(Shape::Dot).push(6));
    assert_eq!(preview!(cell.borrow().as(Shape::Dot).len()), Some(2));
    assert_eq!(
        preview!(cell.borrow().as(Shape::Dot(all) => all)[1].clone()),
        Some(6)
    );
}

#[test]
fn a_variant_is_moved_out_of_a_box_that_was_taken() {
    let mut shape = Some(Box::new(Shape::Dot("a".to_owned())));
    assert_eq!(preview!(shape.take()?.as(Shape::Dot)), Some("a".to_owned()));
}

#[test]
fn a_variant_passes_pointers_however_it_is_spelled() {
    macro_rules! check {
        ($shape:expr, $variant:path, $pattern:pat => $binding:ident) => {
            assert_eq!(preview!($shape.as($variant)), Some(&1));
            assert_eq!(preview!($shape.as($pattern => $binding)), Some(&1));
            assert_eq!(preview!(Some(&$shape)?.as($pattern => $binding)), Some(&1));
        };
    }
    let shape = Rc::new(Shape::Dot(1));
    check!(shape, Shape<u8>::Dot, Shape::Dot(n) | Shape::Pair(n, _) => n);
    check!(shape, Shape::Dot, Shape::<u8>::Dot(n) => n);
    assert_eq!(preview!(shape.as(Shape::<u8>::Dot(n) => n)), Some(&1));
    assert_eq!(preview!(shape.as(| Shape::Dot(n) => n)), Some(&1));
}

#[test]
fn a_pattern_reads_in_a_const_fn() {
    const fn width(shape: &Shape) -> Option<&u8> {
        preview!(std::convert::identity(shape).as(Shape::Rect { w, .. } => w))
    }
    const fn height(shape: &Shape) -> Option<&u8> {
        preview!(shape.as(Shape::<u8>::Rect { h, .. } => h))
    }
    let rect = Shape::Rect { w: 1, h: 2 };
    assert_eq!((width(&rect), height(&rect)), (Some(&1), Some(&2)));
}

#[test]
fn a_key_that_is_not_printed_needs_no_debug() {
    #[derive(PartialEq, Eq, Hash)]
    struct Id(u8);
    let mut rooms = [HashMap::from([(Id(1), 'a')])];
    *preview!(&mut rooms[0][&Id(1)]).unwrap() = 'b';
    assert_eq!(preview!(rooms[0][Id(1)]), Some(&'b'));
    assert!(each!(rooms[..][Id(1)]).eq(&['b']));
}

#[test]
fn a_key_may_begin_as_a_reference_does() {
    let names = BTreeMap::from([("a".to_owned(), 1)]);
    assert_eq!(preview!(names["A".to_lowercase()]), Some(&1));
    assert_eq!(
        optic!(BTreeMap < String, u8 > ["A".to_lowercase()]).preview(&names),
        Some(&1)
    );
    assert_eq!(
        optic!(BTreeMap<String, u8>.at("A".to_lowercase())).preview(&names),
        Some(&1)
    );
    assert_eq!(preview!(names[" a".trim()]), Some(&1));

    let (both, one) = (BTreeSet::from([1, 2]), BTreeSet::from([2]));
    let sets = BTreeMap::from([(BTreeSet::from([1]), 'x')]);
    assert_eq!(preview!(sets[&both - &one]), Some(&'x'));
}

#[test]
fn a_guard_in_a_loop_that_writes_sees_shared_references() {
    let mut shapes = [Shape::Rect { w: 3, h: 1 }, Shape::Pair(1, 7), Shape::Dot(2)];
    let least = 2;
    each!(&mut shapes[..].as(Shape::Rect { w, h } if w > h => w)).for_each(|w| *w += 1);
    each!(&mut shapes[..].as(Shape::Pair(n, _) | Shape::Pair(_, n) if *n > least => n))
        .for_each(|n| *n += 1);
    each!(&mut shapes[..].as(Shape::Dot(n) if n % 2 == 0 => n)).for_each(|n| *n = 0);
    assert_eq!(
        shapes,
        [Shape::Rect { w: 4, h: 1 }, Shape::Pair(1, 8), Shape::Dot(0)]
    );
}

#[test]
fn a_guard_elsewhere_sees_the_bindings_of_a_match() {
    let mut dot = Shape::Dot(1);
    let found = preview!(&mut dot.as(Shape::Dot(n) if matches!(n, &mut 1) => n));
    assert_eq!(found, Some(&mut 1));

    let mut pairs = [Some(Shape::Pair("b".to_owned(), "a".to_owned()))];
    assert!(each!(&mut pairs[..].take()?.as(Shape::Pair(a, b) if a > b => a)).eq(["b"]));
}

#[test]
fn a_guard_in_a_path_sees_shared_references() {
    let mut shapes = vec![
        Shape::Rect { w: 3, h: 1 },
        Shape::Rect { w: 1, h: 3 },
        Shape::Pair(1, 7),
    ];
    let wide = optic!(Vec<Shape>[..].as(Shape::Rect { w, h } if w > h => w));
    wide.modify(&mut shapes, |w| *w += 1);
    assert!(wide.iter(&shapes).eq(&[4]));

    optic!(Vec<Shape>[..].as(Shape::Rect { w: b, h: a } | Shape::Pair(b, a) if a > b && *a > 3 => a)).set_all(&mut shapes, 9);
    optic!(Vec<Shape>[..].as(Shape::Rect { w: a, h: b } if a < b && [a, b].contains(&&3) => a, b))
        .set_all(&mut shapes, 0);
    assert_eq!(
        shapes,
        [
            Shape::Rect { w: 4, h: 1 },
            Shape::Rect { w: 0, h: 0 },
            Shape::Pair(1, 9)
        ]
    );
}

#[test]
#[expect(non_upper_case_globals)]
fn a_constant_in_both_a_pattern_and_its_guard_stays_one() {
    const one: u8 = 1;
    let mut pair = (Shape::Pair(1, 2), None::<u8>);
    optic!((Shape, Option<u8>).as((Shape::<u8>::Pair(one, n), None) if *n > one && u16::from(*n).checked_sub(1).or(None).is_some() => n)).set(&mut pair, 5);
    assert_eq!(pair.0, Shape::Pair(1, 5));
}

#[test]
fn a_call_at_the_start_is_made_before_a_key() {
    let (log, mut rows) = (RefCell::new(vec![]), (vec![vec![7]],));
    let noted = |n: usize| {
        log.borrow_mut().push(n);
        0
    };
    let start = || (noted(1), &rows).1;
    assert_eq!(preview!((*start()).0[noted(2)][noted(3)]), Some(&7));
    assert_eq!(preview!(&mut (rows.0[noted(4)])[noted(5)]), Some(&mut 7));
    assert_eq!(log.take(), [1, 2, 3, 4, 5]);
    assert_eq!(
        preview!(&mut (rows.0[0])[rows.0[0].len() - 1]),
        Some(&mut 7)
    );
}

#[test]
fn a_key_is_looked_up_in_the_first_known_container_and_not_by_index() {
    struct Reversed(Vec<char>);
    impl std::ops::Deref for Reversed {
        type Target = Vec<char>;
        fn deref(&self) -> &Vec<char> {
            &self.0
        }
    }
    impl std::ops::Index<usize> for Reversed {
        type Output = char;
        fn index(&self, index: usize) -> &char {
            &self.0[self.0.len() - 1 - index]
        }
    }
    let (map, list) = (
        indexmap::IndexMap::from([(1_usize, 'a'), (0, 'b')]),
        Reversed(vec!['a', 'b']),
    );
    assert_eq!((map[0], preview!(map[0])), ('a', Some(&'b')));
    assert_eq!((list[0], preview!(list[0])), ('b', Some(&'a')));
}

#[test]
fn the_reference_coerces_to_the_expected_type() {
    let mut name = Some(("a".to_owned(),));
    let text: Option<&str> = preview!(name?.0);
    let shown: Result<&dyn ToString, Missing> = require!(name?.0);
    assert_eq!(
        (text, shown.unwrap().to_string()),
        (Some("a"), "a".to_owned())
    );
    let address: Option<*const String> = preview!(name?.0);
    let shared: Option<&String> = preview!(&mut name?.0);
    assert_eq!(address, shared.map(std::ptr::from_ref));
}

#[test]
fn get_first_and_last_are_in_the_field_path() {
    struct Trip {
        stops: Vec<Stop>,
        docks: BTreeMap<i8, Stop>,
    }
    struct Stop {
        dock: Option<u8>,
    }
    let stop = || Stop { dock: None };
    let mut trip = Trip {
        stops: vec![stop()],
        docks: [(-16, stop())].into(),
    };
    let (doc, key) = ("[db]\nport = 1".parse::<toml::Table>().unwrap(), "db");
    let (none, empty) = (None::<u8>, Vec::<Stop>::new());
    macro_rules! check {
        ($(($($argument:tt)*) => $expected:literal,)*) => {$(
            assert_eq!(require!($($argument)*).err().unwrap().field_path().to_string(), $expected);
        )*};
    }
    check! {
        (doc.get("db")?.get("host")?) => r#"["db"]["host"]"#,
        (doc.get(r#"{"}"#)?) => r#"["{\"}"]"#,
        (doc.get(key)?.as_table()?.get("host",)?) => r#"[#?]["host"]"#,
        (trip.stops.first()?.dock?) => "stops[0].dock",
        (trip.stops.last()?.dock?) => "stops[#?].dock",
        (trip.stops.last().unwrap().dock?) => "stops[#?].dock",
        (trip.stops.get(0x1_usize)?.dock?) => "stops[1]",
        (trip.docks.get(&-16)?.dock?) => "docks[-16].dock",
        (&mut trip.stops.first_mut()?.dock?) => "stops[0].dock",
        (&mut trip.stops.last_mut()?.dock?) => "stops[#?].dock",
        (&mut trip.stops.get_mut(0)?.dock.take()?) => "stops[0].dock",
        (trip.stops.as_slice()[0].dock?) => "stops[0].dock",
        (empty.first()?.dock?) => "[0]",
        (empty.last()?.dock?) => "",
        (none?) => "",
    }
    let field_path = |missing: Option<Missing>| missing.unwrap().field_path().to_string();
    assert_eq!(
        field_path(optic!(Vec<Stop>.first()).require(&empty).err()),
        "[0]"
    );
    assert_eq!(
        field_path(optic!(Vec<Stop>.last()).require(&empty).err()),
        ""
    );
    assert_eq!(
        require!(trip.stops.last()?.dock?).unwrap_err().path(),
        ".stops.last()?.dock?"
    );
}

#[test]
fn a_borrow_outlives_a_value_that_a_call_wrapped_round_it() {
    fn second<T>(items: &mut [T]) -> Option<&T> {
        preview!(std::convert::identity((items,)).0[1])
    }
    assert_eq!(second(&mut [1, 2]), Some(&2));
}

#[test]
#[deny(unused)]
fn a_guard_may_name_a_field_as_its_binding_is_named() {
    let range = 1..2;
    let starts = optic!(Shape.as(Shape::Dot(start) if range.start > 0 => start));
    assert_eq!(starts.with(Shape::Dot(1), 2), Shape::Dot(2));
}
