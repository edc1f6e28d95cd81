//! `switch`, as a statement and as an expression.

use starlang_dl_ir::{Case, Expr, ExprId};

use super::pattern::{Subject, is_constant};
use super::{Field, Kind, Lowering, Node, operands};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    pub(super) fn switch_statement(&mut self, node: Node<'t>) -> ExprId {
        let sections = node.list(Field::Body).filter(|section| section.kind() == Kind::SwitchSection);
        let is_plain = |section: Node<'t>| !section.has(Kind::Guard) && label(section).is_none_or(is_constant);
        let mut steps = Vec::new();
        // Patterns are conditions on the subject, which each of them reads again.
        let (value, subject) = match sections.clone().all(is_plain) {
            true => (Some(self.operand(node, Field::Value)), None),
            false => (None, Some(self.subject(node.field(Field::Value), &mut steps))),
        };
        self.ir.enter_target(Jump::Break);
        let cases = self.scoped(|this| sections.map(|section| this.section(section, subject)).collect());
        let switch = self.ir.add(Expr::Switch(value, cases), node.span());
        let switch = self.ir.leave_target(switch);
        self.ir.after(steps, switch)
    }

    /// Each label is a section. One with no statements falls through.
    fn section(&mut self, section: Node<'t>, subject: Option<Subject>) -> Case {
        let test = label(section).map(|label| match subject {
            Some(subject) => self.guarded_match(subject, label, section),
            None => self.expression(label),
        });
        let statements = operands(section).skip(usize::from(test.is_some())).filter(|it| it.kind() != Kind::Guard);
        Case { tests: test.into_iter().collect(), body: self.statements(statements) }
    }

    pub(super) fn switch_expression(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let mut steps = Vec::new();
        let subject = self.subject(operands(node).next(), &mut steps);
        let result = self.ir.temporary();
        let lower = |arm: Node<'t>| {
            let (pattern, value) = (arm.first()?, operands(arm).skip(1).last()?);
            self.scoped(|this| {
                let test = this.guarded_match(subject, pattern, arm);
                let value = this.value_as(value, expected);
                Some((test, this.ir.store(result, value)))
            })
        };
        let arms: Vec<_> = node.children_of(Kind::SwitchArm).filter_map(lower).collect();
        steps.push(self.ir.if_chain(&arms, None, node.span()));
        let value = self.ir.add(Expr::Variable(result), node.span());
        self.ir.after(steps, value)
    }

    /// Whether the subject matches, and the `when` clause of `arm` holds.
    fn guarded_match(&mut self, subject: Subject, pattern: Node<'t>, arm: Node<'t>) -> ExprId {
        let test = self.matches(subject, pattern);
        let Some(guard) = arm.child(Kind::Guard) else { return test };
        let guard = self.expression(guard);
        self.ir.hidden(Expr::And([test, guard].into()))
    }
}

/// What follows `case`. The default section has none.
fn label(section: Node<'_>) -> Option<Node<'_>> {
    section.first().filter(|first| first.kind() != Kind::Default)
}
