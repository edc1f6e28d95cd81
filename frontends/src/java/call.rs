//! Calls of methods and constructors, and references to them.

use std::iter;

use starlang_dl_ir::{Argument, Call, CallKind, CollectionKind, Expr, ExprId, FunctionKind, ParameterKind, Span};

use super::apex::names_fields;
use super::{Field, Kind, Lowering, Node};

/// A longer chain of calls is broken up with temporaries, so that it stays within the limit on depth.
const MAX_CHAIN: usize = 64;

impl<'t> Lowering<'t> {
    /// Lowers a whole chain such as `a.b().c()` without recursing along it.
    pub(super) fn method_call(&mut self, node: Node<'t>) -> ExprId {
        let previous = |call: &Node<'t>| call.field(Field::Object).filter(|object| object.kind() == Kind::MethodCall);
        let earlier: Vec<_> = iter::successors(previous(&node), previous).collect();
        let (mut steps, mut object) = (Vec::new(), None);
        for (length, link) in (1..).zip(earlier.into_iter().rev()) {
            let mut result = self.single_call(link, object);
            if length % MAX_CHAIN == 0 {
                let (saved, step) = self.ir.save(result);
                steps.push(step);
                result = self.ir.read(saved);
            }
            object = Some(result);
        }
        let call = self.single_call(node, object);
        self.ir.after(steps, call)
    }

    fn single_call(&mut self, node: Node<'t>, object: Option<ExprId>) -> ExprId {
        let callee = match node.field(Field::Name) {
            Some(name) => self.member(node, object, name),
            None => object.unwrap_or_else(|| self.operand(node, Field::Object)),
        };
        let arguments = self.arguments(node);
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    pub(super) fn arguments(&mut self, call: Node<'t>) -> Vec<Argument> {
        call.list(Field::Arguments).map(|argument| Argument::Positional(self.expression(argument))).collect()
    }

    pub(super) fn new_object(&mut self, node: Node<'t>) -> ExprId {
        // In `outer.new Inner()` the expression starts with a child instead of the keyword.
        let outer = node.first().filter(|first| first.span().start == node.span().start);
        let steps = outer.map(|outer| self.expression(outer)).into_iter().collect();
        let ty = node.field(Field::Type);
        let callee = match node.child(Kind::ClassBody) {
            Some(body) => {
                let base = self.type_or_unknown(ty);
                self.anonymous_class(base, body)
            }
            None => self.type_as_value(ty),
        };
        if self.is_apex() && names_fields(node) {
            return self.new_record(node, callee);
        }
        let arguments = self.arguments(node);
        let call = self.ir.call(CallKind::New, callee, arguments, node.span());
        self.ir.after(steps, call)
    }

    /// `this(…)` and `super(…)`.
    pub(super) fn constructor_call(&mut self, node: Node<'t>) -> ExprId {
        let steps = node.fields(Field::Object).map(|outer| self.expression(outer)).collect();
        let keyword = self.operand(node, Field::Constructor);
        let arguments = self.arguments(node);
        let delegates = node.field(Field::Constructor).is_some_and(|keyword| keyword.kind() == Kind::This);
        let call = match self.ir.class_id().filter(|_| delegates) {
            Some(class) => {
                let callee = self.ir.hidden(Expr::Class(class));
                Call { callee, receiver: Some(keyword), arguments, kind: CallKind::Delegate }
            }
            None => Call { callee: keyword, receiver: None, arguments, kind: CallKind::Plain },
        };
        let call = self.ir.add(Expr::Call(Box::new(call)), node.span());
        self.ir.after(steps, call)
    }

    /// `target::name` is a lambda that passes all its arguments on.
    pub(super) fn method_reference(&mut self, node: Node<'t>) -> ExprId {
        let Some(target) = node.first() else { return self.ir.unknown() };
        let is_name = matches!(target.kind(), Kind::Identifier | Kind::FieldAccess | Kind::This | Kind::Super);
        // Any other target runs once, where the reference is made.
        let saved = (!is_name && !target.kind().is_type()).then(|| {
            let value = self.expression(target);
            self.ir.save(value)
        });
        self.ir.enter_function(None, node.span(), FunctionKind::Plain);
        let object = match saved {
            Some((saved, _)) => self.ir.read(saved),
            None if is_name => self.expression(target),
            None => self.path_as_value(Some(target), Self::identifier),
        };
        let result = self.forwarded_call(node, object);
        let body = self.ir.hidden(Expr::Return(Some(result)));
        let function = self.ir.leave_function(Some(body));
        let function = self.ir.add(Expr::Function(function), node.span());
        self.ir.after(saved.map(|(_, step)| step).into_iter().collect(), function)
    }

    fn forwarded_call(&mut self, reference: Node<'t>, object: ExprId) -> ExprId {
        let span = reference.span();
        let rest = self.ir.temporary();
        self.ir.parameter(rest, Span::HIDDEN, ParameterKind::Rest);
        let (kind, callee) = match reference.children().skip(1).find(|child| child.kind() == Kind::Identifier) {
            Some(name) => (CallKind::Plain, self.ir.add(Expr::Member(object, name.name()), span)),
            None if reference.has(Kind::ArrayType) => {
                return self.ir.add(Expr::Collection(CollectionKind::Bag, Box::default()), span);
            }
            None => (CallKind::New, object),
        };
        let arguments = vec![Argument::Spread(self.ir.read(rest))];
        self.ir.call(kind, callee, arguments, span)
    }
}
