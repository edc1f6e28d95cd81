//! The two places that a pack can come from: the disk, and the running program.

use std::path::{Path, PathBuf};

use super::{Loader, Namespace, NamespaceId};
use crate::source::Author;

/// Rules that share a namespace.
#[derive(Debug, Clone, Copy)]
pub enum Pack<'a> {
    /// A folder, or one file.
    Path(&'a Path),
    /// StarLang files that a program carries.
    Carried {
        /// Packs of one name are one pack.
        name: &'a str,
        /// The path and the text of each file.
        files: &'a [(&'a str, &'static str)],
    },
}

/// A [`Pack`], or the path of one.
pub trait AsPack {
    /// The pack that is meant.
    fn as_pack(&self) -> Pack<'_>;
}

impl AsPack for Pack<'_> {
    fn as_pack(&self) -> Pack<'_> {
        *self
    }
}

impl<P: AsRef<Path>> AsPack for P {
    fn as_pack(&self) -> Pack<'_> {
        Pack::Path(self.as_ref())
    }
}

impl Loader {
    /// Loads `pack` into a namespace of its own.
    pub(crate) fn load(&mut self, pack: &impl AsPack) -> Option<NamespaceId> {
        match pack.as_pack() {
            Pack::Path(path) => self.pack(path),
            Pack::Carried { name, files } => Some(self.carried(name, files)),
        }
    }

    fn carried(&mut self, name: &str, files: &[(&str, &'static str)]) -> NamespaceId {
        // A bare name is no canonical path, so it meets no pack from the disk.
        let key = PathBuf::from(name);
        if let Some(&known) = self.packs.get(&key) {
            return known;
        }
        let mut namespace = Namespace::default();
        for &(path, text) in files {
            let file = self.sources.add(format!("{name}/{path}"), text.into(), Author::User);
            // It can import only its own files, and those are all here.
            self.parse(file, &key, &mut namespace);
        }
        let namespace = self.complete(namespace, Vec::new());
        self.packs.insert(key, namespace);
        namespace
    }
}
