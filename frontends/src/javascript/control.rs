//! Branches, loops and exceptions.

use starlang_dl_ir::{Case, Catch, Expr, ExprId};

use super::expression::unwrapped;
use super::{Field, Kind, Lowering, Node};
use crate::builder::{Jump, LoopParts};

impl<'t> Lowering<'t> {
    /// Lowers a whole chain of `else if` without recursing along it.
    pub(super) fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let (mut arms, mut arm) = (Vec::new(), node);
        let otherwise = loop {
            arms.push((self.operand(arm, Field::Condition), self.body(arm, Field::Consequence)));
            match arm.field(Field::Alternative).and_then(Node::first_part) {
                Some(next) if next.kind() == Kind::If => arm = next,
                last => break last.map(|last| self.statement(last)),
            }
        };
        self.ir.if_chain(&arms, otherwise, node.span())
    }

    /// `for (…; …; …)`, and `while`, which is the same with fewer parts.
    pub(super) fn loop_statement(&mut self, node: Node<'t>) -> ExprId {
        let part = |field| node.field(field).filter(|part| part.kind() != Kind::Empty);
        let mut steps = self.declare_block(part(Field::Initializer).as_slice());
        steps.extend(part(Field::Initializer).map(|start| self.statement(start)));
        let test = part(Field::Condition).map(|test| self.expression(test));
        let update = part(Field::Increment).map(|update| self.statement(update));
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let repeated = self.ir.leave_loop(body, LoopParts { test, update, test_after: None }, node.span());
        self.ir.after(steps, repeated)
    }

    pub(super) fn do_statement(&mut self, node: Node<'t>) -> ExprId {
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let test_after = Some(self.operand(node, Field::Condition));
        self.ir.leave_loop(body, LoopParts { test_after, ..LoopParts::default() }, node.span())
    }

    /// `for (… in …)` and `for (… of …)`.
    pub(super) fn for_each(&mut self, node: Node<'t>) -> ExprId {
        let mut steps: Vec<_> = node.fields(Field::Value).map(|start| self.expression(start)).collect();
        let items = self.operand(node, Field::Right);
        let (items, saving) = self.ir.save(items);
        steps.push(saving);
        self.ir.enter_loop();
        let first = node.field(Field::Left).map(|target| {
            if node.has(Kind::LexicalKeyword) || node.has(Kind::Using) {
                self.declare_pattern(target);
            }
            let items = self.ir.read(items);
            let item = self.ir.hidden(if node.has(Kind::In) { Expr::Key(items) } else { Expr::Element(items) });
            self.bind(target, item, target.span())
        });
        let mut body = self.body(node, Field::Body);
        if let Some(name) = node.field(Field::Left).filter(|_| node.has(Kind::Using)) {
            let resource = self.declared(name);
            body = self.ir.closing(body, resource, "close".into(), name.span());
        }
        let round = self.ir.after(first.into_iter().collect(), body);
        let parts = LoopParts { test: Some(self.ir.unknown()), ..LoopParts::default() };
        let repeated = self.ir.leave_loop(round, parts, node.span());
        self.ir.after(steps, repeated)
    }

    pub(super) fn switch(&mut self, node: Node<'t>) -> ExprId {
        // The cases of `switch (true)` are conditions, and so guard their code.
        let subject = node.field(Field::Value).filter(|&subject| unwrapped(subject).kind() != Kind::True);
        let subject = subject.map(|subject| self.expression(subject));
        let arms = || node.fields(Field::Body).flat_map(Node::parts);
        self.scoped(|this| {
            let first = this.hoist(&arms().flat_map(|arm| arm.fields(Field::Body)).collect::<Vec<_>>());
            this.ir.enter_target(Jump::Break);
            let cases = arms().map(|arm| Case {
                tests: arm.fields(Field::Value).map(|test| this.expression(test)).collect(),
                body: this.in_order(Vec::new(), &arm.fields(Field::Body).collect::<Vec<_>>()),
            });
            let switch = Expr::Switch(subject, cases.collect());
            let switch = this.ir.add(switch, node.span());
            let switch = this.ir.leave_target(switch);
            this.ir.after(first, switch)
        })
    }

    pub(super) fn labeled(&mut self, node: Node<'t>) -> ExprId {
        self.ir.enter_target(Jump::BreakTo(node.field(Field::Label).map(Node::name).unwrap_or_default()));
        let body = self.body(node, Field::Body);
        self.ir.leave_target(body)
    }

    pub(super) fn try_statement(&mut self, node: Node<'t>) -> ExprId {
        let body = self.body(node, Field::Body);
        let catches = node.fields(Field::Handler).map(|clause| self.scoped(|this| this.catch(clause))).collect();
        let finally = node.field(Field::Finalizer).map(|clause| self.body(clause, Field::Body));
        self.ir.add(Expr::Try { body, catches, finally }, node.span())
    }

    fn catch(&mut self, clause: Node<'t>) -> Catch {
        let mut steps = Vec::new();
        let target = clause.field(Field::Parameter).map(|pattern| {
            self.declare_pattern(pattern);
            let variable = self.receiving(pattern, &mut steps);
            self.ir.add(Expr::Variable(variable), pattern.span())
        });
        let body = self.body(clause, Field::Body);
        Catch { target, body: self.ir.after(steps, body) }
    }
}
