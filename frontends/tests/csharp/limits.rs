//! Code that is very long or very deep.

use starlang_dl_ir::MAX_DEPTH;

use super::support::{call_count, free_count};
use super::valid;

#[test]
fn long_chains_keep_every_call() {
    for (start, link) in [("a", "?.b()"), ("x = a", " + b()"), ("x = a", " ?? b()"), ("if (a) {}", " else if (b()) {}")]
    {
        let module = valid(&format!("{start}{};", link.repeat(2_000)));
        assert!(!module.too_deep, "{link}");
        assert_eq!(call_count(&module), 2_000, "{link}");
    }
}

#[test]
fn only_what_lies_too_deep_is_cut() {
    let nestings = [
        ("x = ", "f(", "a", ")"),
        ("x = ", "a => ", "a", ""),
        ("x = ", "new A { B = ", "a", " }"),
        ("x = a is ", "{ B: ", "1", " }"),
        ("", "void f() {", "", "}"),
        ("", "class A {", "", "}"),
    ];
    for (start, open, middle, close) in nestings {
        for (depth, too_deep) in [(MAX_DEPTH / 10, false), (MAX_DEPTH * 2, true)] {
            let module = valid(&format!("last(); {start}{}{middle}{};", open.repeat(depth), close.repeat(depth)));
            assert_eq!(module.too_deep, too_deep, "{depth} of {open}");
            assert_eq!(free_count(&module, "last"), 1);
        }
    }
}
