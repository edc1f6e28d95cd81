//! What the code's types say of the operands and the result of a call.

use starlang_dl_ir::{CallKind, Expr, ExprId, Name, ParameterKind, TypeId};

use super::calls::Site;
use super::infer::Inference;
use super::kind::{Kind, Kinds};
use crate::models::Scalar;
use crate::program::{ClassRef, FunctionRef, ModuleRef};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum TypeName {
    Class(ClassRef),
    Library(Name),
}

/// The types of one value. Kinds say what a value may be, so only those that are sure become types.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Typing {
    /// Its static type.
    pub(crate) declared: Option<TypeName>,
    /// The type that it was constructed as.
    pub(crate) allocated: Option<TypeName>,
    /// The declared type of the parameter that takes it.
    pub(crate) parameter: Option<TypeName>,
}

impl Inference<'_> {
    /// The typings of the result, the receiver and each argument, or none if nothing is known.
    pub(super) fn typings(&self, site: &Site) -> Box<[Typing]> {
        let receiver = match self.ir.exprs[site.call.callee] {
            Expr::Member(object, _) => site.call.receiver.or(Some(object)),
            _ => site.call.receiver,
        };
        let receiver = receiver.map(|receiver| self.typing(receiver, &site.receiver)).unwrap_or_default();
        let arguments =
            site.call.arguments.iter().zip(&site.arguments).enumerate().map(|(index, (argument, kinds))| Typing {
                parameter: self.parameter_type(site, index),
                ..self.typing(argument.value(), kinds)
            });
        let all: smallvec::SmallVec<[_; 6]> =
            [self.result_typing(site), receiver].into_iter().chain(arguments).collect();
        if all.iter().all(|typing| *typing == Typing::default()) { Box::default() } else { all[..].into() }
    }

    fn result_typing(&self, site: &Site) -> Typing {
        let is_nominal = self.lookup.unit.conventions.nominal;
        if site.call.kind == CallKind::New && is_nominal {
            let allocated = only_type(&site.result);
            return Typing { declared: allocated, allocated, parameter: None };
        }
        let promised = agreed(site.declarations.iter().map(|&function| {
            let info = &self.lookup.program.functions[function];
            self.written_type(info.module, info.ir.result?)
        }));
        let is_sure = is_nominal || site.resolution.targets.is_empty();
        Typing {
            declared: promised.or_else(|| self.inferred_type(&site.result).filter(|_| is_sure)),
            ..Typing::default()
        }
    }

    fn typing(&self, expr: ExprId, kinds: &Kinds) -> Typing {
        let (program, unit) = (self.lookup.program, self.lookup.unit);
        let inferred = || self.inferred_type(kinds).filter(|_| unit.conventions.nominal);
        let declared = match self.ir.exprs[expr] {
            Expr::Call(_) => return self.typing_of_call(expr),
            Expr::Variable(variable) => {
                let variable = unit.variable(variable);
                let definition = program.usage(variable).definition().filter(|_| variable.function == self.id);
                let defined = definition.map(|value| self.typing_of_call(value)).unwrap_or_default();
                let declared = match program.variable(variable).ty {
                    Some(ty) => self.written_type(unit.id, ty),
                    None => defined.declared.or_else(inferred),
                };
                return Typing { declared, ..defined };
            }
            Expr::Cast(_, ty) => self.written_type(unit.id, ty),
            Expr::Free(_) | Expr::Member(..) => match self.out.facts.resolutions.get(expr).and_then(|it| it.field) {
                Some(field) => {
                    program.field(field).ty.and_then(|ty| self.written_type(program.classes[field.class].module, ty))
                }
                None => inferred(),
            },
            Expr::Concat(_) | Expr::Collection(..) => self.inferred_type(kinds),
            Expr::Binary(..) | Expr::Index(..) => inferred(),
            _ => None,
        };
        Typing { declared, ..Typing::default() }
    }

    fn typing_of_call(&self, expr: ExprId) -> Typing {
        let resolution = self.out.facts.resolutions.get(expr);
        resolution.and_then(|resolution| resolution.typings.first().copied()).unwrap_or_default()
    }

    /// Only binding types choose among overloads.
    fn parameter_type(&self, site: &Site, index: usize) -> Option<TypeName> {
        let declared = |function: FunctionRef| {
            let info = &self.lookup.program.functions[function];
            let parameter = info.ir.parameters.get(index).filter(|it| it.kind == ParameterKind::Single)?;
            self.written_type(info.module, info.ir.variables[parameter.variable].ty?)
        };
        let targets = site.resolution.targets.iter().filter_map(|target| target.function());
        let callees = site.declarations.iter().copied().chain(targets);
        self.lookup.unit.conventions.nominal.then(|| agreed(callees.map(declared)))?
    }

    fn written_type(&self, module: ModuleRef, ty: TypeId) -> Option<TypeName> {
        only_type(&self.lookup.headers.declared(module, ty).kinds)
    }

    /// A library path that no model describes may be no type, and models do not tell one kind of number from another.
    fn inferred_type(&self, kinds: &Kinds) -> Option<TypeName> {
        let models = self.lookup.unit.models;
        only_type(kinds).filter(|&ty| match ty {
            TypeName::Library(name) => models.describes(name) && models.scalar(name) != Some(Scalar::Number),
            TypeName::Class(_) => true,
        })
    }
}

fn only_type(kinds: &Kinds) -> Option<TypeName> {
    let named = kinds.iter().filter(|kind| !matches!(kind, Kind::Object(..) | Kind::Holding(..)));
    agreed(named.map(|kind| match kind {
        Kind::Library(name) => Some(TypeName::Library(name)),
        other => other.instance_of().map(TypeName::Class),
    }))
}

/// The type that all of `types` are.
fn agreed(mut types: impl Iterator<Item = Option<TypeName>>) -> Option<TypeName> {
    let first = types.next()?;
    first.filter(|_| types.all(|other| other == first))
}
