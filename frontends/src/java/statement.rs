//! Statements.

use std::iter;

use starlang_dl_ir::{Catch, Expr, ExprId, Span, VariableId};

use super::types::types_in;
use super::{Field, Kind, Lowering, Node};
use crate::builder::{Builder, Descent, Jump, LoopParts};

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
        let steps: Vec<_> = nodes.map(|node| self.statement(node)).collect();
        self.ir.sequence(steps)
    }

    /// The statement in `field`, in a scope of its own.
    pub(super) fn body(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.scoped(|this| this.statements(node.fields(field)))
    }

    /// A call of `synchronized` with the lock, and then the body. The call spans both, so rules can tell what it guards.
    fn synchronized(&mut self, node: Node<'t>) -> ExprId {
        let entry = self.call_platform("synchronized".into(), node.children_of(Kind::Parenthesized), node.span());
        let body = self.body(node, Field::Body);
        self.ir.sequence([entry, body])
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        match node.kind() {
            Kind::Block | Kind::ExpressionStatement => self.scoped(|this| this.statements(node.children())),
            Kind::LocalDeclaration | Kind::FieldDeclaration => self.local_declaration(node),
            // An error has cut these off from their declarations.
            Kind::Declarator | Kind::Parameter => self.declare_local(node.field(Field::Type), node).1,
            Kind::If => self.if_statement(node),
            Kind::While | Kind::For => self.loop_statement(node),
            Kind::Do => self.do_statement(node),
            Kind::ForEach => self.scoped(|this| this.for_each(node)),
            // In Apex, `break` leaves the loop around a `switch`.
            Kind::Switch if self.is_apex() => self.switch(node, Jump::Finish),
            Kind::Switch => self.switch(node, Jump::Break),
            Kind::Yield => self.yield_value(node.first(), span),
            Kind::Try => self.try_statement(node),
            Kind::Synchronized => self.synchronized(node),
            Kind::Labeled => self.labeled(node),
            Kind::Update => self.update(node, false),
            Kind::ConstructorCall => self.constructor_call(node),
            Kind::Break => self.ir.jump(node.first().map_or(Jump::Break, |label| Jump::BreakTo(label.name())), span),
            Kind::Continue => match node.first() {
                Some(label) => self.ir.continue_to(label.name(), span),
                None => self.ir.jump(Jump::Continue, span),
            },
            Kind::Return => {
                let value = node.first().map(|value| self.full_expression(Some(value)));
                self.ir.add(Expr::Return(value), span)
            }
            Kind::Throw => {
                let value = self.full_expression(node.first());
                self.ir.add(Expr::Throw(value), span)
            }
            Kind::Assert => {
                let test = self.full_expression(node.first());
                let message = node.children().nth(1).map(|message| self.expression(message));
                self.ir.assertion(test, message, span)
            }
            kind if kind.declares_class() => self.local_class(node),
            // Nothing calls a method that an error has left among statements, but its body is still analysed.
            kind if kind.declares_method() => self.lambda(node),
            _ => self.expression(node),
        }
    }

    fn local_declaration(&mut self, node: Node<'t>) -> ExprId {
        let ty = node.field(Field::Type);
        let declarators = node.children_of(Kind::Declarator);
        let steps: Vec<_> = declarators.map(|declarator| self.declare_local(ty, declarator).1).collect();
        self.ir.sequence(steps)
    }

    /// Declares the variable that `declarator` names, and gives its first assignment.
    fn declare_local(&mut self, ty: Option<Node<'t>>, declarator: Node<'t>) -> (VariableId, ExprId) {
        let (variable, name_span) = self.declare(ty, declarator);
        let value = self.full_expression(declarator.field(Field::Value));
        let span = Span { start: name_span.start.max(declarator.span().start), end: declarator.span().end };
        (variable, self.ir.initialize(variable, name_span, value, span))
    }

    /// Declares the variable that `declarator` names, and gives the place of its name.
    pub(super) fn declare(&mut self, ty: Option<Node<'t>>, declarator: Node<'t>) -> (VariableId, Span) {
        let ty = self.declared_type(ty, declarator);
        match declarator.field(Field::Name) {
            Some(name) => (self.declare_variable(name, ty).0, name.span()),
            None => (self.ir.temporary(), Span::HIDDEN),
        }
    }

    /// Lowers a whole chain of `else if` without recursing along it.
    fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let (mut arms, mut lasting) = (Vec::new(), Vec::new());
        let otherwise = self.scoped(|this| {
            let mut arm = node;
            loop {
                let condition = this.condition(arm.field(Field::Condition));
                let then = this.scoped(|this| {
                    this.bring_into_scope(condition.bound_when(true));
                    this.body(arm, Field::Consequence)
                });
                arms.push((condition.test, then));
                this.bring_into_scope(condition.bound_when(false));
                for (outcome, other_branch) in [(false, Field::Consequence), (true, Field::Alternative)] {
                    lasting.extend(condition.bound_when(outcome).filter(|_| may_end_in_jump(arm.field(other_branch))));
                }
                match arm.field(Field::Alternative)? {
                    next if next.kind() == Kind::If => arm = next,
                    last => return Some(this.statement(last)),
                }
            }
        });
        self.bring_into_scope(lasting);
        self.ir.if_chain(&arms, otherwise, node.span())
    }

    /// `for (…; …; …)`, and `while`, which is the same with fewer parts.
    fn loop_statement(&mut self, node: Node<'t>) -> ExprId {
        let (lowered, condition) = self.scoped(|this| {
            let steps = node.fields(Field::Init).map(|init| this.statement(init)).collect();
            let condition = node.field(Field::Condition).map(|test| this.condition(Some(test)));
            this.bring_into_scope(condition.iter().flat_map(|condition| condition.bound_when(true)));
            let update = node.field(Field::Update).map(|_| this.body(node, Field::Update));
            this.ir.enter_loop();
            let body = this.body(node, Field::Body);
            let parts = LoopParts { test: condition.as_ref().map(|it| it.test), update, test_after: None };
            let repeated = this.ir.leave_loop(body, parts, node.span());
            (this.ir.after(steps, repeated), condition)
        });
        self.bring_into_scope(condition.iter().flat_map(|condition| condition.bound_when(false)));
        lowered
    }

    fn do_statement(&mut self, node: Node<'t>) -> ExprId {
        let condition = self.condition(node.field(Field::Condition));
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        self.bring_into_scope(condition.bound_when(false));
        self.ir.leave_loop(body, LoopParts { test_after: Some(condition.test), ..LoopParts::default() }, node.span())
    }

    fn for_each(&mut self, node: Node<'t>) -> ExprId {
        let items = self.full_expression(node.field(Field::Value));
        let (variable, span) = self.declare(node.field(Field::Type), node);
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let bind = |ir: &mut Builder, items| {
            let element = ir.hidden(Expr::Element(items));
            ir.initialize(variable, span, element, span)
        };
        self.ir.leave_for_each(items, bind, body, node.span())
    }

    fn labeled(&mut self, node: Node<'t>) -> ExprId {
        let Some(label) = node.child(Kind::Identifier) else { return self.statements(node.children()) };
        self.ir.enter_target(Jump::BreakTo(label.name()));
        let body = self.statements(node.children().skip(1));
        self.ir.leave_target(body)
    }

    fn try_statement(&mut self, node: Node<'t>) -> ExprId {
        let body = self.scoped(|this| this.with_resources(node));
        let catches: Box<[_]> = node.children_of(Kind::Catch).map(|it| self.scoped(|this| this.catch(it))).collect();
        let finally = node.child(Kind::Finally).map(|clause| self.statements(clause.children()));
        if catches.is_empty() && finally.is_none() {
            return body;
        }
        self.ir.add(Expr::Try { body, catches, finally }, node.span())
    }

    /// The body of a `try`, inside the opening and closing of each resource.
    fn with_resources(&mut self, node: Node<'t>) -> ExprId {
        let open = |resource: Node<'t>| match resource.field(Field::Type) {
            Some(ty) => (self.declare_local(Some(ty), resource), resource.span()),
            None => {
                let value = self.required(resource.first());
                (self.ir.save(value), resource.span())
            }
        };
        let resources: Vec<_> = node.list(Field::Resources).map(open).collect();
        let body = self.body(node, Field::Body);
        resources.into_iter().rfold(body, |body, ((resource, opening), span)| {
            let guarded = self.ir.closing(body, resource, "close".into(), span);
            self.ir.sequence([opening, guarded])
        })
    }

    fn catch(&mut self, clause: Node<'t>) -> Catch {
        let target = clause.child(Kind::CatchParameter).or(clause.child(Kind::Parameter)).map(|parameter| {
            // Of several alternatives, none is the type of the variable.
            let mut types = types_in(parameter.child(Kind::CatchType).unwrap_or(parameter));
            let ty = types.next().filter(|_| types.next().is_none());
            let (variable, span) = self.declare(ty, parameter);
            self.ir.add(Expr::Variable(variable), span)
        });
        Catch { target, body: self.body(clause, Field::Body) }
    }
}

/// Whether a branch may be one that never completes, so that the other's pattern variables outlast the `if`.
fn may_end_in_jump(mut branch: Option<Node>) -> bool {
    while let Some(block) = branch.filter(|node| node.kind() == Kind::Block) {
        branch = block.last();
    }
    branch.is_some_and(|last| !matches!(last.kind(), Kind::ExpressionStatement | Kind::LocalDeclaration))
}
