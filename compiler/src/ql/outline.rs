//! What QL text declares, for editors and the reference.

use super::metadata;
use super::syntax::ast::{Item, ItemKind, Name, Preamble, Predicate};
use crate::outline::{Definition, DefinitionKind};
use crate::source::{Author, FileId};

/// In the order of the text. A member is named `Class.member`. Of the library, only what is public is given.
pub(crate) fn definitions(file: &str, text: &str, author: Author) -> Vec<Definition> {
    let mut outline = Outline { file, text, author, definitions: Vec::new() };
    // What comes before a syntax error still counts, since a text that is being typed mostly has one.
    super::on_a_large_stack(|| outline.items(&super::syntax::parse_leniently(FileId::new(0), text, author)));
    outline.definitions
}

struct Outline<'a> {
    file: &'a str,
    text: &'a str,
    author: Author,
    definitions: Vec<Definition>,
}

impl Outline<'_> {
    fn items(&mut self, items: &[Item]) {
        for Item { preamble, kind } in items {
            match kind {
                ItemKind::Module(name, items) => {
                    self.add(preamble, "", name, DefinitionKind::Module, Vec::new());
                    self.items(items);
                }
                ItemKind::Class(class) => {
                    self.add(preamble, "", &class.name, DefinitionKind::Class, Vec::new());
                    let owner = format!("{}.", class.name.value);
                    class.members.iter().for_each(|(preamble, member)| self.predicate(preamble, &owner, member));
                }
                ItemKind::Predicate(predicate) => self.predicate(preamble, "", predicate),
                ItemKind::Alias(name, ..) => self.add(preamble, "", name, DefinitionKind::Class, Vec::new()),
                ItemKind::Import(_) | ItemKind::Select(_) => {}
            }
        }
    }

    fn predicate(&mut self, preamble: &Preamble, owner: &str, predicate: &Predicate) {
        let parameters = predicate.parameters.iter().map(|it| format!("{} {}", it.ty.name.value, it.name.value));
        self.add(preamble, owner, &predicate.name, DefinitionKind::Predicate, parameters.collect());
    }

    fn add(&mut self, preamble: &Preamble, owner: &str, name: &Name, kind: DefinitionKind, holes: Vec<String>) {
        if self.author == Author::User || !preamble.has("private") {
            let doc = preamble.doc.map(|doc| metadata::text(&self.text[doc.range()])).unwrap_or_default();
            let (range, name) = (name.span.range(), format!("{owner}{}", name.value));
            self.definitions.push(Definition { name, kind, holes, doc, file: self.file.to_owned(), range });
        }
    }
}
