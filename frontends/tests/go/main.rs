//! Go, from text to IR.

#![cfg(feature = "go")]

#[path = "../support/mod.rs"]
mod support;

use starlang_dl_ir::{Import, Language, MAX_DEPTH, Module};

const EVERY_KIND: &str = include_str!("every_kind.go");

fn valid(text: &str) -> Module {
    support::valid(Language::Go, "app/main.go", text)
}

fn in_function(code: &str) -> Module {
    let module = valid(&format!("package a\nfunc g() {{ {code} }}\n"));
    assert!(!module.has_syntax_errors, "{code:.80}");
    module
}

#[test]
fn every_kind_lowers_as_recorded() {
    insta::assert_snapshot!("every_kind", valid(EVERY_KIND), "");
}

#[test]
fn no_kind_of_syntax_loses_a_value() {
    assert_eq!(support::unused_kinds([(tree_sitter_go::LANGUAGE.into(), EVERY_KIND)]), [""; 0]);
    support::assert_keeps_marks(&valid(EVERY_KIND), EVERY_KIND);
}

#[test]
fn a_library_is_named_without_its_version() {
    let module = valid("package a\nimport \"example.com/go-redis/v9\"\n");
    let import = Import::Scope { path: "example.com/go-redis/v9".into(), library: "example.com.go-redis".into() };
    assert_eq!(module.named_imports, [("redis".into(), import)]);
}

#[test]
fn damaged_code_gives_valid_ir() {
    support::damaged(EVERY_KIND, &['(', '{', '}', '[', ':', '=']).for_each(|text| drop(valid(&text)));
}

#[test]
fn long_runs_stay_flat() {
    for code in [format!("s = a{}", " + b()".repeat(3_000)), format!("a{}", ".b()".repeat(3_000))] {
        let module = in_function(&code);
        assert!(!module.too_deep && support::call_count(&module) == 3_000);
    }
    assert!(!in_function(&format!("{}{{}}", "if a { b() } else ".repeat(3_000))).too_deep);
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [("x = ", "f(", "a", ")"), ("", "go func() {", "", "}()"), ("x = []T", "{", "", "}")];
    for (start, open, middle, close) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 20, false), (MAX_DEPTH * 2, true)] {
            let module = in_function(&format!("{start}{}{middle}{}; last()", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(support::free_count(&module, "last"), 1);
        }
    }
}
