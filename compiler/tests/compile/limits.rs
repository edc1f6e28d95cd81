//! Large rules: below a limit they compile, and past it the refusal names the limit.

use starlang_dl_compiler::{Passes, compile_packs, compile_text};

use crate::{accepted, assert_refused};

const STEP: &str = "template Step<a> { self(X) :- e(X, Y), a(Y). }";

fn repeated(count: usize, piece: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|index| piece(index, index + 1)).collect()
}

#[test]
fn brackets_nest_to_the_limit() {
    let nested = |open: &str, close: &str, depth| {
        format!("{STEP} output A. A = {}p{}.", open.repeat(depth), close.repeat(depth))
    };
    assert_eq!(accepted(&nested("Step<", ">", 64)).predicates.len(), 64);
    assert_eq!(accepted(&nested("q not (", ")", 64)).predicates.len(), 64);
    for (open, close, depth) in [("Step<", ">", 65), ("(", ")", 65), ("(", "", 100_000), ("not Step<", "", 100_000)] {
        assert_refused(&nested(open, close, depth), "nest more than 64 deep");
    }
}

#[test]
fn closed_brackets_do_not_count_as_nesting() {
    assert_eq!(accepted(&format!("{STEP} output A. A = {}.", "(Step<p>) ".repeat(200))).predicates.len(), 1);
}

#[test]
fn long_flat_forms_compile() {
    assert_eq!(accepted(&format!("output A. A = {}p.", "not ".repeat(20_001))).predicates.len(), 1);
    assert_eq!(
        accepted(&format!("output A. A = {}p.", repeated(20_000, |n, _| format!("{n} or ")))).literals.len(),
        20_000
    );
    let path = repeated(20_000, |n, next| format!("e(V{n}, V{next}), "));
    assert_eq!(accepted(&format!("output r. r(V0) :- {path}p(V0).")).predicates.len(), 20_000);
}

#[test]
fn long_chains_of_definitions_compile() {
    let chain = repeated(10_000, |n, next| format!("A{n} = Step<A{next}>.\n"));
    let program = accepted(&format!("{STEP} output A0. {chain} A10000 = p."));
    assert_eq!(program.predicates.iter().filter(|predicate| predicate.origin.is_some()).count(), 10_000);

    let deep = repeated(50, |n, next| format!("A{n} = {}A{next}{}.\n", "Step<".repeat(64), ">".repeat(64)));
    assert!(accepted(&format!("{STEP} output A0. {deep} A50 = p.")).predicates.len() >= 50 * 64);
}

#[test]
fn a_long_cycle_gets_a_short_error() {
    let cycle = repeated(5_000, |n, next| format!("a{n}(X) :- a{next}(X).\n"));
    let errors = compile_text("test.star", &format!("{cycle} a5000(X) :- !a0(X).")).unwrap_err().to_string();
    assert!(errors.contains("its own negation") && errors.lines().count() < 60, "{errors}");
}

#[test]
fn exponential_expansion_is_refused() {
    let levels = repeated(40, |n, next| format!("template T{n}<a> {{ self = T{next}<a or 1> T{next}<a or 2>. }}\n"));
    let last = format!("template T40<a> {{ self(X) :- {}e(X, _). }}", repeated(2_000, |n, _| format!("{n}(X), ")));
    assert_refused(&format!("{levels}{last}"), "the limit is 1000000 citations");
}

#[test]
fn errors_stop_at_the_limit() {
    let errors = compile_text("test.star", &repeated(200, |n, _| format!("A{n} = missing.\n"))).unwrap_err();
    assert_eq!(errors.len(), 50);
    assert!(errors.to_string().ends_with("stopped after 50 errors"));
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::with_suffix(".star").unwrap();
    file.as_file().set_len((16 << 20) + 1).unwrap();
    let errors = compile_packs(&[file.path()], Passes::default()).unwrap_err().to_string();
    assert!(errors.contains("larger than the limit of 16 MiB"), "{errors}");
}
