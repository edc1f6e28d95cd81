//! `switch`, as a statement and as an expression.

use starlang_dl_ir::{BinaryOp, Case, Expr, ExprId, Span, VariableId};

use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    pub(super) fn switch_expression(&mut self, node: Node<'t>) -> ExprId {
        let result = self.ir.temporary();
        let outer = self.switch_result.replace(result);
        let switch = self.switch(node, Jump::Finish);
        self.switch_result = outer;
        let value = self.ir.add(Expr::Variable(result), node.span());
        self.ir.sequence([switch, value])
    }

    pub(super) fn yield_value(&mut self, value: Option<Node<'t>>, span: Span) -> ExprId {
        let value = self.full_expression(value);
        let here = self.ir.function_id();
        let Some(result) = self.switch_result.filter(|result| result.function == here) else { return value };
        let steps = [self.ir.store(result, value), self.ir.jump(Jump::Finish, span)];
        self.ir.sequence(steps)
    }

    /// Java's statement is left by [`Jump::Break`], and any other `switch` by [`Jump::Finish`].
    pub(super) fn switch(&mut self, node: Node<'t>, leave: Jump) -> ExprId {
        let subject = self.full_expression(node.field(Field::Condition));
        // Patterns are conditions on the subject, which each of them reads again.
        let has_patterns =
            node.list(Field::Body).flat_map(labels).flat_map(Node::children).any(|it| pattern(it).is_some());
        let (saved, steps) = has_patterns.then(|| self.ir.save(subject)).unzip();
        self.ir.enter_target(leave);
        let mut cases = Vec::new();
        self.scoped(|this| {
            for arm in node.list(Field::Body) {
                this.with_own_patterns(|this| this.arm(arm, saved, leave, &mut cases));
            }
        });
        let switch = self.ir.add(Expr::Switch((!has_patterns).then_some(subject), cases.into()), node.span());
        let switch = self.ir.leave_target(switch);
        self.ir.sequence(steps.into_iter().chain([switch]))
    }

    /// Adds a case for each label of an arm. All but the last are empty, and fall through.
    fn arm(&mut self, arm: Node<'t>, saved: Option<VariableId>, leave: Jump, cases: &mut Vec<Case>) {
        let mut tests = None;
        for label in labels(arm) {
            if let Some(tests) = tests.replace(self.case_tests(label, saved)) {
                cases.push(Case { tests, body: self.ir.unknown() });
            }
        }
        // Statements that an error has cut off from their label may still run.
        let tests = tests.unwrap_or_else(|| [self.ir.unknown()].into());
        let body = match arm.kind() {
            Kind::SwitchRule => self.rule_body(arm, leave),
            _ => self.statements(arm.children().filter(|child| child.kind() != Kind::SwitchLabel)),
        };
        cases.push(Case { tests, body });
    }

    /// The values of a label, or its conditions if the subject is `saved`.
    fn case_tests(&mut self, label: Node<'t>, saved: Option<VariableId>) -> Box<[ExprId]> {
        // In `case null, default` the grammar takes the keyword for a name.
        if label.children().any(|value| value.text() == "default") {
            return Box::default();
        }
        let values = label.children().filter(|value| value.kind() != Kind::Guard);
        let Some(saved) = saved else { return values.map(|value| self.expression(value)).collect() };
        let mut tests: Box<[_]> = values.map(|value| self.case_condition(value, saved)).collect();
        if let (Some(test), Some(guard)) = (tests.last_mut(), label.child(Kind::Guard)) {
            let guard = self.required(guard.first());
            *test = self.ir.hidden(Expr::And([*test, guard].into()));
        }
        tests
    }

    fn case_condition(&mut self, value: Node<'t>, saved: VariableId) -> ExprId {
        let subject = self.ir.read(saved);
        match pattern(value) {
            Some(pattern) => self.matches(subject, pattern, value.span()),
            None => {
                let expected = self.expression(value);
                self.ir.binary(subject, [(BinaryOp::Equal, expected)], Span::HIDDEN)
            }
        }
    }

    /// What follows an arrow, which never falls through.
    fn rule_body(&mut self, rule: Node<'t>, leave: Jump) -> ExprId {
        let body = rule.last().filter(|body| body.kind() != Kind::SwitchLabel);
        if let Some(value) = body.filter(|body| leave == Jump::Finish && body.kind() == Kind::ExpressionStatement) {
            return self.yield_value(value.first(), Span::HIDDEN);
        }
        let steps = [self.statements(body.into_iter()), self.ir.jump(leave, Span::HIDDEN)];
        self.ir.sequence(steps)
    }
}

/// The pattern that a value of a label is, if it is one.
fn pattern(value: Node<'_>) -> Option<Node<'_>> {
    match value.kind() {
        Kind::Pattern => value.first(),
        Kind::TypeCase => Some(value),
        _ => None,
    }
}

fn labels(arm: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    arm.children_of(Kind::SwitchLabel)
}
