//! Calls, and what is written like one.

use starlang_dl_ir::{Argument, Call, CallKind, Expr, ExprId, Name, Span, intern};

use super::expression::unwrapped;
use super::function::REST;
use super::symbol::split;
use super::types::{Base, template_arguments};
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    pub(super) fn call(&mut self, node: Node<'t>) -> ExprId {
        let (list, span) = (node.field(Field::Arguments), node.span());
        let Some(written) = node.field(Field::Function) else { return self.required(list) };
        if let Some(expanded) = (written.kind() == Kind::Identifier).then(|| self.expand(written, list, span)).flatten()
        {
            return expanded;
        }
        let mut written = unwrapped(written);
        // `(*f)(x)` is `f(x)`.
        while let Some(pointer) = written.field(Field::Argument).filter(|_| written.kind() == Kind::Pointer) {
            written = unwrapped(pointer);
        }
        if written.kind() == Kind::Primitive {
            let form = self.specifier(written);
            return self.cast(form, list, span);
        }
        let name = if written.kind().is_name() { self.path(written) } else { Name::default() };
        if let Some(lowered) = list.and_then(|list| self.built_in(written, name, list, span)) {
            return lowered;
        }
        let mut callee = self.expression(written);
        if self.form_of(written).is_some_and(|form| form.levels == 0 && form.base == Base::Record) {
            callee = self.ir.hidden(Expr::Member(callee, intern("operator()")));
        }
        let receiver = self.implied_receiver(name);
        let call = Call { callee, receiver, arguments: self.arguments(list), kind: CallKind::Plain };
        self.ir.add(Expr::Call(Box::new(call)), span)
    }

    /// `this`, in a call such as `Base::run()`.
    fn implied_receiver(&mut self, callee: Name) -> Option<ExprId> {
        let (owner, this) = (self.owner?, self.ir.variables.get(intern("this"))?);
        let (class, method) = split(callee);
        let is_inherited = match owner.declaration {
            Some(_) => self.is_base(owner, class),
            None => self.ir.function().name == Some(method) && class != "std",
        };
        (!class.is_empty() && is_inherited).then(|| self.ir.read(this))
    }

    pub(super) fn arguments(&mut self, list: Option<Node<'t>>) -> Vec<Argument> {
        list.into_iter().flat_map(Node::parts).flat_map(|argument| self.argument(argument)).collect()
    }

    /// One argument, or all those that a parameter of a macro stands for.
    fn argument(&mut self, node: Node<'t>) -> Vec<Argument> {
        let given = self.substitute(node, Self::argument).map(|arguments| arguments.concat());
        given.or_else(|| self.handed_on(node)).unwrap_or_else(|| vec![Argument::Positional(self.expression(node))])
    }

    /// The parts of the language that look like functions.
    fn built_in(&mut self, callee: Node<'t>, name: Name, list: Node<'t>, span: Span) -> Option<ExprId> {
        let first = list.first_part();
        Some(match name.strip_prefix("std.").unwrap_or(&name) {
            "static_cast" | "dynamic_cast" | "const_cast" | "reinterpret_cast" => {
                let form = self.specifier(template_arguments(callee).next()?);
                self.cast(form, first, span)
            }
            "make_unique" | "make_shared" => {
                let (form, arguments) =
                    (self.specifier(template_arguments(callee).next()?), self.arguments(Some(list)));
                self.construct(form, arguments, span)
            }
            "va_start" | "va_copy" => {
                let value = match name.ends_with("start") {
                    true => self.ir.name(intern(REST), Span::HIDDEN),
                    false => self.required(list.parts().nth(1)),
                };
                let target = self.required(first);
                self.ir.assign(target, value, span)
            }
            "va_arg" => {
                let arguments = self.required(first);
                self.ir.add(Expr::Element(arguments), span)
            }
            "typeid" | "noexcept" | "typeof" | "__typeof__" => self.ir.unknown(),
            _ => return None,
        })
    }

    /// A call of `delete`, which the models describe.
    pub(super) fn delete(&mut self, node: Node<'t>) -> ExprId {
        let (callee, arguments) = (self.ir.hidden(Expr::Free(intern("delete"))), self.arguments(Some(node)));
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }
}
