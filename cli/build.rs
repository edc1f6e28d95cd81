//! Packs the sources of the crates that a checker is made of into the `starlang` binary.
//!
//! Each of them names its folder through `links` metadata. That folder lies in a workspace or is an unpacked package,
//! so its manifest is rewritten to stand alone and to find its siblings by path.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use toml::{Table, Value};
use walkdir::WalkDir;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// What a crate's folder holds that building its library does not need as it is.
const LEFT_OUT: [&str; 7] = ["Cargo.lock", "Cargo.toml", "Cargo.toml.orig", "benches", "examples", "target", "tests"];

fn main() -> Result<()> {
    let crates = carried_crates();
    let mut files = String::new();
    for (name, folder) in &crates {
        let manifest = standalone_manifest(folder, &crates)?.to_string();
        writeln!(files, "({:?}, {manifest:?}.as_bytes()),", format!("{name}/Cargo.toml"))?;
        for file in source_files(folder)? {
            writeln!(files, "({:?}, include_bytes!({file:?})),", Path::new(name).join(file.strip_prefix(folder)?))?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("crates.rs"), format!("&[\n{files}]"))?;
    Ok(fs::write(out.join("checker.lock"), lock_file()?.to_string())?)
}

/// The folder of each crate, by package name.
fn carried_crates() -> BTreeMap<String, PathBuf> {
    let package = |variable: &str| {
        let name = variable.strip_prefix("DEP_")?.strip_suffix("_SOURCES")?.to_lowercase().replace('_', "-");
        is_ours(&name).then_some(name)
    };
    env::vars_os().filter_map(|(variable, folder)| Some((package(variable.to_str()?)?, folder.into()))).collect()
}

fn is_ours(package: &str) -> bool {
    package.starts_with("starlang-dl")
}

fn source_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let wanted = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        !(name.starts_with('.') || entry.depth() == 1 && LEFT_OUT.contains(&&*name))
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter().filter_entry(wanted) {
        let path = entry?.into_path();
        println!("cargo::rerun-if-changed={}", path.display());
        if path.is_file() {
            files.push(path);
        }
    }
    Ok(files)
}

fn standalone_manifest(folder: &Path, crates: &BTreeMap<String, PathBuf>) -> Result<Table> {
    let mut manifest = read(&folder.join("Cargo.toml"))?;
    let workspace = workspace_of(folder)?;
    manifest.retain(|key, _| !matches!(key, "bench" | "dev-dependencies" | "example" | "lints" | "test"));
    for (key, field) in entries(&mut manifest, "package") {
        inherit(field, workspace.get("package").and_then(|shared| shared.get(key)));
    }
    for section in ["dependencies", "build-dependencies"] {
        for (name, dependency) in entries(&mut manifest, section) {
            inherit(dependency, workspace.get("dependencies").and_then(|shared| shared.get(name)));
            if is_ours(name) {
                crates.get(name).ok_or_else(|| format!("{name} needs `links` and a place in this crate's manifest"))?;
                let dependency = dependency.as_table_mut().ok_or("a sibling is named by a table")?;
                dependency.insert("path".into(), format!("../{name}").into());
            }
        }
    }
    Ok(manifest)
}

/// The `[workspace]` table above `folder`. A package needs none, and may have none.
fn workspace_of(folder: &Path) -> Result<Table> {
    for manifest in nearest(folder, "Cargo.toml") {
        if let Some(Value::Table(workspace)) = read(&manifest)?.remove("workspace") {
            return Ok(workspace);
        }
    }
    Ok(Table::new())
}

/// Replaces `workspace = true` by what it stands for.
fn inherit(value: &mut Value, shared: Option<&Value>) {
    let (Some(own), Some(shared)) = (value.as_table_mut(), shared) else { return };
    if own.remove("workspace").is_none() {
        return;
    }
    match shared {
        Value::Table(shared) => {
            for (key, field) in shared {
                match (own.get_mut(key), field) {
                    (Some(Value::Array(features)), Value::Array(more)) => features.extend_from_slice(more),
                    (Some(_), _) => {}
                    (None, _) => own.extend([(key.clone(), field.clone())]),
                }
            }
        }
        _ if own.is_empty() => *value = shared.clone(),
        version => own.extend([("version".to_owned(), version.clone())]),
    }
}

/// The versions that this binary was released with. Cargo drops those that a checker does not use.
fn lock_file() -> Result<Table> {
    let folder = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut lock = read(&nearest(&folder, "Cargo.lock").next().ok_or("Cargo.lock is missing")?)?;
    let packages = lock.get_mut("package").and_then(Value::as_array_mut).ok_or("Cargo.lock lists no package")?;
    for package in packages.iter_mut().filter_map(Value::as_table_mut) {
        // A package's lock file expects its siblings from a registry.
        if package.get("name").and_then(Value::as_str).is_some_and(is_ours) {
            package.retain(|key, _| !matches!(key, "source" | "checksum"));
        }
    }
    Ok(lock)
}

/// The files called `name` in `folder` and above it, nearest first.
fn nearest(folder: &Path, name: &str) -> impl Iterator<Item = PathBuf> {
    folder.ancestors().map(move |folder| folder.join(name)).filter(|file| file.is_file())
}

fn entries<'a>(manifest: &'a mut Table, section: &str) -> impl Iterator<Item = (&'a String, &'a mut Value)> {
    manifest.get_mut(section).and_then(Value::as_table_mut).into_iter().flatten()
}

fn read(file: &Path) -> Result<Table> {
    println!("cargo::rerun-if-changed={}", file.display());
    Ok(fs::read_to_string(file)?.parse()?)
}
