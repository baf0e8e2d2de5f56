//! Allocations, and what is left after a closure panics or fails.
//!
//! These tests are a binary of their own, because they replace the global allocator.

use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedTraversal, nested};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

struct Counting;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

// SAFETY: it hands every call to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

#[derive(Optics)]
struct App {
    rows: Vec<Vec<Option<u8>>>,
    counts: HashMap<String, u8>,
    shared: Rc<RefCell<String>>,
    mode: Mode,
}

#[derive(Optics)]
enum Mode {
    Idle,
}

fn app() -> App {
    App {
        rows: vec![vec![Some(1), None], vec![Some(2)]],
        counts: [("a".into(), 1)].into(),
        shared: Rc::new(RefCell::new("a b".into())),
        mode: Mode::Idle,
    }
}

#[test]
fn reads_and_writes_in_place_allocate_nothing() {
    let mut app = app();
    let (cells, count) = (optic!(App.rows[..][..]?), App::counts_affine("a"));
    let (boxed_cells, boxed_count) = (BoxedTraversal::new(cells), BoxedAffine::new(count));
    let work = || {
        cells.modify(&mut app, |n| *n += 1);
        cells.iter_mut(&mut app).for_each(|n| *n += 1);
        boxed_cells.modify(&mut app, |n| *n += 1);
        assert_eq!(cells.iter(&app).sum::<u8>(), 9);
        count.or(&0).modify(&mut app, |n| *n += 1);
        assert_eq!(count.insert(&mut app, 7), Some(2));
        assert_eq!(count.require(&app), Ok(&7));
        assert_eq!(boxed_count.require_mut(&mut app), Ok(&mut 7));
        assert_eq!(App::counts_affine("b").replace(&mut app, 1), Err(1));
        optic!(App.shared.shared().locked()).modify(&mut app, |text| text.make_ascii_uppercase());
        assert!(optic!(App.shared.locked().words().filtered(|word| word == "B")).exists(&app));
        assert!(
            App::mode_lens()
                .then(Mode::idle_prism())
                .preview_mut(&mut app)
                .is_some()
        );
    };
    assert_eq!(allocations(work), 0);
}

#[test]
fn inserting_allocates_the_key_and_nothing_else() {
    let mut app = app();
    assert_eq!(
        allocations(|| App::counts_affine("b").or(&0).set(&mut app, 1)),
        1
    );
}

#[test]
fn lifting_allocates_nothing() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("outer")]
    struct Outer(#[from] std::fmt::Error);
    let work = || {
        let run = || -> Result<(), Outer> { Ok(Err(std::fmt::Error).lift()?) };
        assert!(nested::<Outer, std::fmt::Error, _>().exists(&run().unwrap_err()));
    };
    assert_eq!(allocations(work), 0);
}

#[test]
fn a_message_allocates_nothing_until_there_is_an_error() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("{0}")]
    struct Other(String, #[source] Box<dyn std::error::Error>);
    let parse = |text: &str| {
        let context = Other::context(fpoptics::message!("bad {}", text.to_uppercase()));
        text.parse::<u8>().map_err(context)
    };
    assert_eq!(allocations(|| assert_eq!(parse("7").unwrap(), 7)), 0);
    assert_eq!(parse("x").unwrap_err().0, "bad X");
}

#[test]
fn a_panic_or_an_error_leaves_every_value_owned_exactly_once() {
    type Source = Rc<Vec<Option<(u8, Rc<()>)>>>;
    let items = optic!(Source.shared()[..]?);
    let runs: [&dyn Fn(&mut Source); 4] = [
        &|source| {
            items.modify(source, |item| {
                item.0 = if item.0 == 2 { panic!("stop") } else { 0 }
            })
        },
        &|source| {
            items
                .iter_mut(source)
                .for_each(|item| item.0 = if item.0 == 2 { panic!("stop") } else { 0 })
        },
        &|source| {
            BoxedTraversal::new(items).modify(source, |item| {
                item.0 = if item.0 == 2 { panic!("stop") } else { 0 }
            })
        },
        &|source| {
            let zero = |item: &mut (u8, _)| (item.0 != 2).then(|| item.0 = 0).ok_or("stop");
            items.try_modify(source, zero).unwrap();
        },
    ];
    for run in runs {
        let token = Rc::new(());
        let old: Source = Rc::new((1..=3).map(|n| Some((n, Rc::clone(&token)))).collect());
        let mut new = Rc::clone(&old);
        catch_unwind(AssertUnwindSafe(|| run(&mut new))).unwrap_err();
        let numbers = |source| items.iter(source).map(|item| item.0).collect::<Vec<_>>();
        assert_eq!(
            (numbers(&old), numbers(&new)),
            (vec![1, 2, 3], vec![0, 2, 3])
        );
        assert_eq!(Rc::strong_count(&token), 7);
        drop((old, new));
        assert_eq!(Rc::strong_count(&token), 1);
    }
}

#[test]
fn a_panic_while_making_or_computing_a_value_changes_nothing() {
    let mut app = app();
    let make = || _ = App::counts_affine("b").get_or_insert_with(&mut app, || panic!("stop"));
    catch_unwind(AssertUnwindSafe(make)).unwrap_err();
    let text = optic!(
        App.shared
            .locked()
            .computed(|text| Some(text.clone()), |text, new| *text = new)
    );
    let change = || {
        text.modify(&mut app, |text| {
            text.clear();
            panic!("stop");
        });
    };
    catch_unwind(AssertUnwindSafe(change)).unwrap_err();
    assert_eq!((app.counts.len(), &**app.shared.borrow()), (1, "a b"));
}
