//! One file of the cache: a checksum, then a list of keys with their bytes. It is only ever replaced whole.

use std::fs::{self, File};
use std::io::{self, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::SystemTime;

use rustc_hash::FxHashMap;
use tempfile::NamedTempFile;

type Key = [u8; blake3::OUT_LEN];

pub(super) struct Shard {
    path: PathBuf,
    stored: OnceLock<Stored>,
    /// The entries that this scan asked for, with the bytes of those that are new.
    used: Mutex<Vec<(Key, Option<Vec<u8>>)>>,
}

#[derive(Default)]
struct Stored {
    bytes: Vec<u8>,
    entries: FxHashMap<Key, Range<usize>>,
}

impl Shard {
    pub(super) fn new(path: PathBuf) -> Self {
        Self { path, stored: OnceLock::new(), used: Mutex::default() }
    }

    pub(super) fn get(&self, key: &Key) -> Option<&[u8]> {
        let bytes = self.stored.get_or_init(|| Stored::read(&self.path).unwrap_or_default()).get(key)?;
        self.note(*key, None);
        Some(bytes)
    }

    pub(super) fn insert(&self, key: Key, bytes: Vec<u8>) {
        self.note(key, Some(bytes));
    }

    fn note(&self, key: Key, bytes: Option<Vec<u8>>) {
        self.used.lock().unwrap_or_else(PoisonError::into_inner).push((key, bytes));
    }

    /// Writes the entries that were used, if any is new, and tells whether it did. Of two scans at once the last wins.
    pub(super) fn save(self) -> io::Result<bool> {
        let used = self.used.into_inner().unwrap_or_else(PoisonError::into_inner);
        let Some(stored) = self.stored.get() else { return Ok(false) };
        if used.iter().all(|(_, new)| new.is_none()) {
            // Eviction goes by this time.
            return File::open(&self.path)?.set_modified(SystemTime::now()).map(|()| false);
        }
        let mut body = Vec::new();
        for (key, bytes) in used.iter().filter_map(|(key, new)| Some((key, new.as_deref().or(stored.get(key))?))) {
            body.extend_from_slice(key);
            body.extend_from_slice(&(bytes.len() as u64).to_le_bytes());
            body.extend_from_slice(bytes);
        }
        let folder = self.path.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        // Only its owner may read such a file, which matters: it holds the code's string literals.
        let mut draft = NamedTempFile::new_in(folder)?;
        draft.write_all(blake3::hash(&body).as_bytes())?;
        draft.write_all(&body)?;
        draft.persist(&self.path)?;
        Ok(true)
    }
}

impl Stored {
    /// `None` if the file is missing or damaged.
    fn read(path: &Path) -> Option<Self> {
        let bytes = fs::read(path).ok()?;
        let (_, mut rest) = bytes.split_first_chunk().filter(|&(checksum, body)| blake3::hash(body) == *checksum)?;
        let mut entries = FxHashMap::default();
        while let Some((key, after_key)) = rest.split_first_chunk() {
            let (length, entry) = after_key.split_first_chunk()?;
            rest = entry.get(usize::try_from(u64::from_le_bytes(*length)).ok()?..)?;
            entries.insert(*key, bytes.len() - entry.len()..bytes.len() - rest.len());
        }
        Some(Self { bytes, entries })
    }

    fn get(&self, key: &Key) -> Option<&[u8]> {
        self.bytes.get(self.entries.get(key)?.clone())
    }
}
