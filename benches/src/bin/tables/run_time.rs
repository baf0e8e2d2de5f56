//! Instructions and allocations of each case.

use crate::support::{ROOT, heading, instructions, output};
use anyhow::{Context, Result, ensure};
use fpoptics_benches::{CHAIN, HAND, OURS, growing};
use std::process::Command;

struct Figures {
    work: String,
    contender: String,
    release: u64,
    /// `release`, on ten times the data.
    tenfold: u64,
    debug: u64,
    allocations: u64,
    outcome: String,
}

struct Count {
    work: String,
    contender: String,
    instructions: u64,
    allocations: u64,
    outcome: String,
}

fn build(profile: &str, features: &str) -> Result<String> {
    let target = format!("{ROOT}/target");
    let arguments = [
        "build",
        "--bin",
        "count",
        "--profile",
        profile,
        "--features",
        features,
        "--target-dir",
        &target,
    ];
    output(Command::new("cargo").args(arguments).current_dir(ROOT))?;
    Ok(format!("{target}/{}", profile.replace("dev", "debug")))
}

fn count(folder: &str, scale: &str) -> Result<Vec<Count>> {
    let file = format!("{folder}/callgrind.out");
    let printed = output(
        Command::new("valgrind")
            .args([
                "--tool=callgrind",
                "--toggle-collect=counted_call",
                "--dump-after=counted_call",
            ])
            .args([
                format!("--callgrind-out-file={file}"),
                format!("{folder}/count"),
            ])
            .arg(scale),
    )?;
    // The wrapper's own instructions: all of the empty case but its `xor` and `ret`.
    let wrapper = instructions(&format!("{file}.1"))? - 2;
    let count = |(index, line): (usize, &str)| {
        let (allocations, rest) = line.split_once(' ').context("a malformed count")?;
        let (outcome, name) = rest.split_once(' ').context("a malformed count")?;
        let (work, contender) = name.rsplit_once(" / ").context("a malformed count")?;
        Ok(Count {
            work: work.to_owned(),
            contender: contender.to_owned(),
            instructions: instructions(&format!("{file}.{}", index + 1))? - wrapper,
            allocations: allocations.parse()?,
            outcome: outcome.to_owned(),
        })
    };
    printed.lines().enumerate().map(count).collect()
}

/// The figures of each case in a build with these `features`.
fn measure(features: &str) -> Result<Vec<Figures>> {
    let folder = build("release", features)?;
    let (release, tenfold) = (count(&folder, "1")?, count(&folder, "10")?);
    let debug = count(&build("dev", features)?, "1")?;
    let figures = |(index, count): (usize, Count)| Figures {
        work: count.work,
        contender: count.contender,
        release: count.instructions,
        tenfold: tenfold[index].instructions,
        debug: debug[index].instructions,
        allocations: count.allocations,
        outcome: count.outcome,
    };
    Ok(release
        .into_iter()
        .enumerate()
        .skip(1)
        .map(figures)
        .collect())
}

pub fn print() -> Result<()> {
    let mut all = measure("")?;
    all.extend(measure("preserve_order")?);
    let of = |work: &str, contender: &str| {
        all.iter()
            .find(|figures| figures.work == work && figures.contender == contender)
    };
    for figures in &all {
        let ours = of(&figures.work, OURS).context("work that fpoptics does not do")?;
        ensure!(
            figures.outcome == ours.outcome,
            "{} / {} computes another result",
            figures.work,
            figures.contender
        );
    }

    let ours = || all.iter().filter(|figures| figures.contender == OURS);
    let ratio = |a: u64, b: u64| format!("{:.2}x", a as f64 / b as f64);
    for rival in [HAND, CHAIN, "thiserror", "snafu"] {
        let title = if rival == HAND {
            "hand-written code"
        } else {
            rival
        };
        heading(
            &format!("Against {title}"),
            &[
                "Work",
                "Instructions",
                "Ratio",
                "Allocations",
                "Debug ratio",
            ],
        );
        for (a, b) in ours().filter_map(|a| Some((a, of(&a.work, rival)?))) {
            let allocations = match (a.allocations, b.allocations) {
                (0, 0) => String::new(),
                (ours, theirs) => format!("{ours} / {theirs} "),
            };
            println!(
                "| {} | {} / {} | {} | {allocations}| {} |",
                a.work,
                a.release,
                b.release,
                ratio(a.release, b.release),
                ratio(a.debug, b.debug),
            );
        }
    }

    heading("On ten times the data", &["Work", "fpoptics", "By hand"]);
    for case in growing().iter().filter(|case| case.contender == OURS) {
        let growth = |contender: &str| {
            let figures = of(case.work, contender).context("work that one side lacks")?;
            anyhow::Ok(ratio(figures.tenfold, figures.release))
        };
        println!("| {} | {} | {} |", case.work, growth(OURS)?, growth(HAND)?);
    }

    let rivals = [
        OURS,
        "fpoptics, boxed",
        "rust-key-paths",
        "lens-rs",
        "optics",
        "cloning closures",
    ];
    heading("Against other optics", &[&["Work"], &rivals[..]].concat());
    for work in ours().map(|figures| &figures.work) {
        let cells = rivals.map(|rival| of(work, rival).map(|it| it.release.to_string()));
        if cells.iter().flatten().count() > 1 {
            println!(
                "| {work} | {} |",
                cells.map(Option::unwrap_or_default).join(" | ")
            );
        }
    }
    Ok(())
}
