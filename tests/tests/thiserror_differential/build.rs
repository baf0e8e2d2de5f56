//! Builds and runs a batch of definitions under one derive.

use crate::definition::Definition;
use crate::message::FRAGMENT_MARKS;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

/// Lints that are off by default, and that generated code could raise.
const LINTS: [&str; 5] = [
    "-Wlet_underscore_drop",
    "-Wsingle_use_lifetimes",
    "-Wunused_lifetimes",
    "-Wunused_qualifications",
    "-Wunused_results",
];

#[derive(Debug)]
pub enum Outcome {
    /// With the first error.
    Refused(#[expect(dead_code, reason = "a failure prints it")] String),
    /// With what it printed, and the lints that it raised.
    Ran(String, BTreeSet<String>),
}

pub struct Project {
    folder: PathBuf,
    /// rustc's arguments for the two libraries.
    externs: Vec<String>,
}

fn json_lines(bytes: &[u8]) -> impl Iterator<Item = Value> + use<'_> {
    let lines = bytes.split(|byte| *byte == b'\n');
    lines.filter_map(|line| serde_json::from_slice(line).ok())
}

fn succeeded(command: &mut Command) -> Output {
    let output = command.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?} failed:\n{errors}");
    output
}

impl Project {
    /// Builds both libraries, at the versions in the workspace's lock file.
    pub fn new() -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("differential");
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[workspace]\n[package]\nname = 'libraries'\nedition = '2024'\n[profile.dev]\ndebug = false\n\
             [dependencies]\nthiserror = '2'\nfpoptics = {{ path = {:?} }}",
            root.join("fpoptics")
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/lib.rs"), "").unwrap();
        fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        let built = succeeded(
            Command::new(env!("CARGO"))
                .args(["build", "--offline", "--message-format=json"])
                .args(["--target-dir", "target"])
                .current_dir(&folder),
        );
        let mut externs = vec!["-Ldependency=target/debug/deps".to_owned()];
        for artifact in json_lines(&built.stdout) {
            let (name, file) = (&artifact["target"]["name"], &artifact["filenames"][0]);
            if let (Some(name @ ("fpoptics" | "thiserror")), Some(file)) =
                (name.as_str(), file.as_str())
            {
                externs.push(format!("--extern={name}={file}"));
            }
        }
        Self { folder, externs }
    }

    /// An error may hide others, so it drops the refused definitions until the rest compile.
    pub fn outcomes(&self, derive: &str, batch: &[Definition]) -> Vec<Outcome> {
        let name = derive.split("::").next().unwrap().to_owned() + "_cases";
        let mut refused = BTreeMap::new();
        let mut lints = loop {
            let source = program(derive, batch, &refused);
            fs::write(self.folder.join(format!("{name}.rs")), source).unwrap();
            let output = Command::new(env::var("RUSTC").unwrap_or("rustc".into()))
                .args([
                    "--edition=2024",
                    "--error-format=json",
                    &format!("{name}.rs"),
                ])
                .args(LINTS)
                .args(&self.externs)
                .current_dir(&self.folder)
                .output()
                .unwrap();
            let before = refused.len();
            let mut lints = vec![BTreeSet::new(); batch.len()];
            for diagnostic in json_lines(&output.stderr) {
                let Some(index) = line_in(&diagnostic, &name, batch.len()) else {
                    continue;
                };
                if diagnostic["level"] == "error" {
                    let message = diagnostic["message"].to_string();
                    refused.entry(index).or_insert(message);
                } else {
                    let lint = diagnostic["code"]["code"].as_str().unwrap_or("other");
                    lints[index].insert(lint.to_owned());
                }
            }
            if output.status.success() {
                break lints;
            }
            let errors = String::from_utf8_lossy(&output.stderr);
            assert!(refused.len() > before, "no definition has:\n{errors}");
        };
        let printed = succeeded(&mut Command::new(self.folder.join(&name))).stdout;
        let printed = String::from_utf8(printed).unwrap();
        let mut lines = printed.lines();
        let outcome = |index| match refused.remove(&index) {
            Some(error) => Outcome::Refused(error),
            None => Outcome::Ran(
                lines.next().unwrap().to_owned(),
                std::mem::take(&mut lints[index]),
            ),
        };
        (0..batch.len()).map(outcome).collect()
    }
}

/// Each definition is on the line of its index, and prints one line.
fn program(derive: &str, batch: &[Definition], refused: &BTreeMap<usize, String>) -> String {
    let (mut modules, mut calls) = (String::new(), String::new());
    for (index, definition) in batch.iter().enumerate() {
        if !refused.contains_key(&index) {
            modules += &format!("mod case{index} {{ {} }}", definition.source);
            calls += &format!("println!(\"{{:?}}\", case{index}::run());");
        }
        modules.push('\n');
    }
    if derive.starts_with("thiserror") {
        let [open, close] = FRAGMENT_MARKS;
        modules = modules.replace(open, "(").replace(close, ")");
    }
    let support = include_str!("support.rs");
    format!("{modules}use {derive} as Derive;\nfn main() {{ {calls} }}\n{support}")
}

/// The index of the definition that a diagnostic points at, through any macros.
fn line_in(diagnostic: &Value, name: &str, count: usize) -> Option<usize> {
    let spans = diagnostic["spans"].as_array()?.iter();
    spans
        .filter(|span| span["is_primary"] == true)
        .flat_map(|span| std::iter::successors(Some(span), |span| span["expansion"].get("span")))
        .filter(|span| span["file_name"] == format!("{name}.rs"))
        .filter_map(|span| Some(span["line_start"].as_u64()? as usize - 1))
        .find(|index| *index < count)
}
