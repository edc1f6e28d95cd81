//! Expressions, apart from operators, calls and new objects.

use starlang_dl_ir::{Constant, Expr, ExprId, UnaryOp, VariableId};

use super::{Field, Kind, Lowering, Node, literal, name_of, operands, word};
use crate::builder::Descent;
use crate::syntax::Vocabulary;

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        self.value_as(node, None)
    }

    /// An expression where a type is `expected`, which `new()` and tuples leave out.
    pub(super) fn value_as(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let lowered = self.nested(|this| this.expression_of_kind(unwrapped(node), expected));
        self.ir.or_unknown(lowered)
    }

    /// An expression that a syntax error may have taken away.
    pub(super) fn required(&mut self, node: Option<Node<'t>>) -> ExprId {
        self.required_as(node, None)
    }

    pub(super) fn required_as(&mut self, node: Option<Node<'t>>, expected: Option<Node<'t>>) -> ExprId {
        let lowered = node.map(|node| self.value_as(node, expected));
        self.ir.or_unknown(lowered)
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.required(node.field(field))
    }

    fn expression_of_kind(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let expr = match node.kind() {
            Kind::Identifier | Kind::GenericName => return self.identifier(node),
            Kind::PredefinedType => return self.type_as_value(node, true),
            Kind::QualifiedName if node.field(Field::Object).is_some_and(|it| it.text() == "global") => {
                return self.type_as_value(node, true);
            }
            Kind::Call | Kind::MemberAccess | Kind::QualifiedName | Kind::ElementAccess | Kind::ConditionalAccess => {
                return self.chain(node);
            }
            Kind::Await => return self.required(operands(node).next()),
            Kind::Binary => return self.binary(node, expected),
            Kind::Prefix | Kind::Postfix => return self.unary(node),
            Kind::Assignment => return self.assignment(node, true),
            Kind::IsPattern => return self.is_pattern(node),
            Kind::New => return self.new_object(node, expected),
            Kind::ArrayCreation => return self.new_array(node),
            Kind::Collection | Kind::Initializer | Kind::ElementBinding => return self.list(node, expected),
            Kind::AnonymousObject => return self.anonymous_object(node),
            Kind::Tuple => return self.tuple(node, expected),
            Kind::With => return self.copy_with(node),
            Kind::Lambda => return self.function_value(node, None),
            Kind::Query => return self.query(node),
            Kind::SwitchExpression => return self.switch_expression(node, expected),
            Kind::Conditional => return self.conditional_code(node),
            Kind::Declaration => return self.place_expression(node),
            Kind::Interpolated => self.interpolated(node),
            Kind::Null | Kind::Boolean | Kind::Integer | Kind::Float | Kind::Character | Kind::String => {
                literal::constant(node).map_or(Expr::Unknown, Expr::Literal)
            }
            Kind::This => self.receiver().map_or(Expr::Unknown, Expr::Variable),
            Kind::Base => self.receiver().map_or(Expr::Unknown, Expr::Super),
            Kind::Cast => {
                let ty = node.field(Field::Type);
                Expr::Cast(self.required_as(node.field(Field::Value), ty), self.type_or_unknown(ty))
            }
            Kind::As => Expr::Cast(self.operand(node, Field::Left), self.type_or_unknown(node.field(Field::Right))),
            Kind::Is => Expr::Unary(UnaryOp::Numeric, self.operand(node, Field::Left)),
            Kind::TypeOf => Expr::Cast(self.ir.unknown(), self.system_type("Type")),
            Kind::Throw => Expr::Throw(self.required(operands(node).next())),
            Kind::Ternary => Expr::If {
                test: self.operand(node, Field::Condition),
                then: self.required_as(node.field(Field::Consequence), expected),
                otherwise: Some(self.required_as(node.field(Field::Alternative), expected)),
            },
            Kind::Opaque => Expr::Unknown,
            Kind::Attributes | Kind::Modifier | Kind::Import => return self.ir.unknown(),
            kind => {
                if kind == Kind::Error {
                    self.errors.remove(node);
                }
                // What has no meaning of its own, as `lock`, still runs its parts.
                return self.scoped(|this| this.statements(node.children().filter(|it| !it.kind().is_token())));
            }
        };
        self.ir.add(expr, node.span())
    }

    fn identifier(&mut self, node: Node<'t>) -> ExprId {
        let (name, span) = (name_of(node), node.span());
        let expr = match (self.ir.variables.get(name), self.backing_field) {
            (Some(variable), _) => Expr::Variable(variable),
            (None, backing_field) => match (self.member_named(word(node)), backing_field) {
                // Accessors run only where a member has an object.
                (Some(member), _) if member.has_code && member.is_static => {
                    Expr::Member(self.ir.hidden(Expr::Class(member.class)), name)
                }
                (Some(member), _) if member.has_code && self.ir.class_id() == Some(member.class) => {
                    return self.own_field(name, span);
                }
                (None, Some(field)) if node.text() == "field" => return self.own_field(field, span),
                _ => Expr::Free(name),
            },
        };
        self.ir.add(expr, span)
    }

    /// The variable that `node` names.
    pub(super) fn variable_at(&self, node: Node<'t>) -> Option<VariableId> {
        (node.kind() == Kind::Identifier).then(|| self.ir.variables.get(name_of(node)))?
    }

    /// The written type of the variable or the own member that `node` names.
    pub(super) fn type_at(&self, node: Node<'t>) -> Option<Node<'t>> {
        match (self.variable_at(node), node.kind()) {
            (Some(variable), _) => self.variable_types.get(&variable).copied(),
            (None, Kind::Identifier) => self.member_named(word(node))?.ty,
            (None, Kind::MemberAccess) if node.has(Kind::This) => self.member_named(word(node.field(Field::Name)?))?.ty,
            _ => None,
        }
    }

    /// One of two values, with nothing to tell which.
    pub(super) fn either(&mut self, first: ExprId, second: ExprId) -> ExprId {
        let test = self.ir.unknown();
        self.ir.hidden(Expr::If { test, then: first, otherwise: Some(second) })
    }

    fn interpolated(&mut self, node: Node<'t>) -> Expr {
        let is_verbatim = node.first().is_some_and(|start| start.text().contains('@'));
        let parts = node.children().filter_map(|part| {
            let text = match part.kind() {
                Kind::Interpolation => return Some(self.required(operands(part).nth(1))),
                Kind::StringContent => literal::between_holes(part.text(), is_verbatim),
                Kind::Escape => literal::unescape(part.text()),
                _ => return None,
            };
            Some(self.ir.add(Expr::Literal(Constant::Text(text)), part.span()))
        });
        Expr::Concat(parts.collect())
    }
}

/// An expression without the syntax around it that leaves its value as it is.
pub(super) fn unwrapped(mut node: Node<'_>) -> Node<'_> {
    loop {
        let is_transparent = match node.kind() {
            Kind::Wrapper | Kind::Arrow | Kind::Guard | Kind::ConstantPattern | Kind::Argument => true,
            Kind::Postfix => node.has(Kind::Not),
            _ => false,
        };
        match is_transparent.then(|| operands(node).last()).flatten() {
            Some(inner) => node = inner,
            None => return node,
        }
    }
}
