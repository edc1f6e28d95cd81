//! C and C++, from text to IR.

#![cfg(feature = "c")]

#[path = "../support/mod.rs"]
mod support;

use starlang_dl_ir::{Language, MAX_DEPTH, Module};

const SAMPLES: [(&str, &str); 2] = [("sample.c", include_str!("sample.c")), ("sample.cpp", include_str!("sample.cpp"))];

fn valid(path: &str, text: &str) -> Module {
    support::valid(Language::C, path, text)
}

fn in_function(code: &str) -> Module {
    let module = valid("a.cpp", &format!("void g() {{\n{code}\n}}\n"));
    assert!(!module.has_syntax_errors, "{code:.80}");
    module
}

#[test]
fn the_samples_lower_as_recorded_and_lose_no_value() {
    for (path, text) in SAMPLES {
        let module = valid(path, text);
        assert!(!module.has_syntax_errors, "{path}");
        support::assert_keeps_marks(&module, text);
        insta::assert_snapshot!(path, module, "");
    }
}

#[test]
fn a_header_is_read_in_the_language_that_fits() {
    for text in ["int new, class;", "struct A { A(int &x) : x(x) {} };", "class API Reader { int x; };"] {
        assert!(!valid("a.h", text).has_syntax_errors, "{text}");
    }
}

#[test]
fn damaged_code_gives_valid_ir() {
    for (path, text) in SAMPLES {
        for text in support::damaged(text, &['(', '{', '}', '#', '"', '\n']) {
            valid(path, &text);
            valid("a.h", &text);
        }
    }
    for text in ["#define A(x) return é", "#define É \"\\é", "#if", "#endif\n#else", "R\"é", "#define A(...)"] {
        valid("a.h", text);
    }
}

#[test]
fn long_runs_stay_flat() {
    let labels = (0..3_000).map(|index| format!("l{index}: b();")).collect();
    let runs = [" + b()", ", b()"].map(|link| format!("s = a{};", link.repeat(3_000)));
    for code in runs.into_iter().chain([format!("{};", "if (a) b(); else ".repeat(3_000)), labels]) {
        let module = in_function(&code);
        assert!(!module.too_deep && support::call_count(&module) == 3_000, "{code:.80}");
    }
}

#[test]
fn macros_that_double_one_another_stop_expanding() {
    let macros: String = (0..64).map(|index| format!("#define M{} M{index} + M{index}\n", index + 1)).collect();
    assert!(support::exprs(&in_function(&format!("{macros} x = M64;"))).count() < 100_000);
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [
        ("x = ", "f(", "1", ")"),
        ("", "while (a) {", "", "}"),
        ("T x = ", "{", "", "}"),
        ("", "struct A {", "", "};"),
    ];
    for (start, open, middle, close) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 20, false), (MAX_DEPTH * 2, true)] {
            let module = in_function(&format!("{start}{}{middle}{}; last();", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(support::free_count(&module, "last"), 1);
        }
    }
}
