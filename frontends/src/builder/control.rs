//! Loops, chains of conditions, assertions and resources.

use starlang_dl_ir::{CallKind, Case, Expr, ExprId, Name, Span, VariableId};

use super::{Builder, Jump};

/// Chains of `else if` with more arms than this are flat.
const MAX_NESTED_ARMS: usize = 8;

/// What runs in each round of a loop besides its body, in this order.
#[derive(Default)]
pub(crate) struct LoopParts {
    /// Ends the loop when false, before the body.
    pub(crate) test: Option<ExprId>,
    /// Runs after the body, also on `continue`.
    pub(crate) update: Option<ExprId>,
    /// Ends the loop when false, after the body.
    pub(crate) test_after: Option<ExprId>,
}

impl Builder {
    /// Starts the body of a loop.
    pub(crate) fn enter_loop(&mut self) {
        self.enter_target(Jump::Break);
        self.enter_target(Jump::Continue);
    }

    pub(crate) fn leave_loop(&mut self, body: ExprId, parts: LoopParts, span: Span) -> ExprId {
        let before = parts.test.map(|test| self.break_unless(test));
        let body = self.leave_target(body);
        let after = parts.test_after.map(|test| self.break_unless(test));
        let round = self.sequence([before, Some(body), parts.update, after].into_iter().flatten());
        let repeated = self.add(Expr::Loop(round), span);
        self.leave_target(repeated)
    }

    /// Ends a loop that runs any number of times over `items`. `bind` takes a read of them, and gives the code that
    /// starts each round.
    pub(crate) fn leave_for_each(
        &mut self,
        items: ExprId,
        bind: impl FnOnce(&mut Self, ExprId) -> ExprId,
        body: ExprId,
        span: Span,
    ) -> ExprId {
        let (saved, start) = self.save(items);
        let items = self.read(saved);
        let round = [bind(self, items), body];
        let round = self.sequence(round);
        let parts = LoopParts { test: Some(self.unknown()), ..LoopParts::default() };
        let repeated = self.leave_loop(round, parts, span);
        self.sequence([start, repeated])
    }

    fn break_unless(&mut self, test: ExprId) -> ExprId {
        let exit = self.jump(Jump::Break, Span::HIDDEN);
        self.unless(test, exit, Span::HIDDEN)
    }

    fn unless(&mut self, test: ExprId, otherwise: ExprId, span: Span) -> ExprId {
        let then = self.unknown();
        self.add(Expr::If { test, then, otherwise: Some(otherwise) }, span)
    }

    /// A statement that runs the first of the `(test, body)` arms whose test holds, or else `otherwise`.
    pub(crate) fn if_chain(&mut self, arms: &[(ExprId, ExprId)], otherwise: Option<ExprId>, span: Span) -> ExprId {
        if arms.len() <= MAX_NESTED_ARMS {
            let nest = |otherwise, &(test, then)| Some(self.add(Expr::If { test, then, otherwise }, span));
            return arms.iter().rev().fold(otherwise, nest).unwrap_or_else(|| self.unknown());
        }
        let label = self.frame.targets.new_label();
        let mut cases = Vec::with_capacity(arms.len() + 1);
        for &(test, body) in arms {
            let exit = self.hidden(Expr::Exit(label));
            cases.push(Case { tests: [test].into(), body: self.sequence([body, exit]) });
        }
        cases.extend(otherwise.map(|body| Case { tests: Box::default(), body }));
        let switch = self.add(Expr::Switch(None, cases.into()), span);
        self.hidden(Expr::Labeled(label, switch))
    }

    /// Throws `message` unless `test` holds.
    pub(crate) fn assertion(&mut self, test: ExprId, message: Option<ExprId>, span: Span) -> ExprId {
        let thrown = message.unwrap_or_else(|| self.unknown());
        let throw = self.hidden(Expr::Throw(thrown));
        self.unless(test, throw, span)
    }

    /// Runs `body`, and however it ends calls the method `close` of `resource`. The call is placed at `span`.
    pub(crate) fn closing(&mut self, body: ExprId, resource: VariableId, close: Name, span: Span) -> ExprId {
        let receiver = self.add(Expr::Variable(resource), span);
        let callee = self.hidden(Expr::Member(receiver, close));
        let call = self.call(CallKind::Plain, callee, Vec::new(), span);
        self.hidden(Expr::Try { body, catches: Box::default(), finally: Some(call) })
    }
}
