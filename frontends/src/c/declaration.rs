//! Local variables and enumerations.

use starlang_dl_ir::{Constant, Expr, ExprId, Module, Span, VariableId, join};

use super::declarator::Declarator;
use super::symbol::Linkage;
use super::types::{Base, Form};
use super::{Field, Kind, Lowering, Node, has_specifier, literal};

impl<'t> Lowering<'t> {
    pub(super) fn local_declaration(&mut self, node: Node<'t>) -> ExprId {
        if has_specifier(node, "extern") {
            return self.ir.unknown();
        }
        let declarators = self.declarators(node).into_iter();
        let steps: Vec<_> = declarators.filter_map(|it| self.local(it, has_specifier(node, "static"))).collect();
        self.ir.sequence(steps)
    }

    fn local(&mut self, declarator: Declarator<'t>, is_static: bool) -> Option<ExprId> {
        let Declarator { name, form, value, function } = declarator;
        let name = name?;
        let span = Span { start: name.span().start, end: value.unwrap_or(name).span().end };
        if let Some((function, form)) = function {
            let value = self.misread_construction(form, function)?;
            return Some(self.bind(name, form, value));
        }
        // A reference to a variable is another name for it.
        let referent = value.filter(|it| form.is_reference && it.kind() == Kind::Identifier);
        if let Some(variable) = referent.and_then(|referent| self.ir.variables.get(referent.name())) {
            self.ir.variables.bind(name.name(), variable);
            return None;
        }
        if is_static && !form.is_const {
            return self.static_local(name, declarator, span);
        }
        let initial = self.initial_value(form, value, span);
        let made = value.filter(|value| form.base == Base::Unknown && value.kind() == Kind::New);
        let form = made.map_or(form, |_| Form::of(Base::Record, None).pointer());
        Some(self.bind(name, form, initial))
    }

    /// A global that only this block can name, and that one of the calls may give its first value.
    fn static_local(&mut self, name: Node<'t>, declarator: Declarator<'t>, span: Span) -> Option<ExprId> {
        let variable = self.ir.variable_of(Module::TOP_LEVEL, Some(name.name()));
        self.ir.module.functions[Module::TOP_LEVEL].variables[variable.local].ty = self.ir_type(declarator.form);
        self.ir.variables.bind(name.name(), variable);
        self.forms.insert(variable, declarator.form);
        let value = self.initial_value(declarator.form, declarator.value, span);
        let (test, then) = (self.ir.unknown(), self.ir.initialize(variable, name.span(), value, span));
        Some(self.ir.hidden(Expr::If { test, then, otherwise: None }))
    }

    pub(super) fn declare_local(&mut self, name: Node<'t>, form: Form) -> VariableId {
        let ty = self.ir_type(form);
        let written = self.macros.arguments(name).and_then(<[_]>::first).copied().unwrap_or(name);
        let is_alternative = |earlier: &VariableId| {
            let locals = self.body.conditional_locals.as_ref();
            earlier.function == self.ir.function_id() && locals.is_some_and(|locals| locals.contains(&earlier.local))
        };
        let earlier = self.ir.variables.get(written.name()).filter(is_alternative);
        let variable = earlier.unwrap_or_else(|| self.ir.declare(written.name(), ty));
        self.forms.insert(variable, form);
        variable
    }

    /// Declares a name, or those of a structured binding, and assigns `value`.
    pub(super) fn bind(&mut self, name: Node<'t>, form: Form, value: ExprId) -> ExprId {
        if name.kind() != Kind::Bindings {
            let variable = self.declare_local(name, form);
            return self.ir.initialize(variable, name.span(), value, name.span());
        }
        let (whole, saving) = self.ir.save(value);
        let mut steps = vec![saving];
        for name in name.children_of(Kind::Identifier) {
            let read = self.ir.read(whole);
            let part = self.ir.hidden(Expr::Element(read));
            steps.push(self.bind(name, Form::default(), part));
        }
        self.ir.sequence(steps)
    }

    /// Defines the constants of an enumeration.
    pub(super) fn enumeration(&mut self, node: Node<'t>) -> Form {
        let (form, name) = (self.primitive("int"), node.field(Field::Name).map(|name| self.path(name)));
        if let Some(name) = name.filter(|_| self.file.is_cpp) {
            self.type_names.bind(join(self.prefix, name), form);
        }
        let scope = name.filter(|_| node.has(Kind::ClassKeyword));
        let mut next = Some(0);
        for enumerator in node.list(Field::Body).filter(|it| it.kind() == Kind::Enumerator) {
            let number = match enumerator.field(Field::Value).map(literal::constant) {
                Some(Some(Constant::Integer(number))) => Some(number),
                Some(_) => None,
                None => next,
            };
            next = number.and_then(|number| number.checked_add(1));
            let Some(name) = enumerator.field(Field::Name).map(Node::name) else { continue };
            let name = join(scope.unwrap_or_default(), name);
            let variable = match (self.ir.function().parent, scope) {
                (Some(_), _) => self.ir.declare(name, None),
                (None, Some(_)) if self.file.is_header => self.define(name, Linkage::Qualified),
                (None, _) => self.define(name, self.header_linkage()),
            };
            self.ir.function().variables[variable.local].ty = form.named;
            self.set_up(variable, number.map_or(Expr::Unknown, |number| Expr::Literal(Constant::Integer(number))));
        }
        form
    }
}
