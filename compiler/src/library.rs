//! What the standard library offers, in the words of its doc comments.

use crate::diagnostic::Errors;
use crate::source::{Author, Sources};
use crate::syntax::{self, ast::ItemKind};

/// A public template or predicate of the standard library.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LibraryItem {
    /// What rules call it.
    pub name: String,
    /// The names of a template's holes. A predicate has none.
    pub holes: Vec<String>,
    /// The doc comment.
    pub doc: String,
}

/// The public templates and predicates, sorted by name.
pub fn library_items() -> Vec<LibraryItem> {
    let mut sources = Sources::default();
    let mut items = Vec::new();
    for file in starlang_dl_stdlib::RULES {
        let id = sources.add(file.path.to_owned(), file.text.into(), Author::Library);
        for item in syntax::parse_items(id, file.text, &mut Errors::default()) {
            let (name, holes) = match item.kind {
                _ if item.doc.is_empty() => continue,
                ItemKind::Template(template) => (template.name, template.holes),
                ItemKind::Clause(_, clause) => (clause.head, Vec::new()),
                _ => continue,
            };
            let holes = holes.into_iter().map(|hole| hole.value).collect();
            items.push(LibraryItem { name: name.value, holes, doc: item.doc });
        }
    }
    items.sort_by(|a, b| a.name.cmp(&b.name));
    items.dedup_by(|a, b| a.name == b.name);
    items
}
