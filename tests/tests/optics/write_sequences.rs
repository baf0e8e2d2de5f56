//! Random runs of writes through optics match the same runs written by hand.

use fpoptics::prelude::*;
use proptest::prelude::*;
use std::collections::BTreeMap;
use std::rc::Rc;

type Row = Vec<Option<u8>>;

#[derive(Clone, Debug, Default, PartialEq, Optics)]
struct Store {
    rows: Rc<BTreeMap<u8, Row>>,
    note: Option<u8>,
}

#[derive(Clone, Copy, Debug)]
enum Op {
    InsertRow(u8, u8),
    RemoveRow(u8),
    Push(u8, Option<u8>),
    SetCell(u8, usize, u8),
    ClearCell(u8, usize),
    RemoveCell(u8, usize),
    BumpOdd,
    InsertNote(u8),
    BumpNote,
    RemoveNote,
}

fn op() -> impl Strategy<Value = Op> {
    (0..10, 0..3_u8, 0..3_usize, any::<u8>()).prop_map(|(which, key, index, n)| {
        use Op::*;
        let cell = Some(n).filter(|n| n % 4 != 0);
        [
            InsertRow(key, n),
            RemoveRow(key),
            Push(key, cell),
            SetCell(key, index, n),
            ClearCell(key, index),
            RemoveCell(key, index),
            BumpOdd,
            InsertNote(n),
            BumpNote,
            RemoveNote,
        ][which as usize]
    })
}

fn bump(n: &mut u8) {
    *n = n.wrapping_add(1);
}

/// Each gives what the operation returned, printed.
fn by_optics(store: &mut Store, op: Op) -> String {
    let rows = Store::rows_lens().shared();
    match op {
        Op::InsertRow(key, n) => {
            return format!("{:?}", rows.at(&key).insert(store, vec![Some(n)]));
        }
        Op::RemoveRow(key) => return format!("{:?}", rows.at(&key).remove(store)),
        Op::ClearCell(key, index) => {
            return format!("{:?}", rows.at(&key).at(index).some().remove(store));
        }
        Op::RemoveCell(key, index) => {
            return format!("{:?}", rows.at(&key).at(index).remove(store));
        }
        Op::InsertNote(n) => return format!("{:?}", Store::note_affine().insert(store, n)),
        Op::RemoveNote => return format!("{:?}", Store::note_affine().remove(store)),
        Op::Push(key, cell) => rows
            .at(&key)
            .or(&vec![])
            .modify(store, |row| row.push(cell)),
        Op::SetCell(key, index, n) => rows.at(&key).at(index).some().set(store, n),
        Op::BumpOdd => rows
            .each()
            .each()
            .some()
            .filtered(|n| n % 2 == 1)
            .modify(store, bump),
        Op::BumpNote => Store::note_affine().modify(store, bump),
    }
    String::new()
}

fn by_hand(store: &mut Store, op: Op) -> String {
    fn cell(rows: &mut BTreeMap<u8, Row>, key: u8, index: usize) -> Option<&mut Option<u8>> {
        rows.get_mut(&key)?.get_mut(index)
    }
    let rows = Rc::make_mut(&mut store.rows);
    match op {
        Op::InsertRow(key, n) => return format!("{:?}", rows.insert(key, vec![Some(n)])),
        Op::RemoveRow(key) => return format!("{:?}", rows.remove(&key)),
        Op::ClearCell(key, index) => {
            return format!("{:?}", cell(rows, key, index).and_then(Option::take));
        }
        Op::RemoveCell(key, index) => {
            let row = rows.get_mut(&key).filter(|row| index < row.len());
            return format!("{:?}", row.map(|row| row.remove(index)));
        }
        Op::InsertNote(n) => return format!("{:?}", store.note.replace(n)),
        Op::RemoveNote => return format!("{:?}", store.note.take()),
        Op::Push(key, cell) => rows.entry(key).or_default().push(cell),
        Op::SetCell(key, index, n) => {
            if let Some(Some(cell)) = cell(rows, key, index) {
                *cell = n;
            }
        }
        Op::BumpOdd => rows
            .values_mut()
            .flatten()
            .flatten()
            .filter(|n| **n % 2 == 1)
            .for_each(bump),
        Op::BumpNote => store.note.iter_mut().for_each(bump),
    }
    String::new()
}

proptest! {
    #![proptest_config(fpoptics_tests::seeded())]

    #[test]
    fn every_version_of_a_run_matches(ops in prop::collection::vec(op(), 0..60)) {
        let (mut ours, mut model) = (Store::default(), Store::default());
        let mut history = vec![];
        for op in ops {
            prop_assert_eq!(by_optics(&mut ours, op), by_hand(&mut model, op), "{:?}", op);
            history.push((ours.clone(), model.clone()));
        }
        for (ours, model) in history {
            prop_assert_eq!(ours, model);
        }
    }
}
