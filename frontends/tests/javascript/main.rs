//! JavaScript and TypeScript, from text to IR.

#![cfg(feature = "javascript")]

mod coverage;
mod limits;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;

use starlang_dl_frontends::{language_of, parse_only};
use starlang_dl_ir::{Language, Module};

/// Between them these have every kind of syntax, and a marked value such as `v1` wherever one can stand.
const SNIPPETS: [(&str, &str); 2] =
    [("script.jsx", include_str!("snippets/script.jsx")), ("typed.ts", include_str!("snippets/typed.ts"))];

fn valid(path: &str, text: &str) -> Module {
    support::valid(Language::JavaScript, path, text)
}

#[test]
fn snippets_lower_as_recorded() {
    for (path, text) in SNIPPETS {
        insta::assert_snapshot!(path, valid(path, text), "");
    }
}

#[test]
fn the_extension_tells_the_language_and_the_grammar() {
    assert_eq!(language_of(Path::new("a/b.MJS")), Some(Language::JavaScript));
    assert_eq!(language_of(Path::new("a/b.json")), None);
    assert!(parse_only(Language::JavaScript, "a.TSX", "const a: B = <c />;"));
    assert!(!parse_only(Language::JavaScript, "a.ts", "const a: B = <c />;"));
    assert!(!parse_only(Language::JavaScript, "a.js", "const a: B = c;"));
}

#[test]
fn a_declaration_file_has_no_code() {
    let module = valid("a.d.ts", "export class A { b(): void }");
    assert!(module.classes.is_empty() && module.import_path.is_none());
}

#[test]
fn damaged_code_gives_valid_ir() {
    for (path, text) in SNIPPETS {
        for text in support::damaged(text, &['(', '{', '}', '`', '=']) {
            valid(path, &text);
        }
    }
}
