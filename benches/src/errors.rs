//! The same errors under both derives.

use crate::{Case, HAND, OURS, cases};
use fpoptics::ResultExt;
use std::hint::black_box;

macro_rules! errors {
    ($module:ident, $derive:path, $contender:expr) => {
        mod $module {
            use crate::{Case, World, cases};
            use std::fmt::Write;
            use std::hint::black_box;
            use $derive as Error;

            #[derive(Debug, Error)]
            #[error("code {0}")]
            pub struct Leaf(pub u8);

            #[derive(Debug, Error)]
            pub enum Middle {
                #[error("query failed: {0}")]
                Query(#[from] Leaf),
                #[error("no row {id} in {table:?}")]
                Absent { table: &'static str, id: u64 },
            }

            #[derive(Debug, Error)]
            pub enum Top {
                #[error(transparent)]
                Db(#[from] Middle),
                #[error("timed out")]
                Timeout,
            }

            fn show(world: &mut World, error: Top) -> u64 {
                world.text.clear();
                write!(world.text, "{}", black_box(&error)).map_or(0, |()| world.text.len() as u64)
            }

            pub fn cases() -> Vec<Case> {
                cases! { $contender;
                    "Display, plain text" => |w| show(w, Top::Timeout),
                    "Display, two fields" => |w| show(w, Top::Db(Middle::Absent { table: "users", id: 7 })),
                    "Display, nested" => |w| show(w, Top::Db(Leaf(7).into())),
                    "From" => |w| {
                        black_box(&w.failure.map_err(|code| Top::from(Middle::from(Leaf(code)))));
                    },
                }
            }
        }
    };
}

errors!(ours, fpoptics::ErrorHierarchy, crate::OURS);
errors!(theirs, thiserror::Error, "thiserror");

fn lifted(result: Result<u64, ours::Leaf>) -> Result<u64, ours::Top> {
    Ok(result.lift()? + 1)
}

fn wrapped(result: Result<u64, ours::Leaf>) -> Result<u64, ours::Top> {
    Ok(result.map_err(|leaf| ours::Top::Db(ours::Middle::Query(leaf)))? + 1)
}

pub fn cases() -> Vec<Case> {
    [
        cases!(HAND; "lift" => |w| u64::from(black_box(&wrapped(w.failure.map_err(ours::Leaf))).is_err()),),
        cases!(OURS; "lift" => |w| u64::from(black_box(&lifted(w.failure.map_err(ours::Leaf))).is_err()),),
        theirs::cases(),
        ours::cases(),
    ]
    .concat()
}
