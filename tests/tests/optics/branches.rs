//! Several paths at once: `and`, `or_else` and `zip`.

use fpoptics::laws::*;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedAffineSetter};
use proptest::prelude::*;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
struct Pod {
    name: String,
    main: Vec<Option<u8>>,
    init: Option<Vec<Option<u8>>>,
    spare: Option<u8>,
}

fn pod() -> Pod {
    Pod {
        name: "p".into(),
        main: vec![Some(1), None],
        init: Some(vec![None, Some(2)]),
        spare: Some(3),
    }
}

fn misses<O: Optic>(optic: O, source: &O::Source) -> Vec<String> {
    optic
        .misses(source)
        .iter()
        .map(|missing| missing.path().into())
        .collect()
}

#[test]
fn and_gives_each_branch_in_turn() {
    let all = optic!(Pod.{main[..], .init?[..], spare,}?);
    assert!(all.iter(&all.over(pod(), |n| n * 10)).eq(&[10, 20, 30]));
    assert_eq!(all.path().to_string(), ".{main[..], init?[..], spare}?");
    assert_eq!(misses(all, &pod()), [".main[1]?", ".init?[0]?"]);
    assert_eq!(misses(all, &Pod::default()), [".init?", ".spare?"]);
    assert_eq!(optic!([u8; 1].{[0], [..]}).over([1], |n| n + 1), [3]);
    assert_eq!(optic!(Pod.{spare}?).preview(&pod()), Some(&3));
}

#[test]
fn or_else_gives_the_first_branch_that_has_a_focus() {
    let first = optic!(Pod.{main[1]? | init?[1]? | spare?});
    let mut changed = pod();
    assert_eq!(first.replace(&mut changed, 9), Ok(2));
    assert_eq!(
        (first.preview(&changed), changed.spare),
        (Some(&9), Some(3))
    );
    changed.init = None;
    assert_eq!(first.preview_mut(&mut changed), Some(&mut 3));
    first.modify_at(&mut changed, |place, _| {
        assert_eq!(place.to_string(), ".spare?")
    });

    let path = ".{main[1]? | init?[1]? | spare?}";
    assert_eq!(first.require(&Pod::default()).unwrap_err().path(), path);
    assert_eq!(
        first.require_mut(&mut Pod::default()).unwrap_err().path(),
        path
    );
    assert_eq!(
        (misses(first, &Pod::default()), misses(first, &pod())),
        (vec![path.into()], vec![])
    );
}

#[test]
fn a_branch_is_chosen_by_its_own_foci_and_not_by_what_follows() {
    let (old, first) = (
        Rc::new(pod()),
        optic!(Rc<Pod>.{shared().main[1] | shared().spare}?),
    );
    let mut new = Rc::clone(&old);
    first.set(&mut new, 9);
    assert_eq!(
        (first.iter(&new).count(), first.iter_mut(&mut new).count()),
        (0, 0)
    );
    assert_eq!(
        first.require_mut(&mut new).unwrap_err().path(),
        ".{shared().main[1] | shared().spare}?"
    );
    assert_eq!(first.require(&new).err(), first.require_mut(&mut new).err());
    assert_eq!(misses(first, &new), [".shared().main[1]?"]);
    assert!(Rc::ptr_eq(&old, &new));
}

#[test]
fn or_else_of_lists_reports_only_the_misses_of_the_one_it_takes() {
    let lists = optic!(Pod.{init?[..]? | main[..]?});
    assert_eq!(misses(lists, &pod()), [".init?[0]?"]);
    assert_eq!(
        misses(
            lists,
            &Pod {
                init: None,
                ..pod()
            }
        ),
        [".main[1]?"]
    );
    assert_eq!(misses(lists, &Pod::default()), [""; 0]);

    let large = optic!(Pod.{spare?.filtered(|n| *n > 9) | main[7]?});
    assert_eq!(misses(large, &pod()), [""; 0]);
    assert_eq!(
        large.require(&pod()).unwrap_err().path(),
        large.path().to_string()
    );
}

#[test]
fn branches_nest_and_keep_their_temporaries() {
    type Map = BTreeMap<String, (u8, Option<u8>, u8)>;
    let map = Map::from([("1".into(), (1, None, 2))]);
    let found: Vec<_> = optic!(Map.{[&2.to_string()].0, [&1.to_string()].{0, {1? | 2}}})
        .iter(&map)
        .copied()
        .collect();
    assert_eq!(found, [1, 2]);
    let nested = optic!((u8, Option<u8>, u8).{0, {1? | 2}, {0, 2}});
    assert_eq!(nested.path().to_string(), ".{0, {1? | 2}, {0, 2}}");
    assert_eq!(
        id::<[u8; 1]>()
            .first()
            .and(id().last())
            .and(id().at(0))
            .path()
            .to_string(),
        ".{first(), last(), [0]}"
    );
}

#[test]
fn zip_writes_both_or_neither() {
    let both = optic!(Pod.name).zip(optic!(Pod.spare?));
    assert_eq!(both.cloned(&pod()), Some(("p".into(), 3)));
    assert_eq!(
        both.with(pod(), ("q".into(), 4)),
        Pod {
            name: "q".into(),
            spare: Some(4),
            ..pod()
        }
    );
    assert_eq!(both.with(Pod::default(), ("q".into(), 4)), Pod::default());

    let mut changed = pod();
    let failing = |pair: &mut (String, u8)| Err(std::mem::take(&mut pair.0));
    assert_eq!(
        (both.try_modify(&mut changed, failing), changed),
        (Err("p".into()), pod())
    );

    let neither = optic!(Pod.init?).zip(optic!(Pod.spare?));
    assert_eq!(misses(neither, &Pod::default()), [".init?", ".spare?"]);
    assert_eq!(neither.path().to_string(), ".init?.zip(.spare?)");
    let creating = optic!(Pod.name).zip(optic!(Pod.spare?+));
    assert_eq!(creating.cloned(&Pod::default()), None);
    assert_eq!(
        creating
            .over(Pod::default(), |(name, n)| (name.clone(), n + 1))
            .spare,
        Some(1)
    );
}

#[test]
fn paths_that_cannot_lend_share_a_vec_when_boxed() {
    type Source = (RefCell<u8>, String, Option<u8>);
    let fields: [BoxedAffineSetter<Source, u8>; 4] = [
        BoxedAffineSetter::new(optic!(Source.0.locked())),
        BoxedAffineSetter::new(optic!(
            Source
                .1
                .computed(|s| s.parse().ok(), |s, n: u8| *s = n.to_string())
        )),
        BoxedAffineSetter::new(optic!(Source.2?+)),
        BoxedAffineSetter::new(optic!(optic!(Source.2?).zip(optic!(Source.1)) => .0)),
    ];
    let mut source = (RefCell::new(1), "2".into(), None);
    fields
        .iter()
        .for_each(|field| field.modify(&mut source, |n| *n += 10));
    assert_eq!(source, (RefCell::new(11), "12".into(), Some(20)));
}

#[test]
fn modify_locked_writes_through_a_shared_borrow() {
    let cells = Rc::new([Some(RefCell::new(1)), None, Some(RefCell::new(2))]);
    id().deref()
        .each()
        .some()
        .modify_locked(&cells, |n| *n *= 10);
    assert_eq!(
        *cells,
        [Some(RefCell::new(10)), None, Some(RefCell::new(20))]
    );
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn branches_keep_the_laws(main in any::<[Option<u8>; 2]>(), init in any::<Option<[Option<u8>; 2]>>(), spare: Option<u8>, a: u8, b: u8) {
        let pod = Pod { name: String::new(), main: main.into(), init: init.map(Into::into), spare };
        let all = optic!(Pod.{main[..], init?[..], spare}?);
        check_fold(&all, &pod)?;
        check_setter(&all, &pod, &a, &b)?;
        check_traversal(&optic!(Pod.{init?[..]? | main[..]?}), &pod, &a, &b)?;
        check_affine(&BoxedAffine::new(optic!(Pod.{main[0]? | spare?})), &pod, &a, &b)?;
        check_setter(&optic!(Pod.main[0]?).zip(optic!(Pod.spare?)), &pod, &(a, b), &(b, a))?;
    }
}

#[test]
fn or_else_creates_a_focus_only_if_no_branch_has_one() {
    type Pair = (Option<u8>, Option<u8>);
    fn check(path: impl Affine<Source = Pair, Focus = u8, Via: 'static>) {
        for (before, after) in [
            ((None, Some(1)), (None, Some(11))),
            ((Some(2), Some(1)), (Some(12), Some(1))),
            ((None, None), (Some(10), None)),
        ] {
            let mut pairs = [before; 4];
            path.modify(&mut pairs[0], |n| *n += 10);
            path.modify_at(&mut pairs[1], |_, n| *n += 10);
            *path.preview_mut(&mut pairs[2]).unwrap() += 10;
            path.iter_mut(&mut pairs[3]).for_each(|n| *n += 10);
            assert_eq!(pairs, [after; 4]);
        }
        // A write that asks first whether it will hit looks at the same branch.
        let mut shared = std::rc::Rc::new((None, Some(1)));
        let other = shared.clone();
        let zero = id().shared().then(&path).filtered(|n| *n == 0);
        zero.set(&mut shared, 5);
        assert_eq!(
            zero.require_mut(&mut shared).unwrap_err().path(),
            zero.require(&shared).unwrap_err().path()
        );
        assert!(std::rc::Rc::ptr_eq(&shared, &other));
    }
    check(optic!(Pair.{0?+ | 1?}));
    check(optic!(Pair.{0?+ | 1?+}));
    check(optic!(Pair.{0?+ | 0? | 1?}));
    check(fpoptics::BoxedAffine::new(optic!(Pair.0?+)).or_else(optic!(Pair.1?)));

    let both = optic!((Pair, u8).{{0.0?+, 0.1?+} | 1});
    assert_eq!(both.over(((None, None), 1), |n| n + 1), ((None, None), 2));
}

#[test]
fn a_write_takes_the_branch_that_a_read_does_when_a_zip_could_create() {
    type Source = (Option<u8>, Option<u8>, char);
    let name = optic!(Source.2);
    let either = optic!(Source.0?+)
        .zip(name)
        .or_else(optic!(Source.1?).zip(name));
    assert_eq!(
        either.with((None, Some(1), 'a'), (2, 'b')),
        (None, Some(2), 'b')
    );
    assert_eq!(
        either.with((None, None, 'a'), (2, 'b')),
        (Some(2), None, 'b')
    );
}
