//! Statements.

use std::iter;

use starlang_dl_ir::{Catch, Expr, ExprId, Span};

use super::{Field, Kind, Lowering, Node};
use crate::builder::{Builder, Descent, Jump, LoopParts};

impl<'t> Lowering<'t> {
    /// Lowers a statement, or an expression whose value is not needed.
    pub(super) fn statement(&mut self, node: Node<'t>) -> ExprId {
        let lowered = self.nested(|this| {
            let statement = this.statement_of_kind(node);
            let next_skipped = || {
                let error = (!this.macros.is_inside()).then(|| this.errors.take_below(node))??;
                Some(this.expression(error))
            };
            let skipped = iter::from_fn(next_skipped).collect();
            this.ir.after(skipped, statement)
        });
        self.ir.or_unknown(lowered)
    }

    /// The statement in `field`, in a scope of its own.
    pub(super) fn block_in(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.scoped(|this| this.statements(node.fields(field)))
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        match node.kind() {
            Kind::Block => self.scoped(|this| this.contents_of(node)),
            Kind::Case => self.contents_of(node),
            Kind::Statement | Kind::Group => self.statements(node.parts()),
            Kind::Labeled => self.statements(iter::once(node)),
            Kind::Conditional => self.conditional(node),
            Kind::Declaration => self.local_declaration(node),
            Kind::Function => self.local_function(node),
            Kind::If => self.scoped(|this| this.if_statement(node)),
            Kind::While | Kind::For | Kind::Do => self.scoped(|this| this.loop_statement(node)),
            Kind::ForEach => self.scoped(|this| this.for_each(node)),
            Kind::Switch => self.scoped(|this| this.switch(node)),
            Kind::Try => self.try_statement(node),
            Kind::Update => self.update(node, false),
            Kind::Break => self.jump(Jump::Break, span),
            Kind::Continue => self.jump(Jump::Continue, span),
            Kind::Goto => self.goto(node),
            Kind::Return if !self.body.is_macro => {
                let value = node.first_part().map(|value| self.expression(value));
                self.ir.add(Expr::Return(value), span)
            }
            Kind::Return | Kind::Throw => {
                let value = self.required(node.first_part());
                self.ir.add(Expr::Throw(value), span)
            }
            kind if kind.declares_types() => {
                self.type_declaration(node);
                self.ir.unknown()
            }
            _ => self.value_of_kind(node),
        }
    }

    fn contents_of(&mut self, node: Node<'t>) -> ExprId {
        let contents = self.contents(node);
        self.statements(contents.into_iter())
    }

    /// Any branch of an `#if` may run. A variable that several of them declare is one.
    fn conditional(&mut self, node: Node<'t>) -> ExprId {
        let (mut arms, mut otherwise) = (Vec::new(), None);
        let first = self.ir.function().variables.next_idx();
        let outer = self.body.conditional_locals.clone();
        for branch in branches(node) {
            self.body.conditional_locals = Some(first..self.ir.function().variables.next_idx());
            let body = self.contents_of(branch);
            match branch.field(Field::Condition) {
                Some(_) => arms.push((self.ir.unknown(), body)),
                None => otherwise = Some(body),
            }
        }
        self.body.conditional_locals = outer;
        self.ir.if_chain(&arms, otherwise, Span::HIDDEN)
    }

    /// Runs one of some pieces of code, and has its value.
    pub(super) fn any_of(&mut self, alternatives: Vec<ExprId>) -> ExprId {
        let either = |otherwise, then| {
            let test = self.ir.unknown();
            self.ir.hidden(Expr::If { test, then, otherwise: Some(otherwise) })
        };
        let chosen = alternatives.into_iter().reduce(either);
        self.ir.or_unknown(chosen)
    }

    /// Lowers a whole chain of `else if` without recursing along it.
    fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let (mut arms, mut arm) = (Vec::new(), node);
        let otherwise = loop {
            arms.push((self.operand(arm, Field::Condition), self.block_in(arm, Field::Consequence)));
            match arm.field(Field::Alternative).and_then(Node::first_part) {
                Some(next) if next.kind() == Kind::If => arm = next,
                last => break last.map(|last| self.statement(last)),
            }
        };
        self.ir.if_chain(&arms, otherwise, node.span())
    }

    fn loop_statement(&mut self, node: Node<'t>) -> ExprId {
        let steps = node.fields(Field::Initializer).map(|first| self.statement(first)).collect();
        let test = node.field(Field::Condition).map(|test| self.expression(test));
        let update = node.field(Field::Update).map(|update| self.statement(update));
        self.ir.enter_loop();
        let body = self.block_in(node, Field::Body);
        let (test, test_after) = if node.kind() == Kind::Do { (None, test) } else { (test, None) };
        let repeated = self.ir.leave_loop(body, LoopParts { test, update, test_after }, node.span());
        self.ir.after(steps, repeated)
    }

    fn for_each(&mut self, node: Node<'t>) -> ExprId {
        let steps = node.fields(Field::Initializer).map(|first| self.statement(first)).collect();
        let (items, item) = (self.operand(node, Field::Right), self.ir.temporary());
        let binding = self.declarators(node).pop().and_then(|declarator| {
            let value = self.ir.read(item);
            Some(self.bind(declarator.name?, declarator.form, value))
        });
        self.ir.enter_loop();
        let body = self.block_in(node, Field::Body);
        let body = self.ir.after(binding.into_iter().collect(), body);
        let take = |ir: &mut Builder, items| {
            let element = ir.hidden(Expr::Element(items));
            ir.store(item, element)
        };
        let repeated = self.ir.leave_for_each(items, take, body, node.span());
        self.ir.after(steps, repeated)
    }

    fn try_statement(&mut self, node: Node<'t>) -> ExprId {
        let body = self.block_in(node, Field::Body);
        let catches = node.children_of(Kind::Catch).map(|clause| self.scoped(|this| this.catch(clause))).collect();
        let finally = node.child(Kind::Finally).map(|clause| self.block_in(clause, Field::Body));
        self.ir.add(Expr::Try { body, catches, finally }, node.span())
    }

    fn catch(&mut self, clause: Node<'t>) -> Catch {
        let parameter = clause.list(Field::Parameters).find(|it| it.kind() == Kind::Parameter);
        let target = parameter.and_then(|parameter| self.declarators(parameter).pop()).and_then(|declarator| {
            let name = declarator.name?;
            let variable = self.declare_local(name, declarator.form);
            Some(self.ir.add(Expr::Variable(variable), name.span()))
        });
        let filter = clause.fields(Field::Condition).map(|filter| self.expression(filter)).collect();
        let body = self.block_in(clause, Field::Body);
        Catch { target, body: self.ir.after(filter, body) }
    }
}

/// An `#if`, and each `#elif` and `#else` after it.
pub(super) fn branches(conditional: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    iter::successors(Some(conditional), |branch| branch.field(Field::Alternative))
}
