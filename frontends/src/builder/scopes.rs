//! Lexical scopes.

use rustc_hash::FxHashMap;
use starlang_dl_ir::Name;

/// Nested scopes that give names a meaning. A lookup takes constant time however many scopes are open.
pub(crate) struct Scopes<T> {
    visible: FxHashMap<Name, T>,
    /// What each change replaced, to be put back when its scope closes.
    shadowed: Vec<(Name, Option<T>)>,
}

/// An open scope.
#[must_use]
pub(crate) struct Scope(usize);

impl<T> Default for Scopes<T> {
    fn default() -> Self {
        Self { visible: FxHashMap::default(), shadowed: Vec::new() }
    }
}

impl<T: Copy> Scopes<T> {
    pub(crate) fn get(&self, name: Name) -> Option<T> {
        self.visible.get(&name).copied()
    }

    pub(crate) fn bind(&mut self, name: Name, meaning: T) {
        self.shadowed.push((name, self.visible.insert(name, meaning)));
    }

    /// Takes a name's meaning away for the rest of the current scope.
    pub(crate) fn hide(&mut self, name: Name) {
        if let Some(meaning) = self.visible.remove(&name) {
            self.shadowed.push((name, Some(meaning)));
        }
    }

    pub(crate) fn open(&self) -> Scope {
        Scope(self.shadowed.len())
    }

    pub(crate) fn close(&mut self, scope: Scope) {
        for (name, meaning) in self.shadowed.drain(scope.0..).rev() {
            match meaning {
                Some(meaning) => self.visible.insert(name, meaning),
                None => self.visible.remove(&name),
            };
        }
    }
}
