//! Compiles `pass/` and `fail/`. A line of a failing case that ends in `//~` must get one error,
//! and no other line may get any.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The compiler that made the snapshots. It had no `rust-src`, which changes what errors quote.
const SNAPSHOTS_BY: &str = "rustc 1.95.0 ";

fn made_the_snapshots() -> bool {
    let rustc = |argument| {
        let output = Command::new(env::var("RUSTC").unwrap_or("rustc".into()))
            .arg(argument)
            .output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    let has_sources = Path::new(rustc("--print=sysroot").trim())
        .join("lib/rustlib/src")
        .exists();
    rustc("--version").starts_with(SNAPSHOTS_BY) && !has_sources
}

fn cases(root: &Path) -> Vec<PathBuf> {
    let entries = |folder: &Path| {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
    };
    let files = entries(root).flat_map(|topic| entries(&topic));
    files
        .filter(|file| file.extension().is_some_and(|end| end == "rs"))
        .collect()
}

fn marked_lines(case: &Path) -> Vec<usize> {
    let source = fs::read_to_string(case).unwrap();
    (1..)
        .zip(source.lines())
        .filter(|(_, line)| line.ends_with("//~"))
        .map(|(number, _)| number)
        .collect()
}

/// For each error, the first line of the case that it points at, or 0.
fn reported_lines(case: &Path) -> Vec<usize> {
    let name = format!("{}:", case.file_name().unwrap().to_str().unwrap());
    let snapshot = format!(
        "\n{}",
        fs::read_to_string(case.with_extension("stderr")).unwrap()
    );
    let line = |error: &str| error.split_once(&name)?.1.split(':').next()?.parse().ok();
    let mut lines: Vec<_> = snapshot
        .split("\nerror")
        .skip(1)
        .map(|error| line(error).unwrap_or(0))
        .collect();
    lines.sort_unstable();
    lines
}

#[test]
fn expansions() {
    let compare_words = made_the_snapshots() || env::var_os("TRYBUILD").is_some();
    let mut failing = cases(Path::new("fail"));
    if !compare_words {
        // Another compiler words things differently, so let it write its own snapshots elsewhere.
        for case in &mut failing {
            let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&case);
            fs::create_dir_all(copy.parent().unwrap()).unwrap();
            fs::copy(&case, &copy).unwrap();
            *case = copy;
        }
        // SAFETY: this is the only test here, so no other thread reads the environment.
        unsafe { env::set_var("TRYBUILD", "overwrite") };
    }

    let runner = trybuild::TestCases::new();
    runner.pass("pass/*/*.rs");
    failing.iter().for_each(|case| runner.compile_fail(case));
    drop(runner);

    for case in &failing {
        let (marked, reported) = (marked_lines(case), reported_lines(case));
        assert!(!marked.is_empty(), "{case:?} marks no line");
        if compare_words {
            assert_eq!(reported, marked, "lines with errors in {case:?}");
        } else {
            assert!(
                reported.len() >= marked.len(),
                "{case:?} has errors only on {reported:?}"
            );
        }
    }
}
