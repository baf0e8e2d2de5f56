//! `optic!`.

use fpoptics::prelude::*;
use std::collections::BTreeMap;
use std::ops::Range;

#[test]
fn the_root_is_any_type() {
    assert_eq!(optic!(Range<u8>.end).view(&(1..3)), &3);
    assert_eq!(
        optic!(std::num::Wrapping::<u8>.0).view(&std::num::Wrapping(1)),
        &1
    );
    assert_eq!(optic!([u8][1]).preview(&[1, 2]), Some(&2));
    assert_eq!(
        optic!(<Vec<Option<u8>> as IntoIterator>::Item?).preview(&Some(1)),
        Some(&1)
    );
    assert_eq!(optic!(&(u8,).deref().0).view(&&(1,)), &1);
    assert_eq!(optic!(Option<_>?).review('a'), Some('a'));
    assert_eq!(optic!(u8).into_focus(1), 1);
}

#[test]
fn it_works_in_generic_code_and_on_self() {
    struct Wrapper<'a, T: ?Sized, const N: usize> {
        r#type: [&'a T; N],
    }
    impl<T: ?Sized, const N: usize> Wrapper<'_, T, N> {
        fn last(&self) -> Option<&T> {
            optic!(Self.r#type.last().deref()).preview(self)
        }
    }
    assert_eq!(Wrapper { r#type: ["a", "b"] }.last(), Some("b"));
}

#[test]
#[rustfmt::skip]
fn tuple_indices_that_lex_as_floats_are_split() {
    type Nest = (u8, ((u8, Range<u8>),));
    let nest = (1, ((2, 3..4),));
    assert_eq!(optic!(Nest.1.0.1.end).view(&nest), &4);
    assert_eq!(optic!(Nest.1.0.1. start).view(&nest), &3);
    assert_eq!(optic!(Nest.1.0.0).path().to_string(), ".1.0.0");
}

#[test]
fn keys_are_any_expression_and_their_temporaries_last_the_statement() {
    type Map = BTreeMap<String, Vec<u8>>;
    let map: Map = [("7".into(), vec![1, 2])].into();
    let (__s, index) = (7, 0);
    assert_eq!(
        optic!(Map[&__s.to_string()][index + 1]).preview(&map),
        Some(&2)
    );
    assert_eq!(optic!(Map["x"].or(&vec![9])[0]).cloned(&map), Some(9));
    assert_eq!(optic!(Map.at::<&str>("7",).last()).preview(&map), Some(&2));
}

#[test]
fn a_field_passes_a_box() {
    struct List {
        head: u8,
        tail: Option<Box<List>>,
    }
    let list = List {
        head: 1,
        tail: Some(Box::new(List {
            head: 2,
            tail: None,
        })),
    };
    let changed = optic!(List.tail?.head).with(list, 9);
    assert_eq!((changed.head, changed.tail.unwrap().head), (1, 9));
}

#[test]
fn it_takes_fragments_from_another_macro() {
    macro_rules! item {
        ($root:ty, $field:ident, $position:tt, $literal:literal, $index:expr) => {
            optic!($root.$field.$position.$literal[$index])
        };
    }
    let ranges = (([1, 2],),)..(([3, 4],),);
    assert_eq!(
        item!(Range<(([u8; 2],),)>, end, 0, 0, 2 - 1).preview(&ranges),
        Some(&4)
    );
}

type Four<T> = (Vec<(Option<T>,)>,);

fn four<T>(inner: T) -> Four<T> {
    (vec![(Some(inner),), (None,)],)
}

#[test]
fn a_path_of_32_steps_reads_and_writes() {
    type Deep = Four<Four<Four<Four<Four<Four<Four<Four<u8>>>>>>>>;
    let mut deep = four(four(four(four(four(four(four(four(1))))))));
    let optic = optic!(
        Deep.0[..].0?.0[0].0?.0[..].0?.0[0].0?.0[..].0?.0[0].0?.0[..]
            .0?
            .0[0]
            .0?
    );
    optic.modify(&mut deep, |n| *n += 1);
    optic.iter_mut(&mut deep).for_each(|n| *n *= 10);
    assert_eq!(optic.iter(&deep).collect::<Vec<_>>(), [&20]);
    assert_eq!(optic.path().to_string(), ".0[..].0?.0[0].0?".repeat(4));
}

#[test]
fn a_long_path_keeps_its_kinds_its_temporaries_and_its_misses() {
    type Eight<T> = ((((((((T,),),),),),),),);
    type Map = BTreeMap<String, Eight<Option<u8>>>;
    let mut maps: Eight<Map> = Default::default();
    optic!(Eight<Map>.0.0.0.0.0.0.0.0[&1.to_string()].or(&Default::default()).0.0.0.0.0.0.0.0?)
        .insert(&mut maps, 5);
    let under = |key: &'static str| optic!(Eight<Map>.0.0.0.0.0.0.0.0[key].0.0.0.0.0.0.0.0?);
    assert_eq!(
        under("2").require(&maps).unwrap_err().path(),
        r#".0.0.0.0.0.0.0.0["2"]"#
    );
    assert_eq!(under("1").remove(&mut maps), Some(5));

    struct Chain(Eight<Option<Box<Chain>>>);
    let chain = Chain(((((((((Some(Box::new(Chain(Default::default()))),),),),),),),),));
    assert_eq!(
        optic!(Chain.0.0.0.0.0.0.0.0.0?.deref().recursive())
            .iter(&chain)
            .count(),
        2
    );
}

#[test]
fn a_map_takes_its_own_key_by_value() {
    use std::collections::{BTreeMap, HashMap};

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Id(u8);
    type Boards = HashMap<Id, BTreeMap<usize, Vec<BTreeMap<String, u8>>>>;

    fn votes(
        board: Id,
        row: usize,
        name: String,
    ) -> impl Insert<Source = Boards, Focus = u8> + 'static {
        optic!(Boards[board]+[row]+.then(fpoptics::lens(|v: &Vec<_>| &v[0], |v| &mut v[0]))[name])
    }
    let mut boards = Boards::new();
    optic!(Boards[Id(1)]+.at(7)).insert(&mut boards, vec![BTreeMap::new()]);
    votes(Id(1), 7, "ada".into()).insert(&mut boards, 3);

    let (name, index) = ("ada", 0);
    let found = optic!(Boards.{[Id(2)] | [Id(1)]}[7][index][name]);
    assert_eq!(
        found.path().to_string(),
        r#".{[Id(2)] | [Id(1)]}[7][0]["ada"]"#
    );
    assert_eq!(found.preview(&boards), Some(&3));
    assert_eq!(
        optic!(BTreeMap < &str, u8 > [name]).preview(&[("ada", 1)].into()),
        Some(&1)
    );
    assert_eq!(
        optic!(BTreeMap < i8, u8 > [-1]).preview(&[(-1, 1)].into()),
        Some(&1)
    );
    assert_eq!(optic!(id() => [index]).preview(&[5]), Some(&5));
}

#[test]
fn a_run_of_fields_misses_at_its_own_question_mark() {
    type Deep = (Option<((u8, Option<Option<(Option<u8>,)>>),)>,);
    let optic = optic!(Deep.0?.0.1??.0?);
    assert_eq!(optic.path().to_string(), ".0?.0.1??.0?");
    let sources = [
        None,
        Some(None),
        Some(Some(None)),
        Some(Some(Some((None,)))),
    ];
    for (inner, path) in sources
        .into_iter()
        .zip([".0?", ".0?.0.1?", ".0?.0.1??", ".0?.0.1??.0?"])
    {
        let mut source = (inner.map(|inner| ((0, inner),)),);
        assert_eq!(optic.require(&source).unwrap_err().path(), path);
        assert_eq!(optic.misses(&source)[0].path(), path);
        assert_eq!(optic.require_mut(&mut source).unwrap_err().path(), path);
    }
    let mut source = (Some(((0, Some(Some((None,)))),)),);
    assert_eq!(optic.try_insert(&mut source, 7), Ok(None));
    assert_eq!(optic.remove(&mut source), Some(7));
    assert_eq!(size_of_val(&optic), 0);
}
