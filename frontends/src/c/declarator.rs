//! Declarators, which wrap a name in its pointers, arrays and parameters.

use std::iter;

use super::types::{Base, Form};
use super::{Field, Kind, Lowering, Node, has_specifier};

#[derive(Clone, Copy)]
pub(super) struct Declarator<'t> {
    /// A name, or the names of a structured binding.
    pub(super) name: Option<Node<'t>>,
    pub(super) form: Form,
    pub(super) value: Option<Node<'t>>,
    /// If it declares a function, the node with the parameters, and the type of the result.
    pub(super) function: Option<(Node<'t>, Form)>,
}

impl<'t> Lowering<'t> {
    /// Each declarator of a declaration.
    pub(super) fn declarators(&mut self, declaration: Node<'t>) -> Vec<Declarator<'t>> {
        let base = self.specified(declaration);
        // In a class and in a condition, a value lies beside its declarator.
        let mut values = declaration.fields(Field::Value).peekable();
        let mut nodes = declaration.fields(Field::Declarator).peekable();
        let next = || {
            let declarator = self.declarator(base, Some(nodes.next()?));
            let value = values.next_if(|value| nodes.peek().is_none_or(|next| value.span() < next.span()));
            Some(Declarator { value: declarator.value.or(value), ..declarator })
        };
        iter::from_fn(next).collect()
    }

    pub(super) fn declarator(&self, base: Form, mut next: Option<Node<'t>>) -> Declarator<'t> {
        let mut found = Declarator { name: None, form: base, value: None, function: None };
        while let Some(node) = next {
            let form = found.form;
            next = node.field(Field::Declarator);
            match node.kind() {
                Kind::InitDeclarator => found.value = node.field(Field::Value),
                Kind::PointerDeclarator => {
                    (found.form, found.function) =
                        (Form { is_const: has_specifier(node, "const"), ..form.pointer() }, None);
                }
                Kind::ArrayDeclarator => {
                    let has_size = node.field(Field::Size).is_some();
                    found.form = Form { is_array: true, has_size, is_const: form.is_const, ..form.pointer() };
                }
                Kind::FunctionDeclarator => {
                    (found.form, found.function) = (Form::of(Base::Function, None), Some((node, form)));
                }
                Kind::ReferenceDeclarator => {
                    (found.form.is_reference, found.function, next) = (true, None, node.first_part());
                }
                Kind::InnerDeclarator | Kind::RestDeclarator => {
                    next = node.parts().find(|it| it.kind() != Kind::Unevaluated)
                }
                _ => (found.name, next) = (Some(node), None),
            }
        }
        found
    }
}
