//! What resolution hands to the flow analysis.

use smallvec::SmallVec;
use starlang_dl_ir::{Expr, ExprId, Function, Name, Span};

use super::typing::Typing;
use crate::models::{Model, Scalar};
use crate::program::{ClassRef, FieldRef, FunctionRef, VariableRef};

pub(crate) type Names = SmallVec<[Name; 2]>;
pub(crate) type ModelList = SmallVec<[&'static Model; 2]>;

/// Calls with more targets than this pass their arguments to each, but use no summaries.
pub(crate) const MAX_SUMMARIZED_TARGETS: usize = 6;

/// What the names in one function mean.
#[derive(Debug, Default)]
pub(crate) struct Facts {
    /// For calls, members, free names and imports. A call also speaks for its callee.
    pub(crate) resolutions: Resolutions,
    /// The function's annotations, and the library methods that it overrides.
    pub(crate) markers: Vec<Marker>,
    /// The annotations of parameters, each with the parameter's position.
    pub(crate) parameter_markers: Vec<(usize, Marker)>,
}

/// A map from the expressions of one function, without the room that a hash table keeps free.
#[derive(Debug, Default)]
pub(crate) struct Resolutions {
    /// For each expression, a position in `values`, or one past any.
    places: Vec<u32>,
    values: Vec<Resolution>,
}

impl Resolutions {
    pub(super) fn for_function(function: &Function) -> Self {
        let is_named = |expr: &&Expr| matches!(expr, Expr::Free(_) | Expr::Member(..) | Expr::Import(_));
        let values = Vec::with_capacity(function.exprs.iter().filter(is_named).count());
        Self { places: vec![u32::MAX; function.exprs.len()], values }
    }

    pub(crate) fn get(&self, expr: ExprId) -> Option<&Resolution> {
        self.values.get(*self.places.get(expr.index())? as usize)
    }

    pub(super) fn insert(&mut self, expr: ExprId, resolution: Resolution) {
        let place = &mut self.places[expr.index()];
        match self.values.get_mut(*place as usize) {
            Some(earlier) => *earlier = resolution,
            None => {
                *place = self.values.len() as u32;
                self.values.push(resolution);
            }
        }
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &Resolution> {
        self.values.iter()
    }
}

/// An annotation, or with a hidden span an overridden library method.
#[derive(Debug, Clone, Default)]
pub(crate) struct Marker {
    pub(crate) span: Span,
    pub(crate) names: Names,
    pub(crate) models: ModelList,
}

#[derive(Debug, Default)]
pub(crate) struct Resolution {
    /// The full names of the callee or the member.
    pub(crate) names: Names,
    pub(crate) models: ModelList,
    /// The program's own callees; for a member, its getters or setters.
    pub(crate) targets: SmallVec<[Target; 2]>,
    /// Functions that a library callee is given, each with the index of the argument, or `None` for the receiver.
    pub(crate) callbacks: Vec<(Option<usize>, FunctionRef)>,
    /// Where the value lives, when that is not a member of the written object; for a call, the unwritten receiver.
    pub(crate) place: Option<Place>,
    pub(crate) field: Option<FieldRef>,
    /// What the declarations promise of the value.
    pub(crate) scalar: Option<Scalar>,
    /// For a call, those of the result, the receiver and each argument; or none, if nothing is known.
    pub(crate) typings: Box<[Typing]>,
    /// The callee may be code that is not in the program.
    pub(crate) is_open: bool,
    /// The callee belongs to a library class that the receiver's class extends.
    pub(crate) is_inherited: bool,
    /// The callee is known to be a library's, or is a method that no class of the program has.
    pub(crate) is_library: bool,
    /// The targets were matched by their name alone.
    pub(crate) is_guessed: bool,
    /// The member is a method that is read, not called.
    pub(crate) is_method: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Target {
    /// A function, given the receiver if it has one.
    Function(FunctionRef),
    /// A method called on its class, whose first argument is the receiver.
    Unbound(FunctionRef),
    /// Makes an instance, and runs the initializers and the constructor on it.
    Construct(ClassRef, Option<FunctionRef>),
    /// Runs a plain function on a new object.
    New(FunctionRef),
}

impl Target {
    pub(crate) fn function(self) -> Option<FunctionRef> {
        match self {
            Self::Function(function) | Self::Unbound(function) | Self::New(function) => Some(function),
            Self::Construct(_, constructor) => constructor,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Holder(Holder),
    Field(Holder, Name),
}

/// A value that the code reaches without a written expression.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holder {
    /// A receiver, or another module's global.
    Variable(VariableRef),
    /// A class, which holds its static fields.
    Class(ClassRef),
    /// The instance of an outer class that an inner one belongs to.
    Enclosing(ClassRef),
}
