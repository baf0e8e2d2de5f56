//! The optics derives on every kind of type.

#![deny(warnings)]

use fpoptics::prelude::*;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fmt::Debug;

#[test]
fn affine_knows_containers_by_name_or_by_attribute() {
    type Maybe<T> = Option<T>;
    type Table = BTreeMap<u8, u8>;
    #[derive(Debug, Default, PartialEq, Affine)]
    struct All {
        option: core::option::Option<u8>,
        deque: VecDeque<u8>,
        array: [u8; 1],
        hashed: std::collections::HashMap<u8, u8>,
        #[optic(some)]
        maybe: Maybe<u8>,
        #[optic(at, rename = "cell")]
        table: Table,
    }
    let mut all = All {
        deque: [1, 2].into(),
        ..All::default()
    };
    All::option_affine().insert(&mut all, 1);
    All::deque_affine(0).remove(&mut all);
    All::array_affine(0).set(&mut all, 3);
    All::hashed_affine(&4).insert(&mut all, 4);
    All::maybe_affine().insert(&mut all, 5);
    All::cell_affine(&6).insert(&mut all, 6);
    let expected = All {
        option: Some(1),
        deque: [2].into(),
        array: [3],
        hashed: [(4, 4)].into(),
        maybe: Some(5),
        table: [(6, 6)].into(),
    };
    assert_eq!(all, expected);
}

#[test]
fn a_users_type_may_be_named_like_a_container() {
    struct Vector<T>(T);
    struct Option<T>(T);
    #[derive(Optics)]
    struct Body {
        speed: Vector<u8>,
        choice: Option<u8>,
    }
    let body = Body {
        speed: Vector(1),
        choice: Option(2),
    };
    assert_eq!(
        (
            Body::speed_lens().view(&body).0,
            Body::choice_lens().view(&body).0
        ),
        (1, 2)
    );
}

#[test]
fn enums_get_lenses_affines_and_prisms() {
    #[derive(Clone, Debug, PartialEq, Optics)]
    enum Event {
        Key {
            time: u8,
            code: u8,
        },
        #[optic(rename = "click")]
        Mouse {
            code: u16,
            #[optic(rename = "when")]
            time: u8,
        },
        Quit {
            time: u8,
        },
    }
    let click = Event::Mouse { code: 1, time: 2 };
    assert_eq!(
        Event::when_lens().with(click.clone(), 9),
        Event::Mouse { code: 1, time: 9 }
    );
    assert_eq!(Event::click_when_affine().preview(&click), Some(&2));
    assert_eq!(
        Event::key_code_affine().require(&click).unwrap_err().path(),
        ".Key.code"
    );
    assert_eq!(Event::quit_prism().extract(click.clone()), Err(click));
    assert_eq!(
        Event::when_lens().view(&Event::Key { time: 4, code: 5 }),
        &4
    );
    assert_eq!(Event::quit_prism().review(3), Event::Quit { time: 3 });
    assert_eq!(Event::quit_prism().path().to_string(), ".Quit");
}

/// Each would clash with the function that the derive must not generate.
#[test]
fn nothing_is_generated_for_skipped_or_unsuitable_items() {
    #[derive(Optics)]
    struct Record {
        #[optic(skip)]
        hidden: Option<u8>,
        plain: u8,
    }
    #[derive(Optics)]
    enum Mixed {
        #[optic(skip)]
        Skipped,
        Inner(#[optic(skip)] ()),
        Pair((), ()),
    }
    #[derive(Optics)]
    enum Differs {
        Small { size: u8 },
        Large { size: u16 },
    }
    macro_rules! free {
        ($($ty:ident: $($name:ident)*;)*) => {
            $(impl $ty { $(fn $name() -> u8 { 1 })* })*
            assert_eq!([$($($ty::$name()),*),*], [1; 9]);
        };
    }
    free! {
        Record: hidden_lens hidden_affine plain_affine iso;
        Mixed: skipped_prism inner_prism inner_0_affine pair_prism;
        Differs: size_lens;
    }
    let record = Record {
        hidden: None,
        plain: 1,
    };
    assert_eq!(
        (Record::plain_lens().view(&record), record.hidden),
        (&1, None)
    );
    let all = [Mixed::Skipped, Mixed::Inner(()), Mixed::Pair((), ())];
    assert_eq!(
        all.map(|one| Mixed::pair_1_affine().exists(&one)),
        [false, false, true]
    );
    assert!(Differs::small_prism().exists(&Differs::Small { size: 1 }));
    assert!(Differs::large_prism().exists(&Differs::Large { size: 1 }));
}

#[test]
fn generics_of_every_kind() {
    #[derive(Optics)]
    struct Generic<'a, 'b: 'a, I: Iterator, __Step = u8, const N: usize = 1, T: ?Sized = [u8; 1]>
    where
        I::Item: Debug,
        for<'x> &'x __Step: Debug,
    {
        borrowed: Option<&'a &'b str>,
        items: [<I as Iterator>::Item; N],
        keyed: HashMap<__Step, I::Item>,
        rest: T,
    }
    type Range = std::ops::Range<u8>;
    let text = String::from("a");
    let text = text.as_str();
    let borrowed = Some(&text);
    let mut sized: Generic<Range> = Generic {
        borrowed,
        items: [1],
        keyed: HashMap::new(),
        rest: [2],
    };
    let any: &mut Generic<Range, u8, 1, [u8]> = &mut sized;
    Generic::keyed_affine(&3).insert(any, 4);
    Generic::rest_lens().at(0).set(any, 5);
    assert_eq!(Generic::borrowed_affine().preview(any), Some(&&"a"));
    assert_eq!(
        (
            Generic::items_affine(0).cloned(any),
            any.keyed[&3],
            &any.rest
        ),
        (Some(1), 4, &[5][..])
    );
}

#[test]
fn self_in_types_bounds_and_lengths() {
    trait Node {
        type Id;
    }
    #[derive(Optics)]
    struct Tree
    where
        Self: Node,
    {
        id: <Self as Node>::Id,
        children: Vec<Self>,
        flags: [bool; Self::FLAGS],
    }
    impl Node for Tree {
        type Id = u8;
    }
    impl Tree {
        const FLAGS: usize = 1;
    }
    #[derive(Debug, PartialEq, Optics)]
    enum Expr {
        Not(Box<Self>),
        True,
    }
    let leaf = Tree {
        id: 2,
        children: vec![],
        flags: [true],
    };
    let tree = Tree {
        id: 1,
        children: vec![leaf],
        flags: [false],
    };
    assert_eq!(
        Tree::children_affine(0)
            .then(Tree::id_lens())
            .preview(&tree),
        Some(&2)
    );
    assert_eq!(Tree::flags_affine(0).preview(&tree), Some(&false));
    assert_eq!(
        Expr::not_prism()
            .deref()
            .preview(&Expr::Not(Box::new(Expr::True))),
        Some(&Expr::True)
    );
}

#[test]
fn trait_objects_function_pointers_and_unsized_fields() {
    macro_rules! byte {
        () => {
            u8
        };
    }
    #[derive(Optics)]
    #[expect(clippy::type_complexity)]
    struct Hooks<'a> {
        boxed: Option<Box<dyn Fn(&str) -> &str + Send + 'a>>,
        lent: &'a mut (dyn Debug + 'a),
        pointer: for<'x> fn(&'x u8) -> &'x u8,
        raw: *const byte!(),
    }
    #[derive(Optics)]
    enum Callback<'a> {
        Lent(&'a dyn Fn() -> u8),
    }
    let mut hooks = Hooks {
        boxed: None,
        lent: &mut 1,
        pointer: |n| n,
        raw: std::ptr::null(),
    };
    Hooks::boxed_affine().insert(&mut hooks, Box::new(str::trim));
    assert_eq!(Hooks::boxed_affine().preview(&hooks).unwrap()(" a"), "a");
    assert_eq!(format!("{:?}", Hooks::lent_lens().view(&hooks)), "1");
    assert_eq!(Hooks::pointer_lens().view(&hooks)(&2), &2);
    assert!(Hooks::raw_lens().view(&hooks).is_null());
    assert_eq!(
        Callback::lent_prism()
            .extract(Callback::Lent(&|| 3))
            .ok()
            .unwrap()(),
        3
    );

    #[derive(Optics)]
    struct Text(str);
    #[derive(Optics)]
    struct Bytes([u8]);
    #[derive(Optics)]
    struct Place(std::path::Path);
    #[derive(Optics)]
    struct Object(dyn Debug + Send);
    #[derive(Optics)]
    struct Maybe<T: ?Sized>(T);
    let paths = [
        format!("{:?}", Text::field_0_lens()),
        format!("{:?}", Place::field_0_lens()),
        format!("{:?}", Object::field_0_lens()),
    ];
    assert_eq!(paths, ["optic!(_.0)"; 3]);
    assert_eq!(Bytes::field_0_affine(1).path().to_string(), ".0[1]");
    assert_eq!(Maybe::iso().into_focus(Maybe(1)), 1);
}

#[test]
fn names_of_every_kind() {
    #[derive(Optics)]
    #[expect(non_snake_case)]
    struct Names {
        r#type: Option<u8>,
        größe: u8,
        _private: u8,
        Upper: u8,
        #[optic(rename = "r#fn")]
        name: u8,
    }
    impl Names {
        fn name(&self) -> u8 {
            self.name
        }
    }
    let names = Names {
        r#type: None,
        größe: 1,
        _private: 2,
        Upper: 3,
        name: 4,
    };
    assert_eq!(Names::type_affine().path().to_string(), ".r#type?");
    let read = [
        Names::größe_lens().view(&names),
        Names::_private_lens().view(&names),
        Names::Upper_lens().view(&names),
        Names::fn_lens().view(&names),
    ];
    assert_eq!(read, [&1, &2, &3, &names.name()]);

    #[derive(Debug, Prism)]
    #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
    enum Variants {
        HTTPError,
        Utf8Error,
        HTTP2Error,
        V4,
        IO,
        Über,
        Snake_Case,
        r#match,
        Source,
        Focus,
        Via,
        Error,
        Output,
    }
    macro_rules! check {
        ($($function:ident => $variant:ident)*) => {$(
            assert!(matches!(Variants::$function().review(()), Variants::$variant));
        )*};
    }
    check! {
        http_error_prism => HTTPError  utf8_error_prism => Utf8Error  http2_error_prism => HTTP2Error
        v4_prism => V4  io_prism => IO  über_prism => Über  snake_case_prism => Snake_Case
        match_prism => r#match  source_prism => Source  focus_prism => Focus  via_prism => Via
        error_prism => Error  output_prism => Output
    }
}

#[test]
fn shapes_of_every_kind() {
    #[derive(Optics)]
    struct Unit;
    #[derive(Optics)]
    enum Never {}
    #[derive(Debug, PartialEq, Optics)]
    #[repr(C, align(8))]
    #[non_exhaustive]
    struct Tuple(#[cfg(any())] u8, char, Option<u8>);
    #[derive(Debug, PartialEq, Optics)]
    #[repr(u8)]
    #[non_exhaustive]
    enum Tagged {
        Plain = 1 << 2,
        #[cfg(any())]
        Gone(Absent),
        #[cfg_attr(all(), optic(rename = "empty"))]
        Parens() = if true { 7 } else { 8 },
        #[non_exhaustive]
        Braces {} = 9,
    }
    assert_eq!((size_of_val(&Unit), size_of::<Never>()), (0, 0));
    assert_eq!(
        Tuple::field_0_lens().with(Tuple('a', None), 'b'),
        Tuple('b', None)
    );
    assert_eq!(
        Tuple::field_1_affine().preview(&Tuple('a', Some(1))),
        Some(&1)
    );
    assert_eq!(Tagged::empty_prism().review(()), Tagged::Parens());
    assert_eq!(
        Tagged::braces_prism().extract(Tagged::Plain),
        Err(Tagged::Plain)
    );
    assert_eq!(Tagged::braces_prism().extract(Tagged::Braces {}), Ok(()));
}

#[test]
fn types_made_by_macros() {
    macro_rules! record {
        ($(#[$attr:meta])* $vis:vis $name:ident { $($field:ident: $ty:ty),* } $stem:literal) => {
            $(#[$attr])*
            $vis struct $name { $($vis $field: $ty,)* #[optic(rename = $stem)] own: u8 }
        };
    }
    record!(#[derive(Default, Optics)] pub(crate) Made { maybe: Option<u8>, list: Vec<u8> } "mine");
    let mut made = Made::default();
    Made::maybe_affine().insert(&mut made, 1);
    assert_eq!(
        (
            made.maybe,
            Made::list_affine(0).preview(&made),
            Made::mine_lens().view(&made)
        ),
        (Some(1), None, &0)
    );
}

#[test]
#[allow(
    unreachable_code,
    reason = "Rust 1.85 warns; a snapshot shows that newer ones do not"
)]
fn types_with_drop_get_everything_but_moving_out() {
    #[derive(Optics)]
    enum Handle<T> {
        Open(T),
        Closed,
    }
    impl<T> Drop for Handle<T> {
        fn drop(&mut self) {}
    }
    #[derive(Optics)]
    struct Guard(String);
    impl Drop for Guard {
        fn drop(&mut self) {}
    }
    let mut handle = Handle::open_prism().review(Guard::iso().review("a".into()));
    Handle::open_0_affine()
        .then(Guard::iso())
        .modify(&mut handle, |text| text.push('b'));
    assert_eq!(
        Handle::open_prism()
            .then(Guard::field_0_lens())
            .preview(&handle)
            .unwrap(),
        "ab"
    );
    assert!(Handle::<u8>::closed_prism().extract(Handle::Closed).is_ok());
}

#[test]
fn the_derives_combine_and_follow_restricted_visibility() {
    mod outer {
        pub mod inner {
            use fpoptics::{Affine, Iso, Lens};
            #[derive(Lens, Affine, Iso)]
            pub struct Limited(pub(super) Option<u8>);
        }
        pub fn read() -> Option<u8> {
            use fpoptics::prelude::*;
            inner::Limited::field_0_affine().cloned(&inner::Limited::iso().review(Some(1)))
        }
    }
    assert_eq!(outer::read(), Some(1));
}

#[test]
fn a_deprecated_field_type_stays_allowed() {
    #[deprecated]
    type Old = u8;
    #[derive(Lens)]
    struct Holder {
        #[allow(deprecated)]
        old: Old,
    }
    assert_eq!(Holder::old_lens().view(&Holder { old: 1 }), &1);
}

#[test]
fn other_editions_and_other_names_for_the_crate() {
    use fixture_renamed::{Basket, Fruit, WriteError, reexported};
    #[derive(reexported::Iso)]
    #[optic(crate = reexported)]
    struct Wrapped(Basket);

    let basket = Wrapped(Basket {
        items: vec![None, Some(Fruit::pear_prism().review(()))],
    });
    assert_eq!(fixture_renamed::count(Wrapped::iso().view(&basket)), 1);
    assert!(
        WriteError::from(std::fmt::Error)
            .to_string()
            .starts_with("cannot write")
    );

    let generation = fixture_storage::Generation::iso().review(1);
    assert_eq!(
        (
            fixture_storage::generation(&generation),
            &*generation.to_string()
        ),
        (1, "generation 1, then 2")
    );
    assert_eq!(fixture_storage::strict::shadowed::paths(&[]), [false; 2]);
}

#[test]
fn a_sequence_index_is_inferred_and_a_const_may_be_named_like_a_type() {
    struct N(u8);
    #[derive(Debug, Optics, ErrorHierarchy)]
    #[error("{cells:?}")]
    struct Row<const N: usize> {
        cells: [u8; N],
    }
    let row = Row { cells: [1, N(2).0] };
    assert_eq!(
        Row::cells_affine("1".parse().unwrap()).preview(&row),
        Some(&2)
    );
    assert_eq!(row.to_string(), "[1, 2]");
}
