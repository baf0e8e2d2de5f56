//! `optic!` inside a user's `macro_rules!`, and arguments that are hard to tell apart.

#![deny(unused_parens)]

use fpoptics::prelude::*;

#[derive(Debug, PartialEq)]
enum E<T> {
    A(T),
    B(T),
}

struct Grid([u16; 600]);

impl Grid {
    fn cell(&self, at: u16, past: u16) -> &u16 {
        &self.0[usize::from(at + past)]
    }

    fn cell_mut(&mut self, at: u16, past: u16) -> &mut u16 {
        &mut self.0[usize::from(at + past)]
    }
}

fn grid() -> Grid {
    Grid(std::array::from_fn(|index| index as u16))
}

#[test]
fn an_expression_stays_one_operand_in_a_closure() {
    macro_rules! keep {
        ($items:expr, |$x:ident| $keep:expr) => {
            optic!(Vec<i32>[..].filtered(|$x| !$keep)).remove_all($items)
        };
    }
    let mut items = vec![1, 2, 3, 4];
    assert_eq!((keep!(&mut items, |x| *x > 2), items), (2, vec![3, 4]));
}

#[test]
fn an_expression_stays_one_operand_in_each_kind_of_argument() {
    macro_rules! doubled {
        ($i:expr, $negative:expr, $optic:expr) => {{
            let row: Vec<u16> = (0..9).collect();
            [
                optic!(Vec<u16>.deref().get($i * 2)).cloned(&row),
                optic!(Vec<u16>[$i * 2]).cloned(&row),
                optic!(Vec<u16>[$i * 2..]).cloned(&row),
                optic!(Vec<u16>.{[99] | at(2 * $i)}).cloned(&row),
                optic!(Vec<u16>.find(|n| [*n] == [vec![$i * 2][0]])).cloned(&row),
                optic!(Vec<u16>[$negative.unsigned_abs() + 3]).cloned(&row),
                optic!(id().at($i * 2) => .filtered(|n: &u16| *n > 0)).cloned(&row),
                optic!($optic.at(4) => .filtered(|n| *n > 0)).cloned(&row),
                optic!(Grid.via(cell($i * 2, 0))).cloned(&grid()),
                optic!(Vec<u16>[..].as(n if *n == $i * 2 => n)).cloned(&row),
            ]
        }};
    }
    assert_eq!(
        doubled!(1 + 1, -1_isize, *Box::new(id::<Vec<u16>>())),
        [Some(4); 10]
    );
}

#[test]
fn a_pattern_stays_one_pattern() {
    macro_rules! matching {
        ($p:pat, $low:literal, $rest:pat, $variant:pat, $n:ident) => {
            (
                optic!([i8; 3][..].as(n @ $p => n)).iter(&[1, 2, 3]).count(),
                optic!([i8; 3][..].as(n @ $low..=1 => n)).iter(&[-2, -1, 1]).count(),
                optic!([i8; 3].as([n, $rest] => n)).cloned(&[7, 8, 9]),
                optic!(E<u8>.as($variant | E::B($n) => $n)).path().to_string(),
            )
        };
    }
    let path = ".as(E::A(n) | E::B(n) => n)".to_owned();
    assert_eq!(matching!(1 | 2, -1, .., E::A(n), n), (2, 2, Some(7), path));
}

#[test]
fn a_path_with_generics_is_a_variant_a_pattern_and_a_type() {
    macro_rules! through {
        ($p:path, $t:ty) => {
            (
                optic!(E<u8>.as($p)).review(1),
                optic!(E<u8>.as($p(n) => n)).cloned(&E::B(2)),
                optic!(Vec<u8>[<$t>::new().len()].filtered(|n| *n as usize > <$t>::new().len())).cloned(&vec![3]),
            )
        };
    }
    assert_eq!(through!(E<u8>::A, Vec<u8>), (E::A(1), None, Some(3)));
}

#[test]
fn a_cast_and_a_shift_hide_no_comma() {
    let (lo, hi) = (1_u8, 2_u16);
    assert_eq!(
        optic!(Grid.via(cell(lo as u16 | hi << 8, 0))).view(&grid()),
        &513
    );
}
