//! Reads and writes of variables and of the keys of objects.

use smallvec::SmallVec;
use starlang_dl_ir::LocalId;

use super::heap::{CellId, Key, ObjectId, Origin};
use super::value::{Plain, Shape, Value};
use super::{Flow, fold};
use crate::graph::{Front, Local, Relation, Trait};
use crate::program::{ClassRef, VariableRef};
use crate::resolve::Holder;

/// How many keys below a parameter or a global are told apart.
const MAX_INPUT_DEPTH: usize = 5;
/// How many objects are searched for what a value holds.
const MAX_CONTENT_OBJECTS: usize = 48;

/// Whether a store replaces what was there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Update {
    Replace,
    Add,
}

impl Flow<'_> {
    pub(super) fn fresh(&mut self, origin: Origin) -> Shape {
        self.heap.allocate(origin).into()
    }

    pub(super) fn variable_cell(&mut self, variable: VariableRef) -> CellId {
        if variable.function == self.id {
            CellId::local(variable.local)
        } else {
            self.heap.cell(ObjectId::SHARED, Key::Variable(variable))
        }
    }

    /// The variable that a cell of no object stands for.
    pub(super) fn local_of(&self, cell: CellId) -> Option<VariableRef> {
        let index = cell.index().checked_sub(CellId::local(LocalId::new(0)).index())?;
        (index < self.ir.variables.len()).then(|| VariableRef { function: self.id, local: LocalId::new(index) })
    }

    pub(super) fn holder_cell(&mut self, holder: Holder) -> CellId {
        match holder {
            Holder::Variable(variable) => self.variable_cell(variable),
            Holder::Class(class) => self.heap.cell(ObjectId::SHARED, Key::Class(class)),
            Holder::Enclosing(class) => self.instance_cell(class).unwrap_or_else(|| self.instances_cell(class)),
        }
    }

    fn instances_cell(&mut self, class: ClassRef) -> CellId {
        self.heap.cell(ObjectId::SHARED, Key::Instances(self.resolved.headers.family(self.program, class)))
    }

    /// The cell of the nearest `this` that is a `class`: the receiver, or the instance that it belongs to, and so on.
    fn instance_cell(&mut self, class: ClassRef) -> Option<CellId> {
        let program = self.program;
        let function = program.scopes(self.id).find(|&function| program.functions[function].owner.is_some())?;
        let mut cell = self.variable_cell(VariableRef { function, local: program.function(function).receiver? });
        let mut owner = program.functions[function].owner?;
        while !self.resolved.headers.extends(owner, class) {
            let inner = self.peek(cell).shape;
            (cell, owner) = (self.exact_cell(&inner, Key::Outer)?, program.outer_class(owner)?);
        }
        Some(cell)
    }

    /// Tells a new instance of an inner class which instance it belongs to, if its methods ask.
    pub(super) fn enclose(&mut self, instance: &Shape, class: ClassRef) {
        if let Some(outer) = self.program.outer_class(class).filter(|_| self.resolved.inner_classes.contains(&class)) {
            let cell = self.holder_cell(Holder::Enclosing(outer));
            let value = self.peek(cell);
            self.store(instance, Key::Outer, value, Update::Replace);
        }
    }

    /// What the cell holds now. `is_partial` says whether that may be what it held at the start.
    pub(super) fn peek(&mut self, cell: CellId) -> Value {
        let stored = self.state.get(cell).copied();
        let Some((object, key)) = self.heap.cells[cell].place else {
            let mut value = stored.unwrap_or_else(|| self.initial(cell));
            let is_shared = self.local_of(cell).is_some_and(|it| self.program.usage(it).assigned_elsewhere);
            if is_shared || self.heap.cells[cell].has_escaped {
                value.shape = value.shape.widened();
            }
            return Value { is_partial: false, ..value };
        };
        let owner = &self.heap.objects[object];
        let (is_outer, may_change) = (owner.origin.is_outer(), owner.origin.is_outer() || owner.has_escaped);
        let is_fixed = self.heap.cells[cell].stores == 0;
        let stored = stored
            .map(|value| if may_change && !is_fixed { Value { shape: value.shape.widened(), ..value } } else { value });
        let mut value = match stored {
            Some(value) if !value.is_partial && key != Key::Any => return value,
            Some(value) if !is_outer => self.join(value, Shape::ANY.into()),
            Some(value) => {
                let initial = self.initial(cell);
                self.join(value, initial)
            }
            None => self.initial(cell),
        };
        if key != Key::Any
            && key.is_element()
            && let Some(unkeyed) = self.heap.find(object, Key::Any).and_then(|cell| self.state.get(cell).copied())
        {
            value = self.join(value, unkeyed);
        }
        Value { is_partial: true, ..value }
    }

    fn initial(&mut self, cell: CellId) -> Value {
        if let Some(value) = self.heap.cells[cell].initial {
            return value;
        }
        let value = match self.heap.cells[cell].place {
            Some((_, Key::Length)) => Shape::NUMBER.into(),
            Some((object, key)) if self.heap.origin(object).is_outer() => self.input(object, key, cell),
            _ => self.fresh(Origin::Opaque).into(),
        };
        if self.heap.cells[cell].place.is_some_and(|(object, key)| key == Key::Any || self.heap.objects[object].is_many)
        {
            value.shape.objects.iter().for_each(|&object| self.heap.objects[object].is_many = true);
        }
        *self.heap.cells[cell].initial.insert(value)
    }

    /// A new way into the function, for what an outer object held under a key.
    fn input(&mut self, parent: ObjectId, key: Key, cell: CellId) -> Value {
        if key != Key::Contents && self.heap.depth(parent) >= MAX_INPUT_DEPTH {
            let contents = self.heap.cell(parent, Key::Contents);
            let front = self.initial(contents).front;
            return Value::new(self.relay(Relation::Derive, front).into(), self.fresh(Origin::Opaque));
        }
        let object = self.heap.allocate(Origin::Input(parent, key));
        let entry = self.fragment.hidden();
        self.heap.objects[object].entry = Some(entry);
        self.heap.objects[object].home = Some(cell);
        self.subscribe(object, entry);
        let known = match (self.heap.origin(parent), key) {
            (_, Key::Variable(variable)) => {
                self.fixed_variable(variable).map(Shape::from).or_else(|| self.namespace(variable))
            }
            (Origin::Input(_, Key::Class(class)), Key::Name(name)) => self.fixed_static(class, name).map(Shape::from),
            _ => None,
        };
        Value::new(entry.into(), known.unwrap_or_else(|| object.into()))
    }

    /// An imported library holds nothing, whatever its functions are given.
    fn namespace(&self, variable: VariableRef) -> Option<Shape> {
        let definition = self.program.usage(variable).definition()?;
        let is_import =
            matches!(self.program.function(variable.function).exprs[definition], starlang_dl_ir::Expr::Import(_));
        (is_import && self.resolved.facts[variable.function].resolutions.get(definition).is_none())
            .then_some(Shape::ANY)
    }

    /// Makes `node` the next use of what the cell holds.
    pub(super) fn read(&mut self, cell: CellId, node: Local) -> Value {
        let held = self.peek(cell);
        self.connect(Relation::Copy, held.front, node);
        self.touch(&held, node);
        self.state.set(cell, Value { front: node.into(), is_partial: false, ..held });
        Value { front: node.into(), ..held }
    }

    /// Makes `node` the next use of the value's objects, for those that have aliases.
    pub(super) fn touch(&mut self, value: &Value, node: Local) {
        for object in value.shape.objects {
            if self.heap.objects[object].is_aliased {
                let last = self.last_use(object);
                if last != value.front {
                    self.connect(Relation::Precedes, last, node);
                }
                self.set_last_use(&value.shape, object, node);
            }
        }
    }

    pub(super) fn last_use(&self, object: ObjectId) -> Front {
        self.heap
            .find(object, Key::LastUse)
            .and_then(|cell| self.state.get(cell))
            .map_or(Front::Empty, |value| value.front)
    }

    /// `object` is one of those that `shape` may be.
    pub(super) fn set_last_use(&mut self, shape: &Shape, object: ObjectId, node: Local) {
        let earlier = if shape.objects.len() > 1 { self.last_use(object) } else { Front::Empty };
        let front = self.merges.merge(earlier, node.into());
        let cell = self.heap.cell(object, Key::LastUse);
        self.heap.objects[object].is_aliased = true;
        self.state.set(cell, Value::new(front, Shape::default()));
    }

    /// The one cell that a key of this value stands for, if there is just one.
    pub(super) fn exact_cell(&mut self, base: &Shape, key: Key) -> Option<CellId> {
        let object = base.only_object()?;
        if let Key::Variable(variable) = key {
            return Some(self.variable_cell(variable));
        }
        (self.heap.admit(object, key) != Key::Any).then(|| self.heap.cell(object, key))
    }

    /// What is under the key, without counting as a use of it. `is_partial` says whether it may be a part that the base
    /// came with, and so is made from whatever the base is.
    pub(super) fn load(&mut self, base: &Shape, key: Key) -> Value {
        if let Some(cell) = self.exact_cell(base, key) {
            let value = self.peek(cell);
            return Value { is_partial: value.is_partial || self.is_spelled_out(base), ..value };
        }
        let mut all = if base.objects.is_empty() { self.fresh(Origin::Opaque).into() } else { Value::default() };
        for object in base.objects {
            let key = self.heap.admit(object, key);
            let mut cells = SmallVec::<[CellId; 8]>::new();
            if key == Key::Any {
                let elements = self.heap.cells_of(object, Key::is_element).into_iter().map(|(_, cell)| cell);
                cells.extend(
                    elements.filter(|&cell| self.heap.cells[cell].stores > 0 && self.state.get(cell).is_some()),
                );
            }
            if cells.is_empty() || self.heap.origin(object).is_outer() {
                cells.push(self.heap.cell(object, key));
            }
            for cell in cells {
                let mut value = self.peek(cell);
                // A loop that frees each element in turn does not come back to the first.
                if self.heap.cells[cell].dangles && value.shape.objects.iter().any(|&it| self.heap.objects[it].is_freed)
                {
                    value.front = Front::Empty;
                }
                all = self.join(all, value);
            }
        }
        if key == Key::Any {
            all.shape.objects.iter().for_each(|&object| self.heap.objects[object].is_many = true);
        }
        // An unknown key may also be one that is not there.
        Value { is_partial: true, shape: all.shape.widened(), test: None, ..all }
    }

    /// Nothing but a rule can taint such an object as a whole, and then it means all of it.
    pub(super) fn is_spelled_out(&self, base: &Shape) -> bool {
        base.objects.iter().any(|&object| matches!(self.heap.origin(object), Origin::Literal | Origin::Instance(_)))
    }

    /// Loads into `node`, which becomes the next use. Also gives the cell, if there is just one.
    pub(super) fn load_at(&mut self, base: &Value, key: Key, node: Local) -> (Value, Option<CellId>) {
        let cell = self.exact_cell(&base.shape, key);
        let value = match cell {
            Some(cell) => self.read(cell, node),
            None => {
                let value = self.load(&base.shape, key);
                self.connect(Relation::Copy, value.front, node);
                self.touch(&value, node);
                value
            }
        };
        if value.is_partial || self.is_spelled_out(&base.shape) {
            self.take_from(base, key, node);
        }
        (Value { front: node.into(), is_partial: false, ..value }, cell)
    }

    /// Loads where the code has no expression for the result.
    pub(super) fn part(&mut self, base: &Value, key: Key) -> Value {
        let value = self.load(&base.shape, key);
        if !value.is_partial || base.front == Front::Empty {
            return Value { is_partial: false, ..value };
        }
        let node = self.relay(Relation::Copy, value.front);
        self.take_from(base, key, node);
        Value::new(node.into(), value.shape)
    }

    /// Makes `node` a part that the base may have come with.
    fn take_from(&mut self, base: &Value, key: Key, node: Local) {
        self.connect(Relation::Derive, base.front, node);
        if matches!(key, Key::Name(_)) {
            self.fragment.mark(node, Trait::NamedPart);
        }
    }

    /// Where everything that the value holds was last seen.
    pub(super) fn contents(&mut self, shape: &Shape) -> Front {
        let mut front = Front::Empty;
        // Each object comes with whether the outer object above it already accounts for what it held at the start.
        let mut objects: SmallVec<[(ObjectId, bool); 8]> =
            shape.objects.iter().map(|&object| (object, false)).collect();
        let mut next = 0;
        while let Some(&(object, is_covered)) = objects.get(next).filter(|_| next < MAX_CONTENT_OBJECTS) {
            next += 1;
            let is_outer = self.heap.origin(object).is_outer();
            if is_outer && !is_covered {
                let cell = self.heap.cell(object, Key::Contents);
                let contents = self.initial(cell).front;
                front = self.merges.merge(front, contents);
            }
            for (_, cell) in self.heap.cells_of(object, Key::is_content) {
                let Some(value) = self.state.get(cell).or(self.heap.cells[cell].initial.as_ref()).copied() else {
                    continue;
                };
                let is_stored = self.heap.cells[cell].stores > 0 || self.heap.objects[object].pointee == Some(cell);
                if is_stored {
                    front = self.merges.merge(front, value.front);
                }
                for inner in value.shape.objects {
                    if objects.len() < MAX_CONTENT_OBJECTS && !objects.iter().any(|&(seen, _)| seen == inner) {
                        objects.push((inner, !is_stored));
                    }
                }
            }
        }
        front
    }

    /// Where the value and everything that it holds were last seen.
    pub(super) fn whole(&mut self, value: &Value) -> Front {
        let contents = self.contents(&value.shape);
        self.merges.merge(value.front, contents)
    }

    pub(super) fn write(&mut self, cell: CellId, value: Value, update: Update) {
        self.heap.cells[cell].stores += 1;
        if self.unit.conventions.pointers {
            let is_flag = update == Update::Replace && self.heap.cells[cell].place.is_none();
            self.state.circumstances.assign(cell, value.constant().filter(|_| is_flag).map(fold::truth));
        }
        for object in value.shape.objects {
            match self.heap.objects[object].home {
                None => self.heap.objects[object].home = Some(cell),
                Some(home) if home == cell || self.heap.objects[object].is_aliased => {}
                Some(_) => {
                    self.node_of(value.front).into_iter().for_each(|node| self.set_last_use(&value.shape, object, node))
                }
            }
        }
        self.publish(cell, &value);
        let value = match (update, self.state.get(cell).copied()) {
            (Update::Replace, _) => Value { is_partial: false, ..value },
            (Update::Add, Some(old)) => self.join(old, Value { is_partial: false, ..value }),
            (Update::Add, None) => Value { is_partial: true, ..value },
        };
        self.state.set(cell, value);
    }

    pub(super) fn store(&mut self, base: &Shape, key: Key, value: Value, update: Update) {
        if let Some(cell) = self.exact_cell(base, key) {
            self.write(cell, value, update);
        } else {
            for object in base.objects {
                match self.heap.admit(object, key) {
                    Key::Any => self.scatter(object, value, true),
                    key => {
                        let cell = self.heap.cell(object, key);
                        self.write(cell, value, Update::Add);
                    }
                }
            }
        }
        if let Key::Index(index) = key {
            base.objects.iter().for_each(|&object| self.extend_to(object, index));
        }
    }

    /// Stores under an unknown key, which is a new one unless it `may_overwrite`.
    pub(super) fn scatter(&mut self, object: ObjectId, value: Value, may_overwrite: bool) {
        for (_, cell) in self.heap.cells_of(object, |key| key.is_element() && key != Key::Any) {
            if let Some(old) = self.state.get(cell).copied()
                && (may_overwrite || self.heap.cells[cell].stores == 0)
            {
                let joined = self.join(old, value);
                self.state.set(cell, joined);
            }
        }
        let cell = self.heap.cell(object, Key::Any);
        self.write(cell, value, Update::Add);
        self.set_length(object, None);
    }

    /// Notes that code which is not followed has the value's objects.
    pub(super) fn escape(&mut self, shape: &Shape) {
        self.forget_freed(shape);
        let mut pending: SmallVec<[ObjectId; 8]> = shape.objects.iter().copied().collect();
        while let Some(object) = pending.pop() {
            if !std::mem::replace(&mut self.heap.objects[object].has_escaped, true) {
                if let Some(cell) = self.heap.objects[object].pointee {
                    pending.extend(self.expose(cell).objects);
                }
                let held = self.heap.objects[object].cells.iter().filter_map(|&cell| self.state.get(cell));
                pending.extend(held.flat_map(|value| value.shape.objects));
            }
        }
    }

    /// A shape that is at least something: what was never stored may be anything.
    pub(super) fn or_unknown(&mut self, shape: Shape) -> Shape {
        if shape.objects.is_empty() && matches!(shape.plain, Plain::Nothing | Plain::Any) {
            self.fresh(Origin::Opaque)
        } else {
            shape
        }
    }
}
