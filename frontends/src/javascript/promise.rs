//! `new Promise(…)`. A promise stands for its value, so all else about promises is left to the library models.

use starlang_dl_ir::{Argument, CallKind, Expr, ExprId, FunctionKind, ParameterKind, Span, VariableId};

use super::{Lowering, Node};

/// The key under which a rejected promise holds its reason. The models of `catch` and `then` read it.
const REJECTION: &str = "rejection";

#[derive(Clone, Copy)]
enum Outcome {
    Resolved,
    Rejected,
}

impl<'t> Lowering<'t> {
    /// Calls the executor with two closures that assign a temporary, and has the value of that.
    pub(super) fn promise(&mut self, executor: Node<'t>, span: Span) -> ExprId {
        let pending = self.ir.unknown();
        let (promise, start) = self.ir.save(pending);
        let executor = self.expression(executor);
        let settlers = [Outcome::Resolved, Outcome::Rejected].map(|outcome| self.settler(promise, outcome));
        let run = self.ir.call(CallKind::Plain, executor, settlers.map(Argument::Positional).into(), Span::HIDDEN);
        let value = self.ir.add(Expr::Variable(promise), span);
        self.ir.value_after(vec![start, run], value, span)
    }

    fn settler(&mut self, promise: VariableId, outcome: Outcome) -> ExprId {
        self.ir.enter_function(None, Span::HIDDEN, FunctionKind::Plain);
        let given = self.ir.temporary();
        self.ir.parameter(given, Span::HIDDEN, ParameterKind::Single);
        let mut value = self.ir.read(given);
        if let Outcome::Rejected = outcome {
            let reason = self.entry(REJECTION.into(), value);
            value = self.map([reason], Span::HIDDEN);
        }
        // Only the first outcome counts, so a later one must not end it.
        let (test, then) = (self.ir.unknown(), self.ir.store(promise, value));
        let body = self.ir.hidden(Expr::If { test, then, otherwise: None });
        let function = self.ir.leave_function(Some(body));
        self.ir.hidden(Expr::Function(function))
    }
}
