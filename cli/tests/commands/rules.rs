//! The commands that take rules: `check`, `plan`, `eval`, `query` and `scan --rules`.

use std::fs;

use crate::support::{Exits, starlang};
use crate::{FLAWED, QUERIES, assert_mentions, project};

const REACH: &str = "\
input start(X), edge(X, Y).
output reach.
reach(X) :- start(X).
reach(X) :- reach(Y), edge(Y, X).
";

#[test]
fn check_tells_of_every_faulty_argument() {
    let folder = project(&[("good.star", REACH), ("a.star", "r(X) :- p(X).\n"), ("b.star", "\nr(X) :- q(X).\n")]);
    assert_eq!(starlang(&folder, &["check", "good.star"]).exits(0).stdout, "");
    let errors = starlang(&folder, &["check", "a.star", "good.star", "b.star"]).exits(2).stderr;
    assert_mentions(&errors, "a.star:1:9");
    assert_mentions(&errors, "b.star:2:9");
}

#[test]
fn plan_prints_each_stage_the_same_every_time() {
    let folder = project(&[("reach.star", REACH)]);
    for stage in ["normal", "plan", "rust", "ascent", "souffle", "dot"] {
        let plan = || starlang(&folder, &["plan", "reach.star", "--emit", stage]).exits(0).stdout;
        assert_mentions(&plan(), "reach");
        assert_eq!(plan(), plan());
    }
}

#[test]
fn rules_cannot_command_the_terminal() {
    let rules = QUERIES.replace("bypasses", "\x1b[2J").replace("executeQuery", "\u{9b}2J");
    let folder = project(&[("odd.star", rules.clone()), ("broken.star", rules.replace(">.", ">"))]);
    let stages = ["normal", "plan", "rust", "ascent", "souffle", "dot"];
    let plans = stages.map(|stage| starlang(&folder, &["plan", "odd.star", "--emit", stage]).exits(0).stdout);
    for text in plans.into_iter().chain([starlang(&folder, &["check", "broken.star"]).exits(2).stderr]) {
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
    }
}

#[test]
fn eval_reads_any_text_and_sorts_its_results() {
    let utf16 = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let folder = project(&[
        ("reach.star", utf16(&REACH.replace('\n', "\r\n"))),
        ("start.facts", utf16("z z\r\n")),
        ("edge.facts", "z z\té\r\né\ta\r\nb\tc".into()),
    ]);
    starlang(&folder, &["eval", "reach.star", "-D", "new/out"]).exits(0);
    assert_eq!(fs::read_to_string(folder.path().join("new/out/reach.csv")).unwrap(), "a\nz z\né\n");
}

#[test]
fn what_may_be_misread_is_warned_of() {
    let folder = project(&[
        ("reach.star", [REACH.as_bytes(), b"// caf\xe9"].concat()),
        ("start.facts", b"caf\xe9\n  \n".into()),
        ("edge.facts", "café\ta\na\tb \n".into()),
    ]);
    let warnings = starlang(&folder, &["eval", "reach.star"]).exits(0).stderr;
    assert_mentions(&warnings, "reach.star` is not valid UTF-8, and was read as windows-1252");
    assert_mentions(&warnings, "start.facts` is not valid UTF-8");
    assert_mentions(&warnings, "edge.facts:2: a value starts or ends with a space");
    assert_eq!(fs::read_to_string(folder.path().join("reach.csv")).unwrap(), "a\nb \ncafé\n");
}

#[test]
fn eval_refuses_missing_and_malformed_facts() {
    let folder = project(&[("reach.star", REACH), ("start.facts", "a\n")]);
    let refusal = || starlang(&folder, &["eval", "reach.star"]).exits(2).stderr;
    assert_mentions(&refusal(), "edge.facts");
    fs::write(folder.path().join("edge.facts"), "a\tb\nb c\n").unwrap();
    assert_mentions(&refusal(), "edge.facts:2: expected 2 columns, found 1");
}

#[test]
fn a_query_succeeds_with_or_without_matches_and_borrows_from_packs() {
    let folder = project(&[("Shop.java", FLAWED), ("pack/queries.star", QUERIES)]);
    let query = |text| starlang(&folder, &["query", text, "--rules", "pack", "--format", "json"]).exits(0);
    assert_eq!(query("PRED:RawQuery").places(|finding| finding["rule"] == "query"), ["Shop.java:5"]);
    assert_eq!(query("PRED:RawQuery").places(|_| true).len(), 1);
    assert!(query("\"absent\"").places(|_| true).is_empty());
    assert_mentions(&starlang(&folder, &["query", "CallExpresion<*>"]).exits(2).stderr, "`CallExpression`");
}

#[test]
fn packs_take_the_place_of_the_shipped_rules() {
    let folder = project(&[("Shop.java", FLAWED), ("pack/queries.star", QUERIES)]);
    let report = starlang(&folder, &["scan", "--rules", "pack"]).exits(1).stdout;
    assert_mentions(&report, "warning[raw-query]: A query bypasses the data layer");
    assert_mentions(&report, "1 finding in 1 file");
}

#[test]
fn a_scan_that_could_find_nothing_is_an_error() {
    let graphless = QUERIES.replace("import std.", "input p(X).").replace("CallExpression<\"executeQuery\">", "p");
    let folder = project(&[("Shop.java", FLAWED), ("silent.star", "import std.\n"), ("graphless.star", &graphless)]);
    let refusal = |pack| starlang(&folder, &["scan", "--rules", pack]).exits(2).stderr;
    assert_mentions(&refusal("gone"), "gone");
    assert_mentions(&refusal("silent.star"), "#[rule(");
    assert_mentions(&refusal("graphless.star"), "add `import std.`");
}
