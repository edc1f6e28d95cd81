//! Patterns: conditions on a subject, which may declare variables.

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Span, UnaryOp, VariableId};

use super::creation::item_name;
use super::operator::binary_op;
use super::types::type_path;
use super::{Field, Kind, Lowering, Node, name_of, operands};
use crate::builder::Descent;

/// The variable that holds what is matched, and where that is written.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    variable: VariableId,
    span: Span,
}

impl<'t> Lowering<'t> {
    /// A variable is its own subject, so that what a match shows is known of it. Anything else is saved by a step.
    pub(super) fn subject(&mut self, node: Option<Node<'t>>, steps: &mut Vec<ExprId>) -> Subject {
        if let Some((variable, node)) = node.and_then(|node| self.variable_at(node)).zip(node) {
            return Subject { variable, span: node.span() };
        }
        let value = self.required(node);
        let (variable, step) = self.ir.save(value);
        steps.push(step);
        Subject { variable, span: Span::HIDDEN }
    }

    fn read_subject(&mut self, subject: Subject) -> ExprId {
        self.ir.add(Expr::Variable(subject.variable), subject.span)
    }

    pub(super) fn is_pattern(&mut self, node: Node<'t>) -> ExprId {
        let mut steps = Vec::new();
        let subject = self.subject(node.field(Field::Object), &mut steps);
        let test = node.field(Field::Pattern).map(|pattern| self.matches(subject, pattern));
        let test = self.ir.or_unknown(test);
        self.ir.value_after(steps, test, node.span())
    }

    pub(super) fn matches(&mut self, subject: Subject, pattern: Node<'t>) -> ExprId {
        let test = self.nested(|this| this.matches_kind(subject, pattern));
        self.ir.or_unknown(test.flatten())
    }

    fn matches_kind(&mut self, subject: Subject, pattern: Node<'t>) -> Option<ExprId> {
        let inner = operands(pattern).next();
        let test = match pattern.kind() {
            Kind::Discard => return Some(self.ir.hidden(Expr::Literal(Constant::Boolean(true)))),
            Kind::ParenthesizedPattern => return Some(self.matches(subject, inner?)),
            Kind::NotPattern => Expr::Unary(UnaryOp::Not, self.matches(subject, inner?)),
            Kind::AndPattern => Expr::And(self.pattern_run(subject, pattern)),
            Kind::OrPattern => Expr::Or(self.pattern_run(subject, pattern)),
            Kind::DeclarationPattern | Kind::RecursivePattern | Kind::ListPattern => {
                Expr::And(self.matches_parts(subject, pattern))
            }
            kind => {
                let (op, other) = match kind {
                    Kind::RelationalPattern => (binary_op(pattern.first()?.kind()), inner?),
                    _ => (BinaryOp::Equal, pattern),
                };
                Expr::Binary(self.read_subject(subject), [(op, self.expression(other))].into())
            }
        };
        Some(self.ir.add(test, pattern.span()))
    }

    /// Lowers a whole run of `and` or of `or` without recursing along it.
    fn pattern_run(&mut self, subject: Subject, pattern: Node<'t>) -> Box<[ExprId]> {
        let (mut patterns, mut left) = (Vec::new(), Some(pattern));
        while let Some(link) = left.filter(|left| left.kind() == pattern.kind()) {
            patterns.extend(link.field(Field::Right));
            left = link.field(Field::Left);
        }
        patterns.into_iter().chain(left).rev().map(|pattern| self.matches(subject, pattern)).collect()
    }

    /// The tests of a pattern that may have a type, patterns for the subject's parts, and names.
    fn matches_parts(&mut self, subject: Subject, pattern: Node<'t>) -> Box<[ExprId]> {
        let ty = pattern.field(Field::Type);
        let mut value = self.read_subject(subject);
        if let Some(ty) = self.written_type(ty) {
            value = self.ir.hidden(Expr::Cast(value, ty));
        }
        let (whole, step) = self.ir.save(value);
        let mut steps = vec![step];
        if let Some(name) = pattern.field(Field::Name) {
            let (target, value) = (self.declared_target(name, ty), self.ir.read(whole));
            steps.push(self.ir.assign(target, value, name.span()));
        } else if let Some(names) = pattern.child(Kind::Designations) {
            let value = self.ir.read(whole);
            steps.push(self.take_apart(names, value));
        }
        let bound = self.ir.sequence(steps);
        let mut tests = vec![self.ir.hidden(Expr::Unary(UnaryOp::Numeric, bound))];
        for part in pattern.parts() {
            match part.kind() {
                Kind::PositionalClause | Kind::PropertyClause => self.matches_members(whole, part, &mut tests),
                Kind::Identifier | Kind::Designations => {}
                _ if pattern.kind() == Kind::ListPattern => {
                    let list = self.ir.read(whole);
                    let element = self.ir.hidden(Expr::Element(list));
                    tests.push(self.matches_value(element, part));
                }
                _ => {}
            }
        }
        tests.into()
    }

    fn matches_members(&mut self, whole: VariableId, clause: Node<'t>, tests: &mut Vec<ExprId>) {
        for (index, subpattern) in clause.parts().enumerate() {
            let Some(pattern) = subpattern.parts().last() else { continue };
            let path = match subpattern.first().filter(|_| clause.kind() == Kind::PropertyClause) {
                Some(member) => type_path(member).into_iter().map(|name| (name_of(name), name.span())).collect(),
                None => vec![(item_name(index), Span::HIDDEN)],
            };
            let start = self.ir.read(whole);
            let value =
                path.into_iter().fold(start, |object, (name, span)| self.ir.add(Expr::Member(object, name), span));
            tests.push(self.matches_value(value, pattern));
        }
    }

    fn matches_value(&mut self, value: ExprId, pattern: Node<'t>) -> ExprId {
        let (variable, step) = self.ir.save(value);
        let test = self.matches(Subject { variable, span: Span::HIDDEN }, pattern);
        self.ir.sequence([step, test])
    }
}

/// Whether the label of a `case` is just a value.
pub(super) fn is_constant(label: Node) -> bool {
    !matches!(
        label.kind(),
        Kind::AndPattern
            | Kind::DeclarationPattern
            | Kind::Discard
            | Kind::ListPattern
            | Kind::NotPattern
            | Kind::OrPattern
            | Kind::ParenthesizedPattern
            | Kind::RecursivePattern
            | Kind::RelationalPattern
    )
}
