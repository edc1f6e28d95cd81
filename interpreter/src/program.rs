//! A plan as a program of the engine.

use starlang::engine::{Program, Sets, Tables};
use starlang_dl_compiler::plan::{Operation, Plan};

use crate::fixpoint;
use crate::tables::{direction, set, tables, terms};

/// Runs a plan. Its results and traces equal those of the Rust generated from the same plan.
#[derive(Debug, Clone)]
pub struct Interpreter {
    plan: Plan,
    tables: Tables,
}

impl Interpreter {
    /// An interpreter for `plan`. Run it with [`Program::run`].
    pub fn new(plan: Plan) -> Self {
        Self { tables: tables(&plan), plan }
    }

    /// The plan, which also lists the inputs.
    pub fn plan(&self) -> &Plan {
        &self.plan
    }
}

impl Program for Interpreter {
    fn tables(&self) -> &Tables {
        &self.tables
    }

    fn evaluate(&self, sets: &mut Sets<'_>) {
        let plan = &self.plan;
        for operation in &plan.operations {
            match *operation {
                Operation::Input(target, input) => sets.input(set(target), &plan[input].name),
                Operation::Step(target, from, walk) => {
                    sets.step(set(target), set(from), &plan[walk.edge].name, direction(walk));
                }
                Operation::Union(target, ref union) => sets.union(set(target), &terms(union)),
                Operation::AllIfAny(target, witness) => sets.all_if_any(set(target), set(witness)),
                Operation::Fixpoint(ref component) => fixpoint::run(plan, component, sets),
            }
        }
    }
}
