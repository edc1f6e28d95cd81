//! The comparisons.

use std::collections::BTreeSet;

use starlang::engine::{Evaluation, Program};
use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::plan::{Fixpoint, Operation, Plan, Route};
use starlang_dl_interpreter::Interpreter;

use crate::batch::BATCH;
use crate::facts::{Facts, Outputs};
use crate::source::Source;
use crate::{naive, random};

/// Few enough values for the naive evaluator.
const SMALL: u32 = 9;
/// Enough values for several words.
const LARGE: u32 = 200;

fn interpreter(source: &Source) -> Interpreter {
    let text = source.to_string();
    let program = compile_text("random.star", &text).unwrap_or_else(|errors| panic!("{errors}\n{text}"));
    Interpreter::new(Plan::new(&program))
}

fn outputs(source: &Source, evaluation: &Evaluation<'_>) -> Outputs {
    (0..source.definitions.len()).map(|output| evaluation.output(output).iter().collect()).collect()
}

/// The trace of every node of every output.
fn traces(source: &Source, evaluation: &Evaluation<'_>) -> Vec<Vec<u32>> {
    let of_output = |output| evaluation.output(output).iter().map(move |node| evaluation.trace_output(output, node));
    (0..source.definitions.len()).flat_map(of_output).collect()
}

#[test]
fn the_interpreter_computes_what_the_source_means() {
    for seed in 0..300 {
        let source = random::program(seed);
        let interpreter = interpreter(&source);
        for round in 0..3 {
            let facts = Facts::random(seed * 3 + round, SMALL);
            let found = outputs(&source, &interpreter.run(&facts.database()));
            assert_eq!(found, naive::evaluate(&source, &facts), "seed {seed}\n{source}\n{facts:?}");
        }
    }
}

#[test]
fn generated_rust_and_ascent_agree_with_the_interpreter() {
    for compiled in BATCH {
        let source = random::program(compiled.seed);
        let interpreter = interpreter(&source);
        assert_eq!((compiled.program)().tables(), interpreter.tables(), "{source}");
        for round in 0..24 {
            let facts = Facts::random(compiled.seed << 32 | round, if round % 6 == 0 { LARGE } else { SMALL });
            let database = facts.database();
            let interpreted = interpreter.run(&database);
            let expected = outputs(&source, &interpreted);
            assert_eq!((compiled.generated)(&facts), expected, "generated Rust\n{source}\n{facts:?}");
            if let Some(ascent) = compiled.ascent {
                assert_eq!(ascent(&facts), expected, "Ascent\n{source}\n{facts:?}");
            }
            let generated = (compiled.program)().run(&database);
            assert_eq!(traces(&source, &generated), traces(&source, &interpreted), "{source}\n{facts:?}");
        }
    }
}

#[test]
fn a_trace_follows_edges_to_its_finding() {
    let mut steps = 0;
    for seed in 0..60 {
        let (source, facts) = (random::program(seed), Facts::random(seed, 30));
        let (interpreter, database) = (interpreter(&source), facts.database());
        let evaluation = interpreter.run(&database);
        let edges: BTreeSet<_> = facts.edges.iter().flatten().flat_map(|&(a, b)| [[a, b], [b, a]]).collect();
        for (trace, node) in traces(&source, &evaluation).iter().zip(outputs(&source, &evaluation).iter().flatten()) {
            assert_eq!(trace.last(), Some(node));
            assert!(trace.array_windows().all(|step| edges.contains(step)), "{trace:?}\n{source}\n{facts:?}");
            steps += trace.len() - 1;
        }
    }
    assert!(steps > 500, "only {steps} steps were traced");
}

/// Agreement says little unless the random programs reach what is hard.
#[test]
fn the_batch_has_every_word_size_and_kind_of_recursion() {
    let plans: Vec<_> = BATCH.iter().map(|compiled| interpreter(&random::program(compiled.seed))).collect();
    let fixpoints: Vec<&Fixpoint> = (plans.iter().flat_map(|interpreter| &interpreter.plan().operations))
        .filter_map(|operation| if let Operation::Fixpoint(fixpoint) = operation { Some(fixpoint) } else { None })
        .collect();
    assert_eq!(fixpoints.iter().map(|fixpoint| fixpoint.width()).collect::<BTreeSet<_>>(), [8, 16, 32, 64].into());
    assert_eq!(fixpoints.iter().map(|fixpoint| fixpoint.lanes.len()).max(), Some(Fixpoint::MAX_LANES));

    let relations = fixpoints.iter().flat_map(|fixpoint| &fixpoint.relations);
    let routes: Vec<_> = relations.flat_map(|relation| &relation.triggers).map(|trigger| &trigger.route).collect();
    assert!(routes.iter().any(|route| matches!(route, Route::Here(others) if !others.is_empty())));
    assert!(routes.iter().any(|route| matches!(route, Route::Along(walk) if !walk.forward)));
    assert!(routes.contains(&&Route::Everywhere));
}
