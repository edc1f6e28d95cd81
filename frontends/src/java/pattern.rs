//! Patterns, and the scope of their variables.

use starlang_dl_ir::{CallKind, Expr, ExprId, Name, Span, UnaryOp, VariableId};

use super::method::parameters;
use super::types::{type_in, type_path};
use super::{Field, Kind, Lowering, Node};
use crate::builder::Descent;

/// A pattern variable.
#[derive(Clone, Copy)]
pub(super) struct Binding {
    name: Name,
    variable: VariableId,
    /// The outcome of the condition on which the pattern has matched.
    pub(super) holds_when: bool,
}

/// A lowered condition, whose pattern variables are not in scope.
pub(super) struct Condition {
    pub(super) test: ExprId,
    bindings: Vec<Binding>,
}

impl Condition {
    pub(super) fn bound_when(&self, outcome: bool) -> impl Iterator<Item = Binding> {
        self.bindings.iter().copied().filter(move |binding| binding.holds_when == outcome)
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn condition(&mut self, node: Option<Node<'t>>) -> Condition {
        let earlier = self.bindings.len();
        let test = self.scoped(|this| this.required(node));
        Condition { test, bindings: self.bindings.split_off(earlier) }
    }

    /// An expression whose pattern variables end with it.
    pub(super) fn full_expression(&mut self, node: Option<Node<'t>>) -> ExprId {
        self.condition(node).test
    }

    pub(super) fn bring_into_scope(&mut self, bindings: impl IntoIterator<Item = Binding>) {
        for Binding { name, variable, .. } in bindings {
            self.ir.variables.bind(name, variable);
        }
    }

    /// Runs `lower`, and ends the scope of the pattern variables that it declares, but of no others.
    pub(super) fn with_own_patterns<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = self.bindings.len();
        let lowered = lower(self);
        for binding in self.bindings.drain(earlier..) {
            self.ir.variables.hide(binding.name);
        }
        lowered
    }

    pub(super) fn instance_of(&mut self, node: Node<'t>) -> ExprId {
        let subject = self.operand(node, Field::Left);
        if let Some(pattern) = node.child(Kind::RecordPattern) {
            return self.matches(subject, pattern, node.span());
        }
        let tested = self.bind(subject, node.field(Field::Right), node.field(Field::Name));
        self.ir.add(Expr::Unary(UnaryOp::Numeric, tested), node.span())
    }

    /// A test of unknown outcome, which assigns the variables of `pattern`.
    pub(super) fn matches(&mut self, subject: ExprId, pattern: Node<'t>, span: Span) -> ExprId {
        let bound = self.destructure(subject, pattern);
        self.ir.add(Expr::Unary(UnaryOp::Numeric, bound), span)
    }

    fn destructure(&mut self, subject: ExprId, pattern: Node<'t>) -> ExprId {
        if pattern.kind() == Kind::RecordPattern {
            return self.nested(|this| this.destructure_record(subject, pattern)).unwrap_or(subject);
        }
        self.bind(subject, type_in(pattern), pattern.child(Kind::Identifier))
    }

    fn bind(&mut self, subject: ExprId, ty: Option<Node<'t>>, name: Option<Node<'t>>) -> ExprId {
        let Some(name) = name.filter(|name| name.text() != "_") else { return subject };
        let ty = self.written_type(ty);
        let (variable, key) = self.declare_variable(name, ty);
        self.bindings.push(Binding { name: key, variable, holds_when: true });
        let value = ty.map_or(subject, |ty| self.ir.hidden(Expr::Cast(subject, ty)));
        self.ir.initialize(variable, name.span(), value, name.span())
    }

    fn destructure_record(&mut self, subject: ExprId, pattern: Node<'t>) -> ExprId {
        let ty = self.type_or_unknown(pattern.first());
        let record = self.ir.hidden(Expr::Cast(subject, ty));
        let (record, step) = self.ir.save(record);
        let mut steps = vec![step];
        let mut declared = self.declared_record(pattern).into_iter().flat_map(parameters);
        for part in pattern.child(Kind::RecordPatternBody).into_iter().flat_map(Node::children) {
            // The components of a record from another file are not known here. Variables are mostly named after them.
            let accessor = declared.next().map_or(part.child(Kind::Identifier), |(_, it)| it.field(Field::Name));
            let mut value = self.ir.read(record);
            if let Some(accessor) = accessor.filter(|name| name.text() != "_") {
                let callee = self.ir.hidden(Expr::Member(value, accessor.name()));
                value = self.ir.call(CallKind::Plain, callee, Vec::new(), Span::HIDDEN);
            }
            steps.push(self.destructure(value, part));
        }
        self.ir.sequence(steps)
    }

    /// The declaration of the record that a pattern names, if it is in this file.
    fn declared_record(&self, pattern: Node<'t>) -> Option<Node<'t>> {
        let records = self.records.get_or_init(|| {
            let records = self.root.descendants().filter(|node| node.kind() == Kind::Record);
            records.filter_map(|record| Some((record.field(Field::Name)?.text(), record))).collect()
        });
        records.get(type_path(pattern.first()?).last()?.text().rsplit('.').next()?).copied()
    }
}
