//! The top level of a file, with its imports and exports.

use rustc_hash::FxHashSet;
use starlang_dl_ir::{Expr, ExprId, Import, Module, Name, Span, VariableId};

use super::object::member_name;
use super::scope::declared_names;
use super::types::TypeName;
use super::{Field, Kind, Lowering, Node, literal, path};

const DEFAULT: &str = "default";

/// What has been exported so far, from the file or from the namespace being lowered.
#[derive(Default)]
pub(super) struct Exports {
    pub(super) values: Vec<(Name, VariableId)>,
    pub(super) interfaces: Vec<(Name, VariableId)>,
    /// Whether CommonJS's object is used, rather than only replaced.
    needs_object: bool,
}

impl Exports {
    /// Takes the exports. A value comes before an interface of its name.
    pub(super) fn take(&mut self) -> Vec<(Name, VariableId)> {
        let mut names = FxHashSet::default();
        self.values.drain(..).chain(self.interfaces.drain(..)).filter(|&(name, _)| names.insert(name)).collect()
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn file(&mut self) {
        self.hoist_vars(self.root, &[]);
        let body = self.statements_in(self.root);
        let mut steps = Vec::new();
        if self.exports.needs_object {
            let (variable, object) = (self.exported_value(), self.map([], Span::HIDDEN));
            steps.push(self.ir.store(variable, object));
        }
        self.ir.function().body = Some(self.ir.after(steps, body));
        self.ir.module.exports = self.exports.take();
        self.declare_assigned_globals();
    }

    pub(super) fn import_of(&self, specifier: Name) -> Import {
        path::import(&self.ir.module.path, &specifier)
    }

    fn source_of(&self, statement: Node<'t>) -> Option<Import> {
        let holder = statement.child(Kind::ImportRequire).unwrap_or(statement);
        Some(self.import_of(literal::text(holder.field(Field::Source)?)?))
    }

    pub(super) fn import_statement(&mut self, node: Node<'t>) -> ExprId {
        let Some(source) = self.source_of(node) else { return self.ir.unknown() };
        let steps = imported_names(node).map(|(local, member)| {
            let (variable, value) = (self.declared(local), self.imported(source, member));
            self.ir.initialize(variable, local.span(), value, local.span())
        });
        let steps: Vec<_> = steps.collect();
        self.ir.sequence(steps)
    }

    /// A module stands for its default export too.
    fn imported(&mut self, source: Import, member: Option<Node<'t>>) -> ExprId {
        let module = self.ir.hidden(Expr::Import(source));
        match member.map(member_name).filter(|&name| name != DEFAULT) {
            Some(name) => self.ir.hidden(Expr::Member(module, name)),
            None => module,
        }
    }

    /// `import name = Some.Namespace.member`.
    pub(super) fn import_alias(&mut self, node: Node<'t>) -> ExprId {
        let value = self.required(node.parts().nth(1));
        node.first_part().map_or(value, |name| self.bind(name, value, node.span()))
    }

    pub(super) fn export_statement(&mut self, node: Node<'t>) -> ExprId {
        let source = self.source_of(node);
        let mut steps = Vec::new();
        if let Some(declaration) = node.field(Field::Declaration) {
            self.export_declaration(node, declaration, &mut steps);
        } else if let Some(clause) = node.child(Kind::ExportClause) {
            clause.parts().for_each(|specifier| self.export_specifier(specifier, source, &mut steps));
        } else if let Some(source) = source {
            match node.child(Kind::WholeModule).and_then(Node::last) {
                Some(name) => {
                    let module = self.imported(source, None);
                    steps.push(self.export_value(member_name(name), module));
                }
                None => self.ir.module.reexports.push(source),
            }
        } else if let Some(value) = node.parts().last().filter(|_| !node.has(Kind::NamespaceKeyword)) {
            let value = match value.kind() {
                Kind::Class => self.class_expression(value, node, None),
                _ => self.expression(value),
            };
            steps.push(self.export_value(DEFAULT.into(), value));
        }
        self.ir.sequence(steps)
    }

    fn export_declaration(&mut self, statement: Node<'t>, declaration: Node<'t>, steps: &mut Vec<ExprId>) {
        steps.push(match declaration.kind() {
            Kind::ClassDeclaration => self.class_declaration(declaration, statement),
            _ => self.statement(declaration),
        });
        let interface = declaration.field(Field::Name).filter(|_| declaration.kind() == Kind::Interface);
        for local in declared_names(declaration).into_iter().chain(interface).map(Node::name) {
            let name = if statement.has(Kind::Default) { DEFAULT.into() } else { local };
            steps.extend(self.export_local(name, local));
        }
    }

    fn export_specifier(&mut self, specifier: Node<'t>, source: Option<Import>, steps: &mut Vec<ExprId>) {
        let Some(local) = specifier.field(Field::Name) else { return };
        let name = member_name(specifier.field(Field::Alias).unwrap_or(local));
        match source {
            Some(source) => {
                let value = self.imported(source, Some(local));
                steps.push(self.export_value(name, value));
            }
            None => steps.extend(self.export_local(name, local.name())),
        }
    }

    /// Exports what `local` names here. Only a default export takes code.
    fn export_local(&mut self, name: Name, local: Name) -> Option<ExprId> {
        let (variable, exports) = match (self.ir.variables.get(local), self.type_names.get(local)) {
            (Some(variable), _) => (variable, &mut self.exports.values),
            (None, Some(TypeName::Interface(variable))) => (variable, &mut self.exports.interfaces),
            _ => return None,
        };
        if name != DEFAULT {
            exports.extend((variable.function == Module::TOP_LEVEL).then_some((name, variable)));
            return None;
        }
        let value = self.ir.read(variable);
        Some(self.export_value(name, value))
    }

    fn export_value(&mut self, name: Name, value: ExprId) -> ExprId {
        let variable =
            if name == DEFAULT { self.exported_value() } else { self.ir.variable_of(Module::TOP_LEVEL, None) };
        self.exports.values.push((name, variable));
        self.ir.store(variable, value)
    }

    fn exported_value(&mut self) -> VariableId {
        let known = self.ir.module.exported_value;
        let variable = known.unwrap_or_else(|| self.ir.variable_of(Module::TOP_LEVEL, Some("exports".into())));
        *self.ir.module.exported_value.insert(variable)
    }

    /// `exports` or `module.exports`, where it is read.
    pub(super) fn exports_object(&mut self) -> VariableId {
        self.exports.needs_object = true;
        self.exported_value()
    }

    /// `module.exports`, where it is assigned.
    pub(super) fn exported_place(&mut self, span: Span) -> ExprId {
        let variable = self.exported_value();
        self.ir.add(Expr::Variable(variable), span)
    }

    pub(super) fn is_module_exports(&self, node: Node) -> bool {
        node.kind() == Kind::Member
            && node.field(Field::Name).is_some_and(|name| name.text() == "exports")
            && node.field(Field::Object).is_some_and(|object| self.is_global(object, "module"))
    }
}

/// Each name that an import declares, with the member that it stands for, or `None` for the module.
pub(super) fn imported_names(statement: Node<'_>) -> impl Iterator<Item = (Node<'_>, Option<Node<'_>>)> {
    let mut names = Vec::new();
    for part in
        statement.children_of(Kind::ImportClause).flat_map(Node::parts).chain(statement.child(Kind::ImportRequire))
    {
        match part.kind() {
            Kind::Identifier => names.push((part, None)),
            Kind::NamedImports => names.extend(part.parts().filter_map(|specifier| {
                let member = specifier.field(Field::Name)?;
                Some((specifier.field(Field::Alias).unwrap_or(member), Some(member)))
            })),
            _ => names.extend(part.child(Kind::Identifier).map(|name| (name, None))),
        }
    }
    names.into_iter()
}
