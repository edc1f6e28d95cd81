//! Chains of members, calls and elements, such as `a.b(c)[d]`.

use std::mem;

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Span, VariableId, intern};

use super::convention::{action, route_handler};
use super::expression::unwrapped;
use super::place::Place;
use super::task::awaited_by;
use super::{Field, Kind, Lowering, Node, last_word, name_of, operands};
use crate::builder::Descent;

/// A longer chain is broken up with temporaries, so that it stays within the limit on depth.
const MAX_CHAIN: usize = 96;

/// The lowered arguments of a call.
#[derive(Default)]
pub(super) struct Arguments {
    pub(super) values: Vec<Argument>,
    /// For each `ref` and `out`, the list that is passed, and where its element goes afterwards.
    outputs: Vec<(VariableId, Place)>,
}

impl<'t> Lowering<'t> {
    /// Lowers a whole chain without recursing along it.
    pub(super) fn chain(&mut self, node: Node<'t>) -> ExprId {
        let (mut links, mut next) = (Vec::new(), Some(node));
        let mut value = loop {
            let Some(link) = next else { break self.ir.unknown() };
            if let Some(constant) = constant_of(link) {
                break self.ir.add(Expr::Literal(constant), link.span());
            } else if let Some(task) = awaited_by(link).or_else(|| self.task_of_result(link)) {
                next = Some(unwrapped(task));
            } else if is_link(link) {
                links.push(link);
                next = operands(link).next().map(unwrapped);
            } else {
                break self.expression(link);
            }
        };
        let (mut steps, mut length) = (Vec::new(), 0);
        for link in links.into_iter().rev() {
            length += 1;
            // A method stays with its call.
            if length > MAX_CHAIN && (link.kind() != Kind::Call || length > MAX_CHAIN + 1) {
                let (saved, step) = self.ir.save(value);
                steps.push(step);
                (value, length) = (self.ir.read(saved), 0);
            }
            value = self.link(value, link);
        }
        self.ir.after(steps, value)
    }

    fn link(&mut self, object: ExprId, link: Node<'t>) -> ExprId {
        let access = link.child(Kind::MemberBinding).unwrap_or(link);
        match (link.kind(), access.field(Field::Name)) {
            (Kind::Call, _) => {
                let arguments = self.arguments_with(link.field(Field::Arguments), route_handler(link));
                self.call(CallKind::Plain, object, arguments, link.span())
            }
            (_, Some(name)) => self.ir.add(Expr::Member(object, name_of(name)), link.span()),
            (_, None) => {
                let place = self.element(object, link);
                self.read(place)
            }
        }
    }

    pub(super) fn arguments(&mut self, list: Option<Node<'t>>) -> Arguments {
        self.arguments_with(list, None)
    }

    /// Arguments, one of which may be the `handler` of a route.
    fn arguments_with(&mut self, list: Option<Node<'t>>, handler: Option<Node<'t>>) -> Arguments {
        let mut arguments = Arguments::default();
        for argument in list.into_iter().flat_map(|list| list.children_of(Kind::Argument)) {
            let written = unwrapped(argument);
            let value = match written.kind() {
                _ if argument.has(Kind::Ref) || argument.has(Kind::Out) => self.reference(argument, &mut arguments),
                Kind::Lambda if handler.map(Node::span) == Some(written.span()) => {
                    let function = self.nested(|this| this.function_value(written, Some(action())));
                    self.ir.or_unknown(function)
                }
                _ => self.expression(written),
            };
            arguments.values.push(match argument.field(Field::Name) {
                Some(name) => Argument::Named(name_of(name), value),
                None => Argument::Positional(value),
            });
        }
        arguments
    }

    /// A list of one element, which the callee may replace.
    fn reference(&mut self, argument: Node<'t>, arguments: &mut Arguments) -> ExprId {
        let (mut steps, place) = (Vec::new(), self.place(unwrapped(argument)));
        let (given, place) = match argument.has(Kind::Ref) {
            true => self.split(place, &mut steps),
            false => (self.ir.unknown(), place),
        };
        let list = self.ir.hidden(Expr::Collection(CollectionKind::List, [Entry::Item(given)].into()));
        let cell = self.ir.temporary();
        arguments.outputs.push((cell, place));
        let passed = self.ir.initialize(cell, argument.span(), list, argument.span());
        self.ir.after(steps, passed)
    }

    /// The one element of a list that stands for a reference.
    pub(super) fn referent(&mut self, cell: VariableId) -> ExprId {
        let (list, first) = (self.ir.read(cell), self.ir.hidden(Expr::Literal(Constant::Integer(0))));
        self.ir.hidden(Expr::Index(list, first))
    }

    pub(super) fn call(&mut self, kind: CallKind, callee: ExprId, mut arguments: Arguments, span: Span) -> ExprId {
        let call = self.ir.call(kind, callee, mem::take(&mut arguments.values), span);
        self.with_outputs(call, arguments, span)
    }

    /// Runs `call`, and then assigns its `ref` and `out` arguments.
    pub(super) fn with_outputs(&mut self, call: ExprId, arguments: Arguments, span: Span) -> ExprId {
        if arguments.outputs.is_empty() {
            return call;
        }
        let (result, step) = self.ir.save(call);
        let mut steps = vec![step];
        for (cell, place) in arguments.outputs {
            let value = self.referent(cell);
            steps.push(self.write(place, value, Span::HIDDEN));
        }
        let result = self.ir.add(Expr::Variable(result), span);
        self.ir.after(steps, result)
    }
}

fn is_link(node: Node) -> bool {
    match node.kind() {
        Kind::QualifiedName => node.field(Field::Object).is_none_or(|qualifier| qualifier.text() != "global"),
        kind => matches!(kind, Kind::Call | Kind::MemberAccess | Kind::ElementAccess | Kind::ConditionalAccess),
    }
}

/// The value of `nameof(…)` and of `string.Empty`.
fn constant_of(node: Node) -> Option<Constant> {
    let object = node.field(Field::Object)?;
    let text = match node.kind() {
        Kind::Call if object.text() == "nameof" => last_word(unwrapped(node.list(Field::Arguments).next()?))?,
        Kind::MemberAccess
            if last_word(node) == Some("Empty") && matches!(object.text(), "string" | "String" | "System.String") =>
        {
            ""
        }
        _ => return None,
    };
    Some(Constant::Text(intern(text)))
}
