//! What can be assigned to, and assignments.

use starlang_dl_ir::{Argument, BinaryOp, CallKind, Expr, ExprId, Span, intern};

use super::creation::item_name;
use super::expression::unwrapped;
use super::operator::{binary_op, operator};
use super::property::{GET_ITEM, SET_ITEM};
use super::types::plain_type;
use super::{Field, Kind, Lowering, Node, last_word, operands, word};
use crate::builder::Descent;

/// A place whose operands are lowered, to be either read or written once.
pub(super) enum Place {
    Plain(ExprId),
    /// An element that an indexer may stand for, and that is therefore reached by a call.
    Indexed {
        object: ExprId,
        keys: Vec<Argument>,
        span: Span,
    },
}

impl<'t> Lowering<'t> {
    pub(super) fn place(&mut self, node: Node<'t>) -> Place {
        if node.kind() != Kind::ElementAccess {
            return Place::Plain(self.place_expression(node));
        }
        let object = self.operand(node, Field::Object);
        let place = self.nested(|this| this.element(object, node));
        place.unwrap_or(Place::Plain(object))
    }

    /// A place other than an element, which may be a declaration or the discard.
    pub(super) fn place_expression(&mut self, node: Node<'t>) -> ExprId {
        match (node.kind(), node.field(Field::Name)) {
            (Kind::Declaration, Some(name)) => self.declared_target(name, node.field(Field::Type)),
            (Kind::Declaration | Kind::Discard, _) => self.ir.unknown(),
            (Kind::Identifier, _) if node.text() == "_" && self.variable_at(node).is_none() => self.ir.unknown(),
            _ => self.expression(node),
        }
    }

    /// The element of `object` that the brackets at the end of `access` select.
    pub(super) fn element(&mut self, object: ExprId, access: Node<'t>) -> Place {
        let (span, brackets) = (access.span(), access.field(Field::Arguments).or(access.child(Kind::ElementBinding)));
        let brackets = brackets.unwrap_or(access);
        let only_key = brackets.first_part().filter(|_| brackets.parts().count() == 1).map(unwrapped);
        let ty = access.field(Field::Object).and_then(|object| self.type_at(object)).map(plain_type);
        let expr = match only_key {
            Some(range) if range.kind() == Kind::Range => {
                let dots = range.child(Kind::Dots).unwrap_or(range).span();
                let [start, end] = [true, false].map(|is_start| {
                    let bound = operands(range).find(|bound| (bound.span().start < dots.start) == is_start);
                    bound.map(|bound| self.expression(bound))
                });
                Expr::Slice { object, start, end }
            }
            Some(key) if ty.is_some_and(|ty| ty.kind() == Kind::ArrayType || ty.text() == "string") => {
                Expr::Index(object, self.expression(key))
            }
            _ => return Place::Indexed { object, keys: self.arguments(Some(brackets)).values, span },
        };
        Place::Plain(self.ir.add(expr, span))
    }

    pub(super) fn read(&mut self, place: Place) -> ExprId {
        match place {
            Place::Plain(expr) => expr,
            Place::Indexed { object, keys, span } => self.call_method(object, GET_ITEM, keys, span),
        }
    }

    pub(super) fn write(&mut self, place: Place, value: ExprId, span: Span) -> ExprId {
        match place {
            Place::Plain(target) => self.ir.assign(target, value, span),
            Place::Indexed { object, mut keys, .. } => {
                keys.push(Argument::Positional(value));
                self.call_method(object, SET_ITEM, keys, span)
            }
        }
    }

    /// A call of a method whose name is not written.
    pub(super) fn call_method(&mut self, object: ExprId, name: &str, arguments: Vec<Argument>, span: Span) -> ExprId {
        let callee = self.ir.hidden(Expr::Member(object, intern(name)));
        self.ir.call(CallKind::Plain, callee, arguments, span)
    }

    /// The value in a place, and that place again. What must run once is added to `steps`.
    pub(super) fn split(&mut self, place: Place, steps: &mut Vec<ExprId>) -> (ExprId, Place) {
        match place {
            Place::Plain(expr) => {
                let (old, target) = self.ir.split_place(expr, steps);
                (old, Place::Plain(target))
            }
            Place::Indexed { object, keys, span } => {
                let mut twice = |value| {
                    let (saved, step) = self.ir.save(value);
                    steps.push(step);
                    (self.ir.read(saved), self.ir.read(saved))
                };
                let (object, same_object) = twice(object);
                let pairs = keys.into_iter().map(|key| twice(key.value()));
                let (keys, same_keys) =
                    pairs.map(|it| (Argument::Positional(it.0), Argument::Positional(it.1))).unzip();
                let old = self.read(Place::Indexed { object, keys, span });
                (old, Place::Indexed { object: same_object, keys: same_keys, span })
            }
        }
    }

    pub(super) fn assignment(&mut self, node: Node<'t>, is_value_used: bool) -> ExprId {
        let (span, right) = (node.span(), node.field(Field::Right));
        let Some(left) = node.field(Field::Left).map(unwrapped) else { return self.required(right) };
        let mut value = self.required_as(right, self.type_at(left));
        if left.kind() == Kind::Tuple {
            return self.take_apart(left, value);
        }
        let (mut steps, mut place) = (Vec::new(), self.place(left));
        if operator(node) != Kind::Assign {
            let old;
            (old, place) = self.split(place, &mut steps);
            value = match binary_op(operator(node)) {
                _ if operator(node) == Kind::Coalesce => self.ir.add(Expr::Coalesce(old, value), span),
                BinaryOp::Add if self.is_delegate(left) || right.is_some_and(|it| self.is_delegate(it)) => {
                    self.either(old, value)
                }
                BinaryOp::Subtract if self.is_delegate(left) || right.is_some_and(|it| self.is_delegate(it)) => {
                    self.ir.sequence([value, old])
                }
                op => self.ir.binary(old, [(op, value)], span),
            };
        }
        let assignment = if is_value_used && matches!(place, Place::Indexed { .. }) {
            let (saved, value) = self.ir.save(value);
            steps.push(self.write(place, value, span));
            self.ir.add(Expr::Variable(saved), span)
        } else {
            self.write(place, value, span)
        };
        self.ir.after(steps, assignment)
    }

    /// Whether the syntax shows that an operand of `+=` or `-=` is a function, or holds some.
    fn is_delegate(&self, node: Node<'t>) -> bool {
        let is_delegate_type = |ty: Node| {
            last_word(plain_type(ty)).is_some_and(|name| {
                matches!(name, "Action" | "Func") || ["Handler", "Callback"].iter().any(|end| name.ends_with(end))
            })
        };
        match node.kind() {
            Kind::Lambda => true,
            Kind::New => node.field(Field::Type).is_some_and(is_delegate_type),
            _ => self.type_at(node).map_or_else(
                || last_word(node).is_some_and(|name| self.survey.callables.contains(name)),
                is_delegate_type,
            ),
        }
    }

    /// Assigns the items of `value` to a tuple of places, or to the names that `(a, b)` declares.
    pub(super) fn take_apart(&mut self, targets: Node<'t>, value: ExprId) -> ExprId {
        let (whole, step) = self.ir.save(value);
        let mut steps = vec![step];
        for (index, target) in targets.parts().map(unwrapped).enumerate() {
            let object = self.ir.read(whole);
            let item = self.ir.hidden(Expr::Member(object, item_name(index)));
            let place = match target.kind() {
                Kind::Tuple | Kind::Designations => {
                    steps.extend(self.nested(|this| this.take_apart(target, item)));
                    continue;
                }
                Kind::Identifier if targets.kind() == Kind::Designations && word(target) != "_" => {
                    Place::Plain(self.declared_target(target, None))
                }
                _ => self.place(target),
            };
            steps.push(self.write(place, item, target.span()));
        }
        self.ir.sequence(steps)
    }
}
