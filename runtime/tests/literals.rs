//! Which labels each kind of literal matches.

use starlang::engine::LabelKind::{Boolean, Name, Number, String};
use starlang::engine::{LabelKind, Labels, Literal};

const LABELS: [(&str, LabelKind); 11] = [
    ("java.sql.Statement.execute", Name),
    ("global::System.IO.File", Name),
    ("reexecute", Name),
    ("Statement.execute", String),
    ("16", String),
    ("16", Number),
    ("0x10", Number),
    ("16.0", Number),
    ("9007199254740993", Number),
    ("true", Boolean),
    ("true", String),
];

/// Resolves all literals at once, and compares each with the positions in [`LABELS`] that it should match.
#[track_caller]
fn assert_matches(cases: &[(Literal, &[u32])]) {
    let table = LABELS.map(|(text, kind)| (text.into(), kind)).to_vec();
    let labels = Labels::new(table, (0..LABELS.len() as u32).map(|label| (label, label)).collect());
    let literals: Vec<_> = cases.iter().map(|(literal, _)| literal.clone()).collect();
    for ((literal, expected), found) in cases.iter().zip(labels.resolve(&literals)) {
        assert_eq!(found.iter().collect::<Vec<_>>(), *expected, "{literal:?}");
    }
}

#[test]
fn text_matches_whole_values_and_dotted_suffixes_of_names() {
    let text = |text: &'static str| Literal::Text(text.into());
    assert_matches(&[
        (text("execute"), &[0]),
        (text("Statement.execute"), &[0, 3]),
        (text("java.sql"), &[]),
        (text("Execute"), &[]),
        (text("System.IO.File"), &[1]),
        (text("global::System.IO.File"), &[1]),
        (text("16"), &[4, 5]),
        (text("true"), &[9, 10]),
    ]);
}

#[test]
fn a_regex_matches_all_of_a_value_name_or_suffix() {
    let regex = |pattern: &'static str| Literal::Regex(pattern.into());
    assert_matches(&[
        (regex("exec"), &[]),
        (regex("exec|execute"), &[0]),
        (regex(".*execute"), &[0, 2, 3]),
        (regex("^exec.*?$"), &[0]),
        (regex(r"(?i)system\..*"), &[1]),
        (regex("(?x) 1 6 # a comment"), &[4, 5]),
    ]);
}

#[test]
fn numbers_and_booleans_match_by_value_and_kind() {
    let number = |text: &'static str| Literal::Number(text.into());
    assert_matches(&[
        (number("16"), &[5, 6, 7]),
        (number("-16"), &[]),
        (number("16.5"), &[]),
        (number("9007199254740992"), &[]),
        (number("9007199254740993"), &[8]),
        (Literal::Boolean(true), &[9]),
        (Literal::Boolean(false), &[]),
    ]);
}
