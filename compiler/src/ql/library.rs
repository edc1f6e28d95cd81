//! The text of `code`: its written part, and a declaration for each predicate of the standard library and the packs.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::sync::LazyLock;

use super::syntax::KEYWORDS;
use crate::outline::{self, DefinitionKind};

/// `lent` has the names of the packs' predicates, with their doc comments.
pub(crate) fn text<'a>(lent: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    static DECLARED: LazyLock<Vec<String>> = LazyLock::new(|| {
        let written = super::outline::definitions("", starlang_dl_stdlib::CODE.text, crate::source::Author::Library);
        written.into_iter().filter(|it| !it.name.contains('.')).map(|definition| definition.name).collect()
    });
    let of_kind = |kind| outline::library().iter().filter(move |definition| definition.kind == kind);

    let mut text = starlang_dl_stdlib::CODE.text.to_owned();
    text += "\n/** The relations of the code graph. */\nmodule Graph {\n";
    for input in of_kind(DefinitionKind::Input) {
        let (way, parameters) = if input.holes.len() == 1 { ("input", "Node x") } else { ("edges", "Node x, Node y") };
        if !KEYWORDS.contains(&input.name.as_str()) {
            _ = writeln!(
                text,
                "  {}\n  starlang[{way}, {1}] predicate {1}({parameters});",
                comment(&input.doc),
                input.name
            );
        }
    }
    text += "}\n";
    let own = of_kind(DefinitionKind::Predicate).filter(|it| !DECLARED.contains(&it.name));
    text += &sets(own.map(|it| (it.name.as_str(), it.doc.as_str())), "Node");
    // In a module of their own, they come before the library's names, and the library keeps its own.
    let lent = sets(lent, "LibraryNode");
    if !lent.is_empty() {
        _ = write!(text, "\nprivate class LibraryNode = Node;\nprivate module Packs {{{lent}}}\nimport Packs\n");
    }
    text
}

/// A subclass of `node` for each name that may be a class's, and a predicate for each other.
fn sets<'a>(predicates: impl IntoIterator<Item = (&'a str, &'a str)>, node: &str) -> String {
    let mut text = String::new();
    for (name, doc) in BTreeMap::from_iter(predicates) {
        let (doc, set) = (comment(doc), format!("starlang[set, {name}]"));
        if name.starts_with(char::is_uppercase) {
            let class = format!("class {name} extends {node} {{ {name}() {{ in_{name}(this) }} }}");
            _ = writeln!(text, "\n{doc}\n{class}\n{set} private predicate in_{name}({node} node);");
        } else if name.starts_with(char::is_alphabetic) && !KEYWORDS.contains(&name) {
            _ = writeln!(text, "\n{doc}\n{set} predicate {name}({node} node);");
        }
    }
    text
}

fn comment(doc: &str) -> String {
    format!("/** {} */", doc.replace("*/", "* /"))
}
