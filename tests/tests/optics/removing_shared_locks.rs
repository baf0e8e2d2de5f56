//! A removal through locks that several ways share, against a plain model.
//!
//! Every row and cell in a case has a number of its own. So the right result is the data without the numbers that a
//! read gives.

use fpoptics::RemoveAll;
use fpoptics::prelude::*;
use proptest::collection::vec;
use proptest::prelude::*;
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
struct Item {
    number: u32,
    items: Vec<Item>,
}

type Sheet = Rc<RefCell<Vec<Item>>>;

struct Book {
    cover: Sheet,
    sheets: Vec<Sheet>,
}

/// The rows of three locks, and which of those the cover and each sheet is.
type Case = (Vec<Vec<Item>>, usize, Vec<usize>);

fn cases() -> impl Strategy<Value = Case> {
    let locks = vec(vec(0..5_usize, 0..5), 3).prop_map(|locks| {
        let mut numbers = 0..;
        let mut item = |items| Item {
            number: numbers.next().unwrap(),
            items,
        };
        let mut row = |length| {
            let cells = (0..length).map(|_| item(vec![])).collect();
            item(cells)
        };
        let rows = |lengths: Vec<usize>| lengths.into_iter().map(&mut row).collect();
        locks.into_iter().map(rows).collect()
    });
    (locks, 0..3_usize, vec(0..3_usize, 0..5))
}

fn without(items: &[Item], numbers: &BTreeSet<u32>) -> Vec<Item> {
    let kept = items.iter().filter(|item| !numbers.contains(&item.number));
    kept.map(|item| Item {
        number: item.number,
        items: without(&item.items, numbers),
    })
    .collect()
}

fn check(path: impl RemoveAll<Source = Book, Focus = Item>, (rows, cover, sheets): &Case) {
    let locks = Vec::from_iter(rows.iter().cloned().map(RefCell::new).map(Rc::new));
    let mut book = Book {
        cover: Rc::clone(&locks[*cover]),
        sheets: sheets.iter().map(|at| Rc::clone(&locks[*at])).collect(),
    };
    let mut read = BTreeSet::new();
    path.for_each(&book, |item| _ = read.insert(item.number));
    let expected = Vec::from_iter(rows.iter().map(|rows| without(rows, &read)));

    path.remove_all(&mut book);
    let left = Vec::from_iter(locks.iter().map(|lock| lock.take()));
    assert_eq!(left, expected, "{}", path.path());
}

fn is_even(item: &Item) -> bool {
    item.number % 2 == 0
}

macro_rules! check_each_end {
    ($case:expr, $rows:expr) => {{
        let (case, rows) = ($case, $rows);
        check(optic!(rows => [0]), case);
        check(optic!(rows => .last()), case);
        check(optic!(rows => [1..3]), case);
        check(optic!(rows => .find(is_even)), case);
        check(optic!(rows => [..].items[0]), case);
        check(optic!(rows => .{[0], last()}.items[1]), case);
        check(optic!(rows => .{[..].filtered(is_even), [1].items[..]}), case);
        check(optic!(rows => [..].then(optic!(Item.items[..].recursive())).items.first()), case);
    }};
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn items_of_one_list_that_share_a_lock_lose_what_a_read_gives(case in cases()) {
        check_each_end!(&case, optic!(Book.sheets[..].locked()));
    }

    #[test]
    fn branches_that_share_a_lock_lose_what_a_read_gives(case in cases()) {
        check_each_end!(&case, optic!(Book.{cover, sheets[0], sheets.last()}.locked()));
        check(
            optic!(Book.{cover.locked()[..].filtered(is_even), sheets[..].locked()[1].items[..]}),
            &case,
        );
    }
}
