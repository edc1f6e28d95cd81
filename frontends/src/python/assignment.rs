//! Assignments, unpacking and `del`.

use starlang_dl_ir::{Constant, Expr, ExprId, Span};

use super::collection::only_slice;
use super::expression::subject;
use super::operator::arithmetic;
use super::tree::{first_part, is_starred, parts, unwrapped};
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    /// `a = b = value`, with or without a hint.
    pub(super) fn assignment(&mut self, node: Node<'t>) -> ExprId {
        let (mut targets, mut value) = (Vec::from_iter(node.field(Field::Left)), node.field(Field::Right));
        while let Some(inner) = value.filter(|value| value.kind() == Kind::Assignment) {
            targets.extend(inner.field(Field::Left));
            value = inner.field(Field::Right);
        }
        if let (Some(hint), Some(&name)) = (node.field(Field::Type), targets.first())
            && name.kind() == Kind::Identifier
        {
            if self.context.class.is_some() {
                return self.hinted_field(name, hint, value);
            }
            if let (Some(variable), Some(ty)) = (self.own_variable(name.name()), self.hint(hint)) {
                self.ir.function().variables[variable.local].ty.get_or_insert(ty);
            }
        }
        match (&targets[..], value) {
            (_, None) => self.ir.unknown(),
            (&[target], Some(value)) => self.assign_written(target, value),
            (_, Some(value)) => {
                let value = self.expression(value);
                let (saved, start) = self.ir.save(value);
                let mut steps = vec![start];
                for target in targets {
                    let value = self.ir.read(saved);
                    steps.push(self.assign_to(Some(target), value));
                }
                self.ir.sequence(steps)
            }
        }
    }

    /// `a, b = c, d` needs no tuple, which would mix what is known of its elements.
    fn assign_written(&mut self, target: Node<'t>, value: Node<'t>) -> ExprId {
        let sides = [target, value].map(unwrapped);
        let is_plain = |side: &Node| side.kind().unpacks() && !parts(*side).any(is_starred);
        if !sides.iter().all(is_plain) || parts(sides[0]).count() != parts(sides[1]).count() {
            let value = self.expression(value);
            return self.assign_to(Some(target), value);
        }
        let save = |part| {
            let value = self.expression(part);
            self.ir.save(value)
        };
        let (saved, mut steps): (Vec<_>, Vec<_>) = parts(sides[1]).map(save).unzip();
        for (target, saved) in parts(sides[0]).zip(saved) {
            let value = self.ir.read(saved);
            steps.push(self.assign_to(Some(target), value));
        }
        self.ir.sequence(steps)
    }

    pub(super) fn assign_to(&mut self, target: Option<Node<'t>>, mut value: ExprId) -> ExprId {
        let Some(target) = target.map(unwrapped) else { return value };
        match target.kind() {
            kind if kind.unpacks() => self.nested(|this| this.unpack(target, value)),
            Kind::Starred | Kind::GenericType => self.nested(|this| this.assign_to(first_part(target), value)),
            _ => {
                if only_slice(target).is_some() {
                    value = self.ir.hidden(Expr::Element(value));
                }
                let place = self.place(target);
                self.ir.assign(place, value, target.span())
            }
        }
    }

    fn unpack(&mut self, target: Node<'t>, value: ExprId) -> ExprId {
        let (saved, start) = self.ir.save(value);
        let mut steps = vec![start];
        for (part, position) in positions(parts(target)) {
            let element = self.element_at(Expr::Variable(saved), position);
            steps.push(self.assign_to(Some(part), element));
        }
        self.ir.sequence(steps)
    }

    pub(super) fn element_at(&mut self, list: Expr, position: Position) -> ExprId {
        let object = self.ir.hidden(list);
        let mut index = |index| self.constant(Constant::Integer(index));
        let element = match position {
            Position::At(at) => Expr::Index(object, index(at)),
            Position::Rest { before, after } => {
                Expr::Slice { object, start: Some(index(before)), end: (after > 0).then(|| index(-after)) }
            }
        };
        self.ir.hidden(element)
    }

    fn place(&mut self, node: Node<'t>) -> ExprId {
        match (node.kind(), subject(node)) {
            (Kind::Identifier, _) => self.bind_name(node.name(), node.span()),
            (Kind::Attribute, Some(object)) => {
                let object = self.expression(object);
                self.link(node, object)
            }
            (Kind::Subscript, Some(object)) => {
                let object = self.expression(object);
                self.index(node, object)
            }
            _ => self.expression(node),
        }
    }

    pub(super) fn augmented_assignment(&mut self, node: Node<'t>) -> ExprId {
        let Some(target) = node.field(Field::Left) else { return self.operand(node, Field::Right) };
        let (place, operand) = (self.place(unwrapped(target)), self.operand(node, Field::Right));
        self.ir.compound_assign(place, arithmetic(node), operand, node.span())
    }

    pub(super) fn delete(&mut self, target: Option<Node<'t>>) -> ExprId {
        let Some(target) = target.map(unwrapped) else { return self.ir.unknown() };
        match target.kind() {
            Kind::Identifier => {
                let steps = [self.expression(target), {
                    let nothing = self.ir.unknown();
                    self.assign_name(target.name(), Span::HIDDEN, nothing)
                }];
                self.ir.sequence(steps)
            }
            Kind::Attribute | Kind::Subscript => {
                let place = self.place(target);
                self.ir.add(Expr::Delete(place), target.span())
            }
            Kind::Sequence => self.nested(|this| {
                let steps: Vec<_> = parts(target).map(|part| this.delete(Some(part))).collect();
                this.ir.sequence(steps)
            }),
            _ => self.expression(target),
        }
    }
}

/// The share of a sequence that one target or pattern takes.
#[derive(Clone, Copy)]
pub(super) enum Position {
    /// One element. A negative index counts from the end.
    At(i64),
    /// All but this many at each end.
    Rest { before: i64, after: i64 },
}

pub(super) fn positions<'t>(
    targets: impl Iterator<Item = Node<'t>> + Clone,
) -> impl Iterator<Item = (Node<'t>, Position)> {
    let (count, mut offset) = (targets.clone().count() as i64, 0);
    targets.zip(0..).map(move |(target, index)| {
        if is_starred(target) {
            offset = count;
            (target, Position::Rest { before: index, after: count - index - 1 })
        } else {
            (target, Position::At(index - offset))
        }
    })
}
