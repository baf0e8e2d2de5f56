//! Reads a Cargo manifest, looks inside it with optics, and edits it in memory.
//!
//! Run it with `cargo run --example manifest -- [PATH]`.

use fpoptics::{Missing, Report, prelude::*};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Deserialize, Optics)]
struct Manifest {
    package: Option<Package>,
    #[serde(default)]
    dependencies: BTreeMap<String, Dependency>,
}

#[derive(Deserialize, Optics)]
struct Package {
    name: String,
    version: Option<Setting>,
    description: Option<Setting>,
    license: Option<Setting>,
}

#[derive(Deserialize, Optics)]
#[serde(untagged, expecting = "expected a string or `{ workspace = true }`")]
enum Setting {
    Text(String),
    Inherited { workspace: bool },
}

#[derive(Debug, Deserialize, Optics)]
#[serde(untagged, expecting = "expected a version or a table")]
enum Dependency {
    Simple(String),
    Detailed(Detail),
}

#[derive(Debug, Deserialize, Optics)]
struct Detail {
    version: Option<String>,
    #[serde(default)]
    workspace: bool,
}

#[derive(Debug, ErrorHierarchy)]
enum LoadError {
    #[error("cannot read the file")]
    Read(#[from] std::io::Error),
    #[error("the file is not a valid manifest")]
    Parse(#[from] toml::de::Error),
}

#[derive(Debug, ErrorHierarchy)]
enum ManifestError {
    #[error(transparent)]
    Load(#[from] LoadError),
    #[error("the manifest lacks a field")]
    Incomplete(#[from] Missing),
}

#[derive(Debug, ErrorHierarchy)]
#[error("cannot inspect {path}")]
struct AppError {
    path: PathBuf,
    source: ManifestError,
}

fn main() -> Result<(), Report> {
    let own = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    let path = PathBuf::from(std::env::args_os().nth(1).unwrap_or(own.into()));
    Ok(inspect(&path).map_err(|source| AppError { path, source })?)
}

fn inspect(path: &Path) -> Result<(), ManifestError> {
    // `lift` carries each error up through `LoadError`.
    let text = std::fs::read_to_string(path).lift()?;
    let mut manifest: Manifest = toml::from_str(&text).lift()?;

    let package = Manifest::package_affine();
    println!(
        "name: {}",
        package.then(Package::name_lens()).require(&manifest)?
    );
    show(
        "version",
        optic!(Manifest.package?.version?).preview(&manifest),
    );
    show(
        "description",
        optic!(Manifest.package?.description?).preview(&manifest),
    );
    show(
        "license",
        optic!(Manifest.package?.license?).preview(&manifest),
    );

    for name in optic!(Manifest.dependencies.keys()).iter(&manifest) {
        let dependency = Manifest::dependencies_affine(name);
        let detail = dependency.then(Dependency::detailed_prism());
        let version = (dependency
            .then(Dependency::simple_prism())
            .preview(&manifest))
        .or(detail.then(Detail::version_affine()).preview(&manifest));
        match (
            version,
            detail.then(Detail::workspace_lens()).preview(&manifest),
        ) {
            (Some(version), _) => println!("dependency {name}: {version}"),
            (None, Some(true)) => println!("dependency {name}: from the workspace"),
            (None, _) => println!("dependency {name}: no version"),
        }
    }

    let anyhow = Manifest::dependencies_affine("anyhow");
    let before = anyhow.insert(&mut manifest, Dependency::Simple("1.0".into()));
    println!(
        "edit, in memory: {}: {before:?} -> {:?}",
        anyhow.path(),
        anyhow.preview(&manifest)
    );
    Ok(())
}

fn show(label: &str, setting: Option<&Setting>) {
    match setting {
        Some(Setting::Text(text)) => println!("{label}: {}", text.trim()),
        Some(Setting::Inherited { workspace: true }) => println!("{label}: from the workspace"),
        _ => println!("{label}: not set"),
    }
}
