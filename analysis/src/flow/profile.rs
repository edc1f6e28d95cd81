//! Notes what is known of the values at each call, for the conditions and signatures of rules.

use starlang_dl_ir::Name;

use super::Flow;
use super::call::{Passing, Site};
use super::heap::Origin;
use super::value::{Plain, Shape};
use crate::graph::{Known, Local, Observation, Profile};
use crate::resolve::{Resolution, TypeName, Typing};

impl Flow<'_> {
    /// `first_part` is the first node that the call made after its own.
    pub(super) fn observe_call(&mut self, site: &Site, resolution: &Resolution, result: &Shape, first_part: Local) {
        let typing = |index: usize| resolution.typings.get(index).copied().unwrap_or_default();
        let is_spread = |passing| matches!(passing, Passing::Spread | Passing::NamedSpread);
        let count = site.arguments.iter().all(|it| !is_spread(it.passing)).then_some(site.arguments.len());
        self.observe(site.node, site.node, self.profile(count, result, typing(0)));
        for (position, operand) in site.operands() {
            let Some(node) = operand.node else { continue };
            let profile = match operand.passing {
                Passing::Positional => self.profile(Some(position), &operand.value.shape, typing(position + 1)),
                Passing::Named(name) => {
                    self.profile(self.position_of(name, resolution), &operand.value.shape, typing(position + 1))
                }
                Passing::Spread => self.profile(Some(position), &Shape::ANY, Typing::default()),
                Passing::NamedSpread => continue,
            };
            self.observe(site.node, node, profile);
        }
        let end = self.fragment.nodes.next_idx();
        if first_part < end {
            self.fragment.call_parts.push((site.node, first_part..end));
        }
    }

    fn observe(&mut self, call: Local, node: Local, profile: Profile) {
        self.fragment.observations.push(Observation { call, node, profile });
    }

    fn profile(&self, number: Option<usize>, shape: &Shape, mut typing: Typing) -> Profile {
        let object = shape.only_object().filter(|_| shape.plain == Plain::Nothing);
        if let Some(Origin::Instance(class)) = object.map(|object| self.heap.origin(object)) {
            typing.allocated = Some(TypeName::Class(class));
        }
        Profile {
            language: self.unit.ir.language,
            number: number.and_then(|number| number.try_into().ok()),
            value: shape.constant().map(Known::from),
            scalar: shape.scalar(),
            typing,
        }
    }

    /// Where the callee has the parameter of this name, counting from 1.
    fn position_of(&self, name: Name, resolution: &Resolution) -> Option<usize> {
        let callee = self.program.function(resolution.targets.first()?.function()?);
        let index = callee.parameters.iter().position(|it| callee.variables[it.variable].name == Some(name))?;
        Some(index + 1)
    }
}
