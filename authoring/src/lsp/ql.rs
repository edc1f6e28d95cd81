//! What an editor is told of QL. Names are matched as they are spelt, without the types of receivers.

use serde_json::{Value, json};
use starlang_dl_compiler::outline::{self, Definition, DefinitionKind};

use super::document::Document;

/// The name without its class, and whether it has one.
fn split(definition: &Definition) -> (&str, bool) {
    definition.name.split_once('.').map_or((&definition.name, false), |(_, member)| (member, true))
}

fn is_after_dot(document: &Document, offset: usize) -> bool {
    document.text[..offset].trim_end().ends_with('.')
}

pub(super) fn signature(definition: &Definition) -> String {
    match definition.kind {
        DefinitionKind::Class => format!("class {}", definition.name),
        DefinitionKind::Module => format!("module {}", definition.name),
        _ => format!("{}({})", definition.name, definition.holes.join(", ")),
    }
}

/// The first of `definitions` that the word at `offset` may mean.
pub(super) fn meaning(document: &Document, offset: usize, mut definitions: Vec<Definition>) -> Option<Definition> {
    let word = document.word(offset);
    definitions.retain(|definition| split(definition).0 == &document.text[word.clone()]);
    definitions.into_iter().min_by_key(|definition| split(definition).1 != is_after_dot(document, word.start))
}

/// Members after a dot, and elsewhere all other names and the keywords.
pub(super) fn completion(document: &Document, offset: usize, definitions: &[Definition]) -> Value {
    let word = document.word(offset);
    let (typed, wants_member) = (document.text[word.start..offset].to_lowercase(), is_after_dot(document, word.start));
    let declared = definitions.iter().filter(|definition| split(definition).1 == wants_member).map(|definition| {
        let kind = match definition.kind {
            DefinitionKind::Class => 7,
            DefinitionKind::Module => 9,
            _ => 3,
        };
        (split(definition).0, kind, signature(definition), definition.doc.as_str())
    });
    let keywords =
        outline::ql_keywords().iter().filter(|_| !wants_member).map(|&keyword| (keyword, 14, String::new(), ""));
    let range = document.range(&word);
    let items = declared.chain(keywords).filter(|(name, ..)| name.to_lowercase().starts_with(&typed)).map(
        |(name, kind, detail, doc)| {
            json!({
                "label": name, "kind": kind, "detail": detail, "documentation": { "kind": "markdown", "value": doc },
                "textEdit": { "range": range, "newText": name },
            })
        },
    );
    json!({ "isIncomplete": true, "items": Value::from_iter(items) })
}
