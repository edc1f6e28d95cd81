//! Gives each name one spelling in all files, where [`names`](super::names) could do so only within one.

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{CallKind, Expr, ExprId, Function, FunctionKind, Language, Module, Name, Type};

use super::library::LIBRARY;
use super::{Namespace, folded};

/// What the place of a name allows it to be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Only(Namespace),
    /// A field or a type, before `.member`.
    Qualifier,
}

/// The chosen spelling of each [`folded`] name, after whether something is declared with it.
#[derive(Default)]
struct Spellings(FxHashMap<(Namespace, Name), (bool, Name)>);

pub(crate) fn reconcile(modules: &mut [Module]) {
    let mut modules: Vec<_> = modules.iter_mut().filter(|module| module.language == Language::Apex).collect();
    let mut spellings = Spellings::default();
    for module in &mut modules {
        for_each_declaration(module, |namespace, name| spellings.offer(namespace, *name, true));
        // The fields of sObjects are declared nowhere.
        for_each_use(module, |role, name, _| {
            if role == Role::Only(Namespace::Field) {
                spellings.offer(Namespace::Field, *name, false);
            }
        });
    }
    modules.into_iter().for_each(|module| spellings.apply(module));
}

impl Spellings {
    /// The choice must not depend on the order of files, so it goes by the text: capitals first only for a type.
    fn offer(&mut self, namespace: Namespace, name: Name, is_declared: bool) {
        let chosen = self.0.entry((namespace, folded(&name))).or_insert((is_declared, name));
        let is_better = match namespace {
            Namespace::Type => name < chosen.1,
            _ => (is_declared, name) > *chosen,
        };
        if is_better {
            *chosen = (is_declared, name);
        }
    }

    fn chosen(&self, namespace: Namespace, name: Name) -> Name {
        self.0.get(&(namespace, folded(&name))).map_or(name, |&(_, chosen)| chosen)
    }

    fn declares(&self, namespace: Namespace, key: Name) -> bool {
        self.0.get(&(namespace, key)).is_some_and(|&(is_declared, _)| is_declared)
    }

    fn apply(&self, module: &mut Module) {
        let mut own_fields = FxHashSet::default();
        for_each_declaration(module, |namespace, name| {
            own_fields.extend((namespace == Namespace::Field).then(|| folded(name)));
            *name = self.chosen(namespace, *name);
        });
        let may_inherit = module.classes.iter().any(|class| !class.bases.is_empty());
        for_each_use(module, |role, name, is_bare| {
            let key = folded(name);
            let namespace = match role {
                Role::Only(namespace) => namespace,
                Role::Qualifier if is_bare && own_fields.contains(&key) => Namespace::Field,
                Role::Qualifier => self.qualifier(*name, may_inherit || !is_bare),
            };
            *name = self.chosen(namespace, *name);
        });
    }

    /// What a qualifier is, if its file has no such field. Where both a field and a type fit, its own spelling decides.
    fn qualifier(&self, name: Name, may_be_field: bool) -> Namespace {
        let key = folded(&name);
        let ty = self.declares(Namespace::Type, key).then(|| self.chosen(Namespace::Type, name));
        let is_spelled_as_type = ty.or_else(|| LIBRARY.spelling(Namespace::Type, key)) == Some(name);
        let is_known_field = self.declares(Namespace::Field, key) || LIBRARY.spelling(Namespace::Field, key).is_some();
        let is_field = may_be_field && !is_spelled_as_type && (ty.is_none() || is_known_field);
        if is_field { Namespace::Field } else { Namespace::Type }
    }
}

fn for_each_declaration(module: &mut Module, mut visit: impl FnMut(Namespace, &mut Name)) {
    for class in &mut module.classes {
        class.name.iter_mut().for_each(|name| visit(Namespace::Type, name));
        class.fields.iter_mut().for_each(|field| visit(Namespace::Field, &mut field.name));
    }
    for function in &mut module.functions {
        let namespace = match function.kind {
            FunctionKind::Constructor => Namespace::Type,
            FunctionKind::Getter | FunctionKind::Setter => Namespace::Field,
            _ => Namespace::Method,
        };
        function.name.iter_mut().for_each(|name| visit(namespace, name));
    }
}

/// Visits each use of a name, with whether it is an expression with nothing before it.
fn for_each_use(module: &mut Module, mut visit: impl FnMut(Role, &mut Name, bool)) {
    for ty in &mut module.types {
        if let Type::Named(path, _) = ty {
            path.names.iter_mut().for_each(|name| visit(Role::Only(Namespace::Type), name, false));
        }
    }
    for function in &mut module.functions {
        let roles = roles(function);
        for (expr, role) in function.exprs.iter_mut().zip(roles) {
            match expr {
                Expr::Free(name) => visit(role, name, true),
                Expr::Member(_, name) => visit(role, name, false),
                _ => {}
            }
        }
    }
}

/// Expressions come before their parents, so one sweep from the end finds every role.
fn roles(function: &Function) -> IndexVec<ExprId, Role> {
    let mut roles = index_vec![Role::Only(Namespace::Field); function.exprs.len()];
    for (id, expr) in function.exprs.iter_enumerated().rev() {
        match expr {
            Expr::Call(call) if call.kind == CallKind::New => roles[call.callee] = Role::Only(Namespace::Type),
            Expr::Call(call) => roles[call.callee] = Role::Only(Namespace::Method),
            Expr::Member(object, _) if roles[id] == Role::Only(Namespace::Type) => roles[*object] = roles[id],
            // A type is a bare name, or a member of one.
            Expr::Member(object, _) => match function.exprs[*object] {
                Expr::Member(outer, _) if !matches!(function.exprs[outer], Expr::Free(_)) => {}
                _ => roles[*object] = Role::Qualifier,
            },
            _ => {}
        }
    }
    roles
}
