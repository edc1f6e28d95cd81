//! Code that is very long or very deep.

use starlang_dl_ir::{MAX_DEPTH, Module};

use super::support::{call_count, free_count};

fn lowered(code: &str) -> Module {
    let module = super::valid(code);
    assert!(!module.has_syntax_errors, "{code:.80}");
    module
}

#[test]
fn long_code_keeps_every_call() {
    let runs = [
        ("a", " + b()"),
        ("a", " or b()"),
        ("a", " < b()"),
        ("a", ".b()"),
        ("a", " = b().c"),
        ("", "a = b()\n"),
        ("if a: pass\n", "elif b(): pass\n"),
    ];
    for (start, step) in runs {
        let module = lowered(&format!("{start}{}", step.repeat(3_000)));
        assert!(!module.too_deep, "{step}");
        assert_eq!(call_count(&module), 3_000, "{step}");
    }
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [
        ("x = ", "f(", "a", ")", ""),
        ("x = ", "lambda: ", "a", "", ""),
        ("x = ", "a if b else ", "c", "", ""),
        ("x = ", "[b for b in ", "a", "]", ""),
        ("x = [a ", "for a in b ", "", "", "]"),
        ("", "[", "a", "]", " = x"),
        ("", "@a\n", "def f(): pass", "", ""),
        ("match a:\n case ", "A(", "b", ")", ": pass"),
    ];
    for (start, open, middle, close, end) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 10, false), (MAX_DEPTH * 2, true)] {
            let module = lowered(&format!("{start}{}{middle}{}{end}\nlast()", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(free_count(&module, "last"), 1);
        }
    }
}
