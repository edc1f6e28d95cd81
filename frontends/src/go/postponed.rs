//! `defer` and `go`: calls whose operands are evaluated at once, but which run later.
//!
//! A goroutine runs twice: where it starts, so that the code after it sees what it does, and when its function ends, so
//! that it sees what that code did.

use std::mem;

use starlang_dl_ir::{Argument, CallKind, Catch, Constant, Expr, ExprId, Name, Span, VariableId};

use super::survey::Sight;
use super::{Field, Kind, Lowering, Node, unparenthesized};

/// A call that can be spelled again and again.
pub(super) struct Postponed {
    /// Whether its statement has run.
    is_due: VariableId,
    is_goroutine: bool,
    /// The function; or with a member, its object.
    callee: Operand,
    member: Option<Name>,
    /// Each with whether it is spread.
    arguments: Vec<(Operand, bool)>,
    span: Span,
}

/// A name or a literal, and where its value is written.
type Operand = (Expr, Span);

impl<'t> Lowering<'t> {
    pub(super) fn postpone(&mut self, node: Node<'t>) -> ExprId {
        let call = node.first_part().map(unparenthesized);
        let Some((call, function)) = call.and_then(|call| Some((call, unparenthesized(call.field(Field::Function)?))))
        else {
            return self.required(call);
        };
        let (mut steps, outer) = (Vec::new(), self.recovered);
        let is_goroutine = node.kind() == Kind::Go;
        if !is_goroutine && self.survey.has(Sight::Recover, function.span()) {
            self.recovered = Some(*self.body.panic.get_or_insert_with(|| self.ir.temporary()));
        }
        let member = function.field(Field::Name).filter(|_| function.kind() == Kind::Selector).map(Node::name);
        let callee = if member.is_some() { self.operand(function, Field::Operand) } else { self.expression(function) };
        self.recovered = outer;
        let callee = self.set_aside(callee, &mut steps);
        let arguments = self.arguments(call).into_iter();
        let arguments =
            arguments.map(|it| (self.set_aside(it.value(), &mut steps), matches!(it, Argument::Spread(_)))).collect();

        let yes = self.ir.hidden(Expr::Literal(Constant::Boolean(true)));
        let (is_due, step) = self.ir.save(yes);
        steps.push(step);
        let postponed = Postponed { is_due, is_goroutine, callee, member, arguments, span: call.span() };
        if is_goroutine {
            steps.push(self.run(&postponed));
        }
        self.body.postponed.push(postponed);
        self.ir.sequence(steps)
    }

    /// Keeps a value for later. A free name may be a package's, and is not saved.
    fn set_aside(&mut self, value: ExprId, steps: &mut Vec<ExprId>) -> Operand {
        let span = self.ir.function().spans[value];
        if let leaf @ (Expr::Free(_) | Expr::Literal(_)) = &self.ir.function().exprs[value] {
            return (leaf.clone(), span);
        }
        let name = match self.ir.function().exprs[value] {
            Expr::Variable(variable) => self.ir.module.variable(variable).name,
            _ => None,
        };
        let saved = self.ir.variable_of(self.ir.function_id(), name);
        steps.push(self.ir.store(saved, value));
        (Expr::Variable(saved), span)
    }

    fn run(&mut self, call: &Postponed) -> ExprId {
        let mut spell = |(expr, span): &Operand| self.ir.add(expr.clone(), *span);
        let callee = spell(&call.callee);
        let argument = |(operand, is_spread): &(Operand, bool)| match spell(operand) {
            list if *is_spread => Argument::Spread(list),
            value => Argument::Positional(value),
        };
        let arguments = call.arguments.iter().map(argument).collect();
        let callee = call.member.map_or(callee, |name| self.ir.hidden(Expr::Member(callee, name)));
        let body = self.ir.call(CallKind::Plain, callee, arguments, call.span);
        if !call.is_goroutine {
            return body;
        }
        // The code after a goroutine runs even if that never returns.
        let catch = Catch { target: None, body: self.ir.unknown() };
        self.ir.hidden(Expr::Try { body, catches: [catch].into(), finally: None })
    }

    /// Runs the code of the current function, and then the calls that it has postponed, the last first.
    pub(super) fn with_postponed(&mut self, body: ExprId) -> ExprId {
        let postponed = mem::take(&mut self.body.postponed);
        if postponed.is_empty() {
            return body;
        }
        let (mut steps, mut calls) = (Vec::new(), Vec::new());
        for call in postponed.iter().rev() {
            let no = self.ir.hidden(Expr::Literal(Constant::Boolean(false)));
            steps.push(self.ir.store(call.is_due, no));
            let (test, then) = (self.ir.read(call.is_due), self.run(call));
            calls.push(self.ir.hidden(Expr::If { test, then, otherwise: None }));
        }
        let catch = self.body.panic.map(|panic| Catch { target: Some(self.ir.read(panic)), body: self.ir.unknown() });
        let finally = Some(self.ir.sequence(calls));
        let guarded = self.ir.hidden(Expr::Try { body, catches: catch.into_iter().collect(), finally });
        self.ir.after(steps, guarded)
    }
}
