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
    let is_free = |name: &str| {
        name.starts_with(char::is_alphabetic) && !KEYWORDS.contains(&name) && !DECLARED.iter().any(|it| it == name)
    };
    let comment = |doc: &str| format!("/** {} */", doc.replace("*/", "* /"));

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
    let own = of_kind(DefinitionKind::Predicate).map(|it| (it.name.as_str(), it.doc.as_str()));
    let predicates: BTreeMap<_, _> = own.chain(lent.into_iter().map(|(name, doc)| (name, doc))).collect();
    for (name, doc) in predicates.into_iter().filter(|(name, _)| is_free(name)) {
        _ = if name.starts_with(char::is_uppercase) {
            let class = format!("class {name} extends Node {{ {name}() {{ in_{name}(this) }} }}");
            writeln!(text, "\n{}\n{class}\nstarlang[set, {name}] private predicate in_{name}(Node node);", comment(doc))
        } else {
            writeln!(text, "\n{}\nstarlang[set, {name}] predicate {name}(Node node);", comment(doc))
        };
    }
    text
}
