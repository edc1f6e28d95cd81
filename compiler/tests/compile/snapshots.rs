//! Every error message and every printed stage, for the programs in `reject/` and `accept/`.

use std::fs;

use starlang_dl_compiler::emit::{self, rust};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Style, compile_text};

/// The file name and the text of each program in a folder.
fn programs(folder: &str) -> Vec<(String, String)> {
    let entries = fs::read_dir(format!("{}/tests/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap().map(Result::unwrap);
    let programs: Vec<_> = entries
        .map(|entry| (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap()))
        .collect();
    assert!(!programs.is_empty());
    programs
}

fn snapshot(name: &str, text: &str) {
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

#[test]
fn errors() {
    for (name, text) in programs("reject") {
        snapshot(&name, &compile_text(&name, &text).unwrap_err().to_string());
    }
}

#[test]
fn stages() {
    for (name, text) in programs("accept") {
        let program = compile_text(&name, &text).unwrap();
        let plan = Plan::new(&program);
        snapshot(&format!("{name}.normal"), &program.to_string());
        snapshot(&format!("{name}.plan"), &plan.to_string());
        snapshot(&format!("{name}.rust"), &rust::text(&plan, &rust::Declaration::public("Program")));
    }
}

#[test]
fn foreign_back_ends() {
    let program = crate::accepted(
        r#"output r.
           r(X) :- ~"a\.\"b"(X).
           r(X) :- !p(X), e(Y, X), r(Y), !q(U).
           #[rule(id = "outside")] Outside = not r."#,
    );
    snapshot("ascent", &emit::ascent(&program));
    snapshot("souffle", &emit::souffle(&program));
    snapshot("dot", &emit::dot(&program));
}

#[test]
fn only_the_colored_style_has_control_codes() {
    let errors = compile_text("a\u{1b}[2J.star", "A = \u{1b}[2J.").unwrap_err();
    assert!(!errors.render(Style::Plain).contains('\u{1b}'));
    assert!(errors.render(Style::Colored).contains('\u{1b}'));
    assert!(!errors.render(Style::Colored).contains("\u{1b}[2J"));
}
