//! The usual spelling of the platform's names, by which models and queries know them.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::Name;

use super::{Namespace, folded};

pub(super) static LIBRARY: LazyLock<Library> = LazyLock::new(|| Library::read(include_str!("library.txt")));

/// Every key is [`folded`].
#[derive(Default)]
pub(super) struct Library {
    spellings: FxHashMap<(Namespace, Name), Name>,
    /// Each type with each of its members.
    members: FxHashSet<(Name, Name)>,
}

impl Library {
    fn read(listing: &str) -> Self {
        let mut library = Self::default();
        let mut owner = Name::default();
        for word in listing.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace) {
            if let Some(ty) = word.strip_suffix(':') {
                owner = library.add(Namespace::Type, ty);
                continue;
            }
            let member = match word.strip_prefix('.') {
                Some(field) => library.add(Namespace::Field, field),
                None if word.starts_with(char::is_uppercase) => library.add(Namespace::Type, word),
                None => library.add(Namespace::Method, word),
            };
            library.members.insert((owner, member));
        }
        library
    }

    fn add(&mut self, namespace: Namespace, name: &str) -> Name {
        let key = folded(name);
        self.spellings.insert((namespace, key), name.into());
        key
    }

    pub(super) fn spelling(&self, namespace: Namespace, key: Name) -> Option<Name> {
        self.spellings.get(&(namespace, key)).copied()
    }

    /// The type of this name, if it has such a member.
    pub(super) fn owner_of(&self, ty: Name, member: Name) -> Option<Name> {
        self.spelling(Namespace::Type, ty).filter(|_| self.members.contains(&(ty, member)))
    }
}
