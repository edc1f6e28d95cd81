//! Lists the files to embed, so that adding one takes no edit to Rust code.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The `starlang` command carries this crate's sources for `starlang build`.
    let root = env::var("CARGO_MANIFEST_DIR")?;
    println!("cargo::rerun-if-changed={root}/build.rs\ncargo::metadata=sources={root}");
    let mut code = String::new();
    for (name, folder, doc) in [
        ("RULES", "rules", "The StarLang files that `import std.` brings in, sorted by path."),
        ("MODELS", "models", "The library models, sorted by path. The folder below `models/` names the language."),
    ] {
        println!("cargo::rerun-if-changed={folder}");
        writeln!(code, "#[doc = {doc:?}]\npub static {name}: &[File] = &[")?;
        for file in files_below(Path::new(folder))? {
            let path = file.to_string_lossy().replace('\\', "/");
            let text = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?}))"#);
            writeln!(code, "    File {{ path: {path:?}, text: {text} }},")?;
        }
        code.push_str("];\n");
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), code)?)
}

fn files_below(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_below(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "star" || extension == "toml") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
