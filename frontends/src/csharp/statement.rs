//! Statements.

use std::iter;

use starlang_dl_ir::{Catch, Expr, ExprId, Span, VariableId, intern};

use super::block::Local;
use super::{Field, Kind, Lowering, Node, last_word, name_of, operands, word};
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
        self.block(&nodes.collect::<Vec<_>>())
    }

    /// The statement in `field`, in a scope of its own.
    fn body(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.scoped(|this| this.statements(node.fields(field)))
    }

    fn statement_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let (span, operand) = (node.span(), operands(node).next());
        match node.kind() {
            Kind::Block => self.scoped(|this| this.statements(node.children())),
            Kind::ExpressionStatement | Kind::Arrow => {
                let lowered = operand.map(|operand| self.statement(operand));
                self.ir.or_unknown(lowered)
            }
            Kind::LocalDeclaration | Kind::FieldDeclaration => self.statements(node.children_of(Kind::Variables)),
            Kind::Variables => {
                let locals = self.locals(Some(node));
                self.ir.sequence(locals.into_iter().map(|local| local.start))
            }
            // An error has cut these off from their declarations.
            Kind::Declarator | Kind::Parameter => self.local(node, node.field(Field::Type)).start,
            Kind::Assignment => self.assignment(node, false),
            Kind::If => self.if_statement(node),
            Kind::For => self.scoped(|this| this.loop_statement(node)),
            Kind::Do => self.scoped(|this| this.do_statement(node)),
            Kind::ForEach => self.scoped(|this| this.for_each(node)),
            Kind::Using => self.scoped(|this| this.using_statement(node)),
            Kind::Switch => self.switch_statement(node),
            Kind::Try => self.try_statement(node),
            Kind::Labeled => self.statements(node.parts().skip(1)),
            Kind::Break => self.ir.jump(Jump::Break, span),
            Kind::Continue => self.ir.jump(Jump::Continue, span),
            // Only a label further on is a target. After any other jump, the code just goes on.
            Kind::Goto => self.ir.jump(Jump::BreakTo(operand.map(name_of).unwrap_or_default()), span),
            Kind::Return | Kind::Yield => match operand.map(|value| self.value_as(value, self.result_type)) {
                Some(value) if node.kind() == Kind::Yield => self.ir.yield_value(value, span),
                value => self.ir.add(Expr::Return(value), span),
            },
            kind if kind.declares_class() => {
                self.class_declaration(node, None);
                self.ir.unknown()
            }
            // Nothing calls a method that an error has left among statements, but its body is still analysed.
            kind if kind.declares_method() || kind == Kind::LocalFunction => self.function_value(node, None),
            _ => self.expression(node),
        }
    }

    /// Lowers a whole chain of `else if` without recursing along it. What a condition declares outlasts the statement.
    fn if_statement(&mut self, node: Node<'t>) -> ExprId {
        let (mut arms, mut next) = (Vec::new(), Some(node));
        while let Some(arm) = next.filter(|arm| arm.kind() == Kind::If) {
            arms.push((self.operand(arm, Field::Condition), self.body(arm, Field::Consequence)));
            next = arm.field(Field::Alternative);
        }
        let otherwise = next.map(|last| self.scoped(|this| this.statement(last)));
        self.ir.if_chain(&arms, otherwise, node.span())
    }

    /// `#if`, any branch of which may be the one that is compiled.
    pub(super) fn conditional_code(&mut self, node: Node<'t>) -> ExprId {
        let mut arms = Vec::new();
        for branch in iter::successors(Some(node), |branch| branch.field(Field::Alternative)) {
            let [condition, next] = [Field::Condition, Field::Alternative].map(|it| branch.field(it).map(Node::span));
            let code = operands(branch).filter(|child| ![condition, next].contains(&Some(child.span())));
            let code = self.statements(code);
            if condition.is_none() {
                return self.ir.if_chain(&arms, Some(code), Span::HIDDEN);
            }
            arms.push((self.ir.unknown(), code));
        }
        self.ir.if_chain(&arms, None, Span::HIDDEN)
    }

    /// `for (…; …; …)`, and `while`, which is the same with fewer parts.
    fn loop_statement(&mut self, node: Node<'t>) -> ExprId {
        let steps = node.fields(Field::Init).map(|init| self.statement(init)).collect();
        let test = node.field(Field::Condition).map(|test| self.expression(test));
        let update = node.field(Field::Update).map(|_| self.body(node, Field::Update));
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let repeated = self.ir.leave_loop(body, LoopParts { test, update, test_after: None }, node.span());
        self.ir.after(steps, repeated)
    }

    fn do_statement(&mut self, node: Node<'t>) -> ExprId {
        let test_after = Some(self.operand(node, Field::Condition));
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        self.ir.leave_loop(body, LoopParts { test_after, ..LoopParts::default() }, node.span())
    }

    fn for_each(&mut self, node: Node<'t>) -> ExprId {
        let items = self.operand(node, Field::Right);
        let (items, start) = self.ir.save(items);
        let (ty, left) = (node.field(Field::Type), node.field(Field::Left));
        let item = self.loop_item(items, ty, left);
        let binding = match left {
            Some(name) if name.kind() == Kind::Identifier => {
                let target = self.declared_target(name, ty);
                self.ir.assign(target, item, name.span())
            }
            Some(names) => self.take_apart(names, item),
            None => item,
        };
        self.ir.enter_loop();
        let body = self.body(node, Field::Body);
        let repeated = self.repeat(binding, body, node.span());
        self.ir.sequence([start, repeated])
    }

    /// Ends a loop that runs `binding` and `body` any number of times.
    pub(super) fn repeat(&mut self, binding: ExprId, body: ExprId, span: Span) -> ExprId {
        let round = self.ir.sequence([binding, body]);
        let parts = LoopParts { test: Some(self.ir.unknown()), ..LoopParts::default() };
        self.ir.leave_loop(round, parts, span)
    }

    /// What a round of `foreach` gets. The elements of a dictionary are its values, but a loop sees pairs.
    fn loop_item(&mut self, items: VariableId, ty: Option<Node<'t>>, name: Option<Node<'t>>) -> ExprId {
        let part = |ir: &mut Builder, of: fn(ExprId) -> Expr| {
            let items = ir.read(items);
            ir.hidden(of(items))
        };
        let is_pair = matches!(ty.and_then(last_word), Some("KeyValuePair" | "DictionaryEntry"));
        let may_be_pair =
            ty.is_some_and(|ty| ty.text() == "var") && name.is_some_and(|name| self.survey.pairs.contains(word(name)));
        if !is_pair && !may_be_pair {
            return part(self.ir, Expr::Element);
        }
        let members = [(intern("Key"), part(self.ir, Expr::Key)), (intern("Value"), part(self.ir, Expr::Element))];
        let pair = self.object_of(None, members, Span::HIDDEN);
        if is_pair {
            return pair;
        }
        let element = part(self.ir, Expr::Element);
        self.either(pair, element)
    }

    fn using_statement(&mut self, node: Node<'t>) -> ExprId {
        let resources = match operands(node).next().filter(|_| operands(node).count() > 1) {
            Some(variables) if variables.kind() == Kind::Variables => self.locals(Some(variables)),
            Some(resource) => {
                let value = self.expression(resource);
                let (variable, start) = self.ir.save(value);
                vec![Local { variable, start, span: resource.span() }]
            }
            None => Vec::new(),
        };
        let body = self.body(node, Field::Body);
        resources.iter().rfold(body, |body, resource| {
            let guarded = self.disposing(body, resource);
            self.ir.sequence([resource.start, guarded])
        })
    }

    fn try_statement(&mut self, node: Node<'t>) -> ExprId {
        let body = self.body(node, Field::Body);
        let catches = node.children_of(Kind::Catch).map(|clause| self.scoped(|this| this.catch(clause))).collect();
        let finally = node.child(Kind::Finally).map(|clause| self.statements(clause.parts()));
        self.ir.add(Expr::Try { body, catches, finally }, node.span())
    }

    fn catch(&mut self, clause: Node<'t>) -> Catch {
        let target = clause.child(Kind::CatchDeclaration).and_then(|declaration| {
            let name = declaration.field(Field::Name)?;
            let variable = self.declare(name_of(name), declaration.field(Field::Type));
            Some(self.ir.add(Expr::Variable(variable), name.span()))
        });
        let filters = clause.children_of(Kind::Guard).map(|filter| self.expression(filter)).collect();
        let body = self.body(clause, Field::Body);
        Catch { target, body: self.ir.after(filters, body) }
    }
}
