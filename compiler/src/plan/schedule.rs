//! Orders the live expressions so that many recursive components are ready at once, and numbers their sets.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use super::graph::{Component, Expr, ExprId, Graph, ShapeId};
use super::pack::{Lane, pack};
use super::{Fixpoint, Operation, SetId, Term};
use crate::normal::{Literal, Program};

#[derive(Default)]
pub(super) struct Schedule {
    pub(super) literals: Vec<Literal>,
    pub(super) operations: Vec<Operation>,
    pub(super) set_count: usize,
    sets: HashMap<ExprId, SetId>,
}

impl Schedule {
    pub(super) fn new(program: &Program, graph: &Graph, kept: &[ExprId]) -> Self {
        let uses = graph.uses(kept);
        let live: Vec<_> = graph.ids().filter(|expr| uses[expr.index()] > 0).collect();
        let mut schedule = Self::default();
        for &expr in &live {
            if let Expr::Literal(literal) = graph[expr] {
                schedule.number(expr);
                schedule.literals.push(program[literal].clone());
            }
        }
        let mut agenda = Agenda::new(graph, &live);
        loop {
            while let Some(expr) = agenda.plain.pop_first() {
                schedule.plain(graph, expr);
                agenda.complete(expr);
            }
            let Some((shape, components)) = agenda.take_components() else { return schedule };
            let lanes: Vec<_> = components.iter().map(|&ready| schedule.lane(program, &agenda, ready)).collect();
            let fixpoint = pack(&graph[shape], &lanes);
            schedule.operations.push(Operation::Fixpoint(fixpoint));
            components.into_iter().for_each(|(expr, _)| agenda.complete(expr));
        }
    }

    pub(super) fn set(&self, expr: ExprId) -> SetId {
        self.sets[&expr]
    }

    pub(super) fn term(&self, term: &Term<ExprId>) -> Term {
        let sets = |exprs: &[ExprId]| exprs.iter().map(|&expr| self.set(expr)).collect();
        Term { all: sets(&term.all), none: sets(&term.none) }
    }

    fn number(&mut self, expr: ExprId) -> SetId {
        let set = SetId::new(self.set_count);
        self.set_count += 1;
        self.sets.insert(expr, set);
        set
    }

    fn plain(&mut self, graph: &Graph, expr: ExprId) {
        let operation = match &graph[expr] {
            Expr::Literal(_) | Expr::Component(_) | Expr::Member(..) => return,
            Expr::Input(input) => Operation::Input(self.number(expr), *input),
            Expr::Step(from, walk) => Operation::Step(self.number(expr), self.set(*from), *walk),
            Expr::AllIfAny(witness) => Operation::AllIfAny(self.number(expr), self.set(*witness)),
            Expr::Union(terms) => {
                Operation::Union(self.number(expr), terms.iter().map(|term| self.term(term)).collect())
            }
        };
        self.operations.push(operation);
    }

    fn lane(&mut self, program: &Program, agenda: &Agenda<'_>, (expr, component): (ExprId, &Component)) -> Lane {
        let graph = agenda.graph;
        let results = agenda.readers[expr.index()].iter().filter_map(|&reader| match graph[reader] {
            Expr::Member(_, relation) => Some((relation, self.number(reader))),
            _ => None,
        });
        Lane {
            results: results.collect(),
            name: program[graph.names[&expr]].name.clone(),
            seeds: component.seeds.iter().map(|&seed| seed.map(|seed| self.set(seed))).collect(),
            guards: component.guards.iter().map(|guard| self.term(guard)).collect(),
        }
    }
}

/// The expressions whose operands are computed.
struct Agenda<'a> {
    graph: &'a Graph,
    readers: Vec<Vec<ExprId>>,
    /// For each expression, how many operands it still waits for.
    waiting: Vec<usize>,
    /// For each expression, the longest chain of components that waits for it.
    heights: Vec<usize>,
    plain: BTreeSet<ExprId>,
    components: Vec<(ExprId, &'a Component)>,
}

impl<'a> Agenda<'a> {
    fn new(graph: &'a Graph, live: &[ExprId]) -> Self {
        let count = graph.exprs.len();
        let mut agenda = Self {
            graph,
            readers: vec![Vec::new(); count],
            waiting: vec![0; count],
            heights: vec![0; count],
            plain: BTreeSet::new(),
            components: Vec::new(),
        };
        for &expr in live {
            let operands = graph[expr].operands();
            agenda.waiting[expr.index()] = operands.len();
            operands.iter().for_each(|operand| agenda.readers[operand.index()].push(expr));
            if operands.is_empty() {
                agenda.make_ready(expr);
            }
        }
        for &expr in live.iter().rev() {
            let above = agenda.readers[expr.index()].iter().map(|reader| agenda.heights[reader.index()]).max();
            agenda.heights[expr.index()] = above.unwrap_or(0) + usize::from(matches!(graph[expr], Expr::Component(_)));
        }
        agenda
    }

    fn make_ready(&mut self, expr: ExprId) {
        if let Expr::Component(component) = &self.graph[expr] {
            self.components.push((expr, component));
        } else {
            self.plain.insert(expr);
        }
    }

    fn complete(&mut self, expr: ExprId) {
        for reader in std::mem::take(&mut self.readers[expr.index()]) {
            self.waiting[reader.index()] -= 1;
            if self.waiting[reader.index()] == 0 {
                self.make_ready(reader);
            }
        }
    }

    /// Ready components for one fixpoint. None waits for another, since all are ready.
    ///
    /// The one that most others wait for picks the shape. So the last components of a pack, its taint rules, stay until
    /// all of them are ready, even if only some have recursive sources or sanitizers.
    fn take_components(&mut self) -> Option<(ShapeId, Vec<(ExprId, &'a Component)>)> {
        self.components.sort_by_key(|&(expr, _)| (Reverse(self.heights[expr.index()]), expr));
        let shape = self.components.first()?.1.shape;
        let alike = self.components.extract_if(.., |(_, component)| component.shape == shape);
        Some((shape, alike.take(Fixpoint::MAX_LANES).collect()))
    }
}
