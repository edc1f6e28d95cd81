//! Expressions, apart from operators, calls and composite literals.

use starlang_dl_ir::{Constant, Expr, ExprId, Span};

use super::{Field, Kind, Lowering, Node, literal, unparenthesized};
use crate::builder::Descent;

impl<'t> Lowering<'t> {
    pub(super) fn expression(&mut self, node: Node<'t>) -> ExprId {
        let lowered = self.nested(|this| this.expression_of_kind(unparenthesized(node)));
        self.ir.or_unknown(lowered)
    }

    pub(super) fn expressions(&mut self, nodes: &[Node<'t>]) -> Vec<ExprId> {
        nodes.iter().map(|&node| self.expression(node)).collect()
    }

    /// An expression that a syntax error may have taken away.
    pub(super) fn required(&mut self, node: Option<Node<'t>>) -> ExprId {
        let lowered = node.map(|node| self.expression(node));
        self.ir.or_unknown(lowered)
    }

    pub(super) fn operand(&mut self, node: Node<'t>, field: Field) -> ExprId {
        self.required(node.field(field))
    }

    /// A boolean that is branched on. A map of booleans is Go's set, so a true entry also says that the key is in it.
    pub(super) fn condition(&mut self, node: Option<Node<'t>>) -> ExprId {
        let value = self.required(node);
        let Some(entry) = node.map(unparenthesized).filter(|node| node.kind() == Kind::Index) else { return value };
        let mut steps = Vec::new();
        let [value, presence] = self.entry_and_presence(value, &mut steps);
        let presence = self.ir.after(steps, presence);
        self.ir.add(Expr::And([presence, value].into()), entry.span())
    }

    fn expression_of_kind(&mut self, node: Node<'t>) -> ExprId {
        let span = node.span();
        let expr = match node.kind() {
            Kind::Identifier => return self.identifier(node),
            Kind::Selector | Kind::QualifiedType => return self.member(node, None),
            Kind::Call => return self.call(node),
            Kind::Conversion => return self.conversion_or_call(node),
            Kind::GenericType | Kind::Instantiation => return self.instantiation(node),
            Kind::Binary => return self.binary(node),
            Kind::Unary => return self.unary(node),
            Kind::PointerType => return self.dereference(node),
            Kind::Composite => return self.composite(node.field(Field::Type), node.field(Field::Body), span),
            Kind::Elements => return self.composite(None, Some(node), span),
            // Nothing calls a declaration that an error has left among statements, but its body is still analysed.
            Kind::FunctionLiteral | Kind::Function | Kind::Method => return self.function_value(node, span),
            Kind::Assertion => {
                let (value, ty) = (self.operand(node, Field::Operand), self.written_type(node.field(Field::Type)));
                return self.cast(value, ty, span);
            }
            Kind::Nil | Kind::True | Kind::False | Kind::Integer | Kind::Float | Kind::Imaginary => {
                literal::constant(node).map_or(Expr::Unknown, Expr::Literal)
            }
            Kind::Rune | Kind::String | Kind::RawString => literal::constant(node).map_or(Expr::Unknown, Expr::Literal),
            Kind::Iota => match self.iota {
                Some(line) => return self.ir.hidden(Expr::Literal(Constant::Integer(line))),
                None => return self.identifier(node),
            },
            Kind::Index => Expr::Index(self.operand(node, Field::Operand), self.operand(node, Field::Index)),
            Kind::Slice => return self.slice(node),
            Kind::Package | Kind::Imports => return self.ir.unknown(),
            kind if kind.is_type_literal() => return self.ir.unknown(),
            Kind::Error => {
                self.errors.remove(node);
                return self.statements(node.children());
            }
            // What has no meaning of its own, as an expression statement, still runs its parts.
            _ => return self.statements(node.children()),
        };
        self.ir.add(expr, span)
    }

    fn identifier(&mut self, node: Node<'t>) -> ExprId {
        match self.ir.variables.get(node.name()) {
            Some(variable) => self.variable_value(variable, node.span()),
            None => self.ir.add(Expr::Free(node.name()), node.span()),
        }
    }

    /// `object.name`, whose object may be `lowered` already.
    pub(super) fn member(&mut self, node: Node<'t>, lowered: Option<ExprId>) -> ExprId {
        let object = lowered.unwrap_or_else(|| self.operand(node, Field::Operand));
        node.field(Field::Name).map_or(object, |name| self.ir.add(Expr::Member(object, name.name()), node.span()))
    }

    fn slice(&mut self, node: Node<'t>) -> ExprId {
        let object = self.operand(node, Field::Operand);
        let [start, end, capacity] =
            [Field::Start, Field::End, Field::Capacity].map(|field| node.field(field).map(|it| self.expression(it)));
        // All of an array shares its elements with it, and is often what a library is given to fill.
        let slice = match (start, end) {
            (None, None) => object,
            _ => self.ir.add(Expr::Slice { object, start, end }, node.span()),
        };
        self.ir.after(capacity.into_iter().collect(), slice)
    }

    fn instantiation(&mut self, node: Node<'t>) -> ExprId {
        let generic = self.operand(node, Field::Type);
        let argument = node.field(Field::TypeArguments).map_or_else(|| node.parts().nth(1), Node::first_part);
        self.instantiated(generic, argument, node.span())
    }

    /// `generic[argument]`, which the grammar has read as types. It is an index if the argument starts with a variable.
    pub(super) fn instantiated(&mut self, generic: ExprId, argument: Option<Node<'t>>, span: Span) -> ExprId {
        let argument = argument.and_then(|it| if it.kind() == Kind::TypeUnion { it.first_part() } else { Some(it) });
        let is_value = |argument: &Node| {
            let first = argument.field(Field::Operand).unwrap_or(*argument);
            first.kind() == Kind::Identifier && self.ir.variables.get(first.name()).is_some()
        };
        argument.filter(is_value).map_or(generic, |index| {
            let index = self.expression(index);
            self.ir.add(Expr::Index(generic, index), span)
        })
    }
}
