//! Prints the tables of `docs/performance.md`. Pass `run` or `build` for one half.

mod build_time;
mod run_time;
mod sources;

use anyhow::{Context, Result, ensure};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn main() -> Result<()> {
    let half = std::env::args().nth(1);
    let half = half.as_deref();
    ensure!(
        matches!(half, None | Some("run" | "build")),
        "pass `run`, `build` or nothing"
    );
    if half != Some("build") {
        run_time::print()?;
    }
    if half != Some("run") {
        build_time::print()?;
    }
    Ok(())
}

/// Runs a command to success, and returns what it printed.
fn output(command: &mut Command) -> Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    ensure!(
        output.status.success(),
        "{command:?} failed:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8(output.stdout)?)
}

fn heading(title: &str, columns: &[&str]) {
    println!(
        "\n### {title}\n\n| {} |\n|---|{}",
        columns.join(" | "),
        "--:|".repeat(columns.len() - 1)
    );
}

/// The instructions in one of callgrind's output files.
fn instructions(file: &str) -> Result<u64> {
    let text = std::fs::read_to_string(file).with_context(|| format!("cannot read {file}"))?;
    let total = text.lines().find_map(|line| line.strip_prefix("totals: "));
    Ok(total.context("callgrind wrote no total")?.trim().parse()?)
}
