//! Java, from text to IR.

#![cfg(feature = "java")]

mod coverage;
mod limits;
#[path = "../support/mod.rs"]
mod support;

use std::path::Path;

use starlang_dl_frontends::{language_of, parse_only};
use starlang_dl_ir::{Language, Module};

fn valid(text: &str) -> Module {
    support::valid(Language::Java, "src/Main.java", text)
}

macro_rules! snippets {
    ($($name:ident),*) => {
        const SNIPPETS: &[&str] = &[$(include_str!(concat!("snippets/", stringify!($name), ".java"))),*];

        $(#[test]
        fn $name() {
            let module = valid(include_str!(concat!("snippets/", stringify!($name), ".java")));
            insta::assert_snapshot!(stringify!($name), module, "");
        })*
    };
}

snippets!(broken, declarations, expressions, literals, lombok, statements, switches);

#[test]
fn the_extension_tells_the_language() {
    assert_eq!(language_of(Path::new("a/B.java")), Some(Language::Java));
    assert_eq!(language_of(Path::new("a/B.class")), None);
    assert_eq!(language_of(Path::new("java")), None);
}

#[test]
fn parsing_alone_reports_errors() {
    assert!(parse_only(Language::Java, "A.java", "class A {}"));
    assert!(!parse_only(Language::Java, "A.java", "class A {"));
}

#[test]
fn calls_are_placed_where_they_are_written() {
    let text = "class A extends B { A() { try (var é = open()) { é.read(1).trim(); } } }";
    let module = valid(text);
    let constructor = &module.functions[module.classes[0].methods[0]];
    let places = support::call_places(constructor, text);
    assert_eq!(places, ["", "open()", "é.read(1)", "é.read(1).trim()", "var é = open()"]);
}

#[test]
fn an_error_that_undoes_a_class_loses_no_call() {
    let module =
        valid("class A { void f(String a) { String b = read(a) use(b); if (a.isEmpty( { run(a); } } void g() {");
    let printed = module.to_string();
    for call in ["read(", "use(", "run("] {
        assert_eq!(printed.matches(call).count(), 1, "{call} in {printed}");
    }
}

#[test]
fn damaged_code_gives_valid_ir() {
    for text in SNIPPETS {
        for text in support::damaged(text, &['(', ')', '{', '}', ';', '.', '=']) {
            valid(&text);
        }
    }
}
