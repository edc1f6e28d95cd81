//! Matches the arguments of a call to the parameters of its callee.

use smallvec::SmallVec;
use starlang_dl_ir::{Function, Name, ParameterKind};

use super::Flow;
use super::call::{Operand, Passing, Site};
use super::heap::{Key, Origin};
use super::place::Update;
use super::value::{Shape, Value};

/// What the receiver and each parameter get, in that order.
pub(super) type Actuals = SmallVec<[Option<Actual>; 4]>;

#[derive(Clone, Copy)]
pub(super) struct Actual {
    pub(super) value: Value,
    /// The position of the operand that is passed as it is; 0 is the receiver.
    pub(super) operand: Option<usize>,
}

struct Binding<'f> {
    callee: &'f Function,
    actuals: Actuals,
    /// The next positional parameter, unless a spread of unknown length came before.
    next: Option<usize>,
}

impl Binding<'_> {
    fn find(&self, kind: ParameterKind) -> Option<usize> {
        self.callee.parameters.iter().position(|parameter| parameter.kind == kind)
    }

    fn name(&self, index: usize) -> Option<Name> {
        self.callee.variables[self.callee.parameters[index].variable].name
    }

    fn is_single(&self, index: usize) -> bool {
        self.callee.parameters.get(index).is_some_and(|parameter| parameter.kind == ParameterKind::Single)
    }

    fn takes_name(&self, index: usize) -> bool {
        matches!(self.callee.parameters[index].kind, ParameterKind::Single | ParameterKind::Named)
    }
}

impl Flow<'_> {
    pub(super) fn bind(&mut self, site: &Site, callee: &Function) -> Actuals {
        let mut binding =
            Binding { callee, actuals: smallvec::smallvec![None; callee.parameters.len() + 1], next: Some(0) };
        if callee.receiver.is_some() {
            binding.actuals[0] = site.receiver.map(|receiver| Actual { value: receiver.value, operand: Some(0) });
        }
        for (position, argument) in (1..).zip(&site.arguments) {
            let actual = Actual { value: argument.value, operand: Some(position) };
            match argument.passing {
                Passing::Positional if self.is_whole_rest(&binding, site, argument) => {
                    binding.actuals[callee.parameters.len()] = Some(actual);
                }
                Passing::Positional => self.bind_next(&mut binding, actual),
                Passing::Named(name) => self.bind_named(&mut binding, name, actual),
                Passing::Spread => self.bind_spread(&mut binding, &argument.value),
                Passing::NamedSpread => self.bind_named_spread(&mut binding, &argument.value),
            }
        }
        binding.actuals
    }

    /// Where types are binding, an array may be passed in place of the variable arguments.
    fn is_whole_rest(&self, binding: &Binding, site: &Site, argument: &Operand) -> bool {
        let is_array = |object| self.heap.origin(object) == Origin::Literal;
        self.unit.conventions.nominal
            && site.arguments.len() == binding.callee.parameters.len()
            && binding.next.is_some_and(|next| Some(next) == binding.find(ParameterKind::Rest))
            && argument.value.shape.only_object().is_some_and(is_array)
    }

    fn add(&mut self, binding: &mut Binding, index: usize, actual: Actual) {
        binding.actuals[index + 1] = Some(match binding.actuals[index + 1] {
            Some(earlier) => Actual { value: self.join(earlier.value, actual.value), operand: None },
            None => actual,
        });
    }

    /// The list or map of a rest parameter.
    fn rest(&mut self, binding: &mut Binding, kind: ParameterKind) -> Option<Shape> {
        let actual = binding.find(kind).map(|index| &mut binding.actuals[index + 1])?;
        let actual = actual.get_or_insert_with(|| {
            let shape = if kind == ParameterKind::Rest { self.new_list() } else { self.fresh(Origin::Literal) };
            Actual { value: shape.into(), operand: None }
        });
        Some(actual.value.shape)
    }

    fn bind_next(&mut self, binding: &mut Binding, actual: Actual) {
        match binding.next {
            Some(next) if binding.is_single(next) => {
                self.add(binding, next, actual);
                binding.next = Some(next + 1);
                return;
            }
            Some(_) => {}
            None => {
                for index in
                    (0..binding.callee.parameters.len()).filter(|&index| binding.is_single(index)).collect::<Vec<_>>()
                {
                    if binding.actuals[index + 1].is_none_or(|earlier| earlier.operand.is_none()) {
                        self.add(binding, index, Actual { operand: None, ..actual });
                    }
                }
            }
        }
        if let Some(rest) = self.rest(binding, ParameterKind::Rest) {
            self.append(&rest, actual.value);
        }
    }

    fn bind_spread(&mut self, binding: &mut Binding, list: &Value) {
        if let Some(length) = self.length(&list.shape) {
            for index in 0..length {
                let value = self.part(list, Key::Index(index));
                self.bind_next(binding, Actual { value, operand: None });
            }
            return;
        }
        let Some(first) = binding.next.take() else {
            let value = self.part(list, Key::Any);
            return self.bind_next(binding, Actual { value, operand: None });
        };
        let mut taken = 0;
        while binding.is_single(first + taken as usize) {
            let element = self.part(list, Key::Index(taken));
            // The list may be too short to have this element.
            let value = self.join(element, Shape::ANY.into());
            self.add(binding, first + taken as usize, Actual { value, operand: None });
            taken += 1;
        }
        match binding.find(ParameterKind::Rest) {
            Some(index) if taken == 0 && binding.actuals[index + 1].is_none() => {
                binding.actuals[index + 1] = Some(Actual { value: *list, operand: None });
            }
            _ => {
                self.rest(binding, ParameterKind::Rest).into_iter().for_each(|rest| self.append_all(&rest, list, None))
            }
        }
    }

    fn bind_named(&mut self, binding: &mut Binding, name: Name, actual: Actual) {
        let is_meant = |&index: &usize| binding.takes_name(index) && binding.name(index) == Some(name);
        match (0..binding.callee.parameters.len()).find(is_meant) {
            Some(index) => binding.actuals[index + 1] = Some(actual),
            None => {
                let rest = self.rest(binding, ParameterKind::NamedRest);
                rest.into_iter().for_each(|rest| self.store(&rest, Key::Name(name), actual.value, Update::Replace));
            }
        }
    }

    fn bind_named_spread(&mut self, binding: &mut Binding, map: &Value) {
        for index in 0..binding.callee.parameters.len() {
            if binding.takes_name(index)
                && binding.actuals[index + 1].is_none_or(|earlier| earlier.operand.is_none())
                && let Some(name) = binding.name(index)
            {
                let value = self.part(map, Key::Name(name));
                self.add(binding, index, Actual { value, operand: None });
            }
        }
        match binding.find(ParameterKind::NamedRest) {
            Some(index) if binding.actuals[index + 1].is_none() && !self.is_spelled_out(&map.shape) => {
                binding.actuals[index + 1] = Some(Actual { value: *map, operand: None });
            }
            _ => {
                self.rest(binding, ParameterKind::NamedRest).into_iter().for_each(|rest| self.copy_entries(&rest, map))
            }
        }
    }
}
