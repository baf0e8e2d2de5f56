//! Lists the dependencies of a Cargo manifest that lack a version.
//!
//! Run it with `cargo run --example manifest -- [PATH]`.

use fpoptics::{Error, Missing, Report, prelude::*};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use toml::Value;

/// A manifest, or its `[workspace]` or one of its `[target.*]`, which have the same sections.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
struct Manifest {
    package: Option<Value>,
    dependencies: BTreeMap<String, Value>,
    #[serde(alias = "dev_dependencies")]
    dev_dependencies: BTreeMap<String, Value>,
    #[serde(alias = "build_dependencies")]
    build_dependencies: BTreeMap<String, Value>,
    target: BTreeMap<String, Manifest>,
    workspace: Option<Box<Manifest>>,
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
    #[error("the manifest names no package")]
    Unnamed(#[from] Missing),
}

fn main() -> Result<(), Report> {
    let own = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or(own.into()));
    Ok(inspect(&path)?)
}

fn inspect(path: &Path) -> Result<(), ManifestError> {
    let text = std::fs::read_to_string(path).map_err(ManifestError::read(path))?;
    let manifest: Manifest = toml::from_str(&text).map_err(ManifestError::parse(path))?;
    let name = optic!(Manifest.package?.get("name").as(Value::String)).require(&manifest)?;

    let parts = optic!(Manifest.{target.entries(), workspace?.deref()}.recursive());
    let all = optic!(parts => .{dependencies, dev_dependencies, build_dependencies}.entries());
    // `log = "0.4"`, `log.version = "0.4"` or `log.workspace = true`.
    let version = optic!(Value.{filtered(Value::is_str) | get("version") | get("workspace")});

    println!("{name} has {} dependencies", all.iter(&manifest).count());
    all.filtered(|dependency| !version.exists(dependency))
        .for_each_at(&manifest, |place, _| println!("no version: {place}"));
    Ok(())
}
