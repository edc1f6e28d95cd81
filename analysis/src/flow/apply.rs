//! Calls of the program's own functions: applies the callee's summary to the caller's objects.

use index_vec::IndexVec;
use starlang_dl_ir::{FunctionKind, ParameterKind};

use super::Flow;
use super::bind::Actuals;
use super::call::Site;
use super::guard::Lesson;
use super::heap::{Key, ObjectId, Origin};
use super::place::Update;
use super::state::State;
use super::summary::{Output, Summary, bit};
use super::value::{Plain, Shape, Value};
use crate::Budget;
use crate::graph::{Foreign, Front, Invocation, Local, Relation};
use crate::program::FunctionRef;

/// A function that passes a large context to many callees would grow by their summaries without bound.
const FREE_EDGES: usize = 2000;
const EDGES_PER_EXPRESSION: usize = 8;
const SMALL_SUMMARY: usize = 16;

/// What the objects of a summary are at one call.
struct Instance {
    callee: FunctionRef,
    /// Each object's shape, and the node that is passed for it.
    objects: IndexVec<ObjectId, (Shape, Option<Local>)>,
}

impl Flow<'_> {
    /// Calls a function, and gives the shape of its result. A callback that a library may keep for later is not
    /// `immediate`: its captured variables may have changed by then.
    pub(super) fn invoke(&mut self, site: &mut Site, callee: FunctionRef, immediate: bool) -> Shape {
        let ir = self.program.function(callee);
        if let Some(summary) = self.summaries.of(callee).filter(|_| self.unit.conventions.pointers) {
            self.lend_written(site, summary);
        }
        let actuals = self.bind(site, ir);
        let is_omitted = |&(index, _): &(usize, _)| actuals[index + 1].is_none_or(|actual| actual.operand.is_none());
        let optional =
            ir.parameters.iter().enumerate().filter(|(_, it)| it.kind != ParameterKind::Rest && it.default.is_some());
        let omitted = optional.filter(is_omitted).fold(0, |mask, (index, _)| mask | 1 << index.min(63));
        let mut invocation =
            Invocation { callee, binds_captures: immediate, binds_receiver: actuals[0].is_some(), omitted };

        let shape = match self.summaries.of(callee).filter(|summary| self.can_afford(summary)) {
            Some(summary) => {
                invocation.binds_captures &= !summary.is_cut;
                self.apply(site, summary, &actuals, &mut invocation)
            }
            None => {
                invocation.binds_captures = false;
                self.invoke_blindly(site, callee, &actuals)
            }
        };
        self.fragment.invocations.push(invocation);
        shape
    }

    /// Whether the function may still grow by this summary. Small ones always fit.
    fn can_afford(&mut self, summary: &Summary) -> bool {
        let is_affordable = summary.objects.len() + summary.writes.len() <= SMALL_SUMMARY
            || self.fragment.edges.len() <= FREE_EDGES + EDGES_PER_EXPRESSION * self.ir.exprs.len();
        if !is_affordable {
            self.fragment.exhaust(Budget::Summary);
        }
        is_affordable
    }

    /// Without a summary, nothing comes back but the result. A collection that was made here is passed with all that it
    /// holds; to do so with an instance would taint every field for the sake of one.
    ///
    /// The result of a wide call is made from its operands, as a library's is. If it came from the callees, one override
    /// of `run` or `next` that reads the network would taint every use of the interface. Nor do they get the receiver,
    /// which is an instance of at most one of them.
    fn invoke_blindly(&mut self, site: &Site, callee: FunctionRef, actuals: &Actuals) -> Shape {
        for (position, actual) in actuals.iter().enumerate() {
            let Some(actual) = actual else { continue };
            self.escape(&actual.value.shape);
            let mut data = actual.value.shape;
            data.objects
                .retain(|&object| position > 0 && matches!(self.heap.origin(object), Origin::Literal | Origin::Opaque));
            let contents = self.contents(&data);
            let held = (contents != Front::Empty).then(|| self.relay(Relation::Derive, contents));
            for node in self.node_of(actual.value.front).into_iter().chain(held) {
                if position > 0 || !site.is_wide {
                    self.fragment.links.push((Relation::PassesTo, (self.id, node), (callee, Local::formal(position))));
                }
                self.fragment.edge(if site.is_wide { Relation::Derive } else { Relation::Summary }, node, site.node);
            }
        }
        if site.is_wide {
            self.has_repeated = true;
        } else {
            self.fragment.links.push((Relation::ReturnsTo, (callee, Local::RESULT), (self.id, site.node)));
        }
        self.keep_operands(site);
        Shape::ANY
    }

    fn apply(&mut self, site: &mut Site, summary: &Summary, actuals: &Actuals, invocation: &mut Invocation) -> Shape {
        let instance = self.instantiate(summary, actuals, invocation);
        if let Some(thrown) = summary.thrown.filter(|thrown| thrown.reach.any != 0 || self.is_in_try()) {
            let node = self.fragment.hidden();
            self.bring_back(&instance, &thrown, node);
            self.may_throw(Some(Value::new(node.into(), Shape::ANY)));
        }
        let Some(result) = &summary.result else {
            // A method that only throws stands in for overrides that the analysis may not have found.
            if self.program.function(instance.callee).kind == FunctionKind::Method
                && summary.thrown.is_some_and(|it| it.reach.any == 0)
            {
                self.keep_operands(site);
                return Shape::ANY;
            }
            self.throw(None);
            self.state = State::dead();
            return Shape::default();
        };
        self.pass_operands_through(site, summary, actuals, instance.callee);
        self.apply_uses(&instance, summary);
        self.apply_frees(site, &instance, summary, actuals);
        self.apply_writes(&instance, summary);
        self.apply_assignments(site, &instance, summary, actuals);
        for (id, template) in summary.objects.iter_enumerated() {
            if template.has_escaped || summary.is_cut {
                self.escape(&instance.objects[id].0);
            }
        }
        self.bring_back(&instance, result, site.node);
        self.shape_here(&instance, &result.shape)
    }

    fn instantiate(&mut self, summary: &Summary, actuals: &Actuals, invocation: &mut Invocation) -> Instance {
        let mut instance =
            Instance { callee: invocation.callee, objects: IndexVec::with_capacity(summary.objects.len()) };
        for template in &summary.objects {
            let value = match template.origin {
                Origin::Shared => Shape::from(ObjectId::SHARED).into(),
                Origin::Parameter(position) => actuals[position].map_or(Shape::ANY.into(), |actual| actual.value),
                Origin::Input(parent, key) => {
                    let parent = instance.objects[parent].0;
                    match key {
                        Key::Variable(variable)
                            if !self.program.is_global(variable) && !self.is_inside(variable.function) =>
                        {
                            invocation.binds_captures = false;
                            Shape::ANY.into()
                        }
                        _ if parent.objects.is_empty() => Shape::ANY.into(),
                        Key::Contents => Value::new(self.contents(&parent), Shape::ANY),
                        _ => self.load(&parent, key),
                    }
                }
                origin => self.fresh(origin).into(),
            };
            let passed = template.entry.and_then(|entry| {
                let node = self.node_of(value.front)?;
                self.fragment.links.push((Relation::PassesTo, (self.id, node), (instance.callee, entry)));
                Some(node)
            });
            instance.objects.push((value.shape, passed));
        }
        instance
    }

    fn is_inside(&self, function: FunctionRef) -> bool {
        self.program.scopes(self.id).any(|scope| scope == function)
    }

    /// Links an exit of the callee to the node that receives it, and that to the inputs which may reach the exit.
    fn bring_back(&mut self, instance: &Instance, output: &Output, node: Local) {
        let Some(exit) = output.exit else { return };
        self.fragment.links.push((Relation::ReturnsTo, (instance.callee, exit), (self.id, node)));
        for (input, &(_, passed)) in instance.objects.iter_enumerated().filter(|_| output.reach.any != 0) {
            if let Some(passed) = passed.filter(|_| output.reach.any & bit(input) != 0) {
                self.fragment.edge(Relation::Summary, passed, node);
                if output.reach.unchanged & bit(input) != 0 {
                    self.fragment.edge(Relation::Keeps, passed, node);
                }
            }
        }
    }

    fn shape_here(&mut self, instance: &Instance, shape: &Shape) -> Shape {
        let mut here = Shape::plain(shape.plain);
        for object in shape.objects {
            here = self.join_shapes(here, instance.objects[object].0);
        }
        if here.plain == Plain::Any { self.or_unknown(here) } else { here }
    }

    /// Routes each operand's later uses through the callee, so that what the callee does to it, or checks of it, counts.
    fn pass_operands_through(&mut self, site: &mut Site, summary: &Summary, actuals: &Actuals, callee: FunctionRef) {
        let mut lessons = smallvec::SmallVec::<[_; 1]>::new();
        for (position, operand) in site.operands() {
            let formal =
                actuals.iter().position(|actual| actual.is_some_and(|actual| actual.operand == Some(position)));
            match (formal.and_then(|formal| summary.kept.get(formal).copied().flatten()), operand.after) {
                (Some(kept), Some(after)) => {
                    self.outlast(operand.value.front, (callee, kept.exit), after);
                    lessons.extend(kept.verdicts.map(|exits| (position, Lesson::Through(callee, exits))));
                }
                _ => self.keep(operand),
            }
        }
        site.lessons.extend(lessons);
    }

    /// Lets a value go on at `after` if it comes out of the callee at `exit`.
    pub(super) fn outlast(&mut self, before: Front, exit: Foreign, after: Local) {
        self.connect(Relation::Outlasts, before, after);
        self.fragment.links.push((Relation::ReturnsTo, exit, (self.id, after)));
    }

    /// Puts the callee's uses of an object that it reached through a field in order with the caller's own.
    fn apply_uses(&mut self, instance: &Instance, summary: &Summary) {
        for &(input, exit) in &summary.uses {
            let (shape, passed) = instance.objects[input];
            let mut before = passed.map_or(Front::Empty, Front::from);
            for object in shape.objects {
                let last = self.last_use(object);
                before = self.merges.merge(before, last);
            }
            let Some(entry) = summary.objects[input].entry.filter(|_| !shape.objects.is_empty()) else { continue };
            // Both nodes are reached by order alone, so no value flows through them.
            let (entering, after) = (self.relay(Relation::Precedes, before), self.fragment.hidden());
            self.fragment.links.push((Relation::PassesTo, (self.id, entering), (instance.callee, entry)));
            self.outlast(entering.into(), (instance.callee, exit), after);
            for object in shape.objects {
                self.heap.objects[object].is_handed = true;
                self.set_last_use(&shape, object, after);
            }
        }
    }

    fn apply_frees(&mut self, site: &Site, instance: &Instance, summary: &Summary, actuals: &Actuals) {
        for &(input, dangles) in &summary.freed {
            let (shape, passed) = instance.objects[input];
            let cell = match summary.objects[input].origin {
                Origin::Parameter(position) => {
                    let given = actuals[position].and_then(|actual| actual.operand);
                    site.operands().find(|&(at, _)| Some(at) == given).and_then(|(_, operand)| operand.cell)
                }
                // The write that makes the place valid again may be one that is not applied here.
                Origin::Input(parent, key) if summary.shared_root(parent, key).is_some_and(|it| !self.can_name(it)) => {
                    continue;
                }
                Origin::Input(parent, key) if dangles && !summary.is_cut => {
                    self.exact_cell(&instance.objects[parent].0, key)
                }
                _ => None,
            };
            self.free(site.node, passed, &shape, cell);
        }
    }

    fn apply_writes(&mut self, instance: &Instance, summary: &Summary) {
        for write in &summary.writes {
            let base = instance.objects[write.object].0;
            let root = summary.shared_root(write.object, write.key);
            if base.objects.is_empty() || root.is_some_and(|root| !self.can_name(root)) {
                continue;
            }
            self.is_replaying = root.is_some();
            let front = write.value.exit.map_or(Front::Empty, |_| {
                let node = self.fragment.hidden();
                self.bring_back(instance, &write.value, node);
                node.into()
            });
            let value = Value::new(front, self.shape_here(instance, &write.value.shape));
            match (write.key, base.only_object()) {
                (Key::Length, Some(list)) => {
                    let cell = self.heap.cell(list, Key::Length);
                    self.heap.cells[cell].stores += 1;
                    self.state.set(cell, value);
                }
                _ => self.store(&base, write.key, value, if write.is_partial { Update::Add } else { Update::Replace }),
            }
        }
        self.is_replaying = false;
    }

    fn apply_assignments(&mut self, site: &Site, instance: &Instance, summary: &Summary, actuals: &Actuals) {
        for (position, output) in &summary.assigned {
            let passed = actuals[*position].and_then(|actual| actual.operand);
            if let Some(cell) =
                site.operands().find(|&(at, _)| Some(at) == passed).and_then(|(_, operand)| operand.cell)
            {
                let node = self.fragment.hidden();
                self.bring_back(instance, output, node);
                let shape = self.shape_here(instance, &output.shape);
                self.write(cell, Value::new(node.into(), shape), Update::Replace);
            }
        }
    }

    /// A write to a shared place is applied only by callers that can name it. The rest see it where it is published.
    fn can_name(&self, root: Key) -> bool {
        match root {
            Key::Variable(variable) => self.is_inside(variable.function),
            Key::Class(class) => self.program.classes[class].module == self.unit.id,
            _ => false,
        }
    }
}
