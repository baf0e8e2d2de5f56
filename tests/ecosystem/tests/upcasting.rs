//! Sources that are trait objects of the user's own. They need Rust 1.86.

#![deny(warnings)]

use fpoptics::prelude::*;
use std::error::Error;
use std::panic::Location;
use std::rc::Rc;
use std::sync::Arc;
use std::{fmt, io};

trait Coded: Error {
    fn code(&self) -> u8;
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(Coded::code: u8 = 7))]
#[error("leaf")]
struct Leaf(#[from] fmt::Error, #[location] &'static Location<'static>);

fn leaf() -> Leaf {
    fmt::Error.into()
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(context, property(Coded::code: u8 = 0))]
#[error("top")]
enum Top {
    Boxed(#[from] Box<dyn Coded + Send + Sync>),
    Counted(#[source] Rc<dyn Coded>),
    Optional {
        source: Option<Box<dyn Coded>>,
    },
    Shared(#[source] Arc<dyn Coded>),
    #[error(transparent)]
    Through(Box<dyn Coded>),
}

#[test]
fn the_object_behind_a_box_or_an_rc_is_the_source() {
    let boxed: Box<dyn Coded + Send + Sync> = Box::new(leaf());
    for top in [
        Top::from(boxed),
        Top::Counted(Rc::new(leaf())),
        Top::optional()(Box::new(leaf()) as Box<dyn Coded>),
    ] {
        assert!(top.source().unwrap().is::<Leaf>(), "{top:?}");
        assert_eq!(top.code(), 7);
        let expected = format!("top: leaf (at {}): {}", leaf().1, fmt::Error);
        assert_eq!(format!("{:#}", top.trace()), expected);
    }
    let alone = Top::Optional { source: None };
    assert_eq!((alone.causes().count(), alone.code()), (1, 0));
}

#[test]
fn an_arc_is_an_error_itself_and_so_is_the_source() {
    let top = Top::Shared(Arc::new(leaf()));
    assert!(top.source().unwrap().is::<Arc<dyn Coded>>());
    assert_eq!((top.causes().count(), top.code()), (3, 7));
}

#[test]
fn a_transparent_object_gives_its_own_source_and_can_be_found() {
    let top = Top::Through(Box::new(leaf()));
    assert_eq!((&*top.to_string(), top.code()), ("leaf", 7));
    assert!(top.source().unwrap().is::<fmt::Error>());
    assert_eq!(top.find_nested::<Leaf>().map(|it| it.1), Some(leaf().1));
}

#[test]
fn an_object_may_be_generic_or_borrow() {
    trait Keyed<K>: Error {}
    impl<K> Keyed<K> for io::Error {}

    #[derive(Debug, ErrorHierarchy)]
    enum Lookup<'a, K> {
        #[error("lookup")]
        Owned(#[source] Box<dyn Keyed<K>>),
        #[error(transparent)]
        Lent(Box<dyn Keyed<K> + 'a>),
    }
    let gone = || Box::new(io::Error::other("gone"));
    assert_eq!(
        [Lookup::<u8>::Owned(gone()), Lookup::Lent(gone())].map(|it| format!("{:#}", it.report())),
        ["lookup: gone", "gone"]
    );
}

#[test]
fn also_puts_an_error_behind_a_box_or_an_rc() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(property(Coded::code: u8))]
    #[error("any")]
    enum Any {
        Boxed(#[from(also(Leaf))] Box<dyn Coded + Send + Sync>),
        Counted(#[from(also(Top))] Rc<dyn Coded>),
    }
    let (boxed, counted) = (Any::from(leaf()), Any::from(Top::Optional { source: None }));
    assert!(boxed.source().unwrap().is::<Leaf>());
    assert!(counted.source().unwrap().is::<Top>());
    assert_eq!((boxed.code(), counted.code()), (7, 0));
}
