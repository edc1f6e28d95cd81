//! Code that is very long or very deep.

use std::thread;

use starlang_dl_frontends::STACK_SIZE;
use starlang_dl_ir::{Expr, MAX_DEPTH, Module};

fn lowered(text: String) -> Module {
    thread::Builder::new().stack_size(STACK_SIZE).spawn(move || super::valid("a.tsx", &text)).unwrap().join().unwrap()
}

fn count(module: &Module, is_meant: impl Fn(&Expr) -> bool) -> usize {
    module.functions.iter().flat_map(|function| &function.exprs).filter(|expr| is_meant(expr)).count()
}

#[test]
fn long_chains_keep_every_call() {
    for (start, link) in
        [("a", ".b()"), ("a", "()"), ("a", " + b()"), ("a", " ?? b()"), ("if (a);", "else if (a) b();")]
    {
        let module = lowered(format!("{start}{}", link.repeat(3_000)));
        assert!(!module.too_deep, "{link}");
        assert_eq!(count(&module, |expr| matches!(expr, Expr::Call(_))), 3_000, "{link}");
    }
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [
        ("x = ", "f(", "a", ")"),
        ("x = ", "a => ", "a", ""),
        ("x = ", "{ get a() { return ", "a", "} }"),
        ("x = ", "class { a = ", "a", "}"),
        ("x = ", "<a>", "", "</a>"),
        ("", "function f() {", "", "}"),
        ("", "for (const a of b) ", "break", ""),
    ];
    for (start, open, middle, close) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 10, false), (MAX_DEPTH + 1, true)] {
            let module = lowered(format!("{start}{}{middle}{}; last();", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(count(&module, |expr| matches!(expr, Expr::Free(name) if name == "last")), 1);
        }
    }
}
