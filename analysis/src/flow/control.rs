//! Branches, loops, jumps and exceptions.

use starlang_dl_ir::{BinaryOp, Case, Catch, Constant, Expr, ExprId, Label};

use super::call::Operand;
use super::guard::Branches;
use super::heap::CellId;
use super::state::State;
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Local, Relation};
use crate::models::Step;

/// A loop whose constants still change after this many passes loses them all.
const MAX_PASSES: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Jump {
    Exit(Label),
    Return,
    Throw,
}

/// A construct that stops jumps, and the state in which each kind of jump has reached it.
pub(super) struct Frame {
    /// `None` for a `finally`, which stops them all.
    stops: Option<Jump>,
    arrivals: Vec<(Jump, State)>,
}

impl Flow<'_> {
    pub(super) fn control(&mut self, id: ExprId, expr: &Expr) -> Value {
        match expr {
            Expr::Block(exprs) => return exprs.iter().fold(Value::NULL, |_, &expr| self.expr(expr)),
            Expr::If { test, then, otherwise } => return self.conditional(*test, *then, *otherwise),
            Expr::And(_) | Expr::Or(_) => {
                let Branches { yes, no } = self.branches(id, false);
                self.state = yes.0;
                return self.converge(yes.1, no.0, no.1);
            }
            Expr::Coalesce(first, second) => return self.coalesce(*first, *second),
            Expr::Switch(subject, cases) => self.switch(*subject, cases),
            Expr::Loop(body) => self.repeat(id, *body),
            Expr::Labeled(label, body) => {
                let exits = self.within(Some(Jump::Exit(*label)), |flow| flow.statement(*body));
                exits.into_iter().for_each(|(_, state)| self.merge(state));
            }
            Expr::Exit(label) => self.jump(Jump::Exit(*label)),
            Expr::Return(None) => self.leave(Value::NULL, Some(false)),
            Expr::Return(Some(value)) => self.give_back(*value),
            Expr::Throw(value) => {
                let value = self.expr(*value);
                self.throw(Some(value));
            }
            Expr::Try { body, catches, finally } => self.attempt(*body, catches, *finally),
            _ => {}
        }
        Value::NULL
    }

    fn statement(&mut self, id: ExprId) {
        self.expr(id);
    }

    /// Goes on from the current state with `value`, or from `other` with its own.
    pub(super) fn converge(&mut self, value: Value, other: State, other_value: Value) -> Value {
        let value = match (self.state.is_live(), other.is_live()) {
            (true, true) => self.join(value, other_value),
            (true, false) => value,
            (false, _) => other_value,
        };
        self.merge(other);
        value
    }

    fn conditional(&mut self, test: ExprId, then: ExprId, otherwise: Option<ExprId>) -> Value {
        let Branches { yes, no } = self.branches(test, true);
        self.state = yes.0;
        let first = self.expr(then);
        let after_then = std::mem::replace(&mut self.state, no.0);
        let second = otherwise.map_or(Value::NULL, |otherwise| self.expr(otherwise));
        self.converge(second, after_then, first)
    }

    fn coalesce(&mut self, first: ExprId, second: ExprId) -> Value {
        let value = self.expr(first);
        match value.constant() {
            Some(Constant::Null) => self.expr(second),
            Some(_) => value,
            None => {
                let skipped = self.state.clone();
                let fallback = self.expr(second);
                self.converge(fallback, skipped, value)
            }
        }
    }

    fn switch(&mut self, subject: Option<ExprId>, cases: &[Case]) {
        let subject = subject.map(|subject| self.operand(subject));
        let mut entries = Vec::with_capacity(cases.len());
        for case in cases {
            let mut entry = State::dead();
            for &test in &case.tests {
                let Branches { yes, no } = match &subject {
                    Some(subject) => self.compare_case(subject, test),
                    None => self.branches(test, true),
                };
                entry = self.join_states(yes.0, &entry);
                self.state = no.0;
            }
            entries.push(entry);
        }
        let mut unmatched = self.state.take();
        for (case, entry) in cases.iter().zip(entries) {
            let entry = if case.tests.is_empty() { unmatched.take() } else { entry };
            self.merge(entry);
            self.expr(case.body);
        }
        self.merge(unmatched);
    }

    fn compare_case(&mut self, subject: &Operand, test: ExprId) -> Branches {
        let case = self.operand(test);
        let folded = subject.value.constant().zip(case.value.constant());
        let shape = folded
            .and_then(|(left, right)| fold::binary(BinaryOp::Equal, left, right))
            .map_or(Shape::NUMBER, Shape::from);
        let test = self.comparison(BinaryOp::Equal, subject, &case);
        self.split(Value { test, ..shape.into() }, true)
    }

    /// The first pass finds what the body assigns, and the second, over the same nodes, what reads that next time round.
    fn repeat(&mut self, id: ExprId, body: ExprId) {
        let earlier = self.back_edges.remove(&id);
        let mut has_back_edge = earlier.is_some();
        earlier.into_iter().for_each(|state| self.merge(state));
        for pass in 1.. {
            let start = self.state.clone();
            self.expr(body);
            if !self.state.is_live() {
                return;
            }
            let end = self.state.take();
            if !has_back_edge {
                // The first round is over, with all its exits. What held only before it does not hold again.
                (self.state, has_back_edge) = (end, true);
                continue;
            }
            let mut next = self.join_states(start.clone(), &end);
            if pass > MAX_PASSES || !start.knows_more_than(&next) {
                self.back_edges.insert(id, end);
                return;
            }
            if pass == MAX_PASSES {
                next.forget_constants();
            }
            self.state = next;
        }
    }

    /// Runs `body` under a new frame, and gives the jumps that the frame stopped.
    fn within(&mut self, stops: Option<Jump>, body: impl FnOnce(&mut Self)) -> Vec<(Jump, State)> {
        self.frames.push(Frame { stops, arrivals: Vec::new() });
        body(self);
        self.frames.pop().map(|frame| frame.arrivals).unwrap_or_default()
    }

    fn jump(&mut self, jump: Jump) {
        if !self.state.is_live() {
            return;
        }
        match (self.frames.iter().rposition(|frame| frame.stops.is_none_or(|stops| stops == jump)), jump) {
            (Some(frame), _) => {
                let arrivals = &mut self.frames[frame].arrivals;
                let earlier = arrivals.iter().position(|&(kind, _)| kind == jump).map(|at| arrivals.swap_remove(at).1);
                let state = self.state.take();
                let joined = if let Some(earlier) = earlier { self.join_states(earlier, &state) } else { state };
                self.frames[frame].arrivals.push((jump, joined));
            }
            (None, Jump::Throw) => {
                if let Some(exception) = self.state.get(CellId::THROWN).copied() {
                    let whole = self.whole(&exception);
                    self.thrown = self.merges.merge(self.thrown, whole);
                }
                self.state = State::dead();
            }
            (None, _) => {
                let earlier = self.returned.take();
                self.merge(earlier);
                self.returned = self.state.take();
            }
        }
    }

    fn give_back(&mut self, expr: ExprId) {
        let Branches { yes, no } = match self.ir.exprs[expr] {
            Expr::And(_) | Expr::Or(_) => self.branches(expr, false),
            _ => {
                let value = self.expr(expr);
                if !self.is_verdict(&value) {
                    let value = self.returned_node(expr, value);
                    return self.leave(value, value.constant().map(fold::truth));
                }
                self.split(value, true)
            }
        };
        for ((state, value), truth) in [(yes, true), (no, false)] {
            self.state = state;
            let value = self.returned_node(expr, value);
            self.leave(value, Some(truth));
        }
    }

    fn returned_node(&mut self, expr: ExprId, value: Value) -> Value {
        if !self.state.is_live() {
            return value;
        }
        let (node, value) = self.occurrence(expr, value);
        for node in self.with_stand_in(node) {
            self.fragment.edge(Relation::Returned, node, Local::DECLARATION);
            self.cast_by_markers(node, |steps| steps == [Step::Returned]);
        }
        value
    }

    /// Returns a value whose truth may be known.
    pub(super) fn leave(&mut self, value: Value, truth: Option<bool>) {
        if self.state.is_live() {
            self.note_verdict(truth);
            self.state.set(CellId::RESULT, value);
            self.jump(Jump::Return);
        }
    }

    pub(super) fn throw(&mut self, exception: Option<Value>) {
        if self.state.is_live() {
            *self.state.slot(CellId::THROWN) = exception;
            self.jump(Jump::Throw);
        }
    }

    pub(super) fn is_in_try(&self) -> bool {
        self.frames.iter().any(|frame| frame.stops.is_none_or(|stops| stops == Jump::Throw))
    }

    /// Goes on, and also throws.
    pub(super) fn may_throw(&mut self, exception: Option<Value>) {
        if self.is_in_try() {
            let state = self.state.clone();
            self.throw(exception);
            self.state = state;
        } else if let Some(exception) = exception {
            self.thrown = self.merges.merge(self.thrown, exception.front);
        }
    }

    fn attempt(&mut self, body: ExprId, catches: &[Catch], finally: Option<ExprId>) {
        let Some(finally) = finally else { return self.handle(body, catches) };
        let arrivals = self.within(None, |flow| flow.handle(body, catches));
        // Within a block that is itself being repeated for a jump, all ways in share one pass, or nesting would multiply.
        if self.is_unwinding {
            let ends_normally = self.state.is_live();
            let jumps: Vec<Jump> = arrivals.iter().map(|&(jump, _)| jump).collect();
            arrivals.into_iter().for_each(|(_, state)| self.merge(state));
            self.expr(finally);
            let after = self.state.take();
            for jump in jumps {
                self.state = after.clone();
                self.jump(jump);
            }
            self.state = if ends_normally { after } else { State::dead() };
            return;
        }
        self.expr(finally);
        let normal = self.state.take();
        for (jump, state) in arrivals {
            // Each way through has its own nodes, so that none leaks its values into another.
            self.forget_nodes(finally);
            (self.state, self.is_unwinding) = (state, true);
            self.expr(finally);
            self.is_unwinding = false;
            self.jump(jump);
        }
        self.forget_nodes(finally);
        self.state = normal;
    }

    fn forget_nodes(&mut self, id: ExprId) {
        self.nodes[id] = None;
        self.ir.exprs[id].for_each_child(|child| self.forget_nodes(child));
    }

    fn handle(&mut self, body: ExprId, catches: &[Catch]) {
        if catches.is_empty() {
            return self.statement(body);
        }
        let start = self.state.clone();
        let thrown = self.within(Some(Jump::Throw), |flow| flow.statement(body)).pop();
        // With no call and no `throw` in the body, only an operator can fail, at any point of it.
        let mut caught = thrown.map_or_else(|| self.join_states(start, &self.state.clone()), |(_, state)| state);
        let exception = caught
            .slot(CellId::THROWN)
            .take()
            .map_or(Shape::ANY.into(), |exception| Value::new(exception.front, exception.shape.widened()));
        for catch in catches {
            let before = std::mem::replace(&mut self.state, caught.clone());
            if let Some(target) = catch.target {
                self.assign(target, exception);
            }
            self.expr(catch.body);
            self.merge(before);
        }
    }
}
