//! Compiles queries of the general tier into a program, and keeps that for the next run.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::time::SystemTime;

use starlang_dl_checker::{Access, cache_folder, status, write_file};
use starlang_dl_compiler::emit;
use starlang_dl_compiler::normal::QlQuery;
use starlang_dl_general::{Code, Queries, Query};

use super::cargo;
use super::workshop::{self, Workshop};
use crate::error::Error;

const MANIFEST: &str = include_str!("queries.toml");
/// How many programs are kept. Each takes a few megabytes.
const KEPT: usize = 100;

/// `queries`, ready to run with their `data`.
pub(crate) fn queries(queries: &[&QlQuery], data: Vec<Query>) -> Result<Queries, Error> {
    if queries.is_empty() {
        return Ok(Queries::NONE);
    }
    let modules = emit::general(queries.iter().copied());
    let main = format!("{modules}\nfn main() -> std::process::ExitCode {{\n    starlang_dl_general::serve(CODE)\n}}\n");
    let mut hasher = blake3::Hasher::new();
    workshop::sources_of("starlang-dl-general")
        .chain([MANIFEST, &main].map(str::as_bytes))
        .for_each(|it| _ = hasher.update(it));
    let folder = cache_folder().ok_or(Error::NoCacheFolder)?.join("queries");
    let program =
        folder.join("programs").join(&hasher.finalize().to_hex()[..32]).with_extension(std::env::consts::EXE_EXTENSION);
    if is_intact(&program) {
        // The time only decides what is removed first.
        _ = File::open(program.with_extension("hash")).and_then(|file| file.set_modified(SystemTime::now()));
    } else {
        let workshop = Workshop::prepare(&folder.join("project"), MANIFEST, &[("main.rs", main.as_bytes())])?;
        // Another run may have compiled it while this one waited.
        if !is_intact(&program) {
            status(
                "Compiling",
                Vec::from_iter(data.iter().map(|query| &*query.name)).join(", ") + " for the general tier",
            );
            keep(&cargo::compile(&workshop.folder, &["--quiet".to_owned()])?, &program)?;
        }
    }
    Ok(Queries { list: data, code: Code::Executable(program) })
}

fn hash(file: &Path) -> io::Result<blake3::Hash> {
    Ok(blake3::Hasher::new().update_reader(File::open(file)?)?.finalize())
}

fn is_intact(program: &Path) -> bool {
    let recorded = fs::read(program.with_extension("hash"));
    recorded.is_ok_and(|recorded| hash(program).is_ok_and(|found| *found.as_bytes() == *recorded))
}

fn keep(built: &Path, program: &Path) -> Result<(), Error> {
    let folder = program.parent().unwrap_or(program);
    fs::create_dir_all(folder).and_then(|()| evict(folder)).map_err(|cause| Error::Cache(folder.to_owned(), cause))?;
    write_file(program, Access::Program, |out| io::copy(&mut File::open(built)?, out).map(drop))?;
    Ok(write_file(&program.with_extension("hash"), Access::Data, |out| out.write_all(hash(built)?.as_bytes()))?)
}

/// Makes room for one more, by removing those that were used longest ago.
fn evict(folder: &Path) -> io::Result<()> {
    let mut records: Vec<_> = fs::read_dir(folder)?.flatten().map(|entry| entry.path()).collect();
    records.retain(|path| path.extension().is_some_and(|extension| extension == "hash"));
    records.sort_by_cached_key(|path| Reverse(fs::metadata(path).and_then(|file| file.modified()).ok()));
    for record in records.into_iter().skip(KEPT - 1) {
        // One that is running may not be removable. A later run tries again.
        _ = fs::remove_file(record.with_extension(std::env::consts::EXE_EXTENSION))
            .and_then(|()| fs::remove_file(record));
    }
    Ok(())
}
