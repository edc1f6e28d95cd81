//! Lowered files from earlier scans, so that only what changed is parsed again.
//!
//! The files of one project and one build of the product are spread over a few [shards](shard). An entry is found by the
//! hash of its file's name and text. The cache is disposable: whatever fails here costs time, and is never an error.

mod evict;
mod shard;

use std::path::{self, PathBuf};
use std::time::UNIX_EPOCH;
use std::{env, fs};

use blake3::Hasher;
use rayon::prelude::*;
use starlang_dl_ir::Module;

use shard::Shard;

/// An edit rewrites one shard, and a cold scan creates no more files than this.
const SHARDS: usize = 32;
/// The most that all shards of all projects may take, in bytes.
const MAX_SIZE: u64 = 1 << 30;

/// The folder that holds all that StarLang caches for this user.
pub fn cache_folder() -> Option<PathBuf> {
    let chosen = env::var_os("STARLANG_CACHE_DIR").filter(|folder| !folder.is_empty());
    chosen.map(PathBuf::from).or_else(|| Some(dirs::cache_dir()?.join("starlang")))
}

/// The cache of one project, during one scan.
pub(crate) struct Cache {
    folder: PathBuf,
    shards: Vec<Shard>,
}

impl Cache {
    pub(crate) fn for_roots(roots: &[PathBuf]) -> Option<Self> {
        let mut project = this_build()?;
        for root in roots {
            add(&mut project, root.as_os_str().as_encoded_bytes());
            add(&mut project, path::absolute(root).ok()?.as_os_str().as_encoded_bytes());
        }
        Some(Self::open(cache_folder()?.join("scan"), &project.finalize().to_hex()[..32]))
    }

    fn open(folder: PathBuf, project: &str) -> Self {
        let shards = (0..SHARDS).map(|number| Shard::new(folder.join(format!("{project}-{number:02}")))).collect();
        Self { folder, shards }
    }

    /// The module of the file with this name and text: the one that was stored, or else what `lower` gives.
    pub(crate) fn module(&self, name: &str, text: &str, lower: impl FnOnce() -> Module) -> Module {
        let mut hasher = Hasher::new();
        add(&mut hasher, name.as_bytes());
        let shard = &self.shards[usize::from(hasher.finalize().as_bytes()[0]) % SHARDS];
        let key = *hasher.update(text.as_bytes()).finalize().as_bytes();
        shard.get(&key).and_then(|bytes| postcard::from_bytes(bytes).ok()).unwrap_or_else(|| {
            let module = lower();
            if let Ok(bytes) = postcard::to_stdvec(&module) {
                shard.insert(key, bytes);
            }
            module
        })
    }

    /// Stores what this scan used, in place of what was there.
    pub(crate) fn save(self) {
        let written = self.shards.into_par_iter().map(Shard::save).filter(|saved| matches!(saved, Ok(true))).count();
        if written > 0 {
            evict::down_to(MAX_SIZE, &self.folder);
        }
    }
}

/// Another build may lower the same text in another way, or store it in another form.
fn this_build() -> Option<Hasher> {
    let program = env::current_exe().ok()?;
    let metadata = fs::metadata(&program).ok()?;
    let built = metadata.modified().ok()?.duration_since(UNIX_EPOCH).unwrap_or_default();
    let mut hasher = Hasher::new();
    add(&mut hasher, format!("{} {} {built:?}", env!("CARGO_PKG_VERSION"), metadata.len()).as_bytes());
    add(&mut hasher, program.as_os_str().as_encoded_bytes());
    Some(hasher)
}

/// With its length, so that no two lists of parts hash alike.
fn add(hasher: &mut Hasher, part: &[u8]) {
    hasher.update(&part.len().to_le_bytes()).update(part);
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::path::Path;

    use starlang_dl_ir::Language;

    use super::*;

    /// Scans one file, and tells whether it had to be lowered.
    fn is_lowered(folder: &Path, project: &str, text: &str) -> bool {
        let lower = || starlang_dl_frontends::lower(Language::Python, "a.py", text);
        let (cache, was_lowered) = (Cache::open(folder.to_owned(), project), Cell::new(false));
        let module = cache.module("a.py", text, || {
            was_lowered.set(true);
            lower()
        });
        cache.save();
        assert_eq!(format!("{module:?}"), format!("{:?}", lower()));
        was_lowered.get()
    }

    #[test]
    fn a_file_is_lowered_again_only_for_other_text_or_another_build() {
        let folder = tempfile::tempdir().unwrap();
        assert!(is_lowered(folder.path(), "one", "f(1.5, 'x')"));
        assert!(!is_lowered(folder.path(), "one", "f(1.5, 'x')"));
        assert!(is_lowered(folder.path(), "two", "f(1.5, 'x')"));
        assert!(is_lowered(folder.path(), "one", "f(1.5, 'y')"));
    }

    #[test]
    fn a_damaged_shard_is_rebuilt() {
        let folder = tempfile::tempdir().unwrap();
        assert!(is_lowered(folder.path(), "one", "f(x)"));
        let shard = fs::read_dir(folder.path()).unwrap().next().unwrap().unwrap().path();
        let whole = fs::read(&shard).unwrap();
        let mut flipped = whole.clone();
        flipped[whole.len() - 9] ^= 1;
        for damaged in [&[][..], &whole[..whole.len() / 2], &flipped] {
            fs::write(&shard, damaged).unwrap();
            assert!(is_lowered(folder.path(), "one", "f(x)"));
            assert!(!is_lowered(folder.path(), "one", "f(x)"));
        }
    }
}
