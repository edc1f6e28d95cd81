//! Apex, from text to IR.

#![cfg(feature = "apex")]

mod coverage;
mod limits;
mod spelling;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;

use starlang_dl_frontends::{language_of, parse_only};
use starlang_dl_ir::{Language, Module};

/// Between them these have the syntax of Apex, and a marked value such as `v1` wherever one can stand.
const SNIPPETS: [(&str, &str); 2] =
    [("Every.cls", include_str!("snippets/Every.cls")), ("Every.trigger", include_str!("snippets/Every.trigger"))];

fn valid(path: &str, text: &str) -> Module {
    support::valid(Language::Apex, path, text)
}

#[test]
fn snippets_lower_as_recorded() {
    for (path, text) in SNIPPETS {
        insta::assert_snapshot!(path, valid(path, text), "");
    }
}

#[test]
fn the_extension_tells_the_language() {
    for path in ["a/B.cls", "a/B.trigger", "a/b.APEX"] {
        assert_eq!(language_of(Path::new(path)), Some(Language::Apex));
    }
    assert_eq!(language_of(Path::new("a/B.cls-meta.xml")), None);
}

#[test]
fn a_class_file_of_another_language_has_no_code() {
    for text in ["% A class\n\\def\\a{b();}", "VERSION 1.0 CLASS\nb()", "Public Sub A()\n b(\"{\")", "/* a", "é", ""] {
        let module = valid("A.CLS", text);
        assert!(module.functions.len() == 1 && !module.has_syntax_errors, "{text}");
        assert!(!parse_only(Language::Apex, "A.cls", text));
    }
    for start in ["\u{feff}", "// a\r\n/** b */ PUBLIC /* c */ with sharing ", "@IsTest\nprivate "] {
        assert_eq!(valid("A.cls", &format!("{start}class A {{}}")).classes.len(), 1, "{start}");
    }
}

#[test]
fn a_statement_can_start_with_the_context_of_a_trigger() {
    let module = valid("A.trigger", "trigger A on B (before insert) { trigger.NewMap.get(a).addError('é.'); }");
    assert!(!module.has_syntax_errors);
    assert!(module.to_string().contains("Trigger.newMap.get(a)"), "{module}");
}

#[test]
fn damaged_code_gives_valid_ir() {
    for text in SNIPPETS.into_iter().flat_map(|(_, text)| support::damaged(text, &['(', '{', '}', '[', ':', '='])) {
        valid("a.apex", &text);
    }
}
