//! Prints the tables of `docs/performance.md`. Pass `run` or `build` for one half.

mod build_time;
mod run_time;
mod sources;
mod support;

use anyhow::{Result, ensure};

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
