//! Importing everything shadows no method of the standard containers.

use fpoptics::*;

fn main() {
    let mut rows = vec![(1, 'a'), (2, 'b')];
    optic!(Vec<(u8, char)>[..].0).modify(&mut rows, |n| *n += 1);
    assert_eq!(rows.get(1..), Some(&[(3, 'b')][..]));
    assert_eq!(rows.iter().last(), rows.last());
    assert_eq!(rows.remove(0), (2, 'a'));
}
