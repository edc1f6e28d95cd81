//! Conditions, and what each of their branches learns about the values that they test.

use smallvec::SmallVec;
use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Name, UnaryOp};

use super::call::Operand;
use super::heap::CellId;
use super::state::State;
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Front, Local, Relation};
use crate::program::FunctionRef;

/// How many values a test speaks of for one operand: the operand, and those that it was computed from.
const MAX_SUBJECTS: usize = 3;

/// What the truth of a value says of others: a range of [`Guards::subjects`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Test {
    start: u32,
    length: u8,
    is_negated: bool,
}

impl Test {
    pub(super) fn negated(self) -> Self {
        Self { is_negated: !self.is_negated, ..self }
    }
}

/// A cell that a test looked at.
#[derive(Debug, Clone, Copy)]
pub(super) struct Subject {
    cell: CellId,
    /// The cell's count of stores at the time. After one more, the test speaks of a value that is gone.
    stores: u32,
    /// The operand through which the test saw it.
    operand: Local,
    lesson: Lesson,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Lesson {
    /// Only that the test had its outcome, which a rule may know the meaning of.
    Outcome,
    /// Where the test is true, the subject is this constant.
    Equals(Constant),
    /// Where the test is false, the subject is a null pointer.
    Present,
    /// Where the test is true, the subject is an element of the collection at this node.
    Among(Local),
    /// On this outcome, the subject has this role.
    Role(bool, Name),
    /// The subject comes out of this callee at one node when it returns false, and at another when true.
    Through(FunctionRef, [Local; 2]),
}

#[derive(Default)]
pub(super) struct Guards {
    subjects: Vec<Subject>,
    /// Where each parameter was last seen when the function returned false, and when true.
    verdicts: Vec<[Front; 2]>,
    /// Whether any condition taught anything.
    has_learnt: bool,
}

/// The state and the value of a condition where it is true, and where it is false.
pub(super) struct Branches {
    pub(super) yes: (State, Value),
    pub(super) no: (State, Value),
}

impl Flow<'_> {
    /// Evaluates a condition, and leaves the current state dead. Where its value is used rather than branched on, it is
    /// not `decisive`, and outcomes that teach nothing get no nodes.
    pub(super) fn branches(&mut self, id: ExprId, decisive: bool) -> Branches {
        match &self.ir.exprs[id] {
            Expr::And(operands) => self.short_circuit(operands, true, decisive),
            Expr::Or(operands) => self.short_circuit(operands, false, decisive),
            Expr::Unary(UnaryOp::Not, operand) if decisive => {
                let Branches { yes, no } = self.branches(*operand, true);
                let boolean = |flag| Shape::from(Constant::Boolean(flag)).into();
                Branches { yes: (no.0, boolean(true)), no: (yes.0, boolean(false)) }
            }
            _ => {
                let operand = self.operand(id);
                let test = operand.value.test.or_else(|| self.null_test(&operand).filter(|_| decisive));
                let value = Value { test, ..operand.value };
                let decisive = decisive || self.is_verdict(&value);
                let mut branches = self.split(value, decisive);
                if self.unit.conventions.pointers {
                    self.correlate(id, &mut branches);
                }
                branches
            }
        }
    }

    /// Evaluates operands for as long as their truth is `goes_on`.
    fn short_circuit(&mut self, operands: &[ExprId], goes_on: bool, decisive: bool) -> Branches {
        let (mut stopped, mut last) = ((State::dead(), Value::default()), Value::default());
        for &operand in operands {
            let Branches { yes, no } = self.branches(operand, decisive);
            let (onward, stop) = if goes_on { (yes, no) } else { (no, yes) };
            self.state = stop.0;
            let value = self.converge(stop.1, stopped.0, stopped.1);
            stopped = (std::mem::replace(&mut self.state, onward.0), value);
            last = onward.1;
        }
        let finished = (self.state.take(), last);
        if goes_on { Branches { yes: finished, no: stopped } } else { Branches { yes: stopped, no: finished } }
    }

    /// Whether the value is the outcome of a check, as opposed to just the result of a call.
    pub(super) fn is_verdict(&self, value: &Value) -> bool {
        value.test.is_some_and(|test| {
            value.shape.is_numeric() || self.subjects(test).iter().any(|subject| subject.lesson != Lesson::Outcome)
        })
    }

    pub(super) fn split(&mut self, value: Value, decisive: bool) -> Branches {
        let known = value.constant().map(fold::truth);
        let before = self.state.take();
        let [no, yes] = [false, true].map(|truth| {
            if known != Some(!truth) {
                self.state = before.clone();
            }
            if let Some(test) = value.test.filter(|_| decisive && known.is_none() && self.state.is_live()) {
                self.learn(test, truth != test.is_negated);
            }
            (self.state.take(), Value { test: None, ..value })
        });
        Branches { yes, no }
    }

    fn subjects(&self, test: Test) -> &[Subject] {
        &self.guards.subjects[test.start as usize..][..test.length.into()]
    }

    fn learn(&mut self, test: Test, outcome: bool) {
        for Subject { cell, stores, operand, lesson } in SmallVec::<[Subject; 4]>::from_slice(self.subjects(test)) {
            let Some(held) = self.state.get(cell).copied().filter(|_| self.heap.cells[cell].stores == stores) else {
                continue;
            };
            self.guards.has_learnt = true;
            if let Lesson::Equals(constant) = lesson {
                if outcome {
                    self.state.set(cell, Shape::from(constant).into());
                }
                continue;
            }
            if lesson == Lesson::Present {
                if !outcome {
                    self.learn_null(cell, held);
                }
                continue;
            }
            let node = self.fragment.hidden();
            self.fragment.edge(if outcome { Relation::WhenTrue } else { Relation::WhenFalse }, operand, node);
            match lesson {
                Lesson::Through(callee, exits) => self.outlast(held.front, (callee, exits[usize::from(outcome)]), node),
                _ => self.connect(Relation::Copy, held.front, node),
            }
            match lesson {
                Lesson::Among(collection) if outcome => self.fragment.edge(Relation::Among, node, collection),
                Lesson::Role(on, role) if on == outcome => self.cast_as(node, role),
                _ => {}
            }
            self.state.set(cell, Value { front: node.into(), ..held });
        }
    }

    /// A test that teaches each operand its lesson. What holds of a value computed from others, such as a matcher or a
    /// normalised path, is taken to hold of those too.
    pub(super) fn test<'o>(&mut self, lessons: impl IntoIterator<Item = (&'o Operand, Lesson)>) -> Option<Test> {
        let start = self.guards.subjects.len();
        for (operand, lesson) in lessons {
            // A rule may mark a constant too, and then asks for the outcomes of the calls that test it.
            let is_news = operand.value.constant().is_none() || matches!(lesson, Lesson::Outcome | Lesson::Through(..));
            let Some(node) = operand.node.filter(|_| is_news) else { continue };
            let own = operand.cell.map(|cell| (cell, self.heap.cells[cell].stores));
            let sources = match (operand.value.test, lesson) {
                (None, _) | (_, Lesson::Equals(_) | Lesson::Through(..)) => &[],
                (Some(test), _) => self.subjects(test),
            };
            let cells = own.into_iter().chain(sources.iter().map(|source| (source.cell, source.stores)));
            let cells: SmallVec<[_; MAX_SUBJECTS]> = cells.take(MAX_SUBJECTS).collect();
            self.guards.subjects.extend(cells.into_iter().map(|(cell, stores)| Subject {
                cell,
                stores,
                operand: node,
                lesson,
            }));
        }
        let length = u8::try_from(self.guards.subjects.len() - start).unwrap_or(u8::MAX);
        (length > 0).then_some(Test { start: start as u32, length, is_negated: false })
    }

    fn null_test(&mut self, operand: &Operand) -> Option<Test> {
        let is_pointer = self.unit.conventions.pointers && !operand.value.shape.objects.is_empty();
        is_pointer.then(|| self.test([(operand, Lesson::Present)]))?
    }

    pub(super) fn comparison(&mut self, operator: BinaryOp, left: &Operand, right: &Operand) -> Option<Test> {
        use Constant::{Boolean, Integer, Null, Text};
        if operator == BinaryOp::In {
            return self.test([(left, Lesson::Among(right.node?))]);
        }
        let is_equality = matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
        let (subject, constant) = match (left.value.constant(), right.value.constant()) {
            (None, Some(constant)) => (left, constant),
            (Some(constant), None) if is_equality => (right, constant),
            _ => return None,
        };
        // A check's result compared with its "no": false, null, or the -1 of a search.
        let (test, holds) = match (operator, constant) {
            (_, Text(_)) if is_equality => (self.test([(subject, Lesson::Equals(constant))])?, true),
            (_, Boolean(flag)) if is_equality => (subject.value.test?, flag),
            (_, Null) if is_equality && subject.value.test.is_none() => (self.null_test(subject)?, false),
            (_, Null | Integer(-1)) if is_equality => (subject.value.test?, false),
            (BinaryOp::GreaterOrEqual, Integer(0)) | (BinaryOp::Greater, Integer(-1)) => (subject.value.test?, true),
            (BinaryOp::Less, Integer(0)) => (subject.value.test?, false),
            _ => return None,
        };
        Some(if holds == (operator != BinaryOp::NotEqual) { test } else { test.negated() })
    }

    /// Notes where the parameters stand as the function returns a value whose truth may be known.
    pub(super) fn note_verdict(&mut self, truth: Option<bool>) {
        self.guards.verdicts.resize(self.ir.parameters.len(), [Front::Empty; 2]);
        for (index, parameter) in self.ir.parameters.iter().enumerate() {
            let front = self.state.get(CellId::local(parameter.variable)).map_or(Front::Empty, |value| value.front);
            for side in [false, true].into_iter().filter(|&side| truth != Some(!side)) {
                let seen = &mut self.guards.verdicts[index][usize::from(side)];
                *seen = self.merges.merge(*seen, front);
            }
        }
    }

    /// The nodes at which a parameter leaves a function that returns false, and true, if a check sets them apart.
    pub(super) fn verdict_exits(&mut self, index: usize) -> Option<[Local; 2]> {
        let [no, yes] = *self.guards.verdicts.get(index).filter(|_| self.guards.has_learnt)?;
        (no != yes).then(|| [no, yes].map(|front| self.relay(Relation::Copy, front)))
    }
}
