//! JSX. An element is a call: `Component(props)`, or `JSX.element("tag", props)`.

use starlang_dl_ir::{Argument, CallKind, Constant, Entry, Expr, ExprId, Span};

use super::{Field, Kind, Lowering, Node, literal};

impl<'t> Lowering<'t> {
    pub(super) fn jsx_element(&mut self, node: Node<'t>) -> ExprId {
        let opening = node.child(Kind::JsxOpening);
        let tag = opening.unwrap_or(node);
        let (callee, name) = match tag.field(Field::Name) {
            Some(component) if is_component(component) => (self.expression(component), None),
            name => {
                let name = Constant::Text(name.map(Node::name).unwrap_or_default());
                (self.built_in("JSX", "element"), Some(self.hidden_literal(name)))
            }
        };
        let mut entries: Vec<_> = tag.fields(Field::Attribute).filter_map(|it| self.jsx_attribute(it)).collect();
        entries.extend(opening.and_then(|_| self.jsx_children(node)));
        let props = self.map(entries, tag.span());
        let arguments = name.into_iter().chain([props]).map(Argument::Positional).collect();
        self.ir.call(CallKind::Plain, callee, arguments, node.span())
    }

    fn jsx_attribute(&mut self, attribute: Node<'t>) -> Option<Entry> {
        let mut parts = attribute.parts();
        let first = parts.next()?;
        if attribute.kind() != Kind::JsxAttribute {
            return Some(Entry::Spread(self.spread_or_value(first)));
        }
        let value = parts.next().and_then(|value| self.jsx_value(value));
        let value = value.unwrap_or_else(|| self.ir.add(Expr::Literal(Constant::Boolean(true)), first.span()));
        Some(self.entry(first.name(), value))
    }

    /// An only child is passed as itself, and several as a list.
    fn jsx_children(&mut self, element: Node<'t>) -> Option<Entry> {
        let children: Vec<_> = element.parts().filter_map(|child| self.jsx_value(child)).collect();
        let children = match *children {
            [] => return None,
            [only] => only,
            _ => self.list(children.into_iter().map(Entry::Item).collect::<Box<[_]>>(), Span::HIDDEN),
        };
        Some(self.entry("children".into(), children))
    }

    /// `None` for tags, blank text and comments.
    fn jsx_value(&mut self, node: Node<'t>) -> Option<ExprId> {
        let text = match node.kind() {
            Kind::JsxElement => return Some(self.expression(node)),
            Kind::JsxExpression => return Some(self.spread_or_value(node.first_part()?)),
            // A backslash is no escape here.
            Kind::String => literal::unquote(node.text()),
            Kind::JsxText => Some(node.text().trim()).filter(|text| !text.is_empty())?,
            _ => return None,
        };
        Some(self.ir.add(Expr::Literal(Constant::Text(text.into())), node.span()))
    }

    fn spread_or_value(&mut self, node: Node<'t>) -> ExprId {
        self.argument(node).value()
    }
}

fn is_component(name: Node) -> bool {
    name.kind() == Kind::Member || name.kind() == Kind::Identifier && !name.text().starts_with(char::is_lowercase)
}
