//! Lists the rule files of each pack, for embedding.
//!
//! Cargo watches a folder with all that lies below it, so watching a pack would compile the rules again for each change
//! to a fixture. Only the rule files are watched. After adding one, touch this file; a test tells if that was forgotten.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use walkdir::WalkDir;

const PACKS: [&str; 3] = ["correctness", "local-sources", "security"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = env::var("CARGO_MANIFEST_DIR")?;
    let mut code = String::new();
    for name in PACKS {
        let folder = Path::new(&root).join(name);
        writeln!(code, "Pack {{ name: {name:?}, files: &[")?;
        for entry in WalkDir::new(&folder).sort_by_file_name().into_iter().filter_entry(|it| it.file_name() != "tests")
        {
            let file = entry?.into_path();
            if file.extension().is_some_and(|extension| extension == "star") {
                println!("cargo::rerun-if-changed={}", file.display());
                writeln!(code, "({:?}, include_str!({file:?})),", file.strip_prefix(&folder)?)?;
            }
        }
        code.push_str("] },\n");
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("packs.rs"), format!("&[\n{code}]"))?)
}
