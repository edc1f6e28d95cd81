//! Code that is very long or very deep.

use std::thread;

use starlang_dl_frontends::STACK_SIZE;
use starlang_dl_ir::{Expr, MAX_DEPTH, Module};

fn lowered(code: &str) -> Module {
    let text = code.to_owned();
    let thread = thread::Builder::new().stack_size(STACK_SIZE).spawn(move || super::valid(&text));
    let module = thread.unwrap().join().unwrap();
    assert!(!module.has_syntax_errors, "{code:.80}");
    module
}

fn exprs(module: &Module) -> impl Iterator<Item = &Expr> {
    module.functions.iter().flat_map(|function| &function.exprs)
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
        assert_eq!(exprs(&module).filter(|expr| matches!(expr, Expr::Call(_))).count(), 3_000, "{step}");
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
            assert!(exprs(&module).any(|expr| matches!(expr, Expr::Free(name) if name == "last")));
        }
    }
}
