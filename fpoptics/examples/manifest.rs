//! Lists the dependencies of a Cargo manifest that lack a version.
//!
//! Run it with `cargo run --example manifest -- [PATH]`.

use fpoptics::{Error, Missing, Report, prelude::*, preview, require};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use toml::Value;

const HELP: &str = "\
Lists the dependencies of a Cargo manifest that lack a version.

Usage: cargo run --example manifest -- [PATH]

PATH is the Cargo.toml of a package or a workspace, or the folder that holds it.
Without PATH, the example reads the manifest of fpoptics.";

/// A manifest, or its `[workspace]` or one of its `[target.*]`, which have the same sections.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
struct Manifest {
    package: Option<Package>,
    dependencies: BTreeMap<String, Value>,
    #[serde(alias = "dev_dependencies")]
    dev_dependencies: BTreeMap<String, Value>,
    #[serde(alias = "build_dependencies")]
    build_dependencies: BTreeMap<String, Value>,
    target: BTreeMap<String, Manifest>,
    workspace: Option<Box<Manifest>>,
}

#[derive(Deserialize)]
struct Package {
    name: Option<String>,
}

#[derive(Debug, Error)]
#[hierarchy(context)]
enum ManifestError {
    #[error("cannot read the file {path}")]
    Read {
        path: PathBuf,
        source: std::io::Error,
    },
    #[error("{path} is not a valid manifest")]
    Parse {
        path: PathBuf,
        source: toml::de::Error,
    },
    #[error("{path} needs `{}`, unless it holds only a workspace", source.field_path())]
    Unnamed { path: PathBuf, source: Missing },
}

fn main() -> Result<(), Report> {
    let argument = std::env::args_os().nth(1);
    let path = PathBuf::from(argument.unwrap_or(env!("CARGO_MANIFEST_DIR").into()));
    match path.to_str() {
        Some("--help" | "-h") => println!("{HELP}"),
        _ if path.is_dir() => inspect(&path.join("Cargo.toml"))?,
        _ => inspect(&path)?,
    }
    Ok(())
}

fn inspect(path: &Path) -> Result<(), ManifestError> {
    let text = std::fs::read_to_string(path).map_err(ManifestError::read(path))?;
    let manifest: Manifest = toml::from_str(&text).map_err(ManifestError::parse(path))?;
    let name = match (&manifest.package, &manifest.workspace) {
        (None, Some(_)) => "the workspace",
        _ => require!(manifest.package?.name?).map_err(ManifestError::unnamed(path))?,
    };

    let parts = optic!(Manifest.{target.entries(), workspace?.deref()}.recursive());
    let all = optic!(parts => .{dependencies, dev_dependencies, build_dependencies}.entries());
    // `log.workspace = true` takes its version from `[workspace.dependencies]`, and is checked there.
    let inherits = |entry: &Value| preview!(entry.get("workspace")?.as_bool()?) == Some(true);
    // `log = "0.4"` or `log.version = "0.4"`.
    let version = optic!(Value.{filtered(Value::is_str) | get("version")});

    let count = all.iter(&manifest).count();
    let inherited = all.filtered(inherits).iter(&manifest).count();
    println!("dependencies of {name}: {count}, of which {inherited} inherited");
    all.filtered(|entry| !inherits(entry) && !version.exists(entry))
        .for_each_at(&manifest, |at, _| {
            println!("no version: {}", at.field_path());
        });
    Ok(())
}
