//! Blocks, declarations and simple statements.

use std::{iter, mem};

use starlang_dl_ir::{Constant, Expr, ExprId, Span};

use super::scope::{declaration_in, declared_names};
use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

impl<'t> Lowering<'t> {
    /// Lowers a statement, or an expression whose value is not needed.
    pub(super) fn statement(&mut self, node: Node<'t>) -> ExprId {
        self.nested(|this| {
            let statement = this.statement_of_kind(node);
            let skipped = iter::from_fn(|| this.errors.take_below(node).map(|error| this.block(error))).collect();
            this.ir.after(skipped, statement)
        })
    }

    /// Lowers the children of `node` in a scope of their own.
    pub(super) fn block(&mut self, node: Node<'t>) -> ExprId {
        self.scoped(|this| this.statements_in(node))
    }

    /// Lowers the children of `node` in the current scope.
    pub(super) fn statements_in(&mut self, node: Node<'t>) -> ExprId {
        let statements = self.errors.open(node);
        let first = self.hoist(&statements);
        self.in_order(first, &statements)
    }

    /// The statement in `field`.
    pub(super) fn body(&mut self, node: Node<'t>, field: Field) -> ExprId {
        match node.field(field) {
            Some(body) => self.statement(body),
            None => self.ir.unknown(),
        }
    }

    /// Declares the names of a block, and lowers the statements that take effect at its start.
    pub(super) fn hoist(&mut self, statements: &[Node<'t>]) -> Vec<ExprId> {
        let mut steps = self.declare_block(statements);
        steps.extend(statements.iter().filter(|&&it| is_hoisted(it)).map(|&statement| self.statement(statement)));
        steps
    }

    /// Lowers the statements that are not hoisted, to run after `steps`. A `using` guards all that follow it.
    pub(super) fn in_order(&mut self, mut steps: Vec<ExprId>, statements: &[Node<'t>]) -> ExprId {
        let mut resources = Vec::new();
        for &statement in statements.iter().filter(|&&it| !is_hoisted(it) && does_something(it)) {
            steps.push(self.statement(statement));
            let declaration = declaration_in(statement);
            if declaration.has(Kind::Using) {
                resources.extend(declared_names(declaration).into_iter().map(|name| (mem::take(&mut steps), name)));
            }
        }
        let innermost = self.ir.sequence(steps);
        resources.into_iter().rfold(innermost, |body, (before, name)| {
            let resource = self.declared(name);
            let guarded = self.ir.closing(body, resource, "close".into(), name.span());
            self.ir.after(before, guarded)
        })
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        match node.kind() {
            Kind::Block => self.block(node),
            Kind::ExpressionStatement | Kind::Sequence | Kind::Clause | Kind::With => {
                let steps: Vec<_> = node.parts().map(|part| self.statement(part)).collect();
                self.ir.sequence(steps)
            }
            Kind::VarDeclaration | Kind::LexicalDeclaration => self.variables(node),
            // An error has cut this off from its declaration.
            Kind::Declarator => self.declarator(node, false).unwrap_or_else(|| self.ir.unknown()),
            Kind::FunctionDeclaration => self.function_declaration(node),
            Kind::ClassDeclaration => self.class_declaration(node, node),
            Kind::Interface => self.interface(node),
            Kind::Enum => self.enumeration(node),
            Kind::Namespace => self.namespace(node),
            Kind::Import => self.import_statement(node),
            Kind::ImportAlias => self.import_alias(node),
            Kind::Export => self.export_statement(node),
            Kind::If => self.if_statement(node),
            Kind::While | Kind::For => self.scoped(|this| this.loop_statement(node)),
            Kind::Do => self.do_statement(node),
            Kind::ForEach => self.scoped(|this| this.for_each(node)),
            Kind::Switch => self.switch(node),
            Kind::Try => self.try_statement(node),
            Kind::Labeled => self.labeled(node),
            Kind::Update => self.update(node, false),
            Kind::Return => self.return_statement(node),
            Kind::Throw => {
                let value = self.required(node.first_part());
                self.ir.add(Expr::Throw(value), span)
            }
            Kind::Break => {
                self.ir.jump(node.field(Field::Label).map_or(Jump::Break, |label| Jump::BreakTo(label.name())), span)
            }
            Kind::Continue => match node.field(Field::Label) {
                Some(label) => self.ir.continue_to(label.name(), span),
                None => self.ir.jump(Jump::Continue, span),
            },
            _ => self.expression(node),
        }
    }

    fn variables(&mut self, node: Node<'t>) -> ExprId {
        let is_lexical = node.kind() == Kind::LexicalDeclaration;
        let steps: Vec<_> = node.parts().filter_map(|declarator| self.declarator(declarator, is_lexical)).collect();
        self.ir.sequence(steps)
    }

    /// With no value, a `let` is undefined anew and a `var` stays what it was.
    fn declarator(&mut self, node: Node<'t>, is_lexical: bool) -> Option<ExprId> {
        let target = node.field(Field::Name)?;
        if target.kind() == Kind::Identifier {
            let variable = self.declared(target);
            if let Some(ty) = self.written_type(node.field(Field::Type)) {
                self.ir.module.functions[variable.function].variables[variable.local].ty = Some(ty);
            }
        }
        let value = match node.field(Field::Value) {
            Some(value) => self.value_named(value, target),
            None if is_lexical => self.hidden_literal(Constant::Null),
            None => return None,
        };
        let value = if target.kind() == Kind::Identifier { value } else { self.typed(value, node.field(Field::Type)) };
        Some(self.bind(target, value, Span { start: target.span().start, end: node.span().end }))
    }
}

fn is_hoisted(statement: Node) -> bool {
    matches!(declaration_in(statement).kind(), Kind::FunctionDeclaration | Kind::Import | Kind::Interface)
}

fn does_something(statement: Node) -> bool {
    let kind = declaration_in(statement).kind();
    kind != Kind::Empty && !kind.is_erased()
}
