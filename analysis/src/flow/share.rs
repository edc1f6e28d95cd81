//! Flow that no call carries: through globals, captured variables, and the fields that entry points have in common.

use starlang_dl_ir::{Expr, FunctionKind};

use super::Flow;
use super::heap::{CellId, Key, ObjectId, Origin};
use super::value::Value;
use crate::graph::{Access, Local, SharedPath, Unless};

/// How many keys below a shared place are published.
const MAX_PUBLISHED_DEPTH: usize = 5;
/// The longest path that a single store is published under.
const MAX_WRITTEN_PATH: usize = 3;
/// How many keys are published below the instances of a class. Those paths stand for many objects at once, and so would
/// soon join them all.
const MAX_INSTANCE_DEPTH: usize = 2;
/// How many objects are published from one shared place.
const MAX_PUBLISHED_OBJECTS: usize = 256;

impl Flow<'_> {
    /// The path by which other functions know an outer object, and what makes reading it there needless.
    fn shared_path(&self, object: ObjectId) -> Option<(SharedPath, Unless)> {
        if !self.heap.origin(object).is_outer() {
            return None;
        }
        let (root, mut keys) = self.heap.path(object);
        match (root, keys.first()) {
            (Origin::Shared, Some(&Key::Variable(variable))) if !self.program.is_global(variable) => {
                Some((keys[..].into(), Unless::CapturesBound))
            }
            (Origin::Shared, _) => Some((keys[..].into(), Unless::Never)),
            (Origin::Parameter(0), _) => {
                let mut owner = self.program.functions[self.id].owner?;
                while keys.first() == Some(&Key::Outer) {
                    keys.remove(0);
                    owner = self.program.outer_class(owner)?;
                }
                keys.insert(0, Key::Instances(self.resolved.headers.family(self.program, owner)));
                Some((keys[..].into(), Unless::ReceiverBound))
            }
            _ => None,
        }
    }

    fn shared_cell(&self, cell: CellId) -> Option<(SharedPath, Unless)> {
        match self.heap.cells[cell].place {
            Some((object, key)) => {
                let (mut path, unless) = self.shared_path(object).filter(|_| key != Key::Length)?;
                has_room(&path).then(|| {
                    path.push(key);
                    (path, unless)
                })
            }
            None => {
                let variable = self.local_of(cell).filter(|&variable| self.program.usage(variable).shared)?;
                let unless = if self.program.is_global(variable) { Unless::Never } else { Unless::CapturesBound };
                Some((SharedPath::from_slice(&[Key::Variable(variable)]), unless))
            }
        }
    }

    /// What a called method does to its receiver concerns that one object, and its caller sees to it. Only entry points
    /// and constructors speak for the class, whose instances a framework may call.
    fn write_unless(&self, read: Unless) -> Unless {
        match (read, self.ir.kind) {
            (Unless::ReceiverBound, FunctionKind::Constructor | FunctionKind::Initializer) => Unless::WidelyMade,
            (Unless::ReceiverBound, _) => read,
            _ => Unless::Never,
        }
    }

    /// Lets a new input receive what other functions publish. An instance as a whole receives nothing: the fields of
    /// all its kin would be too much.
    pub(super) fn subscribe(&mut self, input: ObjectId, entry: Local) {
        if let Some((path, unless)) = self.shared_path(input)
            && has_room(&path[..path.len() - 1])
            && !matches!(path[..], [Key::Instances(_), Key::Contents])
            && !self.is_unkeyed_in_function(&path)
        {
            self.fragment.accesses.push(Access::Read(path, entry, unless));
        }
    }

    /// A function with members is a namespace, and no table: what is copied into it wholesale stays apart.
    fn is_unkeyed_in_function(&self, path: &[Key]) -> bool {
        let [Key::Variable(variable), Key::Any | Key::Contents] = *path else { return false };
        let exprs = &self.program.function(variable.function).exprs;
        self.program.usage(variable).definition().is_some_and(|value| matches!(exprs[value], Expr::Function(_)))
    }

    /// Publishes a value that is being stored, if the cell is a shared one.
    pub(super) fn publish(&mut self, cell: CellId, value: &Value) {
        let Some((path, unless)) = self.shared_cell(cell).filter(|_| !self.is_replaying) else { return };
        // Far below a global, or past an unknown key, a path says little about which object is meant.
        if path.len() > MAX_WRITTEN_PATH
            || path[..path.len() - 1].contains(&Key::Any)
            || self.is_unkeyed_in_function(&path)
        {
            return;
        }
        self.heap.cells[cell].is_published = true;
        if unless == Unless::Never {
            self.escape(&value.shape);
        }
        if let Some(node) = self.node_of(value.front) {
            self.fragment.accesses.push(Access::Write(path, node, self.write_unless(unless)));
        }
    }

    /// Publishes what the objects in shared cells hold when the function returns.
    pub(super) fn publish_objects(&mut self) {
        for cell in self.heap.cells.indices() {
            if self.heap.cells[cell].is_published
                && let Some(value) = self.state.get(cell).copied().filter(|value| !value.shape.objects.is_empty())
                && let Some((path, unless)) = self.shared_cell(cell)
            {
                self.publish_below(path, &value, unless);
            }
        }
    }

    fn publish_below(&mut self, path: SharedPath, value: &Value, unless: Unless) {
        let mut pending: Vec<_> = value.shape.objects.iter().map(|&object| (path.clone(), object)).collect();
        let mut next = 0;
        while let Some((path, object)) = pending.get(next).cloned() {
            next += 1;
            let below = |key| path.iter().copied().chain([key]).collect::<SharedPath>();
            if let Some((original, _)) = self.shared_path(object) {
                if !is_instance(&original) {
                    self.fragment.accesses.push(Access::Alias(Box::new([path, original])));
                }
                continue;
            }
            if !has_room(&path) {
                continue;
            }
            // Only callers know what an argument holds. Those of a method publish it themselves, under their own paths.
            if self.heap.origin(object).is_outer() && unless != Unless::ReceiverBound {
                let contents = self.contents(&object.into());
                let write =
                    self.node_of(contents).map(|node| Access::Write(below(Key::Any), node, self.write_unless(unless)));
                self.fragment.accesses.extend(write);
                continue;
            }
            for (key, cell) in self.heap.cells_of(object, Key::is_content) {
                let Some(held) = self.state.get(cell).or(self.heap.cells[cell].initial.as_ref()).copied() else {
                    continue;
                };
                if self.heap.cells[cell].stores > 0
                    && let Some(node) = self.node_of(held.front)
                {
                    self.fragment.accesses.push(Access::Write(below(key), node, self.write_unless(unless)));
                }
                if pending.len() < MAX_PUBLISHED_OBJECTS {
                    let inner = held
                        .shape
                        .objects
                        .into_iter()
                        .filter(|&inner| !self.heap.is_blank(inner) || !self.heap.objects[inner].cells.is_empty());
                    pending.extend(inner.map(|inner| (below(key), inner)));
                }
            }
        }
    }
}

fn is_instance(path: &[Key]) -> bool {
    matches!(path.first(), Some(Key::Instances(_)))
}

/// Whether the path may take one more key.
fn has_room(path: &[Key]) -> bool {
    path.len() <= if is_instance(path) { MAX_INSTANCE_DEPTH } else { MAX_PUBLISHED_DEPTH }
}
