//! Calls of code that is not in the program: by its models, or else by the default.

use smallvec::SmallVec;
use starlang_dl_ir::{Constant, Name, Span};

use super::call::{Operand, Passing, Site};
use super::guard::Lesson;
use super::heap::{Key, Origin};
use super::place::Update;
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Front, Local, Relation};
use crate::models::{Builtin, Condition, Effect, Moment, Port, Root, Step, Test};
use crate::program::FunctionRef;
use crate::resolve::Resolution;

/// A library call under way.
struct Running<'s> {
    site: &'s Site,
    /// The shape of the result so far.
    result: Shape,
    /// What the callbacks among each operand returned, by the operand's position.
    returned: SmallVec<[(usize, Value); 1]>,
}

impl Site {
    /// The operands that a root stands for, with their positions.
    pub(super) fn select(&self, root: Root) -> impl Iterator<Item = (usize, &Operand)> {
        let count =
            self.arguments.iter().filter(|it| matches!(it.passing, Passing::Positional | Passing::Spread)).count();
        self.operands().filter(move |&(position, operand)| match (position.checked_sub(1), operand.passing) {
            (None, _) => root == Root::This,
            (_, Passing::Named(name)) => root.selects(None, Some(name), count),
            (_, Passing::NamedSpread) => matches!(root, Root::Arguments(_)),
            (index, _) => root.selects(index, None, count),
        })
    }
}

impl Flow<'_> {
    /// The effects of the call's models whose conditions hold.
    pub(super) fn effects(&mut self, site: &Site, resolution: &Resolution) -> SmallVec<[&'static Effect; 4]> {
        let clauses = resolution.models.iter().flat_map(|model| &model.clauses);
        let holding =
            clauses.filter(|clause| clause.condition.as_ref().is_none_or(|condition| self.holds(site, condition)));
        holding.map(|clause| &clause.effect).collect()
    }

    fn holds(&mut self, site: &Site, condition: &Condition) -> bool {
        let is_met = match condition.test {
            Test::Given if condition.port.steps.is_empty() => site.select(condition.port.root).next().is_some(),
            Test::Given => {
                let (steps, last) = condition.port.steps.split_at(condition.port.steps.len() - 1);
                let owner = self.follow(&Running::new(site), condition.port.root, steps).shape;
                let key = self.step_key(site, &owner, last[0]);
                let mut cells = owner.objects.iter().filter_map(|&object| self.heap.find(object, key));
                let is_set = |cell| self.state.get(cell).is_some_and(|value| value.constant().is_none_or(fold::truth));
                cells.any(|cell| self.heap.cells[cell].stores > 0 && is_set(cell))
            }
            Test::Equals(value) => self.read_port(&Running::new(site), &condition.port).constant() == Some(value),
            Test::Names(name) => match self.read_port(&Running::new(site), &condition.port).constant() {
                Some(Constant::Text(text)) => {
                    text.as_str().split(';').next().is_some_and(|head| head.trim().eq_ignore_ascii_case(name.as_str()))
                }
                _ => false,
            },
        };
        is_met == condition.expected
    }

    pub(super) fn call_library(
        &mut self,
        site: &mut Site,
        resolution: &Resolution,
        effects: &[&Effect],
        callee: &Value,
    ) -> Shape {
        self.keep_operands(site);
        if self.unit.conventions.pointers {
            self.lend_operands(site, effects);
        }
        let mut seen = site.clone();
        if let (true, Some(receiver)) = (resolution.is_inherited, &mut seen.receiver) {
            receiver.value = self.part(&receiver.value, Key::Inherited);
            if resolution.targets.is_empty() && self.is_super_constructor(site) {
                let instance = site.receiver.map(|receiver| receiver.value.shape).unwrap_or_default();
                site.arguments.iter().for_each(|argument| self.store_inherited(&instance, &argument.value));
            }
        }
        let mut call = Running::new(&seen);
        let is_described = effects.iter().any(|effect| effect.describes_flow());
        // A callee that names no library is most likely the program's own, which picks fields rather than mixing them.
        let given = if is_described { Front::Empty } else { self.take_all(&seen, callee, resolution.is_library) };
        self.connect(Relation::Derive, given, site.node);
        for &(operand, callback) in &resolution.callbacks {
            let position = operand.map_or(0, |index| index + 1);
            let returned = self.call_back(&call, effects, (position, callback), (!is_described).then_some(given));
            // A callee of which nothing at all is known more likely wraps a function than returns its result.
            if !is_described && (resolution.is_library || !resolution.targets.is_empty()) {
                let whole = self.whole(&returned);
                self.connect(Relation::Derive, whole, site.node);
            }
            call.returned.push((position, returned));
        }
        effects.iter().for_each(|effect| self.perform(&mut call, effect));
        let folded = effects.iter().find_map(|effect| match effect {
            Effect::Fold(builtin) => self.fold_call(site, *builtin),
            _ => None,
        });
        folded.map_or_else(|| self.or_unknown(call.result), Shape::from)
    }

    pub(super) fn is_super_constructor(&self, site: &Site) -> bool {
        self.ir.kind == starlang_dl_ir::FunctionKind::Constructor && site.receiver.is_some()
    }

    /// Hands a value to the library class that the instance extends.
    pub(super) fn store_inherited(&mut self, instance: &Shape, value: &Value) {
        let whole = self.whole(value);
        let made = Value::new(self.relay(Relation::Derive, whole).into(), self.fresh(Origin::Opaque));
        self.store(instance, Key::Inherited, made, Update::Add);
    }

    /// The default: the callee has all of its operands, and may do anything with them.
    fn take_all(&mut self, site: &Site, callee: &Value, with_fields: bool) -> Front {
        site.operands().fold(callee.front, |all, (_, operand)| {
            self.escape(&operand.value.shape);
            let mut value = operand.value;
            value
                .shape
                .objects
                .retain(|&object| with_fields || matches!(self.heap.origin(object), Origin::Literal | Origin::Opaque));
            let whole = self.whole(&value);
            self.merges.merge(all, whole)
        })
    }

    /// Runs a callback once, or not at all. Its parameters get what the models say, or else are made from `given`.
    fn call_back(
        &mut self,
        call: &Running,
        effects: &[&Effect],
        target: (usize, FunctionRef),
        given: Option<Front>,
    ) -> Value {
        let ((position, callback), site) = (target, call.site);
        let Some((_, operand)) = site.operands().find(|&(at, _)| at == position) else { return Value::default() };
        let is_for = |port: &Port, index: usize| {
            matches!(port.steps[..], [Step::Parameter(at)] if at.is_none_or(|at| at == index))
                && site.select(port.root).any(|(at, _)| at == position)
        };
        let mut arguments = SmallVec::new();
        for index in 0..self.program.function(callback).parameters.len() {
            let mut value = given.map_or(Value::default(), |given| self.made_from(given));
            for effect in effects {
                match effect {
                    Effect::Copy(_, to) | Effect::Derive(_, to) if is_for(to, index) => {
                        let passed = self.source(call, effect);
                        value = self.join(value, passed);
                    }
                    Effect::Role(port, role, _) if is_for(port, index) => {
                        self.fragment.roles.push(((callback, Local::formal(index + 1)), *role));
                    }
                    _ => {}
                }
            }
            arguments.push(Operand::of(Value::new(value.front, self.or_unknown(value.shape.widened()))));
        }
        let bound = operand.value.shape.objects.iter().any(|&object| self.heap.find(object, Key::Receiver).is_some());
        let receiver = match bound {
            true => Some(self.load(&operand.value.shape, Key::Receiver)),
            false => Some(operand.value).filter(|value| self.is_spelled_out(&value.shape) || position == 0),
        };
        let (skipped, node) = (self.state.clone(), self.fragment.hidden());
        let shape = self.invoke(&mut Site::new(node, receiver.map(Operand::of), arguments), callback, given.is_none());
        let is_certain = effects.iter().any(|effect| matches!(effect, Effect::Calls));
        if !is_certain || !self.state.is_live() {
            self.merge(skipped);
        }
        Value::new(node.into(), shape)
    }

    fn made_from(&mut self, front: Front) -> Value {
        Value::new(self.relay(Relation::Derive, front).into(), Shape::ANY)
    }

    /// The value that a flow carries.
    fn source(&mut self, call: &Running, effect: &Effect) -> Value {
        match effect {
            Effect::Copy(from, _) => self.read_port(call, from),
            Effect::Derive(from, _) => {
                let value = self.read_port(call, from);
                let whole = if from.steps.last() == Some(&Step::Itself) { value.front } else { self.whole(&value) };
                self.made_from(whole)
            }
            _ => Value::default(),
        }
    }

    fn perform(&mut self, call: &mut Running, effect: &Effect) {
        match effect {
            Effect::Copy(from, to)
                if matches!(from.root, Root::Arguments(_)) && from.steps.is_empty() && !to.is_callback() =>
            {
                for (_, operand) in call.site.select(from.root) {
                    let value = if operand.passing == Passing::Spread {
                        self.part(&operand.value, Key::Any)
                    } else {
                        operand.value
                    };
                    self.write_port(call, to, value);
                }
            }
            Effect::Copy(from, to) | Effect::Derive(from, to)
                if !to.is_callback() && (from.root == Root::Result || call.site.select(from.root).next().is_some()) =>
            {
                let value = self.source(call, effect);
                self.write_port(call, to, value);
            }
            Effect::Remove(port) => {
                if let Some((owner, step)) = self.owner(call, port) {
                    let key = self.step_key(call.site, &owner.shape, step);
                    self.remove(&owner.shape, key);
                }
            }
            Effect::Clear(port) => {
                if port.root == Root::Result {
                    call.result = self.new_list();
                } else {
                    let collection = self.read_port(call, port);
                    self.clear(&collection.shape);
                }
            }
            Effect::Reorder(port) => {
                let list = self.read_port(call, port);
                self.reorder(&list.shape);
            }
            Effect::Free(port) => {
                for (_, operand) in call.site.select(port.root) {
                    self.free(call.site.node, operand.node, &operand.value.shape, operand.cell);
                }
            }
            Effect::NeverReturns => self.throw(None),
            _ => {}
        }
    }

    fn read_port(&mut self, call: &Running, port: &Port) -> Value {
        self.follow(call, port.root, &port.steps)
    }

    fn follow(&mut self, call: &Running, root: Root, mut steps: &[Step]) -> Value {
        let mut value =
            if root == Root::Result { Value::new(call.site.node.into(), call.result) } else { Value::default() };
        let is_returned =
            steps.split_first().filter(|(first, _)| **first == Step::Returned).map(|(_, rest)| steps = rest).is_some();
        for (position, operand) in call.site.select(root) {
            let mut results =
                call.returned.iter().filter(|&&(at, _)| at == position).map(|&(_, value)| value).peekable();
            let selected = match is_returned {
                false => operand.value,
                // A callback that is itself a library's takes what it is given to its result.
                true if results.peek().is_none() => {
                    let given = self.take_all(call.site, &Value::default(), true);
                    self.made_from(given)
                }
                true => results.fold(Value::default(), |all, result| self.join(all, result)),
            };
            value = if value == Value::default() { selected } else { self.join(value, selected) };
        }
        for &step in steps.iter().filter(|&&step| step != Step::Itself) {
            let key = self.step_key(call.site, &value.shape, step);
            value = self.part(&value, key);
        }
        value
    }

    fn step_key(&mut self, site: &Site, collection: &Shape, step: Step) -> Key {
        match step {
            Step::Field(name) => Key::Name(name),
            Step::Keys => Key::Keys,
            Step::At(index) => self.key(collection, Some(Constant::Integer(index))),
            Step::Last => self.key(collection, Some(Constant::Integer(-1))),
            Step::KeyedBy(index) | Step::InsertAt(index) => {
                self.key(collection, site.arguments.get(index).and_then(|key| key.value.constant()))
            }
            _ => Key::Any,
        }
    }

    /// The value that a port is a part of, and the step from there.
    fn owner(&mut self, call: &mut Running, port: &Port) -> Option<(Value, Step)> {
        let (&last, steps) = port.steps.split_last()?;
        if port.root == Root::Result && call.result.objects.is_empty() {
            call.result = if last == Step::Append { self.new_list() } else { self.fresh(Origin::Opaque) };
        }
        Some((self.follow(call, port.root, steps), last))
    }

    fn write_port(&mut self, call: &mut Running, port: &Port, value: Value) {
        let Some((owner, step)) = self.owner(call, port) else {
            if port.root == Root::Result {
                self.connect(Relation::Copy, value.front, call.site.node);
                call.result = self.join_shapes(call.result, value.shape);
            } else {
                // A value that flows to an operand as a whole brings its entries.
                let target = self.read_port(call, port);
                self.copy_entries(&target.shape, &value);
            }
            return;
        };
        let value = Value::new(value.front, self.or_unknown(value.shape));
        let key = self.step_key(call.site, &owner.shape, step);
        match step {
            Step::Append => self.append(&owner.shape, value),
            Step::InsertAt(_) => self.insert(&owner.shape, key, value),
            Step::Keys => self.store(&owner.shape, key, value, Update::Add),
            _ => self.store(&owner.shape, key, value, Update::Replace),
        }
    }

    fn fold_call(&mut self, site: &mut Site, builtin: Builtin) -> Option<Constant> {
        // A function such as `len(text)` folds as the method would.
        let skipped = usize::from(site.receiver.is_some_and(|it| it.value.shape == Shape::ANY && it.cell.is_none()));
        let operands: SmallVec<[(usize, Operand); 2]> =
            site.operands().skip(skipped).map(|(at, it)| (at, *it)).collect();
        let constant = |index: usize| operands.get(index).and_then(|(_, operand)| operand.value.constant());
        match (builtin, &operands[..]) {
            (Builtin::Equals, [left, right]) => {
                for ((position, _), other) in [(left, constant(1)), (right, constant(0))] {
                    site.lessons.extend(
                        other.filter(|it| matches!(it, Constant::Text(_))).map(|it| (*position, Lesson::Equals(it))),
                    );
                }
            }
            (Builtin::Contains, [(_, collection), (position, _)]) if collection.value.shape.scalar().is_none() => {
                site.lessons.extend(collection.node.map(|node| (*position, Lesson::Among(node))));
            }
            (Builtin::Length, [(_, list)]) if constant(0).is_none() => {
                return self.length(&list.value.shape).map(|length| Constant::Integer(length.into()));
            }
            _ => {}
        }
        let takes = if matches!(
            builtin,
            Builtin::IsEmpty | Builtin::Length | Builtin::Lower | Builtin::Upper | Builtin::Trim
        ) {
            1
        } else {
            2
        };
        fold::builtin(builtin, constant(0).filter(|_| operands.len() == takes)?, constant(1))
    }

    /// Gives the call, its operands and their parts the roles that the models name.
    pub(super) fn cast_operands(&mut self, site: &mut Site, effects: &[&Effect], result: Option<&Shape>) {
        for &effect in effects {
            let &Effect::Role(ref port, role, moment) = effect else { continue };
            if port.is(Root::Result) && result.is_some() {
                self.cast_as(site.node, role);
            } else if let (Root::Result, [step], Some(result)) = (port.root, &port.steps[..], result) {
                let (node, key) =
                    (self.fragment.node(self.fragment.nodes[site.node].span), self.step_key(site, result, *step));
                self.cast_as(node, role);
                let part = Value::new(node.into(), self.fresh(Origin::Opaque));
                self.store(result, key, part, Update::Add);
            }
            let selected: SmallVec<[_; 2]> =
                site.select(port.root).map(|(position, operand)| (position, *operand)).collect();
            for (position, operand) in selected.into_iter().filter(|_| !port.is_callback()) {
                match moment {
                    Moment::Branch(outcome) => site.lessons.push((position, Lesson::Role(outcome, role))),
                    Moment::After if !port.steps.is_empty() => self.fill_part(site, &operand, &port.steps, role),
                    Moment::After => operand.after.into_iter().for_each(|after| self.cast_as(after, role)),
                    Moment::During if port.steps.is_empty() => {
                        operand
                            .node
                            .map(|node| self.with_stand_in(node))
                            .into_iter()
                            .flatten()
                            .for_each(|node| self.cast_as(node, role));
                    }
                    Moment::During => {
                        let node = self.show_part(site, &operand, &port.steps);
                        self.cast_as(node, role);
                    }
                }
            }
        }
    }

    /// Stores a new value with this role in a part of an operand, as a call that reads into a buffer does.
    fn fill_part(&mut self, site: &Site, operand: &Operand, steps: &[Step], role: Name) {
        let (Some((&last, steps)), Some(written)) = (steps.split_last(), operand.node) else { return };
        let alone = Site::new(site.node, Some(*operand), site.arguments.clone());
        let owner = self.follow(&Running::new(&alone), Root::This, steps).shape;
        let (node, key) = (self.fragment.node(self.fragment.nodes[written].span), self.step_key(site, &owner, last));
        self.cast_as(node, role);
        self.fragment.edge(Relation::ObjectOf, written, node);
        let part = Value::new(node.into(), self.fresh(Origin::Opaque));
        self.store(&owner, key, part, Update::Replace);
    }

    /// A node for a part of an operand, which is reported where the operand is written.
    fn show_part(&mut self, site: &Site, operand: &Operand, steps: &[Step]) -> Local {
        let alone = Site::new(site.node, Some(*operand), site.arguments.clone());
        let part = self.follow(&Running::new(&alone), Root::This, steps);
        let node = self.fragment.node(operand.node.map_or(Span::HIDDEN, |node| self.fragment.nodes[node].span));
        self.connect(Relation::Copy, part.front, node);
        if steps.last() != Some(&Step::Itself) {
            let contents = self.contents(&part.shape);
            self.connect(Relation::HeldBy, contents, node);
        }
        node
    }
}

impl<'s> Running<'s> {
    fn new(site: &'s Site) -> Self {
        Self { site, result: Shape::default(), returned: SmallVec::new() }
    }
}
