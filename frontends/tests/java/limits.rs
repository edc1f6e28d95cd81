//! Code that is very long or very deep.

use starlang_dl_ir::{Expr, MAX_DEPTH, Module};

use super::support::{call_count, exprs, free_count};

fn in_method(code: &str) -> Module {
    let module = super::valid(&format!("class A {{ void f() {{ {code} }} }}"));
    assert!(!module.has_syntax_errors, "{code:.80}");
    module
}

#[test]
fn a_long_concatenation_is_flat() {
    let module = in_method(&format!("s = a{};", " + a".repeat(50_000)));
    assert!(!module.too_deep);
    assert!(exprs(&module).any(|expr| matches!(expr, Expr::Binary(_, rest) if rest.len() == 50_000)));
}

#[test]
fn a_long_chain_of_else_if_is_flat() {
    let module = in_method(&format!("{} b();", "if (a) a(); else ".repeat(5_000)));
    assert!(!module.too_deep);
    assert!(exprs(&module).any(|expr| matches!(expr, Expr::Switch(None, cases) if cases.len() == 5_001)));
}

#[test]
fn long_chains_and_long_methods_keep_every_call() {
    for code in [format!("a{};", ".b()".repeat(10_000)), "int a = b();\n".repeat(10_000)] {
        let module = in_method(&code);
        assert!(!module.too_deep);
        assert_eq!(call_count(&module), 10_000);
    }
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [
        ("x = ", "f(", "a", ")", ";"),
        ("x = ", "a -> ", "a", "", ";"),
        ("x = ", "a ? b : ", "c", "", ";"),
        ("x = ", "switch (a) { default -> ", "a", "; }", ";"),
        ("", "a.", "a", "", " += 1;"),
        ("", "{ a(); ", "", "}", ""),
        ("", "for (A a : b) ", "break;", "", ""),
        ("", "try (a) {", "", "}", ""),
        ("", "class B {", "", "}", ""),
        ("", "new B() { void f() {", "", "} };", ""),
        ("x = ", "new B() { B b = ", "a", "; }", ";"),
        ("", "B<", "B", ">", " b;"),
        ("x = a instanceof ", "R(", "B b", ")", ";"),
    ];
    for (start, open, middle, close, end) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 10, false), (MAX_DEPTH * 3, true)] {
            let module =
                in_method(&format!("{start}{}{middle}{}{end} last();", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(free_count(&module, "last"), 1);
        }
    }
}
