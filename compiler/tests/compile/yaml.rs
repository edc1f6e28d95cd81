//! YAML taint rules: their errors, and the shape that they are lowered to.

use std::fs;

use quote::quote;
use starlang_dl_compiler::normal::{Literal, Program};
use starlang_dl_compiler::plan::{Operation, Plan};
use starlang_dl_compiler::{Passes, compile_packs, expand_macro};
use tempfile::TempDir;

const SOURCE: &str = "sources: [ a.read: { add-to: return, marks: [ sql, html ] } ]\n";

fn folder_with(text: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("r.yml"), format!("{SOURCE}{text}")).unwrap();
    folder
}

fn compile(text: &str) -> Result<Program, String> {
    compile_packs(&[folder_with(text).path()], Passes::All).map_err(|errors| errors.to_string())
}

#[test]
fn a_fault_gets_its_place_and_a_remedy() {
    let sink = |body: &str| format!("sinks:\n  - a.run:\n      check: arg1\n      marks: sql\n      {body}\n");
    for (text, place, words) in [
        ("sink: []".to_owned(), "2:1", "did you mean `sinks`?"),
        (sink("signatur: []"), "6:7", "did you mean `signature`?"),
        (sink("add-to: this"), "6:7", "the keys here are `check`"),
        (sink("marks: html"), "6:7", "`marks` is set twice"),
        (sink("signature: [ int ]"), "6:20", "did you mean `<int>`?"),
        (sink("signature: []"), "4:14", "the signature has no `arg1`"),
        (sink("conditions: { agr2: 1 }"), "6:21", "did you mean `arg2`?"),
        (sink("conditions: { arg1: [] }"), "6:21", "this list is empty"),
        (sink("conditions: { arg1: { no: 1 } }"), "6:29", "the one key `not`"),
        (sink("conditions: { arg1: <a.List<b>> }"), "6:27", "no type arguments"),
        (sink("conditions: !when 1"), "6:19", "tags have no meaning"),
        ("sinks: [ a.run: { check: arg1, marks: sqll } ]".to_owned(), "2:39", "did you mean `sql`?"),
        ("sinks: [ a.run: { marks: sql } ]".to_owned(), "2:10", "has no `check`"),
        ("sinks: [ a.*: { check: arg1, marks: sql } ]".to_owned(), "2:10", "no patterns"),
        ("sinks:\n  - a.run:\n    check: arg1".to_owned(), "3:5", "indent a method's keys"),
        ("passes: [ a.f: { get-from: return, add-to: this, marks: [] } ]".to_owned(), "2:28", "write a source"),
    ] {
        let errors = compile(&text).unwrap_err();
        assert!(errors.contains(&format!("r.yml:{place}")) && errors.contains(words), "{errors}");
    }
}

#[test]
fn one_run_shows_several_faults() {
    let errors = compile("sinks: [ a.f: { check: ths, marks: 1 }, a.g: { check: arg0, marks: sql } ]").unwrap_err();
    assert_eq!(errors.matches("error: ").count(), 3, "{errors}");
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| {
        let condition = format!("{}1{}", "[".repeat(depth), "]".repeat(depth));
        compile(&format!("sinks: [ a.f: {{ check: arg1, marks: sql, conditions: {{ arg1: {condition} }} }} ]"))
    };
    assert_eq!(nested(32).unwrap().reports.len(), 1);
    assert!(nested(33).unwrap_err().contains("nests more than 32 deep"));
    assert!(nested(500).unwrap_err().contains("recursion limit"));
}

#[test]
fn text_stays_a_literal() {
    let program = compile(r#"sinks: [ a.f: { check: arg1, marks: sql, conditions: { arg1: "\\\"> or *.\n" } } ]"#);
    assert!(program.unwrap().literals.contains(&Literal::Text("text \\\"> or *.\n".to_owned())));
}

#[test]
fn marks_share_their_fixpoints() {
    let rules = "passes: [ a.copy: { get-from: arg1, add-to: arg2, marks: sql } ]
cleaners: [ a.wash: { remove-from: this, marks: html } ]
sinks: [ a.f: { check: arg1, marks: [] } ]";
    let program = compile(rules).unwrap();
    assert_eq!(Vec::from_iter(program.reports.iter().map(|report| &*report.id)), ["taint/html", "taint/sql"]);
    let plan = Plan::new(&program);
    let fixpoints =
        plan.operations.iter().filter_map(|it| if let Operation::Fixpoint(it) = it { Some(it) } else { None });
    let largest = fixpoints.max_by_key(|fixpoint| fixpoint.relations.len());
    assert_eq!(largest.unwrap().lanes.len(), 2);
}

#[test]
fn the_macro_chooses_the_passes() {
    let folder = folder_with("sinks: [ a.f: { check: arg1, marks: sql } ]");
    let expand = |passes| expand_macro(quote!(import "r.yml". #passes), folder.path()).to_string();
    let (all, declared) = (expand(quote!(passes all.)), expand(quote!(passes declared.)));
    assert!(!all.contains("compile_error") && !declared.contains("compile_error"));
    assert_eq!(all, expand(quote!()));
    assert_ne!(all, declared);
    assert!(expand(quote!(passes some.)).contains("unknown choice of passes"));
}
