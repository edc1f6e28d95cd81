//! Calls, among them those of the built-ins that are part of the language.

use starlang_dl_ir::{Argument, Call, CallKind, Constant, Expr, ExprId, Span, VariableId};

use super::import::absolute;
use super::tree::{is_starred, last_name, parts, parts_in, unwrapped};
use super::{Field, Kind, Lowering, Node};

/// A call that means more than its callee and arguments say.
#[derive(Clone, Copy)]
pub(super) enum Special<'t> {
    /// `super(…)`, in a method with this receiver.
    Super(VariableId),
    /// `base.__init__(…)`, where the base is `super()` or else the first argument is the receiver.
    BaseConstructor(Node<'t>),
    /// `getattr`, `setattr`, `delattr` or an import by name, with plain arguments.
    Reflection(Node<'t>),
}

impl<'t> Lowering<'t> {
    pub(super) fn call(&mut self, node: Node<'t>, callee: ExprId) -> ExprId {
        let arguments = self.arguments(node, 0);
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    pub(super) fn arguments(&mut self, call: Node<'t>, skipped: usize) -> Vec<Argument> {
        match call.field(Field::Arguments) {
            Some(list) if list.kind() == Kind::ArgumentList => {
                parts(list).skip(skipped).map(|argument| self.argument(argument)).collect()
            }
            generator => vec![Argument::Positional(self.optional(generator))],
        }
    }

    pub(super) fn argument(&mut self, node: Node<'t>) -> Argument {
        match (node.kind(), node.field(Field::Name)) {
            (Kind::KeywordArgument, Some(name)) => Argument::Named(name.name(), self.operand(node, Field::Value)),
            (Kind::DoubleStarred, _) => Argument::NamedSpread(self.expression(node)),
            _ if is_starred(unwrapped(node)) => Argument::Spread(self.expression(node)),
            _ => Argument::Positional(self.expression(node)),
        }
    }

    /// Python 2's `print` and `exec`, as the calls that they became.
    pub(super) fn keyword_call(&mut self, keyword: &str, node: Node<'t>) -> ExprId {
        let callee = self.ir.hidden(Expr::Free(keyword.into()));
        let values = parts(node).filter(|part| part.kind() != Kind::Chevron);
        let mut arguments: Vec<_> = values.map(|value| self.argument(value)).collect();
        arguments.extend(node.child(Kind::Chevron).map(|file| Argument::Named("file".into(), self.expression(file))));
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    pub(super) fn special_call(&self, node: Node<'t>) -> Option<Special<'t>> {
        let callee = node.field(Field::Function).filter(|_| node.has(Kind::ArgumentList))?;
        let mut arguments = parts_in(node, Field::Arguments);
        let is_plain = |argument: Node| argument.kind() != Kind::KeywordArgument && !is_starred(argument);
        match last_name(callee) {
            _ if callee.kind() == Kind::Call => None,
            "super" if self.is_free(callee) => self.receiver().map(Special::Super),
            "__init__" => {
                let (base, receiver) = (callee.field(Field::Object)?, self.receiver()?);
                let first = arguments.next().filter(|first| first.kind() == Kind::Identifier);
                let is_on_receiver = first.and_then(|first| self.ir.variables.get(first.name())) == Some(receiver);
                (self.is_super(base) || is_on_receiver).then_some(Special::BaseConstructor(base))
            }
            "getattr" | "setattr" | "delattr" | "__import__" if self.is_free(callee) => {
                arguments.all(is_plain).then_some(Special::Reflection(callee))
            }
            "import_module" => arguments.all(is_plain).then_some(Special::Reflection(callee)),
            _ => None,
        }
    }

    fn receiver(&self) -> Option<VariableId> {
        self.ir.receiver_in(self.ir.class_id()?)
    }

    fn is_super(&self, node: Node) -> bool {
        node.field(Field::Function).is_some_and(|callee| callee.text() == "super" && self.is_free(callee))
    }

    pub(super) fn lower_special_call(&mut self, special: Special<'t>, node: Node<'t>) -> ExprId {
        match special {
            Special::Super(receiver) => self.ir.add(Expr::Super(receiver), node.span()),
            Special::BaseConstructor(base) if self.is_super(base) => {
                let callee = self.expression(base);
                self.call(node, callee)
            }
            Special::BaseConstructor(base) => {
                let callee = self.expression(base);
                let receiver = Some(self.optional(parts_in(node, Field::Arguments).next()));
                let call = Call { callee, receiver, arguments: self.arguments(node, 1), kind: CallKind::Delegate };
                self.ir.add(Expr::Call(Box::new(call)), node.span())
            }
            Special::Reflection(callee) => self.reflection(node, callee),
        }
    }

    /// The call stays, for the rules that look for it, and is followed by what it does.
    fn reflection(&mut self, node: Node<'t>, callee: Node<'t>) -> ExprId {
        let (name, callee, span) = (last_name(callee), self.expression(callee), node.span());
        let shared = parts_in(node, Field::Arguments).map(|argument| self.shared(argument));
        let (arguments, again): (Vec<_>, Vec<_>) =
            shared.map(|(value, again)| (Argument::Positional(value), again)).unzip();
        let call = self.ir.call(CallKind::Plain, callee, arguments, span);
        let effect = match (name, &again[..]) {
            ("getattr", [object, key]) => self.attribute(object, key, span),
            ("getattr", [object, key, default]) => {
                let (found, default) = (self.attribute(object, key, span), self.ir.hidden(default.clone()));
                self.ir.add(Expr::Coalesce(found, default), span)
            }
            ("setattr", [object, key, value]) => {
                let (value, target) = (self.ir.hidden(value.clone()), self.attribute(object, key, Span::HIDDEN));
                self.ir.assign(target, value, Span::HIDDEN)
            }
            ("delattr", [object, key]) => {
                let target = self.attribute(object, key, Span::HIDDEN);
                self.ir.hidden(Expr::Delete(target))
            }
            ("import_module", &[Expr::Literal(Constant::Text(module))]) => {
                self.ir.add(Expr::Import(absolute(module)), span)
            }
            ("__import__", [Expr::Literal(Constant::Text(module))]) => {
                let package = module.split('.').next().unwrap_or_default();
                self.ir.add(Expr::Import(absolute(package.into())), span)
            }
            _ => return call,
        };
        self.ir.value_after(vec![call], effect, span)
    }

    fn attribute(&mut self, object: &Expr, key: &Expr, span: Span) -> ExprId {
        let object = self.ir.hidden(object.clone());
        let attribute = match *key {
            Expr::Literal(Constant::Text(name)) => Expr::Member(object, name),
            _ => Expr::Index(object, self.ir.hidden(key.clone())),
        };
        self.ir.add(attribute, span)
    }
}
