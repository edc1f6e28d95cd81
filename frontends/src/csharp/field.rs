//! Fields, the properties that are no more than fields, and the code that initializes them.

use starlang_dl_ir::{self as ir, ClassId, ExprId, FunctionId, FunctionKind, Span};

use super::property::{backing_name, has_code};
use super::{Field, Kind, Lowering, Node, has_modifier, initial_value, name_of};

/// A part of an initializer.
pub(super) enum Step<'t> {
    /// Assigns the field with this index.
    Assign {
        field: usize,
        value: Node<'t>,
        ty: Option<Node<'t>>,
        is_fixed: bool,
    },
    Run(Node<'t>),
}

impl<'t> Lowering<'t> {
    /// Declares the fields of a class. Gives the steps that set up the class, and those that set up an instance.
    pub(super) fn fields(&mut self, class: ClassId, members: &[Node<'t>]) -> (Vec<Step<'t>>, Vec<Step<'t>>) {
        let (mut of_class, mut of_instance, mut last) = (Vec::new(), Vec::new(), Vec::new());
        for &member in members {
            let steps = if is_static(member) { &mut of_class } else { &mut of_instance };
            match member.kind() {
                Kind::FieldDeclaration | Kind::EventField => steps.extend(self.field_declaration(class, member)),
                Kind::Property => steps.extend(self.property_field(class, member)),
                Kind::EnumMember => {
                    if let Some(name) = member.field(Field::Name) {
                        self.declare_field(class, member, name, None);
                    }
                }
                Kind::Constructor if is_static(member) => last.extend(member.field(Field::Body).map(Step::Run)),
                Kind::Indexer | Kind::Event => {}
                kind if kind.declares_class() || kind.declares_method() => {}
                // An error has cut these off from their method.
                _ => steps.push(Step::Run(member)),
            }
        }
        of_class.extend(last);
        (of_class, of_instance)
    }

    fn field_declaration(&mut self, class: ClassId, node: Node<'t>) -> Vec<Step<'t>> {
        // A constructor may assign a `readonly` field again, as it often does one of an instance.
        let is_fixed = has_modifier(node, "const") || has_modifier(node, "readonly") && is_static(node);
        let ty = node.child(Kind::Variables).and_then(|variables| variables.field(Field::Type));
        let declare = |declarator: Node<'t>| {
            let field = self.declare_field(class, node, declarator.field(Field::Name)?, ty);
            Some(Step::Assign { field, value: initial_value(declarator)?, ty, is_fixed })
        };
        declarators(node).filter_map(declare).collect()
    }

    /// A property with code has a field only for a first value, which its accessors know as `field`.
    fn property_field(&mut self, class: ClassId, node: Node<'t>) -> Option<Step<'t>> {
        let (name, ty, value) = (node.field(Field::Name)?, node.field(Field::Type), initial_value(node));
        if has_code(node) && value.is_none() {
            return None;
        }
        let field = self.declare_field(class, node, name, ty);
        if has_code(node) {
            self.ir.class(class).fields[field].name = backing_name(name);
        }
        Some(Step::Assign { field, value: value?, ty, is_fixed: false })
    }

    /// Gives the new field's index.
    pub(super) fn declare_field(
        &mut self,
        class: ClassId,
        declaration: Node<'t>,
        name: Node<'t>,
        ty: Option<Node<'t>>,
    ) -> usize {
        let field = ir::Field {
            name: name_of(name),
            span: name.span(),
            ty: self.written_type(ty),
            is_static: is_static(declaration),
            fixed_value: None,
            annotations: self.annotations(declaration),
        };
        let fields = &mut self.ir.class(class).fields;
        fields.push(field);
        fields.len() - 1
    }

    pub(super) fn initializer(&mut self, class: ClassId, steps: &[Step<'t>], is_static: bool) -> Option<FunctionId> {
        if steps.is_empty() {
            return None;
        }
        self.enter_member(None, Span::HIDDEN, FunctionKind::Initializer, is_static);
        let steps: Vec<_> = steps.iter().map(|step| self.initialize(class, step)).collect();
        let body = self.ir.sequence(steps);
        Some(self.ir.leave_function(Some(body)))
    }

    pub(super) fn initialize(&mut self, class: ClassId, step: &Step<'t>) -> ExprId {
        match *step {
            Step::Run(code) => self.statement(code),
            Step::Assign { field, value, ty, is_fixed } => {
                let lowered = self.scoped(|this| this.value_as(value, ty));
                let field = &mut self.ir.class(class).fields[field];
                field.fixed_value = is_fixed.then_some(lowered);
                let (name, span) = (field.name, field.span);
                let target = self.own_field(name, span);
                self.ir.assign(target, lowered, Span { start: span.start, end: value.span().end.max(span.end) })
            }
        }
    }
}

pub(super) fn is_static(member: Node) -> bool {
    member.kind() == Kind::EnumMember || has_modifier(member, "static") || has_modifier(member, "const")
}

pub(super) fn declarators(declaration: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    declaration.child(Kind::Variables).into_iter().flat_map(|variables| variables.children_of(Kind::Declarator))
}
