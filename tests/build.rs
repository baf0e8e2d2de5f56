//! Lists the README and every page of `docs/`, so that no page's examples go untested.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn module(page: &Path) -> String {
    let stem = page.file_stem().unwrap_or_default().to_string_lossy();
    let name = stem.to_lowercase().replace('-', "_");
    format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n")
}

fn main() -> io::Result<()> {
    let folder = |variable: &str| PathBuf::from(env::var_os(variable).expect("cargo sets it"));
    let root = folder("CARGO_MANIFEST_DIR").join("..");
    println!("cargo::rerun-if-changed=../docs");
    let mut modules = module(&root.join("README.md"));
    for page in fs::read_dir(root.join("docs"))? {
        modules += &module(&page?.path());
    }
    fs::write(folder("OUT_DIR").join("pages.rs"), modules)
}
