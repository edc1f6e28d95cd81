//! What Rust's lexer does to rules, and where the macro's errors point.

use starlang::{Label, starlang};

#[test]
fn errors_point_at_the_offending_tokens() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

#[test]
#[rustfmt::skip]
fn tokens_that_rust_glues_or_splits_read_as_in_a_file() {
    starlang! {
        /// A doc comment before the first item is not a header's.
        input p(X). output port, below, path, none, all.
        port = 587.
        below = -1.5 or PRED:port.
        /** A block of documentation. */
        path = ~r#"a\.b"+"#.
        none(X):-!all(X).
        all(X):-.
    }
    let mut program = Program::new();
    program.insert_p('p');
    program.label('i', Label::integer(587));
    program.label('f', Label::float(-1.5));
    program.label('s', Label::string("a.b\""));
    let outputs = program.run();
    let sets = [outputs.port, outputs.below, outputs.path, outputs.none, outputs.all];
    assert_eq!(sets.map(|set| set.iter().collect::<String>()), ["i", "if", "s", "", "pifs"]);
}

#[test]
fn rules_may_come_from_another_macro() {
    macro_rules! complement {
        ($visibility:vis $name:ident, $literal:literal) => {
            starlang! { $visibility struct $name; output others. others = not $literal. }
        };
    }
    complement!(pub(crate) NotOne, 1);
    let mut program = NotOne::new();
    (1..=2).for_each(|value| program.label(value, Label::integer(value)));
    assert!(program.run().others.iter().eq(&[2]));
}

#[test]
fn the_macro_sees_the_definitions_of_its_packs() {
    starlang! {
        pack "examples/rules".
        input start(X), next(X, Y).
        output reached.
        reached = Reach<next, start>.
    }
    let mut program = Program::new();
    program.insert_start(1);
    program.extend_next([(1, 2), (3, 1)]);
    assert!(program.run().reached.iter().eq(&[1, 2]));
}
