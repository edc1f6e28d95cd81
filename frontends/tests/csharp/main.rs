//! C#, from text to IR.

#![cfg(feature = "csharp")]

mod limits;
#[path = "../support/mod.rs"]
mod support;

use starlang_dl_ir::{Language, Module};

/// The declarations, statements and expressions of C#, with a marked value such as `v1` wherever one can stand.
const EVERY: &str = include_str!("snippets/every.cs");

fn valid(text: &str) -> Module {
    support::valid(Language::CSharp, "Every.cs", text)
}

#[test]
fn the_snippet_lowers_as_recorded() {
    insta::assert_snapshot!("every", valid(EVERY), "");
}

#[test]
fn every_marked_value_is_lowered() {
    let module = valid(EVERY);
    assert!(!module.has_syntax_errors);
    support::assert_keeps_marks(&module, EVERY);
}

#[test]
fn a_directive_that_splits_a_statement_keeps_its_first_branch() {
    let module = valid("#if A\nif (first()) {\n#else\nif (second()) {\n#endif\nrun(); }");
    assert!(!module.has_syntax_errors);
    assert_eq!(["first", "second", "run"].map(|name| support::free_count(&module, name)), [1, 0, 1]);
}

#[test]
fn damaged_code_gives_valid_ir() {
    support::damaged(EVERY, &['{', '}', '[', '=']).for_each(|text| drop(valid(&text)));
}
