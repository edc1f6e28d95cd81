//! Evaluation alone, on the graph of real code.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use starlang::engine::{Database, NodeSet, Program};
use starlang_dl_authoring::{Project, Rules};
use starlang_dl_checker::{Codebase, evaluate};
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Passes, compile_packs, compile_query};
use starlang_dl_interpreter::Interpreter;

use crate::table::{Table, best, timed};
use crate::{Options, peers};

starlang::starlang! {
    struct Security;
    pack "../rulesets/security".
}

pub(crate) const SECURITY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../rulesets/security");
const QUERY: &str = r#"Taint<CallExpression<"java.net.URL.openStream">, PRED:PtSanitizer, PRED:PtSink>"#;

pub(crate) fn measure(options: &Options, table: &mut Table) -> Result<()> {
    let Some(jdk) = table.need("--jdk", options.jdk.as_ref()) else { return Ok(()) };
    let code = Codebase::load(&[jdk.join("java.base")], None)?;
    let database = code.graph().database();
    let program = compile_packs(&[Path::new(SECURITY)], Passes::default()).map_err(|errors| anyhow!("{errors}"))?;
    let interpreter = Interpreter::new(Plan::new(&program));
    let expected = findings(&interpreter, database);

    let work = "The security pack on `java.base`, evaluation only";
    let time = |program: &dyn Program| {
        best(|| {
            let fresh = database.without_indexes();
            let (time, found) = timed(|| findings(program, &fresh));
            ensure!(found == expected, "the generated Rust and the interpreter differ");
            Ok(time)
        })
    };
    let ours = time(Security::program())?;
    table.faster(work, ours, "our interpreter", time(&interpreter)?);
    let indexed = |program: &dyn Program| best(|| Ok(timed(|| findings(program, database)).0));
    table.faster(
        "The same, with indexes built",
        indexed(Security::program())?,
        "our interpreter",
        indexed(&interpreter)?,
    );
    table.alone("A taint query on `java.base`, graph in memory", query(database)?);
    if !options.no_peers {
        let trial = peers::Trial::new(&program, database, expected)?;
        if table.need("souffle on PATH", peers::on_path("souffle")).is_some() {
            table.faster(work, ours, "Soufflé, compiled", trial.souffle()?);
        }
        table.faster(work, ours, "Ascent", trial.ascent()?);
    }
    completion(code, table)
}

/// The first key in a word has to work out its context, and the later ones find that done.
fn completion(code: Codebase, table: &Table) -> Result<()> {
    let nothing = compile_packs(&[] as &[&Path], Passes::default()).map_err(|errors| anyhow!("{errors}"))?;
    let rules = Rules::new(&[], &nothing);
    let project = Project::new(code, &rules);
    let time = |prefix: &str| {
        let (time, found) = timed(|| project.complete(prefix, prefix.len()));
        ensure!(!found.items.is_empty(), "nothing completes `{prefix}`");
        Ok(time)
    };
    for prefix in ["PRED:", "CallExpression<\"", "CallExpression<\"getProperty\"> and HasArg1<\""] {
        let first = best(|| time("StringLiteral<\"").and_then(|_| time(prefix)))?;
        table.alone(&format!("Completing `{prefix}` on `java.base`"), first);
        table.alone("The next key in the same word", best(|| time(&format!("{prefix}s")))?);
    }
    Ok(())
}

fn findings(program: &dyn Program, database: &Database) -> Vec<NodeSet> {
    let evaluation = evaluate(program, database);
    (0..program.rules().len()).map(|rule| evaluation.rule(rule).clone()).collect()
}

/// From the query's text to its matches.
fn query(database: &Database) -> Result<Duration> {
    best(|| {
        let (time, found) = timed(|| {
            let program =
                compile_query(QUERY, &[] as &[&Path], Passes::default()).map_err(|errors| anyhow!("{errors}"))?;
            anyhow::Ok(findings(&Interpreter::new(Plan::new(&program)), database))
        });
        ensure!(!found?[0].is_empty(), "the query matches nothing");
        Ok(time)
    })
}
