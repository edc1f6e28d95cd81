//! What a function reads, writes and returns, in terms that any caller can apply to its own objects.

use index_vec::{IndexVec, index_vec};
use smallvec::SmallVec;

use super::Flow;
use super::heap::{CellId, Key, ObjectId, Origin};
use super::value::{Plain, Shape, Value};
use crate::Budget;
use crate::graph::{Front, Local, Relation, Trait};
use crate::program::VariableRef;

/// Every call pays for each input and each write, so a summary keeps only so many: those nearest the parameters.
const MAX_INPUTS: usize = 32;
const MAX_WRITES: usize = 48;
const MAX_USES: usize = 4;

/// The objects of a summary have ids of their own.
#[derive(Default)]
pub(super) struct Summary {
    /// Each outer object comes after the one that it is reached from.
    pub(super) objects: IndexVec<ObjectId, Template>,
    /// Writes to unknown keys come first.
    pub(super) writes: Vec<Write>,
    /// `None` if the function never returns.
    pub(super) result: Option<Output>,
    pub(super) thrown: Option<Output>,
    /// How the receiver and each parameter leave the function, for those that it uses.
    pub(super) kept: SmallVec<[Option<Kept>; 2]>,
    /// What its reference parameters hold in the end, for those that it assigns. Each comes with its position.
    pub(super) assigned: Vec<(usize, Output)>,
    /// Inputs that the function hands to a library, each with the node of its last use.
    pub(super) uses: Vec<(ObjectId, Local)>,
    /// Inputs that it is sure to free, each with whether the place that it came from is left dangling.
    pub(super) freed: Vec<(ObjectId, bool)>,
    /// Some inputs or writes were left out.
    pub(super) is_cut: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Template {
    pub(super) origin: Origin,
    /// The node at which a caller's value enters. A global has none: it is read from where it is published.
    pub(super) entry: Option<Local>,
    pub(super) has_escaped: bool,
}

pub(super) struct Write {
    pub(super) object: ObjectId,
    pub(super) key: Key,
    pub(super) value: Output,
    /// On some path the key keeps what it had.
    pub(super) is_partial: bool,
}

/// A value that leaves the function.
#[derive(Clone, Copy)]
pub(super) struct Output {
    pub(super) exit: Option<Local>,
    pub(super) shape: Shape,
    pub(super) reach: Reach,
}

/// The inputs that flow to a node, one [`bit`] each.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Reach {
    pub(super) any: u64,
    /// Those that get there unchanged.
    pub(super) unchanged: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Kept {
    pub(super) exit: Local,
    /// Its exits when the result is false, and true.
    pub(super) verdicts: Option<[Local; 2]>,
}

impl Summary {
    pub(super) fn without_slack(mut self) -> Self {
        Self { objects: self.objects.clone(), writes: self.writes.drain(..).collect(), ..self }
    }

    /// The variable or class below which a key lies, if that is a shared one.
    pub(super) fn shared_root(&self, mut object: ObjectId, mut key: Key) -> Option<Key> {
        while let Origin::Input(parent, outer_key) = self.objects[object].origin {
            (object, key) = (parent, outer_key);
        }
        (self.objects[object].origin == Origin::Shared).then_some(key)
    }
}

/// Inputs past the last bit share it.
pub(super) fn bit(input: ObjectId) -> u64 {
    1 << input.index().min(63)
}

/// A summary under construction.
#[derive(Default)]
struct Draft {
    summary: Summary,
    /// The summary's id for each of the function's objects.
    ids: IndexVec<ObjectId, Option<ObjectId>>,
    /// The function's id for each of the summary's.
    sources: IndexVec<ObjectId, ObjectId>,
}

impl Flow<'_> {
    /// Summarizes the function, from the state in which it returns.
    pub(super) fn summarize(&mut self) -> Summary {
        let mut draft = Draft::default();
        if self.ir.parent.is_some() {
            let thrown = (self.thrown != Front::Empty).then(|| self.exit(self.thrown));
            draft.ids = self.heap.objects.iter().map(|_| None).collect();
            self.list_inputs(&mut draft);
            draft.summary.thrown =
                thrown.map(|exit| Output { exit: Some(exit), shape: Shape::ANY, reach: Reach::default() });
            if self.state.is_live() {
                self.list_outputs(&mut draft);
                self.list_kept(&mut draft);
                for (object, dangles) in self.surely_freed() {
                    let input = self.template(&mut draft, object);
                    draft.summary.freed.push((input, dangles));
                }
            }
        }
        if self.has_repeated {
            self.fragment.deduplicate();
        }
        if draft.summary.is_cut {
            self.fragment.exhaust(Budget::Summary);
        }
        self.find_reach(&mut draft.summary);
        draft.summary
    }

    fn exit(&mut self, front: Front) -> Local {
        let exit = self.relay(Relation::Copy, front);
        self.fragment.mark(exit, Trait::Exit);
        exit
    }

    /// Whether callers supply the object, as they do all but globals, or else the depth at which they do.
    fn supplied_depth(&self, object: ObjectId) -> Option<usize> {
        let (root, keys) = self.heap.path(object);
        match (root, keys.first()) {
            (Origin::Parameter(_), _) => Some(keys.len()),
            (Origin::Shared, Some(&Key::Variable(variable))) if !self.program.is_global(variable) => Some(keys.len()),
            _ => None,
        }
    }

    fn list_inputs(&self, draft: &mut Draft) {
        let outer = self.heap.objects.indices().filter(|&object| self.heap.origin(object).is_outer());
        let mut inputs: Vec<_> = outer.filter_map(|object| Some((self.supplied_depth(object)?, object))).collect();
        inputs.sort_unstable();
        let room = MAX_INPUTS + inputs.partition_point(|&(depth, _)| depth == 0);
        draft.summary.is_cut = inputs.len() > room;
        for &(_, object) in inputs.iter().take(room) {
            let id = self.template(draft, object);
            draft.summary.objects[id].entry = self.heap.objects[object].entry;
        }
    }

    fn template(&self, draft: &mut Draft, object: ObjectId) -> ObjectId {
        if let Some(id) = draft.ids[object] {
            return id;
        }
        let origin = match self.heap.origin(object) {
            Origin::Input(parent, key) => Origin::Input(self.template(draft, parent), key),
            origin => origin,
        };
        draft.sources.push(object);
        let id = draft.summary.objects.push(Template {
            origin,
            entry: None,
            has_escaped: self.heap.objects[object].has_escaped,
        });
        *draft.ids[object].insert(id)
    }

    fn output(&self, draft: &mut Draft, exit: Option<Local>, mut shape: Shape) -> Output {
        // A caller can make up an unknown object by itself.
        let count = shape.objects.len();
        shape.objects.retain(|&object| {
            self.heap.origin(object) != Origin::Opaque || !self.heap.objects[object].cells.is_empty()
        });
        if shape.objects.len() < count {
            shape.plain = Plain::Any;
        }
        shape.objects.iter_mut().for_each(|object| *object = self.template(draft, *object));
        Output { exit, shape, reach: Reach::default() }
    }

    fn list_outputs(&mut self, draft: &mut Draft) {
        let result = self.state.get(CellId::RESULT).copied().unwrap_or(Value::NULL);
        self.connect(Relation::Copy, result.front, Local::RESULT);
        let shape = result.shape.declared(self.resolved.headers.scalar(self.unit.id, self.ir.result));
        draft.summary.result = Some(self.output(draft, (result.front != Front::Empty).then_some(Local::RESULT), shape));

        for (position, parameter) in (1..).zip(&self.ir.parameters).filter(|(_, parameter)| parameter.is_reference) {
            let is_assigned =
                self.program.usage(VariableRef { function: self.id, local: parameter.variable }).is_assigned();
            if let Some(value) = self.state.get(CellId::local(parameter.variable)).copied().filter(|_| is_assigned) {
                let exit = (value.front != Front::Empty).then(|| self.exit(value.front));
                let output = self.output(draft, exit, value.shape);
                draft.summary.assigned.push((position, output));
            }
        }

        // The result's objects come first, then outer ones that were written, then whatever those lead to.
        let mut next = 0;
        self.list_new_objects(draft, &mut next);
        for cell in self.heap.cells.indices() {
            if let Some((object, key)) = self.heap.cells[cell].place
                && self.heap.origin(object).is_outer()
                && !matches!(key, Key::Length | Key::Freed)
            {
                self.list_write(draft, object, key, cell);
            }
        }
        self.list_new_objects(draft, &mut next);
        draft.summary.writes.sort_by_key(|write| write.key != Key::Any);
    }

    fn list_new_objects(&mut self, draft: &mut Draft, next: &mut usize) {
        while let Some(&object) = draft.sources.get(ObjectId::new(*next)) {
            *next += 1;
            if !self.heap.origin(object).is_outer() {
                for (key, cell) in self.heap.cells_of(object, |key| !matches!(key, Key::LastUse | Key::Freed)) {
                    self.list_write(draft, object, key, cell);
                }
            }
        }
    }

    fn list_write(&mut self, draft: &mut Draft, object: ObjectId, key: Key, cell: CellId) {
        let Some(value) = self.state.get(cell).copied() else { return };
        // A key that was only read may still lead to an object that was written.
        let leads_on = |&inner: &ObjectId| !self.heap.origin(object).is_outer() && !self.heap.is_blank(inner);
        if self.heap.cells[cell].stores == 0 && !value.shape.objects.iter().any(leads_on) {
            return;
        }
        if draft.summary.writes.len() == MAX_WRITES {
            draft.summary.is_cut = true;
            return;
        }
        let exit = (value.front != Front::Empty).then(|| self.exit(value.front));
        let object = self.template(draft, object);
        let value_out = self.output(draft, exit, value.shape);
        draft.summary.writes.push(Write { object, key, value: value_out, is_partial: value.is_partial });
    }

    fn list_kept(&mut self, draft: &mut Draft) {
        let locals =
            [self.ir.receiver].into_iter().chain(self.ir.parameters.iter().map(|parameter| Some(parameter.variable)));
        for (position, local) in locals.enumerate() {
            let kept = local.and_then(|local| self.kept(position, VariableRef { function: self.id, local }));
            draft.summary.kept.push(kept);
        }
        for (id, &object) in draft.sources.iter_enumerated() {
            let info = &self.heap.objects[object];
            if info.is_handed && matches!(info.origin, Origin::Input(..)) && draft.summary.uses.len() < MAX_USES {
                let last = if info.is_aliased {
                    Some(self.last_use(object))
                } else {
                    info.home.and_then(|home| Some(self.state.get(home)?.front))
                };
                let exit = self.relay(Relation::Precedes, last.unwrap_or_default());
                draft.summary.uses.push((id, exit));
            }
        }
    }

    fn kept(&mut self, position: usize, variable: VariableRef) -> Option<Kept> {
        if self.program.usage(variable).is_assigned() {
            return None;
        }
        let value = *self.state.get(CellId::local(variable.local))?;
        let last = value.shape.only_object().map_or(Front::Empty, |object| self.last_use(object));
        if value.front == Local::formal(position).into() && last == Front::Empty {
            return None;
        }
        let exit = self.relay(Relation::Copy, value.front);
        self.connect(Relation::Precedes, last, exit);
        Some(Kept { exit, verdicts: position.checked_sub(1).and_then(|index| self.verdict_exits(index)) })
    }

    /// Finds which inputs reach each output. Edges are in the order of execution, so few passes are needed.
    fn find_reach(&self, summary: &mut Summary) {
        let outputs = summary
            .writes
            .iter_mut()
            .map(|write| &mut write.value)
            .chain(summary.assigned.iter_mut().map(|(_, output)| output))
            .chain(&mut summary.result)
            .chain(&mut summary.thrown);
        let mut outputs = outputs.filter(|output| output.exit.is_some()).peekable();
        if outputs.peek().is_none() {
            return;
        }
        let mut reach: IndexVec<Local, Reach> = self.fragment.nodes.iter().map(|_| Reach::default()).collect();
        for (input, template) in summary.objects.iter_enumerated() {
            template
                .entry
                .into_iter()
                .for_each(|entry| reach[entry] = Reach { any: bit(input), unchanged: bit(input) });
        }
        let defaults =
            self.fragment.defaults.iter().map(|&(value, index)| (Relation::Copy, value, Local::formal(index + 1)));
        let mut was_read: IndexVec<Local, bool> = index_vec![false; reach.len()];
        let mut is_stale = true;
        while std::mem::take(&mut is_stale) {
            for (relation, from, to) in self.fragment.edges.iter().copied().chain(defaults.clone()) {
                let (source, old) = (reach[from], reach[to]);
                let (any, unchanged) = match relation {
                    Relation::Copy | Relation::Keeps | Relation::Outlasts => (source.any, source.unchanged),
                    Relation::Derive | Relation::Summary => (source.any, 0),
                    _ => continue,
                };
                reach[to] = Reach { any: old.any | any, unchanged: old.unchanged | unchanged };
                is_stale |= was_read[to] && reach[to] != old;
                was_read[from] = true;
            }
        }
        outputs.for_each(|output| output.reach = output.exit.map(|exit| reach[exit]).unwrap_or_default());
    }
}
