//! CPU time, memory and instructions of building generated crates.

use crate::sources;
use crate::support::{ROOT, heading, instructions, output};
use anyhow::{Result, ensure};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;
use std::time::Instant;
use wait4::Wait4;

const OURS: &str = "fpoptics = { path = \"../../../../fpoptics\" }";
const THISERROR: &str = "thiserror = \"2\"";
const KEY_PATHS: &str = "key-paths-derive = \"=3.3.0\"\nrust-key-paths = \"=3.4.0\"";

#[derive(Clone, Copy)]
enum Job {
    /// `cargo check` of the crate alone.
    Check,
    /// `cargo build` of the crate alone.
    Build,
    /// `cargo build` of the crate and its dependencies.
    Clean,
    /// `cargo build` of a library and its macro crate, whose own dependencies are built.
    Library,
}

struct Project {
    dependencies: &'static str,
    source: String,
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

impl Project {
    fn library(&self) -> &'static str {
        self.dependencies.split(' ').next().unwrap_or_default()
    }

    fn folder(&self) -> String {
        format!("{ROOT}/target/projects/{}", self.library())
    }

    fn cargo(&self, verb: &str) -> Command {
        let mut command = Command::new("cargo");
        command.args([verb, "--quiet"]).current_dir(self.folder());
        command
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TARGET_DIR", "target");
        command
    }

    /// Writes the crate, after running `verb` on an empty one with the same dependencies.
    fn prepare(&self, verb: &str) -> Result<()> {
        let folder = self.folder();
        fs::create_dir_all(format!("{folder}/src"))?;
        let package = "[workspace]\n[package]\nname = \"measured\"\nedition = \"2024\"";
        fs::write(
            format!("{folder}/Cargo.toml"),
            format!("{package}\n[dependencies]\n{}", self.dependencies),
        )?;
        fs::write(format!("{folder}/src/lib.rs"), "")?;
        output(&mut self.cargo("fetch"))?;
        output(&mut self.cargo(verb))?;
        let source = format!("#![allow(warnings)]\n{}", self.source);
        Ok(fs::write(format!("{folder}/src/lib.rs"), source)?)
    }

    /// The instructions of the one rustc that checks the crate, its macros included.
    fn count(&self) -> Result<u64> {
        self.prepare("check")?;
        let folder = self.folder();
        // cargo runs the wrapper with rustc's command line as its arguments.
        let (wrapper, counts) = (
            format!("{folder}/counted"),
            format!("{folder}/callgrind.out"),
        );
        let script = "#!/bin/sh\nexec valgrind --quiet --tool=callgrind --callgrind-out-file=\"$COUNTS\" \"$@\"\n";
        fs::write(&wrapper, script)?;
        fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755))?;
        // Not rustup's proxy, whose child valgrind would not follow.
        let sysroot = output(Command::new("rustc").arg("--print=sysroot"))?;
        output(
            self.cargo("check")
                .env("RUSTC", format!("{}/bin/rustc", sysroot.trim()))
                .env("RUSTC_WORKSPACE_WRAPPER", wrapper)
                .env("COUNTS", &counts),
        )?;
        instructions(&counts)
    }

    fn run(&self, job: Job) -> Result<Cost> {
        let (before, verb) = match job {
            Job::Check => ("check", "check"),
            Job::Build | Job::Library => ("build", "build"),
            Job::Clean => ("clean", "build"),
        };
        self.prepare(before)?;
        if let Job::Library = job {
            let macros = match self.library() {
                "thiserror" => "thiserror-impl",
                _ => "fpoptics-derive",
            };
            output(
                self.cargo("clean")
                    .args(["-p", self.library(), "-p", macros]),
            )?;
        }
        let used = self.cargo(verb).spawn()?.wait4()?;
        ensure!(
            used.status.success(),
            "the crate in {} does not build",
            self.folder()
        );
        Ok(Cost {
            seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
            megabytes: used.rusage.maxrss as f64 / 1e6,
        })
    }
}

/// Prints the medians of runs that alternate between the two projects.
fn compare(label: &str, job: Job, pair: [(&'static str, String); 2]) -> Result<()> {
    let projects = pair.map(|(dependencies, source)| Project {
        dependencies,
        source,
    });
    let mut runs = [Vec::new(), Vec::new()];
    let started = Instant::now();
    // Many rounds where they are quick, because times are noisy.
    while runs[0].len() < 3 || (runs[0].len() < 21 && started.elapsed().as_secs() < 30) {
        for (project, runs) in projects.iter().zip(&mut runs) {
            runs.push(project.run(job)?);
        }
    }
    let [a, b] = runs.map(|mut runs| {
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        runs[runs.len() / 2]
    });
    println!(
        "| {label} | {:.2} s / {:.2} s | {:.2}x | {:.0} MB / {:.0} MB |",
        a.seconds,
        b.seconds,
        a.seconds / b.seconds,
        a.megabytes,
        b.megabytes,
    );
    Ok(())
}

/// Prints rustc's instructions for the two projects. Unlike times, they repeat from run to run.
fn count(label: &str, pair: [(&'static str, String); 2]) -> Result<()> {
    let [a, b] = pair.map(|(dependencies, source)| {
        Project {
            dependencies,
            source,
        }
        .count()
    });
    let (a, b) = (a? as f64 / 1e6, b? as f64 / 1e6);
    println!("| {label} | {a:.0} M / {b:.0} M | {:.3}x |", a / b);
    Ok(())
}

pub fn print() -> Result<()> {
    let errors = |enums, groups| {
        (
            OURS,
            sources::errors("fpoptics::ErrorHierarchy", enums, groups),
        )
    };
    let thiserror = |enums| (THISERROR, sources::errors("thiserror::Error", enums, 1));
    let structs = |count, groups| (OURS, sources::structs("fpoptics::Optics", count, groups));
    let key_paths = (KEY_PATHS, sources::structs("key_paths_derive::Kp", 200, 1));
    let path = |steps, index| (OURS, sources::path(steps, index));

    heading("rustc's instructions", &["Work", "Instructions", "Ratio"]);
    count(
        "Check 200 error enums / thiserror",
        [errors(200, 1), thiserror(200)],
    )?;

    heading("Build time", &["Work", "CPU time", "Ratio", "Peak memory"]);
    compare(
        "Check 200 error enums / thiserror",
        Job::Check,
        [errors(200, 1), thiserror(200)],
    )?;
    compare(
        "Clean build, one error / thiserror",
        Job::Clean,
        [errors(1, 1), thiserror(1)],
    )?;
    compare(
        "Build our two crates / thiserror's two",
        Job::Library,
        [errors(1, 1), thiserror(1)],
    )?;
    compare(
        "Check 200 structs / key-paths-derive",
        Job::Check,
        [structs(200, 1), key_paths],
    )?;
    compare(
        "Check 2,000 error enums / 200",
        Job::Check,
        [errors(2000, 1), errors(200, 1)],
    )?;
    compare(
        "Check 20 enums of 600 variants / 60",
        Job::Check,
        [errors(20, 100), errors(20, 10)],
    )?;
    compare(
        "Check 2,000 structs / 200",
        Job::Check,
        [structs(2000, 1), structs(200, 1)],
    )?;
    compare(
        "Check 20 structs of 600 fields / 60",
        Job::Check,
        [structs(20, 100), structs(20, 10)],
    )?;
    for (parts, is_enum) in [("variants", true), ("fields", false)] {
        let pair = [500, 50].map(|count| (OURS, sources::children(is_enum, count)));
        compare(
            &format!("Build `Children` on 500 {parts} / 50"),
            Job::Build,
            pair,
        )?;
    }
    for [name, ours, by_hand] in sources::SHORT_USES {
        let pair = [ours, by_hand].map(|body| (OURS, sources::short_paths(body)));
        compare(
            &format!("Build 40 short paths with {name} / by hand"),
            Job::Build,
            pair,
        )?;
    }
    compare(
        "Build 40 loops with `each!` / with `flat_map`",
        Job::Build,
        sources::loops().map(|source| (OURS, source)),
    )?;
    compare(
        "Build a path of 32 steps / 16, one focus",
        Job::Build,
        [path(32, "0"), path(16, "0")],
    )?;
    compare(
        "The same, every fourth step `[..]`",
        Job::Build,
        [path(32, ".."), path(16, "..")],
    )?;
    for (label, separator) in [
        ("Build eight `.{a, b, c}` in a row / four", ','),
        ("Build eight `.{a \\| b \\| c}` in a row / four", '|'),
    ] {
        let pair = [8, 4].map(|count| (OURS, sources::braces(count, separator)));
        compare(label, Job::Build, pair)?;
    }
    for (label, job) in [
        ("Build the query rewriter, by paths / by hand", Job::Build),
        ("Check the same", Job::Check),
    ] {
        compare(
            label,
            job,
            sources::rewriters().map(|source| (OURS, source)),
        )?;
    }
    Ok(())
}
