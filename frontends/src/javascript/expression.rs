//! Expressions, apart from operators, calls and objects.

use starlang_dl_ir::{Argument, CallKind, Constant, Entry, Expr, ExprId, Span};

use super::pattern::with_holes;
use super::{Field, Kind, Lowering, Node, literal};

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        self.nested(|this| this.expression_of_kind(unwrapped(node)))
    }

    /// An expression that a syntax error may have taken away.
    pub(super) fn required(&mut self, node: Option<Node<'t>>) -> ExprId {
        match node {
            Some(node) => self.expression(node),
            None => self.ir.unknown(),
        }
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.required(node.field(field))
    }

    /// A value that goes to `target`, after which a nameless function or class is named.
    pub(super) fn value_named(&mut self, value: Node<'t>, target: Node<'t>) -> ExprId {
        let name = match target.kind() {
            Kind::Identifier | Kind::PropertyName | Kind::String => Some(target),
            Kind::Member if !self.is_module_exports(target) => target.field(Field::Name),
            _ => None,
        };
        let value = unwrapped(value);
        match value.kind() {
            Kind::Function | Kind::Arrow => self.nested(|this| this.function_expression(value, name)),
            Kind::Class => self.nested(|this| this.class_expression(value, value, name)),
            _ => self.expression(value),
        }
    }

    fn expression_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let expr = match node.kind() {
            Kind::Identifier => return self.identifier(node),
            Kind::Member | Kind::Index | Kind::Call => return self.chain(node),
            Kind::New => return self.new_object(node),
            Kind::Binary => return self.binary(node),
            Kind::Unary => return self.unary(node),
            Kind::Assignment => return self.assignment(node),
            Kind::CompoundAssignment => return self.compound_assignment(node),
            Kind::Update => return self.update(node, true),
            Kind::Function | Kind::Arrow | Kind::Method => return self.function_expression(node, None),
            Kind::Class => return self.class_expression(node, node, None),
            Kind::Object => return self.object(node),
            Kind::Array => return self.array(node),
            Kind::Regex => return self.regex(node),
            Kind::Yield => return self.yield_expression(node),
            Kind::JsxElement => return self.jsx_element(node),
            Kind::Template if node.has(Kind::Substitution) => self.template(node),
            Kind::Null | Kind::Undefined | Kind::True | Kind::False | Kind::Number | Kind::String | Kind::Template => {
                literal::constant(node).map_or(Expr::Unknown, Expr::Literal)
            }
            Kind::This => self.this(),
            Kind::Super => match self.this() {
                Expr::Variable(receiver) => Expr::Super(receiver),
                class => class,
            },
            Kind::ImportFunction | Kind::MetaProperty => Expr::Free(node.name()),
            Kind::Sequence => Expr::Block(node.parts().map(|part| self.expression(part)).collect()),
            Kind::Ternary => Expr::If {
                test: self.operand(node, Field::Condition),
                then: self.operand(node, Field::Consequence),
                otherwise: Some(self.operand(node, Field::Alternative)),
            },
            kind if kind.is_erased() => return self.ir.unknown(),
            // What has no meaning of its own, as in broken code, still runs its parts.
            _ => return self.block(node),
        };
        self.ir.add(expr, node.span())
    }

    fn array(&mut self, node: Node<'t>) -> ExprId {
        let entries = with_holes(node).into_iter().map(|item| match item {
            Some(spread) if spread.kind() == Kind::Spread => Entry::Spread(self.required(spread.first_part())),
            Some(item) => Entry::Item(self.expression(item)),
            None => Entry::Item(self.hidden_literal(Constant::Null)),
        });
        let entries: Box<[_]> = entries.collect();
        self.list(entries, node.span())
    }

    fn regex(&mut self, node: Node<'t>) -> ExprId {
        let callee = self.ir.hidden(Expr::Free("RegExp".into()));
        let parts = node.fields(Field::Pattern).chain(node.fields(Field::Flags));
        let literal = |part: Node| self.ir.add(Expr::Literal(Constant::Text(part.name())), part.span());
        let arguments = parts.map(literal).map(Argument::Positional).collect();
        self.ir.call(CallKind::New, callee, arguments, node.span())
    }

    fn template(&mut self, node: Node<'t>) -> Expr {
        let mut values = node.children_of(Kind::Substitution);
        let mut parts = Vec::new();
        for span in template_texts(node) {
            if !span.is_hidden() {
                parts.push(self.template_text(node, span));
            }
            parts.extend(values.next().map(|value| self.required(value.first_part())));
        }
        Expr::Concat(parts.into())
    }

    /// What the tag of a template is called with: the list of its texts, and then its values.
    pub(super) fn tag_arguments(&mut self, template: Node<'t>) -> Vec<Argument> {
        let texts = template_texts(template).into_iter().map(|span| Entry::Item(self.template_text(template, span)));
        let texts: Box<[_]> = texts.collect();
        let texts = self.list(texts, template.span());
        let values = template.children_of(Kind::Substitution).map(|value| self.required(value.first_part()));
        [texts].into_iter().chain(values).map(Argument::Positional).collect()
    }

    fn template_text(&mut self, template: Node<'t>, span: Span) -> ExprId {
        self.ir.add(Expr::Literal(Constant::Text(literal::unescape(template.text_at(span)))), span)
    }
}

/// The places before, between and after the substitutions of a template.
fn template_texts(template: Node) -> Vec<Span> {
    let (mut texts, mut start) = (Vec::new(), template.span().start + 1);
    for value in template.children_of(Kind::Substitution) {
        texts.push(Span { start, end: value.span().start });
        start = value.span().end;
    }
    let end = template.span().end - u32::from(template.text().ends_with('`'));
    texts.push(Span { start, end: end.max(start) });
    texts
}

/// An expression without the parentheses, `await`s and type assertions around it.
pub(super) fn unwrapped(mut node: Node<'_>) -> Node<'_> {
    loop {
        let inner = match node.kind() {
            Kind::Parenthesized | Kind::Await | Kind::Assertion => node.first_part(),
            Kind::TypeAssertion => node.parts().last(),
            _ => None,
        };
        let Some(inner) = inner else { return node };
        node = inner;
    }
}
