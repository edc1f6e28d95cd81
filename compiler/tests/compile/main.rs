//! The compiler, driven through its entry points.

mod definition;
mod inert;
mod language;
mod limits;
mod oracle;
mod packs;
mod ql;
mod snapshots;
mod yaml;

use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::normal::Program;

const INPUTS: &str = "input p(X), q(X), e(X, Y), f(X, Y).\n";

#[track_caller]
fn accepted(rules: &str) -> Program {
    compile_text("test.star", &format!("{INPUTS}{rules}")).unwrap()
}

#[track_caller]
fn assert_refused(rules: &str, message: &str) {
    let errors = compile_text("test.star", &format!("{INPUTS}{rules}")).unwrap_err().to_string();
    assert!(errors.contains(message), "{errors}");
}
