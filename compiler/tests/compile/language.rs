//! What each form of the language means.

use starlang_dl_compiler::normal::{Domain, Literal, Program, Report, Severity};
use starlang_dl_compiler::{Passes, compile_query, compile_text};

use crate::{accepted, assert_refused};

const REACH: &str = "template Reach<g, from> { self(X) :- from(X). self(X) :- g(Y, X), self(Y). }";

/// Whether two queries are one set.
fn same(definitions: &str, one: &str, other: &str) -> bool {
    let program = accepted(&format!("{REACH} {definitions} output One, Other. One = {one}. Other = {other}."));
    program.outputs[0].set == program.outputs[1].set
}

fn names(program: &Program) -> Vec<&str> {
    program.predicates.iter().map(|predicate| predicate.name.as_str()).collect()
}

#[test]
fn not_binds_tighter_than_and_and_that_than_or() {
    assert!(same("", "not p q or 1 and 2", "((not p) and q) or (1 and 2)"));
    assert!(!same("", "not p q", "not (p q)"));
    assert!(same("", "¬ ! p", "PRED:p"));
}

#[test]
fn keywords_are_whole_words() {
    let program = accepted("input notable(X), order(X), input(X). output pack. pack = notable order input.");
    assert_eq!(program.predicates[0].rules[0].local.len(), 3);
}

#[test]
fn equal_instances_exist_once() {
    let or = "template Or<a, b> { self(X) :- a(X). self(X) :- b(X). }";
    assert!(same("", "Reach<e, p or q>", "Reach<e, q or (p or q)>"));
    assert!(same("", "Reach<e, p and q and *>", "Reach<e, q p>"));
    assert!(same(or, "Reach<e, Or<q, p>>", "Reach<e, p or q>"));
    assert!(same("Alias = Again. Again(X) :- p(X).", "Reach<e, Alias>", "Reach<e, p>"));
    assert!(same("template Id<a> { self(X) :- a(X). }", "Reach<e, Id<p>>", "Id<Reach<e, p>>"));
    assert!(!same("", "Reach<e, p>", "Reach<f, p>"));
}

#[test]
fn instances_of_a_template_share_their_slot() {
    let program = accepted(&format!("{REACH} output A, B. A = Reach<e, p>. B = Reach<e, q>."));
    let [one, other] = [0, 1].map(|index| program.predicates[index].origin.unwrap());
    assert_eq!((one.template, one.slot), (other.template, other.slot));
    assert_ne!(one.instance, other.instance);
    assert_eq!(program[one.template], "Reach");
}

#[test]
fn aliases_may_be_recursive() {
    let program = accepted(&format!("{REACH} output A. A = p or B. B = Reach<e, A>."));
    assert_eq!(names(&program), ["A", "Reach<e, A>"]);
    assert!(program.components[0].recursive);
    assert!(accepted("output A. A = A.").components[0].recursive);
}

#[test]
fn only_what_is_needed_is_kept() {
    let program = accepted(r#"output A. A = p "kept". B = q "dropped"."#);
    assert_eq!(names(&program), ["A"]);
    assert_eq!(program.literals, [Literal::Text("kept".into())]);
    assert_eq!((program.domain, program.inputs.len(), program.edges.len()), (Domain::Inputs, 2, 2));
}

#[test]
fn repeated_rules_and_citations_are_dropped() {
    let program = accepted("output r. r(X) :- p(X), e(X, Y), p(X), e(X, Z). r(A) :- p(A), e(A, _).");
    assert!(program.to_string().ends_with("\n\nr(X) :- p(X), e(X, Y).\n"), "{program}");
}

#[test]
fn literals_have_one_form() {
    let program = accepted(r##"output A. A = "global::a" “a” r#"a"# ~"a\.b" ~r"a\.b" true -0.50 0x10 16 587."##);
    assert_eq!(
        program.literals.iter().map(Literal::to_string).collect::<Vec<_>>().join(" "),
        r#""a" ~"a\\.b" true -0.5 16 587"#
    );
}

#[test]
fn a_rule_takes_its_help_from_the_doc_comment() {
    let program = accepted(
        r#"/// First.
           // Not this.
           ///
           #[rule(id = "b", severity = "error", cwe = [89, 564], message = "Found")]
           ///   Second.
           B = p.
           /// One line.
           #[rule(id = "a", cwe = 22)] a(X) :- q(X)."#,
    );
    let [a, b] = &program.reports[..] else { panic!("two rules are reported") };
    assert_eq!((a.severity, a.message.as_str(), &a.cwe[..]), (Severity::Warning, "One line.", &[22][..]));
    let (id, message, help) = ("b".into(), "Found".into(), "First.\n\n  Second.".into());
    assert_eq!(*b, Report { id, severity: Severity::Error, cwe: vec![89, 564], message, help, set: b.set });
    assert_eq!(program.name(b.set), "p");
    assert_eq!(compile_text("normal.star", &program.to_string()).unwrap().reports, program.reports);
}

#[test]
fn an_extension_adds_rules() {
    assert!(same("extend A = q. A = p. extend A(X) :- 1(X).", "A", "p or q or 1"));
}

#[test]
fn a_template_is_checked_without_an_instance() {
    assert_refused("template T<g> { self(X) :- g(X, X). }", "cannot join `X` to itself");
    assert_refused("template T<a> { self(X) :- e(X, Y), T<local>(Y). local = a. }", "keeps growing");
}

#[test]
fn the_whole_library_is_valid() {
    // As the user's own text, all of it is expanded and its patterns are compiled.
    let files: Vec<_> = starlang_dl_stdlib::RULES.iter().map(|file| file.text).collect();
    assert!(compile_text("std.star", &files.join("\n")).unwrap().edges.len() > 1);
}

#[test]
fn a_query_ranges_over_the_code_graph() {
    let program = compile_query("not\n  1", &[] as &[&str], Passes::All).unwrap();
    assert_eq!((program.domain, program.inputs.len(), program.edges.len()), (Domain::Graph, 0, 0));
    assert_eq!((program.reports[0].id.as_str(), program.reports[0].message.as_str()), ("query", "not 1"));
}

#[test]
fn a_cycle_through_the_library_is_shown_in_the_users_text() {
    let errors = compile_text("test.star", "import std. A = Taint<*, A, *>.").unwrap_err().to_string();
    assert!(errors.contains("test.star:1:") && !errors.contains("std/"), "{errors}");
}

#[test]
fn an_unknown_name_in_a_query_suggests_text_and_the_nearest_name() {
    let errors = compile_query("Tiant<login, *, *>", &[] as &[&str], Passes::All).unwrap_err().to_string();
    assert!(errors.contains("did you mean `Taint`?") && errors.contains("write `\"login\"`"), "{errors}");
}
