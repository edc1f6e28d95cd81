//! Pointers: to a variable or a field, into the middle of an array, and in the hands of a callee.

use starlang_dl_ir::{BinaryOp, Expr, ExprId, Type};

use super::Flow;
use super::call::Site;
use super::heap::{CellId, Origin};
use super::summary::Summary;
use super::value::{Shape, Value};
use crate::graph::Trait;
use crate::models::{Effect, Moment};

impl Flow<'_> {
    /// Evaluates `&place`. As [`Self::place`], it also gives the cell that the result is read from.
    pub(super) fn address(&mut self, id: ExprId, place: ExprId) -> (Value, Option<CellId>) {
        let (value, cell) = self.place(place);
        let objects = value.shape.objects;
        let is_struct = !objects.is_empty()
            && !objects.iter().any(|&object| self.heap.objects[object].is_freed)
            && !self.is_declared_pointer(place);
        if is_struct || cell.is_none() {
            return (value, cell);
        }
        let (pointer, (node, _)) = (self.heap.allocate(Origin::Literal), self.node(id));
        self.heap.objects[pointer].pointee = cell;
        self.nodes[place].into_iter().for_each(|operand| self.fragment.mark(operand, Trait::Renewed));
        (self.at(node, pointer.into()), None)
    }

    fn is_declared_pointer(&self, place: ExprId) -> bool {
        let (module, ty) = match (&self.ir.exprs[place], self.resolution(place).and_then(|it| it.field)) {
            (Expr::Variable(variable), _) => (self.unit.id, self.unit.ir.variable(*variable).ty),
            (_, Some(field)) => (self.program.classes[field.class].module, self.program.field(field).ty),
            _ => return false,
        };
        let types = &self.program.units[module].ir.types;
        ty.is_some_and(|ty| match &types[ty] {
            Type::Named(path, arguments) => {
                arguments.iter().any(|&it| matches!(&types[it], Type::Named(own, _) if own == path))
            }
            other => matches!(other, Type::Array(_)),
        })
    }

    /// A pointer plus or minus a number. Its indexes are not the object's own, so it gets a second object, which keeps
    /// a store from replacing anything and a load from being a constant.
    pub(super) fn offset(&mut self, operator: BinaryOp, pointer: &Shape, distance: &Shape) -> Option<Shape> {
        let moves = matches!(operator, BinaryOp::Add | BinaryOp::Subtract) && distance.is_numeric();
        if !self.unit.conventions.pointers || !moves || pointer.objects.is_empty() {
            return None;
        }
        let elsewhere = if pointer.only_object().is_some() { self.fresh(Origin::Opaque) } else { Shape::default() };
        Some(self.join_shapes(*pointer, elsewhere))
    }

    /// Notes that code which is not followed may assign the cell, and gives what it holds.
    pub(super) fn expose(&mut self, cell: CellId) -> Shape {
        let held = self.peek(cell);
        let shape = self.or_unknown(held.shape.widened());
        self.heap.cells[cell].has_escaped = true;
        self.state.circumstances.note(cell, None);
        self.state.set(cell, Value::new(held.front, shape));
        shape
    }

    /// Prepares the operands of a library call, which may write more than its models say.
    pub(super) fn lend_operands(&mut self, site: &mut Site, effects: &[&Effect]) {
        site.operands().for_each(|(_, operand)| self.escape(&operand.value.shape));
        for effect in effects {
            if let Effect::Copy(_, port) | Effect::Derive(_, port) | Effect::Role(port, _, Moment::After) = effect
                && !port.steps.is_empty()
            {
                let positions: Vec<_> = site.select(port.root).map(|(position, _)| position).collect();
                positions.into_iter().for_each(|position| self.make_writable(site, position));
            }
        }
    }

    /// Prepares the operands that a callee writes into.
    pub(super) fn lend_written(&mut self, site: &mut Site, summary: &Summary) {
        for write in &summary.writes {
            if let Origin::Parameter(position) = summary.objects[write.object].origin {
                self.make_writable(site, position);
            }
        }
    }

    /// Turns a variable that holds a string literal into a buffer, which can take what is written.
    fn make_writable(&mut self, site: &mut Site, position: usize) {
        let operand = position.checked_sub(1).map_or(site.receiver.as_mut(), |index| site.arguments.get_mut(index));
        let is_plain = |shape: Shape| shape.objects.is_empty() && !shape.is_numeric();
        if let Some(operand) = operand.filter(|operand| is_plain(operand.value.shape))
            && let Some(cell) = operand.cell
        {
            operand.value.shape = self.fresh(Origin::Opaque);
            let front = self.peek(cell).front;
            self.state.set(cell, Value::new(front, operand.value.shape));
        }
    }
}
