//! No kind of syntax loses a value unnoticed: one file has every kind, and a marked value wherever one can stand.

use super::support::{assert_keeps_marks, unused_kinds};

const EVERY_KIND: &str = include_str!("every_kind.py");

#[test]
fn the_file_has_every_kind_in_the_grammar() {
    assert_eq!(unused_kinds([(tree_sitter_python::LANGUAGE.into(), EVERY_KIND)]), [""; 0]);
}

#[test]
fn every_marked_value_is_lowered() {
    assert_keeps_marks(&super::valid(EVERY_KIND), EVERY_KIND);
}
