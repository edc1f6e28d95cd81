use starlang_dl_checker::Codebase;

use super::{Cursor, Notation, Slot};
use crate::{Project, Rules};

const CODE: &str = r#"
const app = require("express")();
function relay(message) { send(message); }
app.get("/", (req, res) => {
  const greeting = "hello";
  send(greeting);
  send(greeting);
  relay("bye");
  store("unsent", req.query.name);
  seal();
});
"#;

/// Each completion at the `|`, or at the end, as `text: summary`.
fn offers(query: &str) -> Vec<String> {
    let rules = Rules::library();
    let project = Project::new(Codebase::of_text("app.js", CODE).unwrap(), &rules);
    let items = project.complete(&query.replace('|', ""), query.find('|').unwrap_or(query.len())).items;
    items.iter().map(|item| format!("{}: {}", item.text, item.summary())).collect()
}

#[test]
fn a_call_is_offered_only_callees_with_the_commonest_first() {
    assert_eq!(offers(r#"CallExpression<"s"#), ["send: 3 matches", "seal: 1 match", "store: 1 match"]);
    assert_eq!(offers(r#"CallExpression<"g"#), ["get: 1 match"]);
    assert_eq!(offers("CallExpression<")[0], r#""send": 3 matches"#);
}

#[test]
fn an_argument_is_offered_only_the_values_that_reach_it() {
    let offered = offers(r#"CallExpression<"send"> and HasArg1<""#);
    assert_eq!(offered, ["greeting: 2 matches", "hello: 2 matches", "bye: 1 match", "message: 1 match"]);
}

#[test]
fn the_text_after_the_cursor_counts() {
    assert_eq!(offers(r#"HasArg1<StringLiteral<"|">> CallExpression<"store">"#), ["unsent: 1 match"]);
}

#[test]
fn a_count_is_that_of_the_whole_query() {
    assert_eq!(offers(r#"Arg2In<CallExpression<"s"#), ["store: 1 match"]);
    assert_eq!(offers(r#"CallExpression<~"se.*"> and not CallExpression<""#), ["seal: 3 matches", "send: 1 match"]);
}

#[test]
fn a_template_with_holes_still_to_come_does_not_hide_the_inner_query() {
    assert_eq!(offers(r#"Taint<CallExpression<"sea"#), ["seal: 1 match"]);
}

#[test]
fn predicates_follow_their_qualifier_and_are_ranked_by_matches() {
    let offered = offers("PRED:SourceHttp");
    assert_eq!(offered[0], "SourceHttpParam: 1 match");
    assert!(offered.contains(&"SourceHttpBody: 0 matches".to_owned()), "{offered:?}");
}

#[test]
fn templates_show_their_holes_and_operators_follow_expressions() {
    assert_eq!(offers("Tai"), ["Taint: <source, sanitizer, sink>"]);
    assert_eq!(offers("PRED:Any o"), ["or: "].into_iter().map(String::from).chain(offers("o")).collect::<Vec<_>>());
}

#[test]
fn the_cursor_knows_where_it_stands_in_a_file() {
    let expression = Slot::Expression { follows_one: false };
    for (text, slot) in [
        ("// A = Cal", Slot::Nothing),
        ("#[rule(id = \"ra", Slot::Nothing),
        ("#[rule(id = \"é\")]\nA = Cal", expression),
        ("A = Identifier<~\"a", Slot::Nothing),
        ("A = Identifier<\"a\\\"b", Slot::Text),
        ("A = 1.5 or PRED:", Slot::Predicate),
        ("A = 1.\nB", Slot::Nothing),
        ("a(X) :- call(X), co", Slot::Citation),
        ("a(X) :- call(", Slot::Nothing),
        ("a(X) :- Taint<a, ", expression),
    ] {
        assert_eq!(Cursor::new(text, text.len(), Notation::File).slot, slot, "{text}");
    }
}

#[test]
fn no_place_in_any_text_makes_the_cursor_panic() {
    let text = "é< \"a\\\" “b” ~r#\"(\"# /* > */ ), PRED : x.\n= [ :- 😀 <<(( \"";
    for (offset, notation) in (0..text.len() + 2).flat_map(|at| [(at, Notation::Query), (at, Notation::File)]) {
        let cursor = Cursor::new(text, offset, notation);
        assert!(text[cursor.replaces()].starts_with(cursor.word()));
        assert!(!cursor.surroundings().is_empty());
    }
}
