//! Programs on string-valued facts.

use starlang::engine::Program;
use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_interpreter::{Interpreter, TextFacts};

fn matches(query: &str) -> Vec<String> {
    let text = format!("input p(X), e(X, Y). output found. found = {query} .");
    let program = compile_text("facts.star", &text).unwrap_or_else(|errors| panic!("{errors}"));
    let mut facts = TextFacts::default();
    facts.extend_set("p", ["a.b", "b", "7"]);
    facts.extend_edges("e", [("b", "7.0"), ("true", "NaN")]);
    let (database, values) = facts.finish();
    let interpreter = Interpreter::new(Plan::new(&program));
    values.texts(interpreter.run(&database).output(0)).map(str::to_owned).collect()
}

#[test]
fn variables_range_over_the_values_of_all_inputs() {
    assert_eq!(matches("not p"), ["7.0", "true", "NaN"]);
}

#[test]
fn literals_match_a_value_by_its_text() {
    assert_eq!(matches(r#""b""#), ["b"]);
    assert_eq!(matches(r#"~".*b""#), ["a.b", "b"]);
    assert_eq!(matches(r#""7""#), ["7"]);
    assert_eq!(matches("7"), ["7", "7.0"]);
    assert_eq!(matches("true"), ["true"]);
}
