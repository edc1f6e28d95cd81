//! JavaScript and TypeScript, from text to IR.

#![cfg(feature = "javascript")]

mod coverage;
mod limits;

use std::path::Path;

use starlang_dl_frontends::{language_of, lower, parse_only};
use starlang_dl_ir::{Language, Module};

/// Between them these have every kind of syntax, and a marked value such as `v1` wherever one can stand.
const SNIPPETS: [(&str, &str); 2] =
    [("script.jsx", include_str!("snippets/script.jsx")), ("typed.ts", include_str!("snippets/typed.ts"))];

fn valid(path: &str, text: &str) -> Module {
    let module = lower(Language::JavaScript, path, text);
    assert_eq!(module.validate(text), Ok(()), "in {path}: {text:.2000}");
    module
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
        for (at, _) in text.match_indices(['(', '{', '}', '`', '=']) {
            valid(path, &text[..at]);
            valid(path, &[&text[..at], &text[at + 1..]].concat());
        }
    }
}
