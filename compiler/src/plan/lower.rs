//! From the normal form to set expressions.

use super::graph::{Component, Expr, ExprId, Graph, ShapeId};
use super::shape::ShapeBuilder;
use super::{RelationId, Term};
use crate::normal::{Citation, PredicateId, Program, Rule, Unary};

/// The expression of every predicate.
pub(super) struct Lowering<'a> {
    program: &'a Program,
    graph: Graph,
    predicates: Vec<ExprId>,
}

impl<'a> Lowering<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        let graph = Graph::new();
        let mut lowering = Self { program, predicates: vec![graph.empty; program.predicates.len()], graph };
        for component in &program.components {
            if component.recursive {
                lowering.recursive(&component.predicates);
            } else {
                component.predicates.iter().for_each(|&predicate| lowering.plain(predicate));
            }
        }
        lowering
    }

    pub(super) fn finish(self) -> Graph {
        self.graph
    }

    pub(super) fn unary(&mut self, set: Unary) -> ExprId {
        match set {
            Unary::All => self.graph.all,
            Unary::Input(input) => self.graph.intern(Expr::Input(input)),
            Unary::Literal(literal) => self.graph.intern(Expr::Literal(literal)),
            Unary::Predicate(predicate) => self.predicates[predicate.index()],
        }
    }

    /// The body of `rule` as a term, unless it holds nowhere.
    pub(super) fn possible_body(&mut self, rule: &Rule) -> Option<Term<ExprId>> {
        Some(self.body(rule)).filter(|term| !self.graph.is_never(term))
    }

    fn body(&mut self, rule: &Rule) -> Term<ExprId> {
        let mut term = self.conjunction(&rule.local);
        if let Some(step) = rule.step {
            let target = self.citation(step.target);
            term.all.push(self.graph.step(target, step.into()));
        }
        for &citation in &rule.disconnected {
            let witness = self.citation(citation);
            term.all.push(self.graph.all_if_any(witness));
        }
        self.graph.simplify(term)
    }

    fn conjunction(&mut self, citations: &[Citation]) -> Term<ExprId> {
        let mut term = Term::EVERY_NODE;
        for citation in citations {
            let side = if citation.negated { &mut term.none } else { &mut term.all };
            side.push(self.unary(citation.set));
        }
        term
    }

    fn citation(&mut self, citation: Citation) -> ExprId {
        let term = self.conjunction(&[citation]);
        self.graph.union(vec![term])
    }

    fn plain(&mut self, predicate: PredicateId) {
        let terms = self.program[predicate].rules.iter().map(|rule| self.body(rule)).collect();
        self.predicates[predicate.index()] = self.graph.union(terms);
    }

    fn recursive(&mut self, members: &[PredicateId]) {
        let mut builder = ShapeBuilder::new(members);
        let mut seeds = Vec::new();
        for (head, &predicate) in members.iter().enumerate() {
            let rules = self.program[predicate].rules.iter();
            let bases = rules.filter(|rule| !builder.add_if_recursive(RelationId::new(head), rule));
            let terms = bases.map(|rule| self.body(rule)).collect();
            seeds.push(Some(self.graph.union(terms)).filter(|&seed| seed != self.graph.empty));
        }
        if seeds.iter().all(Option::is_none) {
            return;
        }
        let (shape, guards) = builder.finish();
        seeds.resize(shape.relations, None);
        let guards = guards.iter().map(|guard| self.body(guard)).collect();
        let shape = ShapeId::new(self.graph.shapes.insert_full(shape).0);
        let component = self.graph.intern(Expr::Component(Component { shape, seeds, guards }));
        self.graph.names.entry(component).or_insert(members[0]);
        for (relation, predicate) in members.iter().enumerate() {
            self.predicates[predicate.index()] = self.graph.intern(Expr::Member(component, RelationId::new(relation)));
        }
    }
}
