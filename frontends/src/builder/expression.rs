//! Shorthands for plain expressions.

use starlang_dl_ir::{Argument, BinaryOp, Call, CallKind, Expr, ExprId, Name, Span, VariableId};

use super::Builder;

impl Builder {
    /// The empty statement, or a value that is missing from broken code.
    pub(crate) fn unknown(&mut self) -> ExprId {
        self.hidden(Expr::Unknown)
    }

    /// The variable in scope with this name, or else the free name.
    pub(crate) fn name(&mut self, name: Name, span: Span) -> ExprId {
        self.add(self.variables.get(name).map_or(Expr::Free(name), Expr::Variable), span)
    }

    /// A hidden read of a variable.
    pub(crate) fn read(&mut self, variable: VariableId) -> ExprId {
        self.hidden(Expr::Variable(variable))
    }

    /// A hidden assignment to a variable.
    pub(crate) fn store(&mut self, variable: VariableId, value: ExprId) -> ExprId {
        self.initialize(variable, Span::HIDDEN, value, Span::HIDDEN)
    }

    /// An assignment at `span` to a variable that is named at `name_span`.
    pub(crate) fn initialize(&mut self, variable: VariableId, name_span: Span, value: ExprId, span: Span) -> ExprId {
        let target = self.add(Expr::Variable(variable), name_span);
        self.add(Expr::Assign { target, value }, span)
    }

    /// A new temporary, and the assignment of `value` to it.
    pub(crate) fn save(&mut self, value: ExprId) -> (VariableId, ExprId) {
        let temporary = self.temporary();
        (temporary, self.store(temporary, value))
    }

    /// Runs each step in turn, and has the value of the last.
    pub(crate) fn sequence(&mut self, steps: impl IntoIterator<Item = ExprId>) -> ExprId {
        let steps: Box<[_]> = steps.into_iter().collect();
        match *steps {
            [] => self.unknown(),
            [only] => only,
            _ => self.hidden(Expr::Block(steps)),
        }
    }

    /// Runs `steps`, and then has the value of `value`.
    pub(crate) fn after(&mut self, steps: Vec<ExprId>, value: ExprId) -> ExprId {
        if steps.is_empty() { value } else { self.sequence(steps.into_iter().chain([value])) }
    }

    /// As [`Self::after`], for the value of an expression that is written at `span`.
    pub(crate) fn value_after(&mut self, steps: Vec<ExprId>, value: ExprId, span: Span) -> ExprId {
        if steps.is_empty() { value } else { self.add(Expr::Block(steps.into_iter().chain([value]).collect()), span) }
    }

    pub(crate) fn call(&mut self, kind: CallKind, callee: ExprId, arguments: Vec<Argument>, span: Span) -> ExprId {
        self.add(Expr::Call(Box::new(Call { callee, receiver: None, arguments, kind })), span)
    }

    /// A flat run of operations, folded from the left.
    pub(crate) fn binary(&mut self, first: ExprId, rest: impl Into<Box<[(BinaryOp, ExprId)]>>, span: Span) -> ExprId {
        self.add(Expr::Binary(first, rest.into()), span)
    }
}
