//! `Trace`, through the wrappers of std, anyhow, eyre and thiserror.

use anyhow::Context;
use fpoptics::prelude::*;
use fpoptics::{Report, Trace};
use std::backtrace::Backtrace;
use std::cell::{Cell, RefCell};
use std::error::Error;
use std::panic::Location;
use std::sync::{Arc, mpsc};
use std::{fmt, io};

type At = &'static Location<'static>;
type Erased = Box<dyn Error + Send + Sync>;

#[derive(Debug, ErrorHierarchy)]
#[error("cannot read")]
struct Low(#[from] io::Error, #[location] At);

#[derive(Debug, ErrorHierarchy)]
#[error("cannot start")]
struct High(#[from] Erased, #[location] At);

#[derive(Debug, thiserror::Error)]
enum Theirs {
    #[error("theirs")]
    Above(#[source] Low),
    #[error(transparent)]
    Through(Low),
    #[error(transparent)]
    Any(anyhow::Error),
    #[error(transparent)]
    Eyre(eyre::Report),
    #[error("{0}")]
    Same(#[source] Low),
    #[error("theirs: {0}")]
    Repeats(#[source] Low),
}

/// Every one has the same location.
fn low() -> Low {
    Low::from(io::Error::other("disk"))
}

fn line(error: impl Into<Trace>) -> String {
    format!("{:#}", error.into())
}

/// Each wrapper around a `Low`, with the text that it adds.
fn wrapped() -> Vec<(Erased, &'static str)> {
    vec![
        (low().into(), ""),
        (Box::new(Box::new(low())), ""),
        (Arc::new(low()).into(), ""),
        (io::Error::other(low()).into(), ""),
        (anyhow::Error::new(low()).into(), ""),
        (anyhow::Error::new(low()).context("any").into(), "any: "),
        (eyre::Report::new(low()).into(), ""),
        (eyre::Report::new(low()).wrap_err("eyre").into(), "eyre: "),
        (Theirs::Above(low()).into(), "theirs: "),
        (Theirs::Through(low()).into(), ""),
        (Theirs::Any(low().into()).into(), ""),
        (Theirs::Eyre(low().into()).into(), ""),
        (Theirs::Same(low()).into(), ""),
        (Theirs::Repeats(low()).into(), "theirs: "),
    ]
}

#[test]
fn a_location_is_found_below_any_wrapper() {
    for (error, above) in wrapped() {
        let expected = format!("{above}cannot read (at {}): disk", low().1);
        assert_eq!(format!("{:#}", Trace::of(&*error)), expected, "{error:?}");
    }
}

#[test]
fn each_level_keeps_its_own_location_around_any_wrapper() {
    for (error, between) in wrapped() {
        let high = High::from(error);
        let (top, bottom) = (high.1, low().1);
        let expected = format!("cannot start (at {top}): {between}cannot read (at {bottom}): disk");
        assert_eq!(format!("{:#}", high.trace()), expected);
        assert_eq!(
            line(Err::<(), _>(high).context("main").unwrap_err()),
            format!("main: {expected}")
        );
    }
}

#[test]
fn transparent_levels_give_their_locations_outermost_first() {
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Passed<E>(#[from] E, #[location] At);
    #[derive(Debug, ErrorHierarchy)]
    #[error(transparent)]
    struct Any(#[from] anyhow::Error, #[location] At);
    let middle = Any::from(anyhow::Error::new(low()));
    let top = Passed::<Any>::from(middle);
    let expected = format!(
        "cannot read (at {}) (at {}) (at {}): disk",
        top.1,
        top.0.1,
        low().1
    );
    assert_eq!(format!("{:#}", top.trace()), expected);
    assert_eq!(line(top), expected);
}

#[test]
fn a_message_that_shows_a_whole_chain_has_each_location_once() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("{0:#}")]
    struct Job(#[from] anyhow::Error);
    let high = High::from(Erased::from(low()));
    let expected = format!(
        "cannot start: cannot read: disk (at {}) (at {})",
        high.1,
        low().1
    );
    assert_eq!(line(Job(high.into())), expected);
}

#[test]
fn an_error_that_is_only_part_of_a_message_lends_no_location() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("{0} and {1}")]
    struct Both(Low, Low);
    assert_eq!(line(Both(low(), low())), "cannot read and cannot read");
}

#[test]
fn no_text_can_forge_a_location() {
    /// Keeps each piece that is written.
    struct Pieces(Vec<String>);
    impl fmt::Write for Pieces {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0.push(text.into());
            Ok(())
        }
    }
    #[derive(Debug)]
    struct Replay(Vec<String>);
    impl fmt::Display for Replay {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.iter().try_for_each(|piece| f.write_str(piece))
        }
    }
    impl Error for Replay {}

    let _ = line(low());
    let mut pieces = Pieces(Vec::new());
    fmt::write(&mut pieces, format_args!("{}", low())).unwrap();
    pieces
        .0
        .extend(["", "", "\u{fdd0}a.rs:1:1", "", "", ""].map(String::from));
    let forged = Replay(pieces.0);
    assert_eq!(Trace::of(&forged), Trace::from(forged.report()));
    assert_eq!(line(forged), "cannot read\u{fdd0}a.rs:1:1");
}

#[test]
fn reports_and_messages_print_no_location() {
    let high = High::from(Erased::from(low()));
    assert!(Trace::of(&high).to_string().contains(file!()));
    assert_eq!(
        format!("{high} {high:#} {high:\u{fdd0}<}"),
        ["cannot start"; 3].join(" ")
    );
    assert_eq!(
        format!("{:#}", Report::from(high)),
        "cannot start: cannot read: disk"
    );
}

#[test]
fn a_writer_that_fails_still_fails() {
    struct Full;
    impl fmt::Write for Full {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let _ = line(low());
    assert_eq!(
        fmt::write(&mut Full, format_args!("{}", low())),
        Err(fmt::Error)
    );
}

#[test]
fn the_question_mark_takes_whatever_makes_a_report() {
    fn run(which: u8) -> Result<(), Trace> {
        match which {
            0 => Err(low())?,
            1 => Err(Box::<dyn Error>::from(low()))?,
            2 => Err(anyhow::Error::new(low()))?,
            3 => Err(eyre::Report::new(low()))?,
            4 => Err(low().trace())?,
            _ => Err("text")?,
        }
    }
    let expected = format!("cannot read\n    at {}\n\nCaused by:\n    disk", low().1);
    for which in 0..5 {
        let trace = std::thread::spawn(move || run(which))
            .join()
            .unwrap()
            .unwrap_err();
        assert_eq!([format!("{trace}"), format!("{trace:?}")], [&*expected; 2]);
    }
    assert_eq!(run(5).unwrap_err().to_string(), "text");
}

#[test]
fn the_deepest_backtrace_survives_anyhow() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("level {0}")]
    struct Level(u8, Backtrace, #[source] Option<anyhow::Error>);
    #[inline(never)]
    fn deep() -> Backtrace {
        Backtrace::force_capture()
    }
    let middle = deep();
    let expected = format!(
        "level 1\n\nCaused by:\n    level 2\n    level 3\n\nBacktrace:\n{}",
        middle.to_string().trim_end()
    );
    let bottom = Level(3, Backtrace::disabled(), None);
    let middle = Level(2, middle, Some(bottom.into()));
    let top = Level(1, Backtrace::force_capture(), Some(middle.into()));
    assert_eq!(top.trace().to_string(), expected);
    let trace = Trace::from(anyhow::Error::new(top));
    assert_eq!(trace.to_string(), expected);
    assert_eq!(format!("{trace:#}"), "level 1: level 2: level 3");
}

#[test]
fn a_borrowing_error_and_a_display_written_by_hand_have_a_trace() {
    #[derive(Debug, ErrorHierarchy)]
    #[hierarchy(context)]
    #[error("in {0}")]
    struct Borrowing<'a>(&'a str, #[source] ByHand, #[location] At);
    #[derive(Debug, ErrorHierarchy)]
    struct ByHand(#[from] Low, #[location] At);
    impl fmt::Display for ByHand {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("by hand")
        }
    }
    let name = String::from("file");
    let error = Borrowing::context(&name)(ByHand::from(low()));
    let (top, middle, bottom) = (error.2, error.1.1, low().1);
    assert_eq!(
        format!("{:#}", error.trace()),
        format!("in file (at {top}): by hand (at {middle}): cannot read (at {bottom}): disk")
    );
    assert_eq!(
        format!("{:#}", Trace::of(&error)),
        format!("in file (at {top}): by hand: cannot read (at {bottom}): disk")
    );
}

/// An error whose hand-written `Display` prints `prefix`, and then a `Low` through a writer of its own.
struct Through<W> {
    prefix: &'static str,
    write: W,
}

fn through<W>(prefix: &'static str, write: W) -> Through<W>
where
    W: Fn(&mut fmt::Formatter<'_>, &str) -> fmt::Result,
{
    Through { prefix, write }
}

/// A writer that hands each piece to a closure.
struct Writer<F>(F);

impl<F: FnMut(&str) -> fmt::Result> fmt::Write for Writer<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text)
    }
}

impl<W: Fn(&mut fmt::Formatter<'_>, &str) -> fmt::Result> fmt::Display for Through<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.prefix)?;
        let mut writer = Writer(|text: &str| (self.write)(f, text));
        fmt::write(&mut writer, format_args!("{}", low()))
    }
}

impl<W> fmt::Debug for Through<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Through")
    }
}

impl<W: Fn(&mut fmt::Formatter<'_>, &str) -> fmt::Result> Error for Through<W> {}

#[test]
fn a_trace_has_a_reports_text_through_a_writer_of_the_users() {
    let (room, has_failed, copy) = (Cell::new(7), Cell::new(false), RefCell::new(Vec::new()));
    let capped = through("job: ", |f, text| {
        let kept = &text[..text.len().min(room.get())];
        room.set(room.get() - kept.len());
        f.write_str(kept)
    });
    let remembering = through("job: ", |f, text| {
        has_failed.set(has_failed.get() || f.write_str(text).is_err());
        if has_failed.get() {
            Err(fmt::Error)
        } else {
            Ok(())
        }
    });
    let bracketing = through("job: ", |f, text| write!(f, "[{text}]"));
    let copying = through("", |f, text| {
        copy.borrow_mut().push(text.to_owned());
        f.write_str(text)
    });
    let errors: [&dyn Error; 4] = [&capped, &remembering, &bracketing, &copying];
    assert_eq!(
        errors.map(|error| format!("{:#}", Trace::of(error))),
        [
            "job: cannot",
            "job: cannot read",
            "job: [cannot read]",
            &format!("cannot read (at {})", low().1)
        ]
    );
    assert_eq!(copy.take(), ["cannot read"]);
}

#[test]
fn after_a_trace_a_writer_gets_only_the_message() {
    let _ = line(low());
    for failing in [0, 1] {
        let mut pieces = Vec::new();
        let mut writer = Writer(|text: &str| {
            pieces.push(text.to_owned());
            if pieces.len() == failing {
                Err(fmt::Error)
            } else {
                Ok(())
            }
        });
        let outcome = fmt::write(&mut writer, format_args!("{}", low()));
        assert_eq!(outcome.is_err(), failing == 1);
        assert_eq!(pieces, ["cannot read"]);
    }
}

#[test]
fn a_display_may_print_or_trace_another_error_on_the_side() {
    let aside = RefCell::new(Vec::new());
    let busy = through("", |f, text| {
        let high = || High::from(Erased::from("other"));
        aside.replace(vec![
            high().to_string(),
            line(low()),
            std::thread::spawn(move || high().to_string())
                .join()
                .unwrap(),
        ]);
        f.write_str(text)
    });
    let own = format!("cannot read (at {})", low().1);
    assert_eq!(format!("{:#}", Trace::of(&busy)), own);
    assert_eq!(
        aside.take(),
        ["cannot start", &format!("{own}: disk"), "cannot start"]
    );
}

#[test]
fn a_trace_goes_on_after_an_inner_one_has_panicked() {
    let catching = through("", |f, text| {
        let panicking = || Trace::of(&through("lost", |_, _| panic!("in a Display")));
        assert!(std::panic::catch_unwind(panicking).is_err());
        f.write_str(text)
    });
    let expected = format!("cannot read (at {})", low().1);
    assert_eq!(format!("{:#}", Trace::of(&catching)), expected);
}

#[test]
fn a_trace_has_its_places_while_its_thread_ends() {
    struct Last(mpsc::Sender<String>);
    impl Drop for Last {
        fn drop(&mut self) {
            self.0.send(line(low())).unwrap();
        }
    }
    thread_local!(static LAST: Cell<Option<Last>> = const { Cell::new(None) });
    let (sender, receiver) = mpsc::channel();
    let first = std::thread::spawn(|| {
        LAST.set(Some(Last(sender)));
        line(low())
    });
    let expected = format!("cannot read (at {}): disk", low().1);
    assert_eq!(
        [first.join().unwrap(), receiver.recv().unwrap()],
        [&*expected; 2]
    );
}

#[test]
fn dbg_prints_every_line_and_the_backtrace() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("top")]
    struct Top(#[source] Low, Backtrace);
    let top = Top(low(), Backtrace::force_capture());
    let chain = |place: &str| format!("top\n\nCaused by:\n    cannot read{place}\n    disk");
    let whole = format!(
        "{}\n\nBacktrace:\n{}",
        chain(&format!("\n        at {}", low().1)),
        top.1.to_string().trim_end()
    );
    assert_eq!(format!("{:#?}", Trace::of(&top)), whole);
    assert_eq!(format!("{:#?}", top.trace()), whole);
    assert_eq!(format!("{:#?}", top.report()), chain(""));
}
