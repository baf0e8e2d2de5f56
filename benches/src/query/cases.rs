//! The row that compares the two rewriters.

use super::{by_hand, by_paths};
use crate::case::{Case, pairs};

pub fn cases() -> Vec<Case> {
    pairs! {
        "a query rewriter, five paths against one pass" => |w|
            by_hand::rewrite(&mut w.query),
            by_paths::rewrite(&mut w.query);
    }
}
