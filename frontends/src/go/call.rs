//! Calls, and the conversions and built-in functions that are written as calls.

use std::iter;

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Entry, Expr, ExprId, Span};

use super::types::pointee;
use super::{Field, Kind, Lowering, Node, unparenthesized};

/// A longer chain of calls is broken up with temporaries, so that it stays within the limit on depth.
const MAX_CHAIN: usize = 64;

/// The `object.name` that a call calls.
fn selector(call: Node<'_>) -> Option<Node<'_>> {
    call.field(Field::Function).filter(|function| function.kind() == Kind::Selector)
}

impl<'t> Lowering<'t> {
    /// Lowers a whole chain such as `a.b().c()` without recursing along it.
    pub(super) fn call(&mut self, node: Node<'t>) -> ExprId {
        let previous = |&call: &Node<'t>| selector(call)?.field(Field::Operand).filter(|it| it.kind() == Kind::Call);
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
        let Some(function) = node.field(Field::Function).map(unparenthesized) else { return self.ir.unknown() };
        if self.is_sure_type(function) {
            return self.convert(function, node.field(Field::Arguments).and_then(Node::first_part), node.span());
        }
        if let Some(lowered) = self.is_free(function).then(|| self.built_in(function, node)).flatten() {
            return lowered;
        }
        let callee = if object.is_some() { self.member(function, object) } else { self.expression(function) };
        let type_argument = node.field(Field::TypeArguments).and_then(Node::first_part);
        let callee = self.instantiated(callee, type_argument, Span::HIDDEN);
        let arguments = self.arguments(node);
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    pub(super) fn arguments(&mut self, call: Node<'t>) -> Vec<Argument> {
        let argument = |node: Node<'t>| match node.kind() {
            Kind::Spread => Argument::Spread(self.required(node.first())),
            _ => Argument::Positional(self.expression(node)),
        };
        call.list(Field::Arguments).map(argument).collect()
    }

    /// The built-in functions that no model could describe.
    fn built_in(&mut self, function: Node<'t>, call: Node<'t>) -> Option<ExprId> {
        let span = call.span();
        let mut operands = call.field(Field::Arguments)?.parts();
        Some(match function.text() {
            "new" | "make" => {
                let ty = operands.next()?;
                let sizes = operands.map(|size| self.expression(size)).collect();
                let value = self.allocate(ty, span);
                self.ir.value_after(sizes, value, span)
            }
            "append" => {
                let entries = self.arguments(call).into_iter().enumerate().map(|entry| match entry {
                    (1.., Argument::Positional(item)) => Entry::Item(item),
                    (_, list) => Entry::Spread(list.value()),
                });
                self.ir.add(Expr::Collection(CollectionKind::List, entries.collect()), span)
            }
            "panic" => {
                let (callee, arguments) = (self.expression(function), self.arguments(call));
                let value = self.ir.call(CallKind::Plain, callee, arguments, span);
                self.ir.hidden(Expr::Throw(value))
            }
            "recover" => {
                let panic = Argument::Positional(self.ir.read(self.recovered?));
                let callee = self.expression(function);
                self.ir.call(CallKind::Plain, callee, vec![panic], span)
            }
            _ => return None,
        })
    }

    /// The grammar also reads `generic[T](x)` and `table[key](x)` as conversions.
    pub(super) fn conversion_or_call(&mut self, node: Node<'t>) -> ExprId {
        let operand = node.field(Field::Operand);
        match node.field(Field::Type).map(unparenthesized) {
            Some(ty) if self.is_sure_type(ty) => self.convert(ty, operand, node.span()),
            function => {
                let (callee, argument) = (self.required(function), self.required(operand));
                self.ir.call(CallKind::Plain, callee, vec![Argument::Positional(argument)], node.span())
            }
        }
    }

    /// Whether what is called is a type, as far as this file can tell.
    fn is_sure_type(&self, node: Node<'t>) -> bool {
        if let Some(target) = pointee(node) {
            let first = target.field(Field::Operand).unwrap_or(target);
            return target.kind().is_type_literal()
                || first.kind() == Kind::Identifier && self.ir.variables.get(first.name()).is_none();
        }
        let name = if node.kind() == Kind::GenericType { node.field(Field::Type).unwrap_or(node) } else { node };
        match name.kind() {
            Kind::Identifier if self.is_free(name) => !self.is_named_type(name),
            Kind::Identifier => self.type_names.get(name.name()).is_some(),
            kind => kind.is_type_literal(),
        }
    }

    fn convert(&mut self, ty: Node<'t>, operand: Option<Node<'t>>, span: Span) -> ExprId {
        let mut value = self.required(operand);
        // A string is made from all the bytes or runes that the operand holds.
        if self.underlying(ty).text() == "string" {
            value = self.ir.add(Expr::Concat([value].into()), span);
        }
        let ty = self.written_type(Some(ty));
        self.cast(value, ty, span)
    }

    /// Whether this calls a function of the standard library by its name.
    pub(super) fn is_standard_call(&self, call: Node<'t>) -> bool {
        let package = selector(call).and_then(|function| function.field(Field::Operand));
        package.is_some_and(|package| self.is_free(package) && self.standard_packages.contains(&package.name()))
    }

    /// Whether this calls code of the file's own package, as far as its name tells.
    pub(super) fn is_package_call(&self, call: Node<'t>) -> bool {
        selector(call).and_then(|function| function.field(Field::Name)).is_none_or(|name| {
            let is_private = name.text().starts_with(char::is_lowercase);
            is_private || self.survey.declares_method(name.text()) && !self.is_standard_call(call)
        })
    }
}
