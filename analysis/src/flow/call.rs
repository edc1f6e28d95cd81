//! Calls: their operands and nodes, and the choice among their targets.

use smallvec::SmallVec;
use starlang_dl_ir::{
    Argument, Call, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Name, ParameterKind, Span,
};

use super::Flow;
use super::guard::Lesson;
use super::heap::{CellId, Key, Origin};
use super::place::Update;
use super::state::State;
use super::value::{Plain, Shape, Value};
use crate::Detail;
use crate::graph::{Front, Local, Relation, Trait};
use crate::program::{ClassRef, FunctionRef};
use crate::resolve::{Holder, MAX_SUMMARIZED_TARGETS, Place, Resolution, Target};

/// How an argument is passed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Passing {
    Positional,
    Named(Name),
    Spread,
    NamedSpread,
}

/// An evaluated operand of a call or an operator.
#[derive(Debug, Clone, Copy)]
pub(super) struct Operand {
    pub(super) value: Value,
    /// Its occurrence, if it is written.
    pub(super) node: Option<Local>,
    /// The cell that it was read from.
    pub(super) cell: Option<CellId>,
    pub(super) passing: Passing,
    /// The node for its state after the call.
    pub(super) after: Option<Local>,
}

impl Operand {
    pub(super) fn of(value: Value) -> Self {
        Self { value, node: None, cell: None, passing: Passing::Positional, after: None }
    }
}

/// A call whose operands have been evaluated.
#[derive(Clone)]
pub(super) struct Site {
    /// The node of the result.
    pub(super) node: Local,
    pub(super) receiver: Option<Operand>,
    pub(super) arguments: SmallVec<[Operand; 3]>,
    /// What the result says of the operands, each by its position; 0 is the receiver.
    pub(super) lessons: SmallVec<[(usize, Lesson); 1]>,
    /// It has too many possible callees for their summaries to be used.
    pub(super) is_wide: bool,
}

impl Site {
    pub(super) fn new(node: Local, receiver: Option<Operand>, arguments: SmallVec<[Operand; 3]>) -> Self {
        Self { node, receiver, arguments, lessons: SmallVec::new(), is_wide: false }
    }

    /// The operands with their positions; 0 is the receiver.
    pub(super) fn operands(&self) -> impl Iterator<Item = (usize, &Operand)> {
        self.receiver.iter().map(|receiver| (0, receiver)).chain((1..).zip(&self.arguments))
    }
}

impl Flow<'_> {
    pub(super) fn operand(&mut self, id: ExprId) -> Operand {
        let (value, cell) = self.place(id);
        let node = if let Front::Node(node) = value.front { Some(node) } else { None };
        Operand { node, cell, ..Operand::of(value) }
    }

    /// The node of an evaluated expression, made now if it is one that has none of its own.
    pub(super) fn occurrence(&mut self, id: ExprId, value: Value) -> (Local, Value) {
        if let (Expr::Block(_) | Expr::Assign { .. }, Front::Node(node)) = (&self.ir.exprs[id], value.front)
            && !self.fragment.nodes[node].span.is_hidden()
        {
            return (node, value);
        }
        let node = self.nodes[id].unwrap_or_else(|| self.node(id).0);
        self.connect(Relation::Copy, value.front, node);
        (node, Value { test: value.test, ..self.at(node, value.shape) })
    }

    fn argument(&mut self, id: ExprId, passing: Passing) -> Operand {
        let operand = self.operand(id);
        if !self.state.is_live() {
            return operand;
        }
        let (node, value) = self.occurrence(id, operand.value);
        Operand { value, node: Some(node), passing, ..operand }
    }

    pub(super) fn call(&mut self, id: ExprId, call: &Call) -> Value {
        let Some(resolution) = self.resolution(id) else { return Shape::ANY.into() };
        let (callee, mut receiver) = self.callee(call, resolution);
        if let Some(explicit) = call.receiver {
            receiver = Some(self.argument(explicit, Passing::Positional));
        }
        let arguments = call.arguments.iter().map(|argument| match *argument {
            Argument::Positional(value) => self.argument(value, Passing::Positional),
            Argument::Named(name, value) => self.argument(value, Passing::Named(name)),
            Argument::Spread(value) => self.argument(value, Passing::Spread),
            Argument::NamedSpread(value) => self.argument(value, Passing::NamedSpread),
        });
        let arguments = arguments.collect();
        if !self.state.is_live() {
            return Value::default();
        }
        let (node, is_new) = self.node(id);
        let mut site = Site::new(node, receiver, arguments);
        if is_new {
            self.describe_call(&site, call, resolution);
        }
        let first_part = self.fragment.nodes.next_idx();
        self.hand_over(&mut site, resolution);

        let targets = self.narrow(resolution, &callee, &site);
        let mut shape = self.dispatch(&mut site, resolution, &targets, &callee);
        if call.kind == CallKind::Decorate
            && let (true, Some(function)) = (resolution.is_open, site.arguments.first())
        {
            shape = function.value.shape;
        }
        self.may_throw(None);
        let shape = self.or_unknown(shape.declared(resolution.scalar));
        if self.program.detail == Detail::Full {
            self.observe_call(&site, resolution, &shape, first_part);
        }
        let lessons = site.operands().flat_map(|(position, operand)| {
            let own = site.lessons.iter().filter(move |&&(at, _)| at == position).map(|&(_, lesson)| lesson);
            own.clone().chain(own.count().eq(&0).then_some(Lesson::Outcome)).map(move |lesson| (operand, lesson))
        });
        let test = self.test(lessons);
        Value { test, ..self.at(node, shape) }
    }

    /// Evaluates as much of the callee as matters: the function value if there is one, and the receiver.
    fn callee(&mut self, call: &Call, resolution: &Resolution) -> (Value, Option<Operand>) {
        let is_value = |target: &Target| target.function().is_some_and(|it| self.program.functions[it].owner.is_none());
        let has_choice = resolution.targets.len() > 1 && resolution.targets.iter().any(is_value);
        match self.ir.exprs[call.callee] {
            Expr::Member(object, _) | Expr::Index(object, _) if call.kind != CallKind::New => {
                let receiver = self.argument(object, Passing::Positional);
                let key = match self.ir.exprs[call.callee] {
                    Expr::Index(_, key) => self.expr(key).constant(),
                    Expr::Member(_, name) => Some(Constant::Text(name)),
                    _ => None,
                };
                let callee = if has_choice && self.unit.conventions.members_are_values {
                    let key = self.key(&receiver.value.shape, key);
                    self.load(&receiver.value.shape, key).shape
                } else {
                    receiver.value.shape
                };
                (callee.into(), Some(receiver))
            }
            Expr::Super(_) => (Value::default(), Some(self.argument(call.callee, Passing::Positional))),
            Expr::Free(_) => match resolution.place {
                Some(Place::Holder(holder @ (Holder::Variable(_) | Holder::Enclosing(_))))
                    if self.unit.conventions.implicit_members
                        && call.kind != CallKind::New
                        && !self.is_global(holder) =>
                {
                    let cell = self.holder_cell(holder);
                    (Value::default(), Some(Operand::of(self.peek(cell))))
                }
                _ => (Value::default(), None),
            },
            Expr::Class(_) => (Value::default(), None),
            Expr::Member(..) if self.unit.conventions.nominal => (Value::default(), None),
            Expr::Variable(variable) if self.is_declared_callee(variable) => (Value::default(), None),
            _ => {
                let callee = self.expr(call.callee);
                let mut bound = None;
                if resolution.targets.iter().any(|target| matches!(target, Target::Function(_)) && !is_value(target)) {
                    // A method that was read from its object, or an object that can be called.
                    let is_bound = |&object: &_| self.heap.find(object, Key::Receiver).is_some();
                    let is_bound = callee.shape.objects.iter().any(is_bound);
                    bound = Some(Operand::of(if is_bound { self.load(&callee.shape, Key::Receiver) } else { callee }));
                }
                (callee, bound)
            }
        }
    }

    fn is_global(&self, holder: Holder) -> bool {
        matches!(holder, Holder::Variable(variable) if self.program.is_global(variable))
    }

    /// Whether the variable is just the name of a function, a class or something imported.
    fn is_declared_callee(&self, variable: starlang_dl_ir::VariableId) -> bool {
        let variable = self.unit.variable(variable);
        let exprs = &self.program.function(variable.function).exprs;
        self.program.usage(variable).definition().is_some_and(|definition| match exprs[definition] {
            Expr::Member(object, _) => matches!(exprs[object], Expr::Import(_)),
            ref other => matches!(other, Expr::Function(_) | Expr::Class(_) | Expr::Import(_)),
        })
    }

    fn describe_call(&mut self, site: &Site, call: &Call, resolution: &Resolution) {
        self.fragment.mark(site.node, Trait::Call);
        resolution.names.iter().for_each(|&name| self.fragment.name(site.node, name));
        for (position, operand) in site.operands() {
            let Some(node) = operand.node else { continue };
            self.fragment.edge(Relation::Argument, node, site.node);
            match (operand.passing, Relation::argument(position)) {
                (Passing::Named(name), _) => self.name_argument(node, name, site.node),
                (Passing::Positional | Passing::Spread, Some(relation)) => {
                    self.with_stand_in(node).for_each(|node| self.fragment.edge(relation, node, site.node));
                }
                _ => {}
            }
        }
        // Where a language has no named arguments, the entries of an object literal stand in for them.
        for argument in &call.arguments {
            let Expr::Collection(CollectionKind::Map, entries) = &self.ir.exprs[argument.value()] else { continue };
            for entry in entries {
                if let Entry::Pair(key, value) = *entry
                    && let (&Expr::Literal(Constant::Text(name)), Some(node)) = (&self.ir.exprs[key], self.nodes[value])
                    && self.ir.spans[key] == Span::HIDDEN
                {
                    self.name_argument(node, name, site.node);
                }
            }
        }
    }

    fn name_argument(&mut self, argument: Local, name: Name, call: Local) {
        let label = self.fragment.hidden();
        self.fragment.name(label, name);
        for argument in self.with_stand_in(argument) {
            self.fragment.edge(Relation::NamedArgument, argument, call);
            self.fragment.edge(Relation::ArgumentName, argument, label);
        }
    }

    /// Links each operand to what it holds, and moves its later uses behind a node for its state after the call.
    fn hand_over(&mut self, site: &mut Site, resolution: &Resolution) {
        let is_own_method = !resolution.targets.is_empty() || resolution.is_inherited;
        let receiver = site.receiver.iter_mut().map(|receiver| (receiver, !is_own_method));
        for (operand, shows_contents) in receiver.chain(site.arguments.iter_mut().map(|argument| (argument, true))) {
            let Some(node) = operand.node else { continue };
            let shape = operand.value.shape;
            if shows_contents {
                let contents = self.contents(&shape);
                self.connect(Relation::HeldBy, contents, node);
            }
            let is_held = shape.objects.iter().any(|&object| self.heap.objects[object].home.is_some());
            if operand.cell.is_none() && !is_held {
                continue;
            }
            let after = *operand.after.insert(self.fragment.hidden());
            // A later operand may have used the cell again, or assigned it.
            let cell = operand.cell.filter(|&cell| self.state.get(cell).is_some_and(|held| held.front == node.into()));
            if let Some(held) = cell.and_then(|cell| self.state.slot(cell).as_mut()) {
                held.front = after.into();
            }
            for object in shape.objects {
                self.heap.objects[object].is_handed |= resolution.is_open;
                if cell.is_none() || self.heap.objects[object].is_aliased {
                    self.set_last_use(&shape, object, after);
                }
            }
        }
    }

    /// The targets that remain when the callee or the receiver is known to be one of some objects.
    fn narrow(&self, resolution: &Resolution, callee: &Value, site: &Site) -> SmallVec<[Target; 2]> {
        let mut chosen = SmallVec::<[Target; 2]>::new();
        let origins = |shape: Shape| shape.objects.into_iter().map(|object| self.heap.origin(object));
        let is_exact = |shape: &Shape| !shape.objects.is_empty() && shape.plain != Plain::Any;
        let receiver = site.receiver.map(|receiver| receiver.value.shape).unwrap_or_default();
        if resolution.targets.len() > 1 {
            if is_exact(&callee.shape) && origins(callee.shape).all(|origin| matches!(origin, Origin::Closure(_))) {
                let is_held = |function| origins(callee.shape).any(|origin| origin == Origin::Closure(function));
                chosen
                    .extend(resolution.targets.iter().copied().filter(|target| target.function().is_some_and(is_held)));
            } else if is_exact(&receiver) && origins(receiver).all(|origin| matches!(origin, Origin::Instance(_))) {
                let is_reached = |target: &Target| {
                    origins(receiver).any(
                        |origin| matches!(origin, Origin::Instance(class) if self.reaches(class, *target, resolution)),
                    )
                };
                chosen.extend(resolution.targets.iter().copied().filter(is_reached));
            }
        }
        if chosen.is_empty() && resolution.targets.len() > 1 && self.unit.conventions.nominal {
            chosen.extend(resolution.targets.iter().copied().filter(|&target| self.takes_arguments(target, site)));
        }
        if chosen.is_empty() { resolution.targets.clone() } else { chosen }
    }

    /// Whether nothing speaks against this one of several free functions. Resolution has chosen among methods.
    fn takes_arguments(&self, target: Target, site: &Site) -> bool {
        let Target::Function(function) = target else { return true };
        let (info, count) = (&self.program.functions[function], site.arguments.len());
        info.owner.is_some()
            || info.ir.parameters.iter().any(|parameter| parameter.kind != ParameterKind::Single)
            || site.arguments.iter().any(|argument| argument.passing != Passing::Positional)
            || info.ir.parameters.get(count..).is_some_and(|omitted| omitted.iter().all(|it| it.default.is_some()))
    }

    /// Whether a call on an instance of exactly this class may run the target rather than one of the others.
    fn reaches(&self, class: ClassRef, target: Target, resolution: &Resolution) -> bool {
        let owner = |target: &Target| target.function().and_then(|function| self.program.functions[function].owner);
        let mut lineage = self.resolved.headers.lineages[class].classes.iter().copied();
        let nearest = lineage.find(|&class| resolution.targets.iter().any(|target| owner(target) == Some(class)));
        owner(&target).is_none_or(|owner| Some(owner) == nearest)
    }

    /// Runs each possible callee from the same state, and joins what they leave.
    fn dispatch(&mut self, site: &mut Site, resolution: &Resolution, targets: &[Target], callee: &Value) -> Shape {
        let effects = self.effects(site, resolution);
        site.is_wide = targets.len() > MAX_SUMMARIZED_TARGETS;
        let alternatives = targets.len() + usize::from(resolution.is_open);
        let before = if alternatives > 1 { self.state.clone() } else { State::dead() };
        let mut joined = (State::dead(), Value::default());
        for (index, target) in targets.iter().map(Some).chain(resolution.is_open.then_some(None)).enumerate() {
            if index > 0 {
                self.state = before.clone();
            }
            let shape = match target {
                // A receiver that is tainted as a whole came from a library, and so is not what was guessed.
                Some(&target) if resolution.is_guessed => {
                    let receiver = site.receiver.map(|receiver| Operand::of(receiver.value.shape.into()));
                    self.enter(&mut Site::new(site.node, receiver, site.arguments.clone()), target)
                }
                Some(&target) => self.enter(site, target),
                None => self.call_library(site, resolution, &effects, callee),
            };
            let value = self.converge(shape.into(), joined.0, joined.1);
            joined = (self.state.take(), value);
        }
        self.state = joined.0;
        if alternatives > 1 {
            site.lessons.retain(|(_, lesson)| !matches!(lesson, Lesson::Through(..)));
        }
        // What a superclass's constructor gives is the receiver, and no new object.
        let makes_result = !(resolution.is_inherited && self.is_super_constructor(site));
        self.cast_operands(site, &effects, makes_result.then_some(&joined.1.shape));
        joined.1.shape
    }

    fn enter(&mut self, site: &mut Site, target: Target) -> Shape {
        match target {
            Target::Function(function) => self.invoke(site, function, true),
            Target::Unbound(function) => {
                let arguments = site.arguments.iter().skip(1).copied().collect();
                let receiver = site.arguments.first().copied().map(|first| match first.passing {
                    Passing::Spread => Operand::of(self.part(&first.value, Key::Index(0))),
                    _ => first,
                });
                self.keep_operands(&Site::new(site.node, site.receiver, SmallVec::new()));
                self.invoke(&mut Site::new(site.node, receiver, arguments), function, true)
            }
            Target::New(function) => {
                let instance = self.fresh(Origin::Literal);
                let result = self.construct(site, instance, function);
                self.join_shapes(instance, Shape { plain: Plain::Nothing, ..result })
            }
            Target::Construct(class, constructor) => {
                let instance = self.fresh(Origin::Instance(class));
                self.enclose(&instance, class);
                for initializer in self.resolved.headers.initializers(self.program, class) {
                    self.construct(&Site::new(site.node, None, SmallVec::new()), instance, initializer);
                }
                match constructor {
                    Some(constructor) => drop(self.construct(site, instance, constructor)),
                    None => self.construct_by_default(site, class, &instance),
                }
                instance
            }
        }
    }

    fn construct(&mut self, site: &Site, instance: Shape, function: FunctionRef) -> Shape {
        self.keep_operands(&Site::new(site.node, site.receiver, SmallVec::new()));
        self.invoke(
            &mut Site::new(site.node, Some(Operand::of(instance.into())), site.arguments.clone()),
            function,
            true,
        )
    }

    /// With no constructor in the program, arguments become fields, and the rest is the library base's state.
    fn construct_by_default(&mut self, site: &Site, class: ClassRef, instance: &Shape) {
        self.keep_operands(site);
        let is_nominal = self.unit.conventions.nominal;
        let mut fields = self.resolved.headers.positional_fields(self.program, class).filter(|_| is_nominal);
        for argument in &site.arguments {
            let name = match argument.passing {
                Passing::Named(name) => Some(name),
                Passing::Positional => fields.next(),
                Passing::Spread | Passing::NamedSpread => None,
            };
            match (name, argument.passing) {
                (Some(name), _) => self.store(instance, Key::Name(name), argument.value, Update::Replace),
                (None, Passing::NamedSpread) => self.copy_entries(instance, &argument.value),
                (None, _) => self.store_inherited(instance, &argument.value),
            }
        }
    }

    /// Lets each operand's value go on past the call as it was.
    pub(super) fn keep_operands(&mut self, site: &Site) {
        site.operands().for_each(|(_, operand)| self.keep(operand));
    }

    pub(super) fn keep(&mut self, operand: &Operand) {
        if let Some((node, after)) = operand.node.zip(operand.after) {
            self.fragment.edge(Relation::Copy, node, after);
            self.fragment.edge(Relation::Outlasts, node, after);
        }
    }

    /// Runs the getters of a member, or with a value its setters.
    pub(super) fn call_accessor(
        &mut self,
        resolution: &Resolution,
        base: Operand,
        value: Option<Value>,
        node: Local,
    ) -> Shape {
        let mut site = Site::new(node, Some(base), value.map(Operand::of).into_iter().collect());
        let shape = self.dispatch(&mut site, resolution, &resolution.targets, &Value::default());
        self.or_unknown(shape)
    }
}
