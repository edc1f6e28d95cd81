//! Hoisting, and what a name means.

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{Expr, ExprId, Module, Name, Span, VariableId};

use super::pattern::bound_names;
use super::types::TypeName;
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    /// Declares each `var` below `body` that is not among the `parameters`, in the current scope.
    pub(super) fn hoist_vars(&mut self, body: Node<'t>, parameters: &[Node<'t>]) {
        let (mut pending, mut names) = (vec![body], Vec::new());
        while let Some(holder) = pending.pop() {
            if holder.kind() == Kind::ForEach && holder.has(Kind::Var) {
                names.extend(holder.fields(Field::Left).flat_map(bound_names));
            }
            for child in holder.children() {
                match child.kind() {
                    Kind::VarDeclaration => names.extend(declared_names(child)),
                    kind if kind.holds_statements() => pending.push(child),
                    _ => {}
                }
            }
        }
        let mut taken: FxHashSet<_> = parameters.iter().map(|name| name.text()).collect();
        for name in names.into_iter().filter(|name| taken.insert(name.text())) {
            self.ir.declare(name.name(), None);
        }
    }

    /// Brings what the statements of a block declare into the current scope, and gives the code that has to run first.
    pub(super) fn declare_block(&mut self, statements: &[Node<'t>]) -> Vec<ExprId> {
        let declarations = || statements.iter().map(|&statement| declaration_in(statement));
        let mut taken = FxHashSet::default();
        for declaration in declarations().filter(|it| !matches!(it.kind(), Kind::VarDeclaration | Kind::Namespace)) {
            for name in declared_names(declaration).into_iter().filter(|name| taken.insert(name.text())) {
                self.type_names.hide(name.name());
                self.ir.declare(name.name(), None);
            }
        }
        let mut steps = Vec::new();
        for declaration in declarations() {
            match (declaration.kind(), declaration.field(Field::Name)) {
                (Kind::TypeAlias, Some(name)) => {
                    self.type_names.bind(name.name(), TypeName::Alias(declaration.field(Field::Value)));
                }
                (Kind::Interface, Some(name)) if !taken.contains(name.text()) || !self.is_class(name, statements) => {
                    let variable = self.ir.temporary();
                    self.type_names.bind(name.name(), TypeName::Interface(variable));
                }
                // A namespace adds to the class, the function or the earlier namespace of its name.
                (Kind::Namespace, _) => {
                    for name in declared_names(declaration).into_iter().filter(|name| taken.insert(name.text())) {
                        let (variable, members) = (self.ir.declare(name.name(), None), self.map([], Span::HIDDEN));
                        steps.push(self.ir.store(variable, members));
                    }
                }
                _ => {}
            }
        }
        steps
    }

    /// Whether one of the statements declares a class of this name, which an interface then only adds to.
    fn is_class(&self, name: Node, statements: &[Node<'t>]) -> bool {
        let classes = statements.iter().map(|&it| declaration_in(it)).filter(|it| it.kind() == Kind::ClassDeclaration);
        classes.filter_map(|class| class.field(Field::Name)).any(|own| own.text() == name.text())
    }

    pub(super) fn identifier(&mut self, node: Node<'t>) -> ExprId {
        let name = node.name();
        let variable = self.ir.variables.get(name).or_else(|| match name.as_str() {
            "arguments" => self.arguments_variable(),
            "exports" => Some(self.exports_object()),
            _ => None,
        });
        self.ir.add(variable.map_or(Expr::Free(name), Expr::Variable), node.span())
    }

    /// Whether `node` is the name `global` and no variable has that name.
    pub(super) fn is_global(&self, node: Node, global: &str) -> bool {
        node.kind() == Kind::Identifier && node.text() == global && self.ir.variables.get(node.name()).is_none()
    }

    /// The variable that a declaration names. Broken code may not have been hoisted.
    pub(super) fn declared(&mut self, name: Node) -> VariableId {
        self.ir.variables.get(name.name()).unwrap_or_else(|| self.ir.declare(name.name(), None))
    }

    /// Makes a top-level variable of each name that is assigned without a declaration, wherever it is used.
    pub(super) fn declare_assigned_globals(&mut self) {
        let mut globals: FxHashMap<Name, VariableId> = FxHashMap::default();
        for &name in &self.assigned_globals {
            globals.entry(name).or_insert_with(|| self.ir.variable_of(Module::TOP_LEVEL, Some(name)));
        }
        if globals.is_empty() {
            return;
        }
        for expr in self.ir.module.functions.iter_mut().flat_map(|function| &mut function.exprs) {
            if let Expr::Free(name) = expr
                && let Some(&variable) = globals.get(name)
            {
                *expr = Expr::Variable(variable);
            }
        }
    }
}

/// A statement without the `export` around it, and without what TypeScript's grammar wraps some declarations in.
pub(super) fn declaration_in(statement: Node<'_>) -> Node<'_> {
    let inner = match statement.kind() {
        Kind::Export => statement.field(Field::Declaration),
        Kind::ExpressionStatement => statement
            .first_part()
            .map(|inner| if inner.kind() == Kind::Await { inner.first_part().unwrap_or(inner) } else { inner })
            .filter(|inner| inner.kind() == Kind::Namespace || inner.has(Kind::Using)),
        _ => None,
    };
    inner.unwrap_or(statement)
}

/// The names of the values that a statement declares.
pub(super) fn declared_names(declaration: Node<'_>) -> Vec<Node<'_>> {
    match declaration.kind() {
        Kind::VarDeclaration | Kind::LexicalDeclaration => {
            declaration.parts().flat_map(|declarator| declarator.fields(Field::Name)).flat_map(bound_names).collect()
        }
        Kind::Assignment if declaration.has(Kind::Using) => declaration.fields(Field::Left).collect(),
        Kind::FunctionDeclaration | Kind::ClassDeclaration | Kind::Enum => declaration.fields(Field::Name).collect(),
        Kind::Namespace => declaration.fields(Field::Name).filter_map(dotted).map(|parts| parts[0]).collect(),
        Kind::Import => super::module::imported_names(declaration).map(|(local, _)| local).collect(),
        Kind::ImportAlias => declaration.first_part().into_iter().collect(),
        _ => Vec::new(),
    }
}

/// The parts of `a.b.c`, as a value or as a type. There is at least one.
pub(super) fn dotted(mut node: Node<'_>) -> Option<Vec<Node<'_>>> {
    let mut parts = Vec::new();
    while matches!(node.kind(), Kind::Member | Kind::NestedType) {
        parts.push(node.field(Field::Name)?);
        node = node.field(Field::Object)?;
    }
    parts.push(node);
    parts.reverse();
    matches!(node.kind(), Kind::Identifier | Kind::TypeIdentifier).then_some(parts)
}
