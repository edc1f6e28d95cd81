//! How each variable is used, as far as syntax tells.

use index_vec::IndexVec;
use starlang_dl_ir::{Expr, ExprId, FunctionId, LocalId, Module, VariableId};

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Usage {
    /// Another function or module can see it.
    pub(crate) shared: bool,
    /// A function other than its own assigns it.
    pub(crate) assigned_elsewhere: bool,
    pub(crate) is_parameter: bool,
    assignments: u8,
    first_value: Option<ExprId>,
}

impl Usage {
    /// The one value that the variable is ever given, as an expression of its function.
    pub(crate) fn definition(self) -> Option<ExprId> {
        self.first_value.filter(|_| self.assignments == 1 && !self.is_parameter && !self.assigned_elsewhere)
    }

    pub(crate) fn is_assigned(self) -> bool {
        self.assignments > 0
    }
}

type Usages = IndexVec<FunctionId, IndexVec<LocalId, Usage>>;

pub(super) fn scan(module: &Module) -> Usages {
    let mut all: Usages =
        module.functions.iter().map(|function| function.variables.iter().map(|_| Usage::default()).collect()).collect();
    for (id, function) in module.functions.iter_enumerated() {
        for local in function.parameters.iter().map(|parameter| parameter.variable).chain(function.receiver) {
            all[id][local].is_parameter = true;
        }
        let mut assign = |target: ExprId, value: Option<ExprId>| {
            if let Expr::Variable(variable) = function.exprs[target] {
                let usage = usage_of(&mut all, variable);
                usage.assignments = usage.assignments.saturating_add(1);
                usage.assigned_elsewhere |= variable.function != id;
                usage.first_value = usage.first_value.or(value);
            }
        };
        for expr in &function.exprs {
            match expr {
                Expr::Assign { target, value } => assign(*target, Some(*value)),
                Expr::Try { catches, .. } => {
                    catches.iter().filter_map(|catch| catch.target).for_each(|target| assign(target, None));
                }
                _ => {}
            }
        }
        for expr in &function.exprs {
            if let Expr::Variable(variable) | Expr::Super(variable) = *expr {
                usage_of(&mut all, variable).shared |= variable.function != id;
            }
        }
        // A nested function reaches the receiver without naming it, through the bare names of members.
        if let Some(parent) = function.parent
            && let Some(receiver) = module.functions[parent].receiver
        {
            all[parent][receiver].shared = true;
        }
        let parameters = function.parameters.iter().flat_map(|parameter| &parameter.annotations);
        for root in function.annotations.iter().chain(parameters).filter_map(|annotation| annotation.path.root) {
            usage_of(&mut all, root).shared = true;
        }
    }
    let type_roots = module.types.iter().filter_map(|ty| match ty {
        starlang_dl_ir::Type::Named(path, _) => path.root,
        _ => None,
    });
    let class_annotations = module
        .classes
        .iter()
        .flat_map(|class| class.annotations.iter().chain(class.fields.iter().flat_map(|field| &field.annotations)));
    let exports = module.exports.iter().map(|&(_, variable)| variable).chain(module.exported_value);
    for variable in exports.chain(type_roots).chain(class_annotations.filter_map(|annotation| annotation.path.root)) {
        usage_of(&mut all, variable).shared = true;
    }
    all
}

fn usage_of(all: &mut Usages, variable: VariableId) -> &mut Usage {
    &mut all[variable.function][variable.local]
}
