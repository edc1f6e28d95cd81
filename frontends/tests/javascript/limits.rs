//! Code that is very long or very deep.

use starlang_dl_ir::MAX_DEPTH;

use super::support::{call_count, free_count};
use super::valid;

#[test]
fn long_chains_keep_every_call() {
    for (start, link) in
        [("a", ".b()"), ("a", "()"), ("a", " + b()"), ("a", " ?? b()"), ("if (a);", "else if (a) b();")]
    {
        let module = valid("a.tsx", &format!("{start}{}", link.repeat(3_000)));
        assert!(!module.too_deep, "{link}");
        assert_eq!(call_count(&module), 3_000, "{link}");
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
            let module =
                valid("a.tsx", &format!("{start}{}{middle}{}; last();", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(free_count(&module, "last"), 1);
        }
    }
}
