//! The same errors under both derives, and the ways to add context to one.

use crate::case::{Case, HAND, OURS, cases};
use fpoptics::ResultExt;
use std::hint::black_box;

macro_rules! errors {
    ($module:ident, $derive:path, $contender:expr) => {
        mod $module {
            use crate::case::{Case, cases};
            use crate::world::World;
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

errors!(ours, fpoptics::ErrorHierarchy, crate::case::OURS);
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
    use crate::case::{Case, HAND, OURS, cases};
    use crate::world::World;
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

/// Adds formatted text to an error: with `message!`, and with a closure.
mod message {
    use super::ours::Leaf;
    use crate::case::{Case, pairs};
    use crate::world::World;
    use fpoptics::message;
    use std::hint::black_box;

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(context)]
    enum SyncError {
        #[error("{0}")]
        Other(String, #[source] Box<dyn std::error::Error + Send + Sync>),
    }

    type Read = Result<u64, Leaf>;

    fn lazy(read: Read, name: &str) -> Result<u64, SyncError> {
        Ok(read.map_err(SyncError::other(message!("cannot open {name}")))? + 1)
    }

    fn closure(read: Read, name: &str) -> Result<u64, SyncError> {
        Ok(read.map_err(|leaf| SyncError::Other(format!("cannot open {name}"), leaf.into()))? + 1)
    }

    fn run(world: &World, read: Read, add: impl Fn(Read, &str) -> Result<u64, SyncError>) -> u64 {
        let outcome = add(black_box(read), &world.key);
        *black_box(&outcome).as_ref().unwrap_or(&0)
    }

    pub fn cases() -> Vec<Case> {
        pairs! {
            "message!, on Ok" => |w| run(w, Ok(7), closure), run(w, Ok(7), lazy);
            "message!, on Err" => |w| run(w, Err(Leaf(7)), closure), run(w, Err(Leaf(7)), lazy);
        }
    }
}

/// Asks three levels for a status: with a property, and with a `match` at each level.
mod property {
    use super::ours::Leaf;
    use crate::case::{Case, pairs};
    use std::hint::black_box;

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(status: u16 = 500))]
    #[error("store")]
    enum Store {
        Foreign(#[from] Leaf),
        #[hierarchy(status = *.0)]
        Upstream(u16),
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(status: u16 = 500))]
    #[error("order")]
    enum Order {
        Store(#[source] Option<Store>),
        #[hierarchy(status = 402)]
        Payment,
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(status: u16))]
    #[error("api")]
    enum Api {
        Order(#[source] &'static Order),
        #[hierarchy(status = 400)]
        BadId,
    }

    fn of_store(error: &Store) -> u16 {
        match error {
            Store::Foreign(_) => 500,
            Store::Upstream(status) => *status,
        }
    }

    fn of_order(error: &Order) -> u16 {
        match error {
            Order::Store(Some(store)) => of_store(store),
            Order::Store(None) => 500,
            Order::Payment => 402,
        }
    }

    fn of_api(error: &Api) -> u16 {
        match error {
            Api::Order(order) => of_order(order),
            Api::BadId => 400,
        }
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(status: u16 = 500))]
    #[error("job")]
    enum Job {
        Store(#[from] Store),
        #[hierarchy(status = 504)]
        Late(u64),
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(status: u16))]
    #[error("queue")]
    enum Queue {
        Job(#[from] Job),
        #[hierarchy(status = 429)]
        Full,
    }

    fn of_job(error: &Job) -> u16 {
        match error {
            Job::Store(store) => of_store(store),
            Job::Late(_) => 504,
        }
    }

    fn of_queue(error: &Queue) -> u16 {
        match error {
            Queue::Job(job) => of_job(job),
            Queue::Full => 429,
        }
    }

    static PLAIN: [Queue; 4] = [
        Queue::Job(Job::Store(Store::Upstream(502))),
        Queue::Job(Job::Store(Store::Foreign(Leaf(7)))),
        Queue::Job(Job::Late(9)),
        Queue::Full,
    ];

    static INDIRECT: [Api; 5] = [
        Api::Order(&Order::Store(Some(Store::Upstream(502)))),
        Api::Order(&Order::Store(Some(Store::Foreign(Leaf(7))))),
        Api::Order(&Order::Store(None)),
        Api::Order(&Order::Payment),
        Api::BadId,
    ];

    trait Status {
        fn code(&self) -> u16;
    }

    impl Status for Leaf {
        fn code(&self) -> u16 {
            self.0.into()
        }
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(Status::code: u16 = 500))]
    #[error("page")]
    enum Page {
        ByHand(#[from] Leaf),
        Foreign(#[from] std::fmt::Error),
        #[hierarchy(code = *.0)]
        Upstream(u16),
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(Status::code: u16 = 500))]
    #[error("index")]
    enum Index {
        Page(#[source] Option<Page>),
        #[hierarchy(code = 404)]
        Absent,
    }

    #[derive(Debug, fpoptics::Error)]
    #[hierarchy(property(Status::code: u16))]
    #[error("search")]
    enum Search {
        Index(#[source] &'static Index),
        #[hierarchy(code = 400)]
        BadQuery,
    }

    fn of_page(error: &Page) -> u16 {
        match error {
            Page::ByHand(leaf) => leaf.code(),
            Page::Foreign(_) => 500,
            Page::Upstream(code) => *code,
        }
    }

    fn of_index(error: &Index) -> u16 {
        match error {
            Index::Page(Some(page)) => of_page(page),
            Index::Page(None) => 500,
            Index::Absent => 404,
        }
    }

    fn of_search(error: &Search) -> u16 {
        match error {
            Search::Index(index) => of_index(index),
            Search::BadQuery => 400,
        }
    }

    static BY_TRAIT: [Search; 6] = [
        Search::Index(&Index::Page(Some(Page::ByHand(Leaf(7))))),
        Search::Index(&Index::Page(Some(Page::Foreign(std::fmt::Error)))),
        Search::Index(&Index::Page(Some(Page::Upstream(502)))),
        Search::Index(&Index::Page(None)),
        Search::Index(&Index::Absent),
        Search::BadQuery,
    ];

    fn total<E>(errors: &[E], status: impl Fn(&E) -> u16) -> u64 {
        errors
            .iter()
            .map(|error| u64::from(status(black_box(error))))
            .sum()
    }

    pub fn cases() -> Vec<Case> {
        pairs! {
            "property, three levels" => |_w| total(&PLAIN, of_queue), total(&PLAIN, Queue::status);
            "property, through & and Option" => |_w| total(&INDIRECT, of_api), total(&INDIRECT, Api::status);
            "property of a trait, three levels" => |_w| total(&BY_TRAIT, of_search), total(&BY_TRAIT, Search::code);
        }
    }
}

pub fn cases() -> Vec<Case> {
    [
        cases!(HAND; "lift" => |w| u64::from(black_box(&wrapped(w.failure.map_err(ours::Leaf))).is_err()),),
        cases!(OURS; "lift" => |w| u64::from(black_box(&lifted(w.failure.map_err(ours::Leaf))).is_err()),),
        theirs::cases(),
        ours::cases(),
        context::cases(),
        message::cases(),
        property::cases(),
    ]
    .concat()
}
