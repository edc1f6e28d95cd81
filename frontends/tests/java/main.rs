//! Java, from text to IR.

#![cfg(feature = "java")]

mod coverage;
mod limits;

use std::path::Path;

use starlang_dl_frontends::{language_of, lower, parse_only};
use starlang_dl_ir::{Expr, Language, Module};

fn valid(text: &str) -> Module {
    let module = lower(Language::Java, "src/Main.java", text);
    assert_eq!(module.validate(text), Ok(()), "in {text:.2000}");
    module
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
    let calls = constructor.exprs.iter().zip(&constructor.spans).filter(|(expr, _)| matches!(expr, Expr::Call(_)));
    let places: Vec<_> = calls.map(|(_, span)| &text[span.start as usize..span.end as usize]).collect();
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
        let cuts: Vec<_> = text.match_indices(['(', ')', '{', '}', ';', '.', '=']).map(|(at, _)| at).collect();
        for &at in &cuts {
            valid(&text[..at]);
            valid(&text[at..]);
            valid(&[&text[..at], &text[at + 1..]].concat());
        }
    }
}
