//! Containers from other crates, and a user's own.

use fpoptics::prelude::*;
use fpoptics::{Each, EachMut, Keyed, json};
use indexmap::IndexMap;
use serde_json::{Value, json};
use std::cell::Cell;

#[test]
fn a_users_collection_joins_at_each_and_the_derive() {
    #[derive(Debug, PartialEq)]
    struct Grid([[char; 2]; 2]);
    impl Keyed<(usize, usize)> for Grid {
        type Value = char;
        fn lookup(&self, &(row, column): &(usize, usize)) -> Option<&char> {
            self.0.get(row)?.get(column)
        }
        fn lookup_mut(&mut self, &(row, column): &(usize, usize)) -> Option<&mut char> {
            self.0.get_mut(row)?.get_mut(column)
        }
    }
    impl Each for Grid {
        type Item = char;
        fn items(&self) -> impl Iterator<Item = &char> {
            self.0.iter().flatten()
        }
    }
    impl EachMut for Grid {
        fn items_mut(&mut self) -> impl Iterator<Item = &mut char> {
            self.0.iter_mut().flatten()
        }
    }
    #[derive(Affine)]
    struct Game {
        #[optic(at)]
        board: Grid,
    }
    let mut game = Game {
        board: Grid([['a', 'b'], ['c', 'd']]),
    };
    Game::board_affine(&(1, 0)).set(&mut game, 'x');
    optic!(Game.board[..]).modify(&mut game, char::make_ascii_uppercase);
    assert_eq!(game.board, Grid([['A', 'B'], ['X', 'D']]));
    assert_eq!(
        Game::board_affine(&(2, 0))
            .require(&game)
            .unwrap_err()
            .path(),
        ".board[(2, 0)]"
    );
}

#[derive(Clone, Default, Optics)]
struct State {
    ordered: IndexMap<String, u8>,
    vector: imbl::Vector<u8>,
    hashed: imbl::HashMap<String, u8>,
    sorted: imbl::OrdMap<String, u8>,
}

fn state() -> State {
    let mut state = State {
        vector: [3, 1, 2].into_iter().collect(),
        ..State::default()
    };
    for (key, value) in [("c", 3), ("a", 1), ("b", 2)] {
        State::ordered_affine(key).insert(&mut state, value);
        State::hashed_affine(key).insert(&mut state, value);
        State::sorted_affine(key).insert(&mut state, value);
    }
    state
}

#[test]
fn indexmap_removal_keeps_the_order() {
    let mut state = state();
    assert_eq!(State::ordered_affine("c").remove(&mut state), Some(3));
    assert!(optic!(State.ordered.keys()).iter(&state).eq(["a", "b"]));
    assert!(optic!(State.ordered.each_rev()).iter(&state).eq(&[2, 1]));
}

#[test]
fn imbl_writes_leave_the_old_version() {
    let old = state();
    let mut new = old.clone();
    assert_eq!(State::vector_affine(0).remove(&mut new), Some(3));
    assert_eq!(State::vector_affine(2).remove(&mut new), None);
    assert_eq!(State::hashed_affine("c").remove(&mut new), Some(3));
    assert_eq!(State::sorted_affine("c").remove(&mut new), Some(3));
    optic!(State.vector[..]).modify(&mut new, |n| *n *= 10);
    optic!(State.hashed[..]).modify(&mut new, |n| *n *= 10);
    optic!(State.sorted[..]).modify(&mut new, |n| *n *= 10);
    let expected = || [("a".to_owned(), 10), ("b".to_owned(), 20)].into_iter();
    assert_eq!(new.vector, imbl::vector![10, 20]);
    assert_eq!(
        (new.hashed, new.sorted),
        (expected().collect(), expected().collect())
    );
    assert_eq!(
        (old.vector, old.hashed, old.sorted),
        (state().vector, state().hashed, state().sorted)
    );
}

#[test]
fn an_ord_map_is_written_in_either_order_until_an_error() {
    let mut map = state().sorted;
    let mut seen = vec![];
    let result = id().each_rev().try_modify(&mut map, |n: &mut u8| {
        seen.push(std::mem::take(n));
        if seen.len() == 2 {
            Err("enough")
        } else {
            Ok(())
        }
    });
    assert_eq!((result, seen), (Err("enough"), vec![3, 2]));
    assert!(map.values().eq(&[1, 0, 0]));
}

#[test]
fn an_imbl_miss_copies_nothing() {
    thread_local!(static CLONES: Cell<u32> = const { Cell::new(0) });
    struct Counted(Option<u8>);
    impl Clone for Counted {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Counted(self.0)
        }
    }
    let entries = || (0..500).map(|n| (n, Counted(None)));
    let vector: imbl::Vector<_> = entries().map(|(_, value)| value).collect();
    let (hashed, sorted): (imbl::HashMap<u32, _>, imbl::OrdMap<u32, _>) =
        (entries().collect(), entries().collect());
    let inside = optic!(Counted.0?);
    CLONES.set(0);
    id().at(7).then(inside).set(&mut vector.clone(), 1);
    id().each().then(inside).set_all(&mut vector.clone(), 1);
    id().at(&7).then(inside).set(&mut hashed.clone(), 1);
    id().each().then(inside).set_all(&mut hashed.clone(), 1);
    id().at(&7).then(inside).set(&mut sorted.clone(), 1);
    id().each().then(inside).set_all(&mut sorted.clone(), 1);
    assert!(id().at(&999).remove(&mut sorted.clone()).is_none());
    assert_eq!(CLONES.get(), 0);
}

#[test]
fn json_steps_miss_on_a_value_of_another_type() {
    for mut value in [json!(null), json!(1), json!("text"), json!([]), json!({})] {
        let before = value.clone();
        id().at("k").set(&mut value, json!(0));
        id().at(0).set(&mut value, json!(0));
        id().each().set_all(&mut value, json!(0));
        assert_eq!(
            (
                id().at("k").remove(&mut value),
                id().last().remove(&mut value)
            ),
            (None, None)
        );
        assert!(!id().keys().exists(&value));
        assert_eq!(value, before);
    }
}

#[test]
fn json_is_read_and_edited_in_order() {
    let mut doc = json!({ "z": 0, "b": [1, true, 3], "a": { "x": "s", "y": "t" } });
    assert_eq!(id().at(&"z".to_owned()).remove(&mut doc), Some(json!(0)));
    assert_eq!(optic!(Value["b"].last()).remove(&mut doc), Some(json!(3)));
    optic!(Value["b"][1].then(json::boolean())).set(&mut doc, false);
    optic!(Value[..].recursive().then(json::string())).modify(&mut doc, |text| text.push('!'));
    assert_eq!(
        doc.to_string(),
        r#"{"b":[1,false],"a":{"x":"s!","y":"t!"}}"#
    );
    assert!(id().keys().iter(&doc).eq(["b", "a"]));

    let backwards = optic!(Value.each_rev().each_rev());
    let expected = [json!("t!"), json!("s!"), json!(false), json!(1)];
    assert!(backwards.iter(&doc).eq(&expected));
    assert!(backwards.iter_mut(&mut doc).eq(&expected));
    let missing = optic!(Value["b"][0].then(json::array()))
        .require(&doc)
        .unwrap_err();
    assert_eq!(missing.path(), r#"["b"][0].then(json::array())"#);
}
