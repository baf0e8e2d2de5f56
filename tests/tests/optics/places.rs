//! Ranges, selections, and saying where: `Place` and `misses`.

use fpoptics::laws::{check_fold, check_setter, check_traversal};
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedTraversal};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::ops::Bound;
use std::rc::Rc;

#[derive(Clone, Optics)]
struct Config {
    servers: Vec<Server>,
    zones: BTreeMap<String, Vec<Option<u8>>>,
}

#[derive(Clone, Optics)]
struct Server {
    port: u16,
    cert: Option<String>,
}

fn config() -> Config {
    let server = |port, cert: Option<&str>| Server {
        port,
        cert: cert.map(Into::into),
    };
    Config {
        servers: vec![server(1, None), server(2, Some("a")), server(3, None)],
        zones: [
            ("east".into(), vec![Some(1), None]),
            ("none".into(), vec![]),
            ("west".into(), vec![None]),
        ]
        .into(),
    }
}

/// The places of a read, with their indices, which a write must share.
fn places<S: Clone>(optic: impl Setter<Source = S>, source: &S) -> Vec<(String, Option<usize>)> {
    let (mut read, mut written) = (vec![], vec![]);
    optic.for_each_at(source, |place, _| {
        read.push((place.to_string(), place.index()))
    });
    optic.modify_at(&mut source.clone(), |place, _| {
        written.push((place.to_string(), place.index()))
    });
    assert_eq!(read, written);
    read
}

#[track_caller]
fn assert_places<S: Clone>(optic: impl Setter<Source = S>, source: &S, expected: &[(&str, usize)]) {
    let expected: Vec<_> = expected
        .iter()
        .map(|&(path, index)| (path.to_owned(), Some(index)))
        .collect();
    assert_eq!(places(optic, source), expected);
}

fn misses<O: Optic>(optic: O, source: &O::Source) -> Vec<String> {
    optic
        .misses(source)
        .iter()
        .map(|missing| missing.path().into())
        .collect()
}

#[test]
fn a_place_has_the_real_index() {
    let config = &config();
    assert_places(
        optic!(Config.servers[..].cert?),
        config,
        &[(".servers[1].cert?", 1)],
    );
    assert_places(
        optic!(Config.servers[1..].port),
        config,
        &[(".servers[1].port", 1), (".servers[2].port", 2)],
    );
    assert_places(
        optic!(Config.servers.each_rev().cert?),
        config,
        &[(".servers[1].cert?", 1)],
    );
    assert_places(id().each_rev(), &[0, 0], &[("[1]", 1), ("[0]", 0)]);
    assert_places(
        optic!(Config.servers.each_where(|index| *index == 2)),
        config,
        &[(".servers[2]", 2)],
    );
    assert_places(
        optic!(Config.servers.items().cert?),
        config,
        &[(".servers.items()[1].cert?", 1)],
    );
    assert_eq!(
        places(optic!(Config.servers[2].port), config),
        [(".servers[2].port".into(), None)]
    );
}

#[test]
fn a_place_has_the_real_key_where_it_is_known() {
    let config = &config();
    assert_places(
        optic!(Config.zones.entries()[0]?),
        config,
        &[(r#".zones["east"][0]?"#, 0)],
    );
    assert_places(
        optic!(Config.zones.each_where(|zone| zone == "west")),
        config,
        &[(r#".zones["west"]"#, 2)],
    );
    assert_places(optic!(Config.zones[..][1]), config, &[(".zones[#0][1]", 0)]);

    let doc = json!({ "a": [1, { "b": 2 }] });
    let below = optic!(Value[..].then(optic!(Value[..].recursive())));
    assert_places(
        below,
        &doc,
        &[
            (r#"["a"]"#, 0),
            (r#"["a"][0]"#, 0),
            (r#"["a"][1]"#, 1),
            (r#"["a"][1]["b"]"#, 0),
        ],
    );
    assert_places(
        optic!(Value.each_rev().each_rev().entries()),
        &doc,
        &[(r#"[#0][1]["b"]"#, 0)],
    );
    assert_places(
        optic!(Value.as(Value::Object)[..]),
        &doc,
        &[(r#".as(Value::Object)["a"]"#, 0)],
    );

    let sorted: imbl::OrdMap<char, Option<u8>> =
        [('a', None), ('b', Some(1)), ('c', None), ('d', Some(2))]
            .into_iter()
            .collect();
    assert_places(
        id().entries().some(),
        &sorted,
        &[("['b']?", 1), ("['d']?", 3)],
    );
    assert_places(
        id().each_rev().some(),
        &sorted,
        &[("[#3]?", 3), ("[#1]?", 1)],
    );
    assert_places(id().each().some(), &sorted, &[("[#1]?", 1), ("[#3]?", 3)]);
    assert_places(
        id::<imbl::OrdMap<char, Option<u8>>>().each_where(|key| *key == 'c'),
        &sorted,
        &[("['c']", 2)],
    );
}

#[test]
fn key_is_that_of_the_innermost_entries() {
    let nested = BTreeMap::from([('a', BTreeMap::from([(7_u8, vec![0])]))]);
    let mut seen = vec![];
    let all = id().entries().entries().named("inner").each();
    all.for_each_at(&nested, |place, _| {
        seen.push((
            format!("{place:?}"),
            place.key::<u8>().copied(),
            place.key::<char>().copied(),
        ))
    });
    id().entries().each().for_each_at(&nested, |place, _| {
        seen.push((format!("{place:#}"), None, place.key().copied()))
    });
    assert_eq!(
        seen,
        [
            ("Place(_inner[0])".into(), Some(7), None),
            ("['a'][#0]".into(), None, Some('a'))
        ]
    );
}

#[test]
fn misses_names_each_place_where_the_path_ended() {
    let config = &config();
    let certs = [".servers[0].cert?", ".servers[2].cert?"];
    assert_eq!(misses(optic!(Config.servers[..].cert?), config), certs);
    assert_eq!(
        misses(
            Config::servers_lens().each().then(Server::cert_affine()),
            config
        ),
        certs
    );
    assert_eq!(
        misses(
            BoxedTraversal::new(optic!(Config.servers[..].cert?)),
            config
        ),
        certs
    );
    assert_eq!(
        misses(
            optic!(Config.servers[..]).then(BoxedAffine::new(Server::cert_affine())),
            config
        ),
        certs
    );
    assert_eq!(
        misses(
            BoxedTraversal::new(optic!(Config.servers[..].cert)).some(),
            config
        ),
        certs
    );
    assert_eq!(
        misses(optic!(Config.zones.entries()[..]?), config),
        [r#".zones["east"][1]?"#, r#".zones["west"][0]?"#]
    );
    assert_eq!(
        misses(optic!(Config.zones.entries()[1]), config),
        [r#".zones["none"][1]"#, r#".zones["west"][1]"#]
    );
    let number = id::<[&str; 2]>()
        .each()
        .computed(|text| text.parse::<u8>().ok(), |_, _| ());
    assert_eq!(misses(number, &["1", "x"]), ["[1].computed(..)"]);
}

#[test]
fn what_is_left_out_or_empty_is_no_miss() {
    let config = &config();
    let last = optic!(Config.servers[..].filtered(|server| server.port > 1).cert?);
    assert_eq!(misses(last, config), [".servers[2].cert?"]);
    assert_eq!(
        misses(BoxedTraversal::new(last), config),
        [".servers[2].cert?"]
    );
    assert_eq!(
        misses(optic!(Config.servers.each_where(|i| *i == 1).cert?), config),
        [""; 0]
    );
    assert_eq!(misses(optic!(Config.zones["none"][..]?), config), [""; 0]);
    assert_eq!(
        misses(
            optic!(Config.servers[..].filtered(|_| false).named("none")),
            config
        ),
        [""; 0]
    );
    assert_eq!(misses(optic!(Config.servers[7..].cert?), config), [""; 0]);
}

#[derive(Clone)]
struct Link {
    name: Option<char>,
    next: Option<Rc<Link>>,
}

fn links(names: impl DoubleEndedIterator<Item = Option<char>>) -> Link {
    let last = Link {
        name: Some('z'),
        next: None,
    };
    names.rfold(last, |next, name| Link {
        name,
        next: Some(Rc::new(next)),
    })
}

#[test]
fn a_recursive_path_has_places_and_its_leaves_are_no_misses() {
    let list = links([None, Some('a'), None].into_iter());
    let (top, third) = (".name?", ".next?.shared().next?.shared().name?");
    assert_eq!(
        misses(optic!(Link.next?.shared().recursive().name?), &list),
        [top, third]
    );
    assert_eq!(
        misses(optic!(Link.next?.shared().bottom_up().name?), &list),
        [third, top]
    );
    assert_eq!(
        places(optic!(Link.next?.shared().bottom_up().name?), &list)[1].0,
        ".next?.shared().name?"
    );
}

#[test]
fn bottom_up_copies_only_the_nodes_above_a_hit_and_looks_at_each_a_few_times() {
    let looks = std::cell::Cell::new(0);
    let named = |wanted| {
        let looks = &looks;
        optic!(Link.next?.shared().bottom_up().name.filtered(move |name| {
            looks.set(looks.get() + 1);
            *name == Some(wanted)
        }))
    };
    let old = links([Some('a'), Some('b')].into_iter());
    let new = named('b').over(old.clone(), |_| None);
    let second = |link: &Link| link.next.clone().unwrap();
    assert!(!Rc::ptr_eq(&second(&old), &second(&new)) && second(&new).name.is_none());
    assert!(Rc::ptr_eq(&second(&second(&old)), &second(&second(&new))));

    let old = links(std::iter::repeat_n(None, 200));
    looks.set(0);
    assert!(!named('z').exists(&named('z').over(old.clone(), |_| None)));
    assert!(looks.get() < 1_200, "{} looks", looks.get());
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn ranges_print_as_written_and_never_panic() {
    let n = 1;
    macro_rules! check {
        ($($range:expr => $path:literal, $items:expr;)*) => {$(
            let optic = optic!([u8; 3][$range]);
            assert_eq!((optic.path().to_string(), optic.iter(&[0, 1, 2]).copied().collect::<Vec<_>>()), ($path.into(), Vec::<u8>::from($items)));
        )*};
    }
    check! {
        1..2 => "[1..2]", [1];
        2.. => "[2..]", [2];
        ..=n => "[..=1]", [0, 1];
        ..9 => "[..9]", [0, 1, 2];
        2..1 => "[2..1]", [];
        9.. => "[9..]", [];
    }
    assert_eq!(optic!([u8][..=usize::MAX]).iter(&[1, 2]).count(), 2);
    assert!(
        id().range((Bound::Excluded(0), Bound::Unbounded))
            .iter(&[1, 2])
            .eq(&[2])
    );
    assert!(
        !id()
            .range((Bound::Excluded(usize::MAX), Bound::Unbounded))
            .exists(&[1])
    );
}

#[test]
fn a_json_value_is_selected_by_index_or_by_key() {
    let (by_index, by_key) = (
        optic!(Value.each_where(|_: &usize| true)),
        optic!(Value.each_where(|_: &String| true)),
    );
    let counts = |doc: Value| {
        [
            by_index.iter(&doc).count(),
            optic!(Value[0..]).iter(&doc).count(),
            by_key.iter(&doc).count(),
        ]
    };
    assert_eq!(
        [json!([1]), json!({ "a": 1 }), json!(1)].map(counts),
        [[1, 1, 0], [0, 0, 1], [0, 0, 0]]
    );
    assert_eq!(
        by_key.over(json!({ "a": 1 }), |_| json!(2)),
        json!({ "a": 2 })
    );
}

#[test]
fn json_gives_indices_in_an_array_and_positions_in_an_object() {
    let (array, object) = (json!([1, 2]), json!({ "a": 1, "b": 2 }));
    assert_places(id().each_rev(), &array, &[("[1]", 1), ("[0]", 0)]);
    assert_places(id().each_rev(), &object, &[("[#1]", 1), ("[#0]", 0)]);
    let map = object.as_object().unwrap();
    assert_places(id().each_rev(), map, &[("[#1]", 1), ("[#0]", 0)]);
    assert!(id().each().iter(map).eq(&[json!(1), json!(2)]));
}

#[test]
fn a_name_stands_for_its_steps_in_reads_writes_and_misses() {
    let certs = optic!(Config.servers[..].cert?).named("a cert");
    assert_places(certs, &config(), &[("a cert", 1)]);
    assert_eq!(misses(certs, &config()), ["a cert"; 2]);

    let shared = Rc::new(vec![1]);
    for (wanted, copies) in [(0, false), (1, true)] {
        let mut list = shared.clone();
        optic!(Rc<Vec<u8>>.shared()[..].named("item").filtered(|n| *n == wanted))
            .modify_at(&mut list, |_, _| ());
        assert_eq!(!Rc::ptr_eq(&list, &shared), copies);
    }
}

#[test]
fn a_set_and_a_text_have_positions() {
    let mut seen = vec![];
    id().each()
        .words()
        .for_each_at(&BTreeSet::from(["a b"]), |place, _| {
            seen.push(place.to_string())
        });
    assert_eq!(seen, ["[#0].words()[0]", "[#0].words()[1]"]);
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn selections_keep_the_laws(items in prop::collection::vec(any::<u8>(), 0..6), start in 0..7_usize, end in 0..7_usize, a: u8, b: u8) {
        let expected = items.iter().enumerate().filter(|(index, _)| (start..end).contains(index)).map(|(_, item)| item);
        prop_assert!(id().range(start..end).iter(&items).eq(expected));
        macro_rules! sequences {
            ($($ty:ty),*) => {$(
                let items = <$ty>::from_iter(items.clone());
                check_traversal(&optic!($ty[start..end]), &items, &a, &b)?;
                check_traversal(&optic!($ty.each_where(|index| *index != start)), &items, &a, &b)?;
            )*};
        }
        sequences!(Vec<u8>, VecDeque<u8>, imbl::Vector<u8>);
        macro_rules! maps {
            ($check:ident: $($ty:ty),*) => {$(
                let map = <$ty>::from_iter(items.iter().copied().enumerate());
                $check(&optic!($ty.entries()), &map, &a, &b)?;
                $check(&optic!($ty.each_where(|key| *key != start)), &map, &a, &b)?;
                prop_assert_eq!(optic!($ty.each_where(|key| *key == start)).cloned(&map), items.get(start).copied());
                check_fold(&optic!($ty.entries()), &map)?;
            )*};
        }
        maps!(check_traversal: BTreeMap<usize, u8>, HashMap<usize, u8>, indexmap::IndexMap<usize, u8>, imbl::HashMap<usize, u8>);
        maps!(check_setter: imbl::OrdMap<usize, u8>);
        check_setter(&optic!(Value[..].bottom_up().as(Value::Bool)), &json!([true, { "a": [a > b] }]), &true, &false)?;
    }
}

#[test]
fn a_json_value_of_the_wrong_type_is_a_miss_for_each_step_with_many_foci() {
    let users = optic!(Value["users"][..]["name"]);
    assert_eq!(
        misses(users, &json!({ "users": "ada" })),
        [r#"["users"][..]"#]
    );

    let doc = json!([[], {}, null, 7]);
    let at = |indices: &[usize], step: &str| -> Vec<String> {
        indices
            .iter()
            .map(|index| format!("[{index}]{step}"))
            .collect()
    };
    assert_eq!(misses(optic!(Value[..][..]), &doc), at(&[2, 3], "[..]"));
    assert_eq!(
        misses(optic!(Value[..].each_rev()), &doc),
        at(&[2, 3], ".each_rev()")
    );
    assert_eq!(
        misses(optic!(Value[..][1..]), &doc),
        at(&[1, 2, 3], "[1..]")
    );
    assert_eq!(
        misses(optic!(Value[..].entries()), &doc),
        at(&[0, 2, 3], ".entries()")
    );
    assert_eq!(
        misses(optic!(Value[..].keys()), &doc),
        at(&[0, 2, 3], ".keys()")
    );
    let by_index = optic!(Value[..].each_where(|_: &usize| true));
    assert_eq!(misses(by_index, &doc), at(&[1, 2, 3], ".each_where(..)"));
    let by_key = optic!(Value[..].each_where(|_: &String| true));
    assert_eq!(misses(by_key, &doc), at(&[0, 2, 3], ".each_where(..)"));
    assert_eq!(misses(optic!(Value[..].recursive()), &doc), [""; 0]);
}

#[test]
fn entries_finds_nothing_in_a_json_array_whatever_the_call() {
    let (entries, old) = (optic!(Value["env"].entries()), json!({ "env": ["A", "B"] }));
    let mut doc = old.clone();
    entries.modify(&mut doc, |item| panic!("{item}"));
    entries.modify_at(&mut doc, |place, _| panic!("{place}"));
    let counts = (
        entries.iter(&doc).count(),
        entries.iter_mut(&mut doc).count(),
        entries.remove_all(&mut doc),
    );
    assert_eq!((counts, doc), ((0, 0, 0), old));
}
