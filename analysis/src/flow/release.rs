//! Freed memory. The places that hold an object are told when it is freed, so each path keeps its own answer.

use smallvec::SmallVec;
use starlang_dl_ir::{BinaryOp, Expr, ExprId};

use super::guard::Branches;
use super::heap::{CellId, Key, ObjectId, Origin};
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Front, Local, Relation, Trait};

/// How many freed inputs a summary lists.
const MAX_FREED: usize = 16;

impl Flow<'_> {
    /// Frees a value, which `call` is given at the node `given`, from `cell`.
    pub(super) fn free(&mut self, call: Local, given: Option<Local>, shape: &Shape, cell: Option<CellId>) {
        given.into_iter().for_each(|given| self.fragment.edge(Relation::FreedBy, given, call));
        let mut holders: SmallVec<[CellId; 4]> = cell.into_iter().filter(|&cell| self.is_one_place(cell)).collect();
        if let Some(object) = shape.only_object().filter(|&object| !self.heap.objects[object].is_many) {
            // A field that was only read may have been assigned since, through an alias that is not known.
            let is_alias = |&other: &CellId| {
                self.heap.cells[other].stores > 0
                    && self
                        .state
                        .get(other)
                        .is_some_and(|held| !held.is_partial && held.shape.only_object() == Some(object))
                    && Some(other) != cell
                    && self.is_one_place(other)
            };
            holders.extend(self.heap.cells.indices().filter(is_alias));
            self.mark_freed(object, 1);
        }
        self.heap.has_freed = true;
        shape.objects.iter().for_each(|&object| self.heap.objects[object].is_freed = true);
        for holder in holders {
            let held = self.peek(holder);
            let node = self.relay(Relation::Copy, held.front);
            self.fragment.edge(Relation::Dangles, call, node);
            self.heap.cells[holder].dangles = true;
            self.state.circumstances.free(holder);
            self.state.set(holder, Value::new(node.into(), held.shape));
        }
    }

    fn is_one_place(&self, cell: CellId) -> bool {
        self.heap.cells[cell].place.is_none_or(|(object, key)| key != Key::Any && !self.heap.objects[object].is_many)
    }

    fn mark_freed(&mut self, object: ObjectId, frees: u32) {
        if self.heap.origin(object).is_outer() {
            let cell = self.heap.cell(object, Key::Freed);
            self.heap.cells[cell].stores += frees;
            self.state.set(cell, Value::default());
        }
    }

    /// Tells each branch of a test of a flag its outcome, which may rule out the paths on which a pointer was freed.
    pub(super) fn correlate(&mut self, test: ExprId, branches: &mut Branches) {
        let Some((flag, holds)) = self.tested_flag(test) else { return };
        for (state, truth) in [(&mut branches.yes.0, holds), (&mut branches.no.0, !holds)] {
            for holder in state.circumstances.learn(flag, truth) {
                if let Some(held) = state.get(holder).copied() {
                    let node = self.relay(Relation::Copy, held.front);
                    self.fragment.mark(node, Trait::Renewed);
                    state.set(holder, Value { front: node.into(), ..held });
                }
            }
        }
    }

    /// The local variable that a test compares with zero, and its truth where the test holds.
    fn tested_flag(&self, test: ExprId) -> Option<(CellId, bool)> {
        match &self.ir.exprs[test] {
            Expr::Variable(variable) if self.unit.function(variable.function) == self.id => {
                Some((CellId::local(variable.local), true))
            }
            Expr::Binary(first, rest) => match rest[..] {
                [(operator @ (BinaryOp::Equal | BinaryOp::NotEqual), zero)] if matches!(self.ir.exprs[zero], Expr::Literal(constant) if !fold::truth(constant)) => {
                    self.tested_flag(*first).map(|(flag, holds)| (flag, holds == (operator == BinaryOp::NotEqual)))
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// A null pointer carries nothing, and needs no freeing.
    pub(super) fn learn_null(&mut self, cell: CellId, held: Value) {
        self.state.set(cell, Value { front: Front::Empty, ..held });
        held.shape.only_object().into_iter().for_each(|object| self.mark_freed(object, 0));
    }

    /// Code that is not followed may give the freed parts of a value new memory.
    pub(super) fn forget_freed(&mut self, shape: &Shape) {
        if !self.heap.has_freed {
            return;
        }
        for object in shape.objects {
            for (_, cell) in self.heap.cells_of(object, Key::is_element) {
                let mut held = self.state.get(cell).into_iter().flat_map(|held| held.shape.objects);
                if held.any(|object| self.heap.objects[object].is_freed) {
                    let renewed = self.fresh(Origin::Opaque);
                    self.state.set(cell, renewed.into());
                }
            }
        }
    }

    /// The inputs that are freed on every path, each with whether the place that it came from still holds it.
    pub(super) fn surely_freed(&self) -> Vec<(ObjectId, bool)> {
        let freed = self.heap.objects.iter_enumerated().filter(|&(id, object)| {
            let is_sure = |cell: CellId| {
                self.heap.cells[cell].stores > 0 && self.state.get(cell).is_some_and(|it| !it.is_partial)
            };
            object.is_freed && self.heap.find(id, Key::Freed).is_some_and(is_sure)
        });
        let dangles = |id: ObjectId, home: CellId| {
            self.heap.cells[home].dangles && self.state.get(home).is_some_and(|held| held.shape == Shape::from(id))
        };
        freed.map(|(id, object)| (id, object.home.is_some_and(|home| dangles(id, home)))).take(MAX_FREED).collect()
    }
}
