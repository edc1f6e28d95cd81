//! A folder in the user's cache where generated code is compiled.
//!
//! It is one cargo project that every build of its kind reuses, so only the rules are compiled anew. It may be deleted between
//! builds, and whatever was damaged in its sources is put right by the next one.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{self, Path, PathBuf};

use starlang_dl_checker::status;
use starlang_dl_rulesets::PACKS;
use walkdir::WalkDir;

use crate::error::Error;

/// Every file of the crates that a checker depends on, by its path below `crates/`.
static CRATES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/crates.rs"));
const LOCK_FILE: &str = include_str!(concat!(env!("OUT_DIR"), "/checker.lock"));

/// Where the macro finds the shipped packs, from the project folder.
pub(super) const SHIPPED: &str = "packs";

/// The project folder, held against other builds for as long as this value lives.
pub(super) struct Workshop {
    pub(super) folder: PathBuf,
    _lock: File,
}

impl Workshop {
    /// Waits for its turn, then lays out a project with this manifest and these files of its own.
    pub(super) fn prepare(folder: &Path, manifest: &str, files: &[(&str, &[u8])]) -> Result<Self, Error> {
        let prepare = || {
            let folder = path::absolute(folder)?;
            let lock = lock(&folder)?;
            mirror(&folder.join("crates"), CRATES)?;
            for pack in PACKS {
                let files: Vec<_> = pack.files.iter().map(|&(path, text)| (path, text.as_bytes())).collect();
                mirror(&folder.join(SHIPPED).join(pack.name), &files)?;
            }
            for (name, bytes) in
                [("Cargo.toml", manifest.as_bytes()), ("Cargo.lock", LOCK_FILE.as_bytes())].iter().chain(files)
            {
                fs::write(folder.join(name), bytes)?;
            }
            Ok(Self { folder, _lock: lock })
        };
        prepare().map_err(|cause| Error::Cache(folder.to_owned(), cause))
    }
}

/// The files of one of the carried crates, and the lock file.
pub(super) fn sources_of<'a>(package: &str) -> impl Iterator<Item = &'a [u8]> {
    let own = CRATES.iter().filter(move |(path, _)| Path::new(path).starts_with(package));
    own.map(|&(_, bytes)| bytes).chain([LOCK_FILE.as_bytes()])
}

fn lock(folder: &Path) -> io::Result<File> {
    fs::create_dir_all(folder)?;
    let file = File::create(folder.join("in-use"))?;
    match file.try_lock() {
        Ok(()) => {}
        Err(TryLockError::Error(cause)) => return Err(cause),
        Err(TryLockError::WouldBlock) => {
            status("Waiting", "for another build to finish");
            file.lock()?;
        }
    }
    Ok(file)
}

/// Makes `folder` hold exactly `files`. Those that are right stay untouched, or cargo would compile them again.
fn mirror(folder: &Path, files: &[(&str, &[u8])]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let mut missing: BTreeMap<_, _> = files.iter().map(|&(path, bytes)| (folder.join(path), bytes)).collect();
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        if entry.file_type().is_dir() {
            continue;
        }
        match missing.get(entry.path()) {
            Some(&bytes) if fs::read(entry.path())? == bytes => _ = missing.remove(entry.path()),
            _ => fs::remove_file(entry.path())?,
        }
    }
    for (path, bytes) in missing {
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, bytes)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    #[test]
    fn a_mirror_changes_only_what_differs() {
        let folder = tempfile::tempdir().unwrap();
        let file = |name| folder.path().join(name);
        mirror(folder.path(), &[("a/kept", b"1"), ("a/changed", b"2"), ("stale", b"3")]).unwrap();
        File::options().write(true).open(file("a/kept")).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();

        mirror(folder.path(), &[("a/kept", b"1"), ("a/changed", b"4"), ("b/new", b"5")]).unwrap();
        assert_eq!(fs::metadata(file("a/kept")).unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
        assert_eq!(fs::read(file("a/changed")).unwrap(), b"4");
        assert_eq!(fs::read(file("b/new")).unwrap(), b"5");
        assert!(!file("stale").exists());
    }
}
