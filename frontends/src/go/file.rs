//! The top level of a file. All its names are in scope from the start, and in the other files of its folder.

use std::collections::BTreeMap;

use starlang_dl_ir::{Expr, ExprId, FunctionKind, Module, Name, ParameterKind, Span, VariableId};

use super::function::receiver_type;
use super::survey::Sight;
use super::types::{TypeName, base_name};
use super::variable::specifications;
use super::{Field, Kind, Lowering, Node, is_blank};

impl<'t> Lowering<'t> {
    pub(super) fn file(&mut self, root: Node<'t>) {
        let items = self.errors.open(root);
        let all = |kind| items.iter().copied().filter(move |item| item.kind() == kind);
        self.package(all(Kind::Package).find_map(Node::first).map(Node::name));
        all(Kind::Imports).for_each(|item| self.imports(item));

        let types: Vec<_> = all(Kind::Types).flat_map(Node::parts).collect();
        for &node in &types {
            if let (Some(name), Some(definition)) = (node.field(Field::Name), node.field(Field::Type)) {
                self.type_names.bind(name.name(), TypeName::Declared { definition, local: None });
            }
        }
        let functions: Vec<_> = all(Kind::Function).map(|item| (item, self.declare_function(item))).collect();
        let mut steps = Vec::new();
        for item in all(Kind::Constants).chain(all(Kind::Variables)) {
            self.declare_globals(item, root.span(), &mut steps);
        }

        self.package_types(&types, all(Kind::Method), &mut steps);
        for (node, variable) in functions {
            let function = self.function_value(node, Span::HIDDEN);
            steps.push(variable.map_or(function, |variable| self.ir.store(variable, function)));
        }
        // What else lies here is a fragment, or has been left by a syntax error.
        let is_done = |kind| matches!(kind, Kind::Constants | Kind::Function | Kind::Method | Kind::Types);
        let rest = items.iter().copied().filter(|item| !is_done(item.kind()));
        steps.extend(all(Kind::Constants).chain(rest).map(|item| self.statement(item)));

        for (variable, class) in std::mem::take(&mut self.classes) {
            let class = self.ir.hidden(Expr::Class(class));
            steps.push(self.ir.store(variable, class));
        }
        let body = self.ir.sequence(steps);
        self.ir.function().body = Some(self.with_postponed(body));
    }

    fn package(&mut self, package: Option<Name>) {
        let module = &mut self.ir.module;
        let folder = module.path.rsplit_once('/').map_or("", |(folder, _)| folder);
        // Tests may form a second package in the folder, which imports the first.
        let tests = package.filter(|package| package.ends_with("_test") && module.path.ends_with("_test.go"));
        module.scope = Some(tests.map_or(folder.into(), |tests| format!("{folder}/{tests}").into()));
        module.package = package;
    }

    /// `None` for a function that no code can name.
    fn declare_function(&mut self, node: Node<'t>) -> Option<VariableId> {
        let name = node.field(Field::Name).filter(|&name| !is_blank(name) && name.text() != "init")?;
        let variable = self.ir.declare(name.name(), None);
        self.ir.module.exports.push((name.name(), variable));
        Some(variable)
    }

    fn declare_globals(&mut self, declaration: Node<'t>, file: Span, steps: &mut Vec<ExprId>) {
        for specification in specifications(declaration) {
            let ty = self.written_type(specification.field(Field::Type));
            for name in specification.fields(Field::Name).filter(|&name| !is_blank(name)) {
                // Other files could not know of a box. With no type, a scalar can hold what is stored through a pointer.
                let is_pointed_at = self.survey.has(Sight::Address(name.text()), file);
                let variable = self.ir.declare(name.name(), ty.filter(|&ty| !is_pointed_at || !self.is_scalar(ty)));
                self.ir.module.exports.push((name.name(), variable));
                // Any file may assign a variable, so its first value must not pass for its only one.
                if declaration.kind() == Kind::Variables && specification.field(Field::Value).is_some() {
                    let unknown = self.ir.unknown();
                    steps.push(self.ir.store(variable, unknown));
                }
            }
        }
    }

    fn package_types(&mut self, types: &[Node<'t>], methods: impl Iterator<Item = Node<'t>>, steps: &mut Vec<ExprId>) {
        let mut by_receiver = BTreeMap::<&str, Vec<Node>>::new();
        for method in methods {
            by_receiver
                .entry(receiver_type(method).and_then(base_name).map_or("_", Node::text))
                .or_default()
                .push(method);
        }
        for &node in types {
            let (Some(name), Some(definition)) = (node.field(Field::Name), node.field(Field::Type)) else { continue };
            let variable = self.export(name.name());
            if node.kind() == Kind::TypeAlias && self.is_named_type(definition) {
                let aliased = self.type_as_value(definition);
                steps.push(self.ir.store(variable, aliased));
                continue;
            }
            let methods = by_receiver.remove(name.text()).unwrap_or_default();
            let class = self.declare_class(node, variable, &methods);
            self.ir.class(class).is_partial = true;
            if !matches!(definition.kind(), Kind::StructType | Kind::InterfaceType) {
                steps.push(self.conversion_function(name));
            }
        }
        for (name, methods) in by_receiver {
            let class = self.ir.enter_class(Some(name.into()), Span::HIDDEN, Vec::new());
            self.ir.class(class).is_partial = true;
            methods.into_iter().for_each(|method| self.method(method));
            self.ir.leave_class();
        }
    }

    /// Other files cannot tell the conversion `Name(x)` from a call, so the type's name is a function's too.
    fn conversion_function(&mut self, name: Node<'t>) -> ExprId {
        self.ir.enter_function(Some(name.name()), Span::HIDDEN, FunctionKind::Plain);
        self.ir.function().result = self.written_type(Some(name));
        let operand = self.ir.temporary();
        self.ir.parameter(operand, Span::HIDDEN, ParameterKind::Single);
        let value = self.ir.read(operand);
        let body = self.ir.hidden(Expr::Return(Some(value)));
        let function = self.ir.leave_function(Some(body));
        let (variable, function) = (self.export(name.name()), self.ir.hidden(Expr::Function(function)));
        self.ir.store(variable, function)
    }

    /// A new top-level variable that only lookups in the package find.
    fn export(&mut self, name: Name) -> VariableId {
        let variable = self.ir.variable_of(Module::TOP_LEVEL, None);
        self.ir.module.exports.push((name, variable));
        variable
    }
}
