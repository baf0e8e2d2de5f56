//! The same errors under both derives, and the ways to add context to one.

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

/// Adds a path to an error: with a context function, with a closure, and with snafu's selector.
mod context {
    use super::ours::Leaf;
    use crate::{Case, HAND, OURS, World, cases};
    use snafu::ResultExt;
    use std::hint::black_box;
    use std::path::{Path, PathBuf};

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(context)]
    enum LoadError {
        #[error("cannot read {path}")]
        Read { path: PathBuf, source: Leaf },
    }

    #[derive(Debug, snafu::Snafu)]
    enum Theirs {
        #[snafu(display("cannot read {}", path.display()))]
        Read { path: PathBuf, source: Leaf },
    }

    type Read = Result<u64, Leaf>;

    fn function(read: Read, path: &Path) -> Result<u64, LoadError> {
        Ok(read.map_err(LoadError::read(path))? + 1)
    }

    fn closure(read: Read, path: &Path) -> Result<u64, LoadError> {
        Ok(read.map_err(|source| LoadError::Read {
            path: path.into(),
            source,
        })? + 1)
    }

    fn selector(read: Read, path: &Path) -> Result<u64, Theirs> {
        Ok(read.context(ReadSnafu { path })? + 1)
    }

    fn run<E>(world: &World, read: Read, add: impl Fn(Read, &Path) -> Result<u64, E>) -> u64 {
        let outcome = add(black_box(read), Path::new(&world.key));
        *black_box(&outcome).as_ref().unwrap_or(&0)
    }

    pub fn cases() -> Vec<Case> {
        macro_rules! both {
            ($contender:expr, $add:ident) => {
                cases! { $contender;
                    "context, on Ok" => |w| run(w, Ok(7), $add),
                    "context, on Err" => |w| run(w, Err(Leaf(7)), $add),
                }
            };
        }
        [
            both!(HAND, closure),
            both!(OURS, function),
            both!("snafu", selector),
        ]
        .concat()
    }
}

pub fn cases() -> Vec<Case> {
    [
        cases!(HAND; "lift" => |w| u64::from(black_box(&wrapped(w.failure.map_err(ours::Leaf))).is_err()),),
        cases!(OURS; "lift" => |w| u64::from(black_box(&lifted(w.failure.map_err(ours::Leaf))).is_err()),),
        theirs::cases(),
        ours::cases(),
        context::cases(),
    ]
    .concat()
}
