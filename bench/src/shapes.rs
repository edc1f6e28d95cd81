//! Reachability on made-up graphs, beside Ascent.

use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use starlang::engine::NodeSet;
use starlang_dl_compiler::compile_text;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_interpreter::Interpreter;

use crate::Options;
use crate::graphs::{self, Facts};
use crate::subjects::{self, REACH_1, REACH_24, Run, Subject};
use crate::table::{Table, best};

type Graph = fn(u32) -> Facts;

const UNFRIENDLY: [(&str, Graph); 4] = [
    ("Backward chain", graphs::backward_chain),
    ("Random graph", graphs::random),
    ("One component", graphs::one_component),
    ("Hub", graphs::hub),
];

pub(crate) fn friendly(options: &Options, table: &mut Table) -> Result<()> {
    for (work, subject) in [("One recursive rule", REACH_1), ("24 such rules", REACH_24)] {
        let trial = Trial::new(subject, graphs::program_like(options.nodes))?;
        let ours = trial.beside_ascent(work, options, table)?;
        table.longer(&format!("{work}, on hashed nodes"), trial.time(trial.subject.hashed)?, "dense nodes", ours);
    }
    Ok(())
}

pub(crate) fn unfriendly(options: &Options, table: &mut Table) -> Result<()> {
    for (work, graph) in UNFRIENDLY {
        let whole = Trial::new(REACH_1, graph(options.nodes))?.beside_ascent(work, options, table)?;
        let quarter = Trial::new(REACH_1, graph(options.nodes / 4))?.time(REACH_1.dense)?;
        table.longer(work, whole, "a quarter of the nodes", quarter);
    }
    Ok(())
}

/// A program with its facts, and the interpreter's results, which every other evaluator must give too.
struct Trial {
    subject: Subject,
    facts: Facts,
    expected: Vec<NodeSet>,
}

impl Trial {
    fn new(subject: Subject, facts: Facts) -> Result<Self> {
        let program = compile_text("benchmark.star", subject.text).map_err(|errors| anyhow!("{errors}"))?;
        let expected = subjects::interpret(&Interpreter::new(Plan::new(&program)), &facts);
        Ok(Self { subject, facts, expected })
    }

    fn time(&self, evaluator: fn(&Facts) -> Run) -> Result<Duration> {
        best(|| {
            let Run { time, outputs } = evaluator(&self.facts);
            ensure!(outputs == self.expected, "an evaluator's results differ from the interpreter's");
            Ok(time)
        })
    }

    fn beside_ascent(&self, work: &str, options: &Options, table: &Table) -> Result<Duration> {
        let ours = self.time(self.subject.dense)?;
        if options.no_peers {
            table.alone(work, ours);
        } else {
            let [serial, parallel] = self.subject.ascent.map(|peer| self.time(peer));
            table.faster(work, ours, "Ascent", serial?.min(parallel?));
        }
        Ok(ours)
    }
}
