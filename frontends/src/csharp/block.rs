//! Runs of statements, and the declarations whose reach is the rest of one or all of it.

use starlang_dl_ir::{Expr, ExprId, Name, Span, VariableId, intern};

use super::creation::evident_type;
use super::{Field, Kind, Lowering, Node, initial_value, name_of};
use crate::builder::{Descent, Jump};

/// A variable, and the code that gives it its first value.
pub(super) struct Local {
    pub(super) variable: VariableId,
    pub(super) start: ExprId,
    pub(super) span: Span,
}

impl<'t> Lowering<'t> {
    /// Lowers statements in the current scope.
    pub(super) fn block(&mut self, statements: &[Node<'t>]) -> ExprId {
        let functions: Vec<_> = statements.iter().map(|&statement| self.declare_local_function(statement)).collect();
        for label in statements.iter().rev().filter_map(|&statement| label_of(statement)) {
            self.ir.enter_target(Jump::BreakTo(label));
        }
        let (mut hoisted, mut steps) = (Vec::new(), Vec::new());
        // Each resource comes with the index of the first step that it is open for.
        let mut resources: Vec<(usize, Local)> = Vec::new();
        for (&statement, function) in statements.iter().zip(functions) {
            if label_of(statement).is_some() {
                let skipped = self.ir.sequence(steps.drain(..));
                steps.push(self.ir.leave_target(skipped));
                resources.iter_mut().rev().take_while(|(first, _)| *first > 1).for_each(|(first, _)| *first = 1);
            }
            if let Some(variable) = function {
                let value = self.nested(|this| this.function_value(statement, this.implied_attribute(statement)));
                hoisted.extend(value.map(|value| self.ir.store(variable, value)));
            } else if statement.kind() == Kind::LocalDeclaration && statement.has(Kind::UsingKeyword) {
                for local in self.locals(statement.child(Kind::Variables)) {
                    steps.push(local.start);
                    resources.push((steps.len(), local));
                }
            } else {
                steps.push(self.statement(statement));
            }
        }
        for (first, resource) in resources.into_iter().rev() {
            let rest = self.ir.sequence(steps.drain(first..));
            steps.push(self.disposing(rest, &resource));
        }
        self.ir.sequence(hoisted.into_iter().chain(steps))
    }

    /// A local function can be called before its declaration.
    fn declare_local_function(&mut self, statement: Node<'t>) -> Option<VariableId> {
        let name = (statement.kind() == Kind::LocalFunction).then(|| statement.field(Field::Name))??;
        Some(self.ir.declare(name_of(name), None))
    }

    pub(super) fn disposing(&mut self, body: ExprId, resource: &Local) -> ExprId {
        self.ir.closing(body, resource.variable, intern("Dispose"), resource.span)
    }

    pub(super) fn locals(&mut self, variables: Option<Node<'t>>) -> Vec<Local> {
        let ty = variables.and_then(|variables| variables.field(Field::Type));
        let declarators = variables.into_iter().flat_map(|variables| variables.children_of(Kind::Declarator));
        declarators.map(|declarator| self.local(declarator, ty)).collect()
    }

    pub(super) fn local(&mut self, declarator: Node<'t>, ty: Option<Node<'t>>) -> Local {
        let (span, written) = (declarator.span(), initial_value(declarator));
        let value = written.map(|value| self.value_as(value, ty));
        let value = self.ir.or_unknown(value);
        let Some(name) = declarator.field(Field::Name) else {
            let start = declarator.child(Kind::Designations).map_or(value, |names| self.take_apart(names, value));
            return Local { variable: self.ir.temporary(), start, span };
        };
        let ty = ty.filter(|ty| ty.text() != "var").or_else(|| evident_type(written?));
        let is_task = written.is_some_and(|value| self.is_task(value));
        let variable = self.declare(name_of(name), ty);
        if is_task {
            self.tasks.insert(variable);
        }
        Local { variable, start: self.ir.initialize(variable, name.span(), value, span), span }
    }

    pub(super) fn declare(&mut self, name: Name, written: Option<Node<'t>>) -> VariableId {
        let ty = self.written_type(written);
        let variable = self.ir.declare(name, ty);
        self.variable_types.extend(written.map(|written| (variable, written)));
        variable
    }

    /// Declares a variable, and gives it as the target of an assignment.
    pub(super) fn declared_target(&mut self, name: Node<'t>, ty: Option<Node<'t>>) -> ExprId {
        if name.text() == "_" {
            return self.ir.unknown();
        }
        let variable = self.declare(name_of(name), ty);
        self.ir.add(Expr::Variable(variable), name.span())
    }
}

fn label_of(statement: Node) -> Option<Name> {
    (statement.kind() == Kind::Labeled).then(|| statement.first().map(name_of))?
}
