//! The kinds that go into and come out of a library call, by its models.

use smallvec::SmallVec;
use starlang_dl_ir::{Argument, CallKind, intern};

use super::calls::Site;
use super::infer::Inference;
use super::kind::{Kind, Kinds};
use super::lookup::{Found, Use};
use crate::models::{Effect, Port, Root, Step};
use crate::program::FunctionRef;

/// How many calls may lie on the path that names an unmodelled value.
const MAX_PATH_CALLS: u8 = 2;

impl Inference<'_> {
    /// What a library callee gives is named as the callee is, unless a model says otherwise: that is right for a
    /// constructor, and as good a name as any for the rest.
    pub(super) fn name_result(&self, site: &mut Site, callee: Kind, found: &Found) {
        let has_type = found.models.iter().flat_map(|model| model.effects()).any(|effect| match effect {
            Effect::Type(port, _) | Effect::Copy(_, port) => port.is(Root::Result),
            _ => false,
        });
        match callee {
            _ if has_type && site.call.kind != CallKind::New => {}
            Kind::Unmodelled { path, calls, .. } if calls < MAX_PATH_CALLS => {
                site.result.insert(Kind::Unmodelled { path, calls: calls + 1, is_part: calls > 0 });
            }
            Kind::Library(path) if self.lookup.unit.models.knows(path) || site.call.kind == CallKind::New => {
                site.result.insert(callee);
                site.resolution.scalar = site.resolution.scalar.or(self.lookup.unit.models.scalar(path));
            }
            Kind::Library(path) => {
                site.result.insert(Kind::Unmodelled { path, calls: 1, is_part: false });
            }
            _ => {}
        }
    }

    pub(super) fn call_library(&mut self, site: &mut Site) {
        let models = site.resolution.models.clone();
        let effects = || models.iter().flat_map(|model| model.effects());
        let ports = || {
            effects().flat_map(|effect| match effect {
                Effect::Copy(from, to) | Effect::Derive(from, to) => [Some(from), Some(to)],
                Effect::Type(port, _) | Effect::Role(port, ..) => [Some(port), None],
                _ => [None, None],
            })
        };
        // A model that describes flow also says which arguments are called. Without one, any may be.
        let is_described = effects().any(Effect::describes_flow);
        let mut called: SmallVec<[Option<usize>; 4]> = SmallVec::new();
        called.extend((0..site.arguments.len()).filter(|_| !is_described).map(Some));
        for port in ports().flatten().filter(|port| port.is_callback()) {
            called.extend(site.operands(port.root));
        }
        for operand in called {
            for function in site.kinds_of(operand).clone().iter().flat_map(|kind| self.callback_methods(kind)) {
                if !site.resolution.callbacks.contains(&(operand, function)) {
                    site.resolution.callbacks.push((operand, function));
                }
            }
        }
        for effect in effects() {
            match effect {
                Effect::Type(port, ty) => {
                    if port.is(Root::Result) && site.resolution.targets.is_empty() {
                        site.resolution.scalar = site.resolution.scalar.or(self.lookup.unit.models.scalar(*ty));
                    }
                    self.write_port(site, port, &Kind::Library(*ty).into());
                }
                Effect::Copy(from, to) => {
                    let kinds = self.read_port(site, from);
                    self.write_port(site, to, &kinds);
                }
                _ => {}
            }
        }
    }

    /// The functions that run when a library calls a value of this kind.
    pub(super) fn callback_methods(&mut self, kind: Kind) -> SmallVec<[FunctionRef; 2]> {
        let (program, unit) = (self.lookup.program, self.lookup.unit);
        let mut functions: SmallVec<[FunctionRef; 2]> = kind.function().into_iter().collect();
        if let Some(class) = kind.instance_of() {
            let info = &program.classes[class];
            if info.ir.name.is_none() && unit.conventions.nominal {
                functions.extend(info.ir.methods.iter().map(|&method| program.units[info.module].function(method)));
            } else if !unit.conventions.nominal || !self.lookup.headers.lineages[class].libraries.is_empty() {
                let mut found = Found::default();
                for &name in unit.conventions.callback_methods {
                    let lineage = &self.lookup.headers.lineages[class].classes;
                    self.lookup.inherit(kind, lineage, intern(name), Use::Callee, &mut found);
                }
                functions.extend(found.methods.iter().take(1).map(|&(method, _)| method));
            }
        }
        functions.retain(|function| program.function(*function).body.is_some());
        functions
    }

    fn read_port(&mut self, site: &Site, port: &Port) -> Kinds {
        let mut kinds = if port.root == Root::Result { site.result.clone() } else { Kinds::default() };
        for operand in site.operands(port.root) {
            kinds.absorb(site.kinds_of(operand));
        }
        port.steps.iter().fold(kinds, |kinds, step| self.step(&kinds, *step))
    }

    fn step(&mut self, kinds: &Kinds, step: Step) -> Kinds {
        match step {
            Step::Field(name) => self.lookup.members(kinds, name, Use::Value).kinds,
            Step::Returned => {
                let functions: Vec<_> = kinds.iter().flat_map(|kind| self.callback_methods(kind)).collect();
                functions.into_iter().flat_map(|function| self.result_of(function).iter().collect::<Vec<_>>()).collect()
            }
            Step::Itself => kinds.clone(),
            Step::Keys | Step::Parameter(_) => Kinds::default(),
            _ => self.elements(kinds),
        }
    }

    fn write_port(&mut self, site: &mut Site, port: &Port, value: &Kinds) {
        let Some((last, steps)) = port.steps.split_last().filter(|_| !value.is_empty()) else {
            if port.root == Root::Result {
                site.result.absorb(value);
            }
            return;
        };
        if port.root == Root::Result {
            site.result.insert(Kind::Object(self.id, site.id));
        }
        let owners = self.read_port(site, &Port { root: port.root, steps: steps.to_vec() });
        match *last {
            Step::Parameter(position) => {
                for function in owners.iter().flat_map(|kind| self.callback_methods(kind)).collect::<Vec<_>>() {
                    let all = 0..self.lookup.program.function(function).parameters.len();
                    position.map_or(all, |at| at..at + 1).for_each(|at| self.pass_positional(function, at, value));
                }
            }
            Step::Field(name) => self.store(&owners, Some(name), value),
            Step::Keys | Step::Returned | Step::Itself => {}
            _ => self.store(&owners, None, value),
        }
    }
}

impl Site<'_> {
    /// The indexes of the arguments that a root stands for, and `None` for the receiver.
    fn operands(&self, root: Root) -> SmallVec<[Option<usize>; 4]> {
        let arguments = &self.call.arguments;
        let count = arguments.iter().filter(|it| matches!(it, Argument::Positional(_) | Argument::Spread(_))).count();
        let selected = arguments.iter().enumerate().filter(|&(index, argument)| match *argument {
            Argument::Named(name, _) => root.selects(None, Some(name), count),
            _ => root.selects(Some(index), None, count),
        });
        selected.map(|(index, _)| Some(index)).chain((root == Root::This).then_some(None)).collect()
    }

    fn kinds_of(&self, operand: Option<usize>) -> &Kinds {
        operand.map_or(&self.receiver, |index| &self.arguments[index])
    }
}
