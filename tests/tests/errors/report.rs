//! `ErrorExt` and `Report`.

use fpoptics::Report;
use fpoptics::prelude::*;
use std::error::Error;
use std::fmt;

#[derive(Debug, ErrorHierarchy)]
#[error("{text}")]
struct Link {
    text: String,
    source: Option<Box<dyn Error + Send + Sync>>,
}

fn chain(texts: &[&str]) -> Link {
    let source = (texts.len() > 1).then(|| chain(&texts[1..]).into());
    Link {
        text: texts[0].into(),
        source,
    }
}

fn line(texts: &[&str]) -> String {
    format!("{:#}", chain(texts).report())
}

#[test]
fn a_report_lists_the_causes_and_debug_prints_the_same() {
    let report = Report::from(chain(&["top", "two\nlines\n", "root"]));
    assert_eq!(
        report.to_string(),
        "top\n\nCaused by:\n    two\n    lines\n    root"
    );
    assert_eq!(format!("{report:?}"), report.to_string());
    assert_eq!(format!("{report:#}"), "top: two lines: root");
    assert_eq!(chain(&["alone"]).report().to_string(), "alone");
}

#[test]
fn repeated_text_is_printed_once() {
    assert_eq!(line(&["a: b: c", "b: c", "c"]), "a: b: c");
    assert_eq!(
        line(&["[DB] timeout (retrying)", "timeout", "socket"]),
        "[DB] timeout (retrying): socket"
    );
    assert_eq!(line(&["same", "same", "", "root"]), "same: root");
    assert_eq!(line(&["", "root"]), "root");
    assert_eq!(line(&["读取失败超时", "超时"]), "读取失败超时");
    assert_eq!(line(&["code(7)", "(7)"]), "code(7)");
}

#[test]
fn a_cause_that_is_only_part_of_a_word_is_kept() {
    assert_eq!(line(&["no such option", "io"]), "no such option: io");
    assert_eq!(line(&["port 8080", "80"]), "port 8080: 80");
    assert_eq!(line(&["bad max_len", "len"]), "bad max_len: len");
}

#[test]
fn the_question_mark_takes_errors_boxes_and_strings() {
    fn run(which: u8) -> Result<(), Report> {
        match which {
            0 => Err(chain(&["a", "b"]))?,
            1 => Err(Box::<dyn Error>::from(chain(&["a", "b"])))?,
            2 => Err(anyhow::anyhow!("b").context("a"))?,
            _ => Err("a: b")?,
        }
    }
    for which in 0..4 {
        let report = std::thread::spawn(move || run(which))
            .join()
            .unwrap()
            .unwrap_err();
        assert_eq!(format!("{report:#}"), "a: b");
    }
}

#[test]
fn the_methods_work_on_trait_objects_and_borrowing_errors() {
    fn root(error: &dyn Error) -> (usize, String) {
        (error.causes().count(), error.root_cause().to_string())
    }
    #[derive(Debug, ErrorHierarchy)]
    #[error("in {0}")]
    struct Borrowing<'a>(&'a str, #[source] Link);

    let name = String::from("file");
    let borrowing = Borrowing(&name, chain(&["a", "b"]));
    assert_eq!(root(&borrowing), (3, "b".into()));
    assert_eq!(format!("{:#}", borrowing.report()), "in file: a: b");
    let boxed: Box<dyn Error + Send + Sync> = chain(&["a", "b"]).into();
    assert_eq!(boxed.find_cause::<Link>().unwrap().text, "a");
    assert_eq!(boxed.find_cause::<fmt::Error>(), None);
}

#[test]
fn a_chain_that_loops_is_cut_and_the_report_says_so() {
    #[derive(Debug)]
    struct Loop;
    impl fmt::Display for Loop {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("again")
        }
    }
    impl Error for Loop {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(self)
        }
    }
    assert_eq!(Loop.causes().count(), 256);
    assert!(Loop.root_cause().is::<Loop>() && Loop.find_cause::<Link>().is_none());
    assert_eq!(
        format!("{:#}", Loop.report()),
        "again: (stopped after 256 errors; the chain may loop)"
    );
    assert_eq!(line(&["same"; 256]), "same");
    assert_eq!(
        line(&["same"; 257]),
        "same: (stopped after 256 errors; the chain may loop)"
    );
}

#[test]
fn a_cause_that_is_only_a_piece_of_a_name_or_a_path_is_kept() {
    for (above, cause) in [
        ("cannot create /srv/app", "cannot create /srv"),
        ("cannot create /srv/app", "cannot create /srv/"),
        ("cannot create /srv/app", "/app"),
        ("cannot create /srv/app", "app"),
        (r"cannot open C:\data\log", r"cannot open C:\data"),
        ("cannot set timeout.toml", "timeout"),
        ("cannot set app.timeout", "timeout"),
        ("cannot read .env", "env"),
        ("bad read-timeout", "timeout"),
        ("no item net::timeout", "timeout"),
        ("no item timeout::Long", "timeout"),
        ("cannot reach db:5432", "db"),
        ("cannot mail root@host", "cannot mail root"),
        ("cannot get /find?q=1", "cannot get /find"),
        ("bad items[0]", "bad items"),
        ("exit code -1", "1"),
        ("needs version 1.2", "needs version 1"),
        ("no café", "no caf"),
        ("нет файла", "нет файл"),
        ("无法创建 /srv/数据库", "无法创建 /srv/数据"),
    ] {
        assert_eq!(line(&[above, cause]), format!("{above}: {cause}"));
    }
}

#[test]
fn a_cause_between_punctuation_is_shown_whole() {
    for above in [
        "failed: timed out.",
        "failed:timed out",
        "failed (timed out), so stopping",
        "failed with 'timed out'.",
        "failed with \"timed out\"",
        "timed out: giving up",
        "waiting...timed out",
        "no timed out.log, and timed out",
    ] {
        assert_eq!(line(&[above, "timed out"]), above);
    }
}

#[test]
fn a_message_that_shows_a_whole_chain_has_each_cause_once() {
    #[derive(Debug, ErrorHierarchy)]
    #[error("job failed: {0:#}")]
    struct Job(#[from] anyhow::Error);
    let job = Job(anyhow::anyhow!("disk").context("load").context("start"));
    assert_eq!(job.report().to_string(), "job failed: start: load: disk");
    assert_eq!(line(&["a: b: c", "b", "", "c", "d"]), "a: b: c: d");
}

#[test]
fn a_cause_with_the_words_of_an_earlier_level_is_kept() {
    assert_eq!(
        line(&["retry: load", "load", "retry"]),
        "retry: load: retry"
    );
    assert_eq!(line(&["retry", "load", "retry"]), "retry: load: retry");
}

#[test]
fn a_long_message_that_nearly_repeats_its_cause_keeps_it() {
    for (piece, end) in [("a", "b"), (":", "b"), ("a-", "b")] {
        let (above, cause) = (
            format!("b{}{end}", piece.repeat(1_000_000)),
            piece.repeat(500_000),
        );
        assert!(
            line(&[&above, &cause]) == format!("{above}: {cause}"),
            "{piece}"
        );
    }
}

/// The rule, for text of letters, spaces and colons, tried at every position.
fn shows_whole(above: &str, cause: &str) -> bool {
    let goes_on = |outside: String| {
        let skipped = if cause.contains(' ') {
            &outside
        } else {
            outside.trim_start_matches(':')
        };
        skipped.starts_with(char::is_alphabetic)
    };
    above.char_indices().any(|(start, _)| {
        let (before, rest) = above.split_at(start);
        rest.strip_prefix(cause)
            .is_some_and(|after| !goes_on(before.chars().rev().collect()) && !goes_on(after.into()))
    })
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config { cases: 4096, ..fpoptics_tests::seeded() })]

    #[test]
    fn a_cause_is_left_out_just_where_a_plain_search_finds_it_whole(
        above in "[aaé: ]{0,14}[a:]",
        cause in "[a:]([aaé: ]{0,2}[a:])?",
    ) {
        let expected = if shows_whole(&above, &cause) { above.clone() } else { format!("{above}: {cause}") };
        proptest::prop_assert_eq!(line(&[&above, &cause]), expected);
    }
}

#[test]
fn a_box_that_is_send_and_sync_converts_after_a_cast() {
    let boxed: Result<(), Box<dyn Error + Send + Sync>> = Err(chain(&["a", "b"]).into());
    let run = || -> Result<(), Report> { Ok(boxed.map_err(|error| error as Box<dyn Error>)?) };
    assert_eq!(format!("{:#}", run().unwrap_err()), "a: b");
}

#[test]
fn a_type_that_is_no_error_may_have_its_own_conversion() {
    struct Code;
    impl From<Code> for Report {
        fn from(_: Code) -> Self {
            "code".into()
        }
    }
    fn generic(error: impl Into<Box<dyn Error>>) -> Report {
        Report::from(error)
    }
    assert_eq!(Report::from(Code), generic("code"));
}
