//! `call`, `apply` and `bind`, which give a function its receiver.
//!
//! Other objects have methods of these names too, and nothing here knows a value. So the choice is made from how the
//! call is written.

use rustc_hash::FxHashSet;
use starlang_dl_ir::{Argument, Call, CallKind, Expr, ExprId, FunctionKind, ParameterKind, Span};

use super::call::written_arguments;
use super::expression::unwrapped;
use super::{Field, Kind, Lowering, Node};

/// The names that a file defines, in any scope.
#[derive(Default)]
pub(super) struct Definitions<'t> {
    functions: FxHashSet<&'t str>,
    methods: FxHashSet<&'t str>,
}

impl<'t> Definitions<'t> {
    fn new(root: Node<'t>) -> Self {
        let mut found = Self::default();
        let holds_function =
            |node: Node| node.field(Field::Value).is_some_and(|it| matches!(it.kind(), Kind::Function | Kind::Arrow));
        for node in root.descendants() {
            let names = match node.kind() {
                Kind::FunctionDeclaration => &mut found.functions,
                Kind::Declarator if holds_function(node) => &mut found.functions,
                Kind::Method => &mut found.methods,
                Kind::Pair | Kind::FieldDefinition if holds_function(node) => &mut found.methods,
                _ => continue,
            };
            names.extend(node.field(Field::Name).map(Node::text));
        }
        found
    }
}

impl<'t> Lowering<'t> {
    /// Lowers a call of the member `callee`, if that is one of the three methods of a function.
    pub(super) fn function_method(&mut self, node: Node<'t>, callee: ExprId) -> Option<ExprId> {
        let Expr::Member(function, method) = self.ir.function().exprs[callee] else { return None };
        if !matches!(method.as_str(), "call" | "apply" | "bind") {
            return None;
        }
        let owner = unwrapped(unwrapped(node.field(Field::Callee)?).field(Field::Object)?);
        let mut written: Vec<_> = written_arguments(node).collect();
        let function = if method == "apply" && self.is_global(owner, "Reflect") && !written.is_empty() {
            self.expression(written.remove(0))
        } else if self.is_function(owner, method.as_str(), &written) {
            function
        } else {
            return None;
        };
        self.ir.function().exprs[callee] = Expr::Unknown;
        Some(match method.as_str() {
            "bind" => self.bound_function(function, owner, &written, node.span()),
            _ => self.call_on(function, &written, method == "apply", node.span()),
        })
    }

    /// Whether `owner.method(arguments)` is more likely a function's method than another object's.
    fn is_function(&self, owner: Node<'t>, method: &str, arguments: &[Node<'t>]) -> bool {
        let receiver = arguments.first().map(|&receiver| unwrapped(receiver));
        let receiver_kind = receiver.map(Node::kind);
        if matches!(owner.kind(), Kind::This | Kind::Super | Kind::New) || receiver_kind == Some(Kind::Spread) {
            return false;
        }
        let holder = owner.field(Field::Object);
        let is_plain = matches!(owner.kind(), Kind::Function | Kind::Arrow)
            || holder.and_then(|holder| holder.field(Field::Name)).is_some_and(|name| name.text() == "prototype")
            || holder.zip(receiver).is_some_and(|(holder, receiver)| holder.text() == receiver.text())
            || matches!(receiver_kind, Some(Kind::This | Kind::Null | Kind::Undefined | Kind::Unary));
        let is_implausible = matches!(receiver_kind, Some(Kind::String | Kind::Template | Kind::Number))
            || method == "apply" && arguments.len() > 2
            || method == "bind" && arguments.len() != 1;
        is_plain
            || owner.kind() == Kind::Identifier && self.definitions().functions.contains(owner.text())
            || !is_implausible && !self.definitions().methods.contains(method)
    }

    fn definitions(&self) -> &Definitions<'t> {
        self.definitions.get_or_init(|| Definitions::new(self.root))
    }

    /// Calls `function` on the first of `written`, with the rest or, if it `spreads`, with their elements.
    fn call_on(&mut self, function: ExprId, written: &[Node<'t>], spreads: bool, span: Span) -> ExprId {
        let receiver = written.first().map(|&receiver| self.expression(receiver));
        let arguments = written.iter().skip(1).map(|&argument| match spreads {
            true => Argument::Spread(self.expression(argument)),
            false => self.argument(argument),
        });
        let call = Call { callee: function, receiver, arguments: arguments.collect(), kind: CallKind::Plain };
        self.ir.add(Expr::Call(Box::new(call)), span)
    }

    /// A closure that calls `function` with what is `written`, and then with its own arguments.
    fn bound_function(&mut self, function: ExprId, owner: Node<'t>, written: &[Node<'t>], span: Span) -> ExprId {
        // A method that is read from its object keeps that object already, and so keeps its parameters in view.
        if let &[receiver] = written
            && (matches!(receiver.kind(), Kind::Null | Kind::Undefined)
                || owner.field(Field::Object).is_some_and(|holder| holder.text() == receiver.text()))
        {
            return function;
        }
        let given: Vec<_> = written.iter().map(|&argument| self.argument(argument)).collect();
        let values = [function].into_iter().chain(given.iter().map(|argument| argument.value()));
        let (saved, steps): (Vec<_>, Vec<_>) = values.map(|value| self.ir.save(value)).unzip();

        self.ir.enter_function(None, Span::HIDDEN, FunctionKind::Plain);
        let rest = self.ir.temporary();
        self.ir.parameter(rest, Span::HIDDEN, ParameterKind::Rest);
        let callee = self.ir.read(saved[0]);
        let mut arguments = Vec::new();
        for (argument, &variable) in given.iter().zip(&saved[1..]) {
            let pass = if matches!(argument, Argument::Spread(_)) { Argument::Spread } else { Argument::Positional };
            arguments.push(pass(self.ir.read(variable)));
        }
        let mut arguments = arguments.into_iter();
        let receiver = arguments.next().map(Argument::value);
        let arguments = arguments.chain([Argument::Spread(self.ir.read(rest))]).collect();
        let call = self.ir.add(Expr::Call(Box::new(Call { callee, receiver, arguments, kind: CallKind::Plain })), span);
        let body = self.ir.hidden(Expr::Return(Some(call)));
        let closure = self.ir.leave_function(Some(body));
        let closure = self.ir.add(Expr::Function(closure), span);
        self.ir.value_after(steps, closure, span)
    }
}
