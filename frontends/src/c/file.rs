//! What lies outside of functions and classes.

use std::mem;

use starlang_dl_ir::{Expr, ExprId, Import, Module, Name, join};

use super::statement::branches;
use super::symbol::{Linkage, split};
use super::types::Form;
use super::{Field, Kind, Lowering, Node, has_specifier};
use crate::builder::Descent;
use crate::syntax::Vocabulary;

/// Every free name is looked up in each of these, so there can be only so many.
const MAX_USED_NAMESPACES: usize = 16;

impl<'t> Lowering<'t> {
    pub(super) fn translation_unit(&mut self, root: Node<'t>) {
        let mut steps = Vec::new();
        self.items(root, &mut steps);
        self.bind_uses();
        self.define_macros();
        self.bind_uses();
        let setup = mem::take(&mut self.body.setup);
        let body = self.ir.sequence(setup.into_iter().chain(steps));
        self.ir.function().body = Some(body);
    }

    /// The children of a node, with whatever did parse inside an error in that error's place.
    pub(super) fn contents(&mut self, node: Node<'t>) -> Vec<Node<'t>> {
        let mut children = if self.macros.is_inside() { node.children().collect() } else { self.errors.open(node) };
        let skipped = [Field::Condition, Field::Alternative, Field::Parameters, Field::Value];
        let skipped = skipped.map(|field| node.field(field).map(Node::span));
        children.retain(|child| !child.kind().is_token() && !skipped.contains(&Some(child.span())));
        children
    }

    fn items(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) {
        for item in self.contents(node) {
            self.nested(|this| this.item(item, steps));
        }
    }

    fn item(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) {
        match node.kind() {
            Kind::Function => self.function_definition(node),
            Kind::Declaration => self.global_declaration(node, steps),
            Kind::Items => self.items(node, steps),
            Kind::Conditional => branches(node).for_each(|branch| self.items(branch, steps)),
            Kind::Namespace => self.namespace(node, steps),
            Kind::Template => {
                self.bind_type_parameters(node);
                self.items(node, steps);
            }
            kind if kind.declares_types() => self.type_declaration(node),
            // An error has cut this off from its function. It must not end the code around it.
            _ => {
                let (test, then) = (self.ir.unknown(), self.statement(node));
                steps.push(self.ir.hidden(Expr::If { test, then, otherwise: None }));
            }
        }
    }

    fn namespace(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) {
        let outer = (self.prefix, self.symbols.is_private);
        match node.field(Field::Name) {
            Some(name) => self.prefix = join(self.prefix, self.path(name)),
            None => self.symbols.is_private = true,
        }
        self.symbols.namespaces.insert(self.prefix);
        node.fields(Field::Body).for_each(|body| self.items(body, steps));
        (self.prefix, self.symbols.is_private) = outer;
    }

    pub(super) fn bind_type_parameters(&mut self, template: Node<'t>) {
        let parameters = template.list(Field::Parameters).filter(|it| it.kind() == Kind::TypeParameter);
        for name in parameters.filter_map(|parameter| parameter.child(Kind::Identifier)) {
            self.type_names.bind(join(self.prefix, name.name()), Form::default());
        }
    }

    pub(super) fn type_declaration(&mut self, node: Node<'t>) {
        match node.kind() {
            Kind::Typedef => {
                for declarator in self.declarators(node) {
                    declarator.name.into_iter().for_each(|name| self.alias(name.name(), declarator.form));
                }
            }
            Kind::Alias => {
                let form = self.specified(node);
                node.fields(Field::Name).for_each(|name| self.alias(name.name(), form));
            }
            Kind::Using | Kind::NamespaceAlias => self.using(node),
            _ => drop(self.specifier(node)),
        }
    }

    fn using(&mut self, node: Node<'t>) {
        let Some(path) = node.parts().last().map(|name| self.path(name)) else { return };
        if node.kind() == Kind::Using && node.has(Kind::NamespaceKeyword) {
            let (imports, import) = (&mut self.ir.module.open_imports, Import::Qualified(path));
            if imports.len() < MAX_USED_NAMESPACES && !imports.contains(&import) {
                imports.push(import);
            }
        } else if self.ir.class_id().is_none() {
            self.symbols.short_names.insert(node.field(Field::Name).map_or(split(path).1, Node::name), path);
        }
    }

    /// The linkage of a function or a variable.
    pub(super) fn linkage(&self, declaration: Node, name: Name) -> Linkage {
        if name.contains('.') || self.owner.is_some() {
            Linkage::Qualified
        } else if has_specifier(declaration, "static") {
            self.header_linkage()
        } else {
            Linkage::Exported
        }
    }

    /// Declares globals, or the static fields of a class.
    pub(super) fn global_declaration(&mut self, node: Node<'t>, steps: &mut Vec<ExprId>) {
        for declarator in self.declarators(node) {
            let Some(written) = declarator.name else { continue };
            let (name, form) = (self.path(written), declarator.form);
            self.declare_symbol(name).form = declarator.function.is_none().then_some(form);
            let is_elsewhere = declarator.value.is_none() && (has_specifier(node, "extern") || self.owner.is_some());
            if declarator.function.is_some() || is_elsewhere {
                continue;
            }
            let linkage = self.linkage(node, name);
            let variable = self.define(name, linkage);
            self.ir.module.functions[Module::TOP_LEVEL].variables[variable.local].ty = self.ir_type(form);
            // Another file may assign it, so its first value is no constant.
            if linkage != Linkage::Private && !form.is_const && declarator.value.is_some() {
                self.set_up(variable, Expr::Unknown);
            }
            let value = self.initial_value(form, declarator.value, written.span());
            steps.push(self.ir.initialize(variable, written.span(), value, written.span()));
        }
    }
}
