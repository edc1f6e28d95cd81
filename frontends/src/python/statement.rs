//! Statements.

use std::iter;

use starlang_dl_ir::{Expr, ExprId, Span};

use super::tree::{first_part, parts};
use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    /// The statements of a block. The grammar gives an empty one no node.
    pub(super) fn block(&mut self, block: Option<Node<'t>>) -> ExprId {
        let nodes = block.map(|block| self.errors.open(block)).unwrap_or_default();
        self.statements(nodes.into_iter().filter(|node| node.kind().is_part()))
    }

    pub(super) fn statements(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> ExprId {
        let steps: Vec<_> = nodes.map(|node| self.statement(node)).collect();
        self.ir.sequence(steps)
    }

    /// The block of the `else` or `finally` clause of a statement, if it has that clause.
    pub(super) fn clause(&mut self, node: Node<'t>, kind: Kind) -> Option<ExprId> {
        node.child(kind).map(|clause| self.block(clause.child(Kind::Block)))
    }

    fn statement(&mut self, node: Node<'t>) -> ExprId {
        self.nested(|this| {
            let statement = this.statement_of_kind(node);
            // A definition in a class body is lowered later, with the errors in it.
            if this.context.class.is_some() && node.kind() != Kind::ExpressionStatement {
                return statement;
            }
            let skipped = iter::from_fn(|| this.errors.take_below(node).map(|error| this.block(Some(error)))).collect();
            this.ir.after(skipped, statement)
        })
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        match node.kind() {
            Kind::Block => self.block(Some(node)),
            Kind::ExpressionStatement => {
                let steps: Vec<_> = parts(node).map(|part| self.expression(part)).collect();
                self.ir.sequence(steps)
            }
            Kind::Pass | Kind::Global | Kind::Nonlocal => self.ir.unknown(),
            Kind::Import => self.import(node),
            Kind::ImportFrom => self.import_from(node),
            Kind::Function | Kind::Class | Kind::Decorated => self.definition(node),
            // The grammar also takes `type(a).b = c` for an alias.
            Kind::TypeAlias => self.assignment(node),
            Kind::Delete => self.delete(first_part(node)),
            Kind::If => self.if_statement(node),
            Kind::While => self.while_statement(node),
            Kind::For => self.for_statement(node),
            Kind::Match => self.match_statement(node),
            Kind::Try => self.try_statement(node),
            Kind::With => self.with_statement(node),
            Kind::Raise => self.raise(node),
            Kind::Return => self.return_statement(node),
            Kind::Break => self.ir.jump(Jump::Break, node.span()),
            Kind::Continue => self.ir.jump(Jump::Continue, node.span()),
            Kind::Print => self.keyword_call("print", node),
            Kind::Exec => self.keyword_call("exec", node),
            Kind::Assert => {
                let test = self.optional(first_part(node));
                let message = parts(node).nth(1).map(|message| self.expression(message));
                self.ir.assertion(test, message, node.span())
            }
            _ => self.expression(node),
        }
    }

    fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let arm = |arm: Node<'t>| (self.operand(arm, Field::Condition), self.block(arm.field(Field::Consequence)));
        let arms: Vec<_> = iter::once(node).chain(node.children_of(Kind::Elif)).map(arm).collect();
        let otherwise = self.clause(node, Kind::Else);
        self.ir.if_chain(&arms, otherwise, node.span())
    }

    fn while_statement(&mut self, node: Node<'t>) -> ExprId {
        let test = self.operand(node, Field::Condition);
        let otherwise = self.clause(node, Kind::Else);
        self.repeat(test, otherwise, node.span(), |this| this.block(node.field(Field::Body)))
    }

    fn for_statement(&mut self, node: Node<'t>) -> ExprId {
        let items = self.operand(node, Field::Right);
        let otherwise = self.clause(node, Kind::Else);
        self.for_each(items, otherwise, node.span(), |this, element| {
            let steps = [this.assign_to(node.field(Field::Left), element), this.block(node.field(Field::Body))];
            this.ir.sequence(steps)
        })
    }

    /// Runs `round` any number of times, each with an element of `items`, and then `otherwise`.
    pub(super) fn for_each(
        &mut self,
        items: ExprId,
        otherwise: Option<ExprId>,
        span: Span,
        round: impl FnOnce(&mut Self, ExprId) -> ExprId,
    ) -> ExprId {
        let (saved, start) = self.ir.save(items);
        let (items, has_more) = (self.ir.read(saved), self.ir.unknown());
        let element = self.ir.hidden(Expr::Element(items));
        let repeated = self.repeat(has_more, otherwise, span, |this| round(this, element));
        self.ir.sequence([start, repeated])
    }

    /// A loop that runs `otherwise` once its test fails, which a `break` skips.
    fn repeat(
        &mut self,
        test: ExprId,
        otherwise: Option<ExprId>,
        span: Span,
        body: impl FnOnce(&mut Self) -> ExprId,
    ) -> ExprId {
        self.ir.enter_loop();
        let body = body(self);
        let then = self.ir.leave_target(body);
        let exit = self.ir.jump(Jump::Break, Span::HIDDEN);
        let otherwise = Some(self.ir.after(otherwise.into_iter().collect(), exit));
        let round = self.ir.hidden(Expr::If { test, then, otherwise });
        let repeated = self.ir.add(Expr::Loop(round), span);
        self.ir.leave_target(repeated)
    }
}
