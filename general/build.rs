//! Says where this crate's sources are, so that the `starlang` command can carry them for `starlang build`.

fn main() -> Result<(), std::env::VarError> {
    let folder = std::env::var("CARGO_MANIFEST_DIR")?;
    println!("cargo::rerun-if-changed={folder}/build.rs\ncargo::metadata=sources={folder}");
    Ok(())
}
