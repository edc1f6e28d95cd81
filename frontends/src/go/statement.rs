//! Statements.

use std::iter;

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Span, Type};

use super::assignment::Binding;
use super::variable::Shape;
use super::{Field, Kind, Lowering, Node, is_blank, listed};
use crate::builder::{Descent, Jump, LoopParts};
use crate::syntax::Vocabulary;

impl<'t> Lowering<'t> {
    /// Lowers a statement, or an expression whose value is not needed.
    pub(super) fn statement(&mut self, node: Node<'t>) -> ExprId {
        let lowered = self.nested(|this| {
            let statement = this.statement_of_kind(node);
            let skipped = iter::from_fn(|| this.errors.take_below(node).map(|error| this.expression(error))).collect();
            this.ir.after(skipped, statement)
        });
        self.ir.or_unknown(lowered)
    }

    /// Lowers statements in the current scope.
    pub(super) fn statements(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> ExprId {
        let steps: Vec<_> = nodes.filter(|node| !node.kind().is_token()).map(|node| self.statement(node)).collect();
        self.ir.sequence(steps)
    }

    /// Lowers the statements of a block or a case in the current scope.
    pub(super) fn block(&mut self, node: Node<'t>) -> ExprId {
        let lists = node.children().filter(|child| matches!(child.kind(), Kind::Statements | Kind::Error));
        self.statements(lists)
    }

    /// The block in `field`, in a scope of its own.
    fn body(&mut self, node: Node<'t>, field: Field) -> ExprId {
        let body = node.field(field).map(|block| self.scoped(|this| this.block(block)));
        self.ir.or_unknown(body)
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        match node.kind() {
            Kind::Block => self.scoped(|this| this.block(node)),
            Kind::Statements => self.statement_list(node),
            Kind::Constants | Kind::Variables => self.declaration(node),
            Kind::Types => self.local_types(node),
            Kind::Assignment => self.assignment(node),
            Kind::If => self.scoped(|this| this.if_statement(node)),
            Kind::For => self.scoped(|this| this.for_statement(node)),
            Kind::Switch | Kind::TypeSwitch | Kind::Select => self.scoped(|this| this.switch(node)),
            Kind::Return => self.return_statement(node),
            Kind::Defer | Kind::Go => self.postpone(node),
            Kind::Send => self.send(node),
            Kind::Labeled => self.labeled(node),
            Kind::Goto => self.goto(node),
            Kind::Break => self.ir.jump(node.first().map_or(Jump::Break, |label| Jump::BreakTo(label.name())), span),
            Kind::Continue => match node.first() {
                Some(label) => self.ir.continue_to(label.name(), span),
                None => self.ir.jump(Jump::Continue, span),
            },
            Kind::Increment | Kind::Decrement => {
                let place = node.first_part().map(|operand| self.place(operand));
                let (place, is_up) = (self.ir.or_unknown(place), node.kind() == Kind::Increment);
                self.ir.step(place, if is_up { BinaryOp::Add } else { BinaryOp::Subtract }, span)
            }
            _ => self.expression(node),
        }
    }

    /// Lowers a whole chain of `else if` without recursing along it.
    fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let steps = node.fields(Field::Initializer).map(|it| self.statement(it)).collect();
        let (mut arms, mut arm, mut prepared) = (Vec::new(), node, None);
        let depth = self.scope_depth;
        let otherwise = loop {
            let test = self.condition(arm.field(Field::Condition));
            let test = prepared.map_or(test, |prepared| self.ir.hidden(Expr::And([prepared, test].into())));
            arms.push((test, self.body(arm, Field::Consequence)));
            match arm.field(Field::Alternative) {
                Some(next) if next.kind() == Kind::If => arm = next,
                last => break last.map(|last| self.statement(last)),
            }
            // Each arm lies in a scope of its own, inside that of the arm before.
            self.scope_depth += 1;
            prepared = arm.field(Field::Initializer).map(|initializer| {
                let steps = [self.statement(initializer), self.ir.hidden(Expr::Literal(Constant::Boolean(true)))];
                self.ir.sequence(steps)
            });
        };
        self.scope_depth = depth;
        let chain = self.ir.if_chain(&arms, otherwise, node.span());
        self.ir.after(steps, chain)
    }

    fn for_statement(&mut self, node: Node<'t>) -> ExprId {
        let header = node.first_part().filter(|header| header.kind() != Kind::Block);
        let (mut steps, mut parts) = (Vec::new(), LoopParts::default());
        match header {
            Some(clause) if clause.kind() == Kind::Range => return self.range(node, clause),
            Some(clause) if clause.kind() == Kind::ForClause => {
                steps.extend(clause.fields(Field::Initializer).map(|it| self.statement(it)));
                parts.test = clause.field(Field::Condition).map(|test| self.condition(Some(test)));
                parts.update = clause.field(Field::Update).map(|update| self.statement(update));
            }
            test => parts.test = test.map(|test| self.condition(Some(test))),
        }
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let repeated = self.ir.leave_loop(body, parts, node.span());
        self.ir.after(steps, repeated)
    }

    fn range(&mut self, node: Node<'t>, clause: Node<'t>) -> ExprId {
        let shape = clause.field(Field::Right).map(|items| self.shape_of(items));
        let items = self.operand(clause, Field::Right);
        let (items, start) = self.ir.save(items);
        let mut round = Vec::new();
        for (position, target) in listed(clause, Field::Left).into_iter().enumerate().filter(|&(_, it)| !is_blank(it)) {
            let value = match (position, shape) {
                (0, Some(Shape::List | Shape::Scalar(_))) => {
                    Expr::Cast(self.ir.unknown(), self.ir.intern(Type::Numeric("int".into())))
                }
                (1.., _) | (_, Some(Shape::Channel)) => Expr::Element(self.ir.read(items)),
                (0, _) => Expr::Key(self.ir.read(items)),
            };
            let value = self.ir.hidden(value);
            round.push(self.bind(target, value, Shape::Unknown, Binding::of(clause), target.span()));
        }
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let round = self.ir.after(round, body);
        let parts = LoopParts { test: Some(self.ir.unknown()), ..LoopParts::default() };
        let repeated = self.ir.leave_loop(round, parts, node.span());
        self.ir.sequence([start, repeated])
    }

    /// A channel holds a value as a key too, since `range` reads keys where it cannot see that it has a channel.
    fn send(&mut self, node: Node<'t>) -> ExprId {
        let (channel, value) = (self.operand(node, Field::Channel), self.operand(node, Field::Value));
        let (sent, value) = self.ir.save(value);
        let key = self.ir.read(sent);
        let target =
            self.ir.add(Expr::Index(channel, key), node.field(Field::Channel).map_or(Span::HIDDEN, Node::span));
        self.ir.assign(target, value, node.span())
    }

    fn labeled(&mut self, node: Node<'t>) -> ExprId {
        let Some(label) = node.field(Field::Label) else { return self.statements(node.children()) };
        self.ir.enter_target(Jump::BreakTo(label.name()));
        let body = self.statements(node.children().skip(1));
        self.ir.leave_target(body)
    }
}
