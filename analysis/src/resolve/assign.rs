//! Stores kinds in variables, fields and objects, and decides which of them other functions get to see.

use starlang_dl_ir::{Expr, ExprId, FunctionKind, Name};

use super::facts::{Holder, Place};
use super::infer::Inference;
use super::kind::{Kind, Kinds};
use super::lookup::Use;
use super::slots::Slot;
use crate::program::VariableRef;

impl Inference<'_> {
    pub(super) fn assign(&mut self, target: ExprId, value: Kinds) {
        let (ir, unit) = (self.ir, self.lookup.unit);
        match ir.exprs[target] {
            Expr::Variable(variable) => self.assign_variable(unit.variable(variable), value, false),
            Expr::Index(object, key) => {
                let objects = self.expr(object);
                self.expr(key);
                self.store(&objects, self.text_of(key), &value);
            }
            Expr::Free(name) | Expr::Member(_, name) => {
                let (objects, found) = self.name(target, Use::Value);
                for &(setter, _) in &found.methods {
                    if self.lookup.program.function(setter).kind == FunctionKind::Setter {
                        self.pass_positional(setter, 0, &value);
                    }
                }
                match (found.place, found.field) {
                    (Some(Place::Holder(Holder::Variable(global))), _) => self.assign_variable(global, value, false),
                    (_, Some(field)) if unit.conventions.nominal => {
                        let module = self.lookup.program.classes[field.class].module;
                        let declared =
                            self.lookup.program.field(field).ty.map(|ty| self.lookup.headers.declared(module, ty));
                        let declared = declared.map(|declared| declared.kinds.clone()).unwrap_or_default();
                        self.send(Slot::Member(Kind::Instance(field.class), name), &declared, value);
                    }
                    _ => self.store(&objects, Some(name), &value),
                }
                self.record_access(target, found, FunctionKind::Setter);
            }
            _ => {}
        }
    }

    pub(super) fn assign_variable(&mut self, variable: VariableRef, value: Kinds, is_declaration: bool) {
        let program = self.lookup.program;
        let module = program.functions[variable.function].module;
        let declared = program.variable(variable).ty.map(|ty| self.lookup.headers.declared(module, ty).kinds.clone());
        let declared = declared.filter(|_| !is_declaration).unwrap_or_default();
        let usage = program.usage(variable);
        if variable.function == self.id {
            let is_exact = |kind| matches!(kind, Kind::Instance(_));
            if usage.definition().is_some() && !value.is_empty() && value.iter().all(is_exact) {
                self.locals[variable.local].retain(|kind| !matches!(kind, Kind::Subtype(_)));
            }
            let admitted = if is_declaration { value.clone() } else { self.admitted(&declared, value.clone(), true) };
            self.growth += usize::from(self.locals[variable.local].absorb(&admitted));
        }
        if usage.shared || variable.function != self.id {
            self.send(Slot::Variable(variable), &declared, value);
        }
    }

    /// What a cast leaves of a value: the written type, and whatever may say more.
    pub(super) fn constrain(&self, mut declared: Kinds, value: Kinds) -> Kinds {
        let value = self.admitted(&declared, value, true);
        declared.absorb(&value);
        declared
    }

    /// The kinds that add something to a declared type. Where types are binding, that is little: function values, and
    /// instances that the type does not lead to.
    fn admitted(&self, declared: &Kinds, mut value: Kinds, is_local: bool) -> Kinds {
        let unit = self.lookup.unit;
        if unit.conventions.nominal && !declared.is_empty() {
            value.retain(|kind| match kind {
                Kind::Function(_) => true,
                Kind::Instance(class) => is_local || self.lookup.program.classes[class].ir.name.is_none(),
                Kind::Library(ty) => is_local && unit.models.describes(ty) && unit.models.scalar(ty).is_none(),
                Kind::Object(..) | Kind::Holding(..) => is_local,
                _ => false,
            });
        } else if !is_local {
            value.retain(|kind| match kind {
                Kind::Unmodelled { is_part, .. } => !is_part,
                Kind::Library(ty) => unit.conventions.nominal || !self.lookup.is_builtin(ty),
                _ => true,
            });
        }
        value
    }

    /// Lets other functions see the value.
    pub(super) fn send(&mut self, slot: Slot, declared: &Kinds, value: Kinds) {
        let mut value = self.admitted(declared, value, false);
        // An object that holds only data is followed no further than the places where code sets up its registries.
        let is_setup = match slot {
            Slot::Variable(variable) => !self.lookup.program.usage(variable).is_parameter,
            Slot::Member(owner, _) if !owner.is_object() => true,
            _ => self.ir.parent.is_none(),
        };
        value.retain(|kind| is_setup || !kind.is_object() || self.lookup.is_filled(kind));
        if self.lookup.is_news(slot, &value) {
            self.out.writes.push((slot, value));
        }
    }

    pub(super) fn store(&mut self, objects: &Kinds, key: Option<Name>, value: &Kinds) {
        if value.is_empty() {
            return;
        }
        let untyped = Kinds::default();
        for object in objects.iter() {
            let owner = match object {
                Kind::Object(..) => {
                    self.send(Slot::Anything(object), &untyped, value.clone());
                    object
                }
                Kind::Subtype(class) => Kind::Instance(class),
                Kind::Instance(_) | Kind::Class(_) | Kind::Function(_) | Kind::Prototype(_) => object,
                _ => continue,
            };
            match key {
                Some(name) => self.send(Slot::Member(owner, name), &untyped, value.clone()),
                None => self.send(Slot::Unkeyed(owner), &untyped, value.clone()),
            }
            if let Kind::Prototype(_) = owner {
                value.iter().filter_map(Kind::function).for_each(|method| self.pass_receiver(method, &owner.into()));
            }
        }
    }
}
