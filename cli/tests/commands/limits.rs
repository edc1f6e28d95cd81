//! Code that is far larger or deeper than people write.

use serde_json::json;

use crate::project;
use crate::support::{Exits, starlang};

/// A file of each language, with a gap for an expression.
const FILES: [(&str, &str); 7] = [
    ("A.cls", "class A { void f(String a) { sink(@); } }"),
    ("A.cs", "class A { void F(string a) { sink(@); } }"),
    ("A.java", "class A { void f(String a) { sink(@); } }"),
    ("a.cpp", "void f(std::string a) { sink(@); }"),
    ("a.go", "package p; func f(a string) { sink(@) }"),
    ("a.js", "function f(a) { sink(@); }"),
    ("a.py", "def f(a): sink(@)"),
];

fn report(expression: &str) -> serde_json::Value {
    let folder = project(&FILES.map(|(name, text)| (name, text.replace('@', expression))));
    let query = r#"Taint<CallExpression<"source">, PRED:None, Arg1In<CallExpression<"sink">>>"#;
    starlang(&folder, &["query", query, "--format=json", "--no-cache"])
        .args(FILES.map(|(name, _)| name))
        .exits(0)
        .json()
}

#[test]
fn taint_crosses_a_concatenation_of_50_000_terms() {
    let report = report(&format!("source(){}", " + a".repeat(49_999)));
    let found: Vec<_> = report["findings"].as_array().unwrap().iter().map(|finding| &finding["path"]).collect();
    assert_eq!(found, FILES.map(|(name, _)| name));
    assert_eq!(report["incomplete"], json!([]));
}

#[test]
fn nesting_past_the_limit_is_named_and_overflows_no_stack() {
    let report = report(&format!("{}a{}", "g(".repeat(20_000), ")".repeat(20_000)));
    assert_eq!(
        report["incomplete"],
        json!(FILES.map(|(path, _)| json!({ "path": path, "reason": "nested too deeply" })))
    );
}
