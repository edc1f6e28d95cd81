//! A naive evaluator of the normal form, over a handful of nodes.

use proptest::prelude::*;
use starlang_dl_compiler::normal::{Citation, Direction, Program, Rule, Unary};

pub(crate) const NODES: usize = 3;

pub(crate) type Set = [bool; NODES];

/// The inputs `p` and `q`, and `e` and `f`.
#[derive(Debug, Clone)]
pub(crate) struct Facts {
    pub sets: [Set; 2],
    pub edges: [[Set; NODES]; 2],
}

pub(crate) fn facts() -> impl Strategy<Value = Facts> {
    any::<([Set; 2], [[Set; NODES]; 2])>().prop_map(|(sets, edges)| Facts { sets, edges })
}

/// The first output of `program`.
pub(crate) fn evaluate(program: &Program, facts: &Facts) -> Set {
    let mut state = State { facts, predicates: vec![Set::default(); program.predicates.len()] };
    for component in &program.components {
        let rounds = if component.recursive { NODES * component.predicates.len() } else { 1 };
        for &predicate in std::iter::repeat_n(&component.predicates, rounds).flatten() {
            let derives = |node| program[predicate].rules.iter().any(|rule| state.derives(rule, node));
            state.predicates[predicate.index()] = std::array::from_fn(derives);
        }
    }
    std::array::from_fn(|node| state.holds(Citation { set: program.outputs[0].set, negated: false }, node))
}

struct State<'a> {
    facts: &'a Facts,
    predicates: Vec<Set>,
}

impl State<'_> {
    fn derives(&self, rule: &Rule, x: usize) -> bool {
        let steps = rule.step.is_none_or(|step| {
            let edge = &self.facts.edges[step.edge.index()];
            let joins = |y: usize| if step.direction == Direction::Outgoing { edge[x][y] } else { edge[y][x] };
            (0..NODES).any(|y| joins(y) && self.holds(step.target, y))
        });
        steps
            && rule.local.iter().all(|&citation| self.holds(citation, x))
            && rule.disconnected.iter().all(|&citation| (0..NODES).any(|z| self.holds(citation, z)))
    }

    fn holds(&self, Citation { set, negated }: Citation, node: usize) -> bool {
        let member = match set {
            Unary::All => true,
            Unary::Input(input) => self.facts.sets[input.index()][node],
            Unary::Literal(_) => false,
            Unary::Predicate(predicate) => self.predicates[predicate.index()][node],
        };
        member != negated
    }
}
