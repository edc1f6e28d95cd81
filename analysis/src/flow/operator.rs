//! Operators and string building.

use smallvec::SmallVec;
use starlang::engine::LabelKind;
use starlang_dl_ir::{BinaryOp, Constant, ExprId, Name, UnaryOp};

use super::call::Operand;
use super::guard::Test;
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Front, Local, Relation};
use crate::models::Scalar;

/// How many of the constant parts of a string the later parts are told of.
const MAX_LEADING_TEXTS: usize = 3;

/// The first constant parts of a string that is being joined.
type Leading = SmallVec<[(Name, Option<Local>); MAX_LEADING_TEXTS]>;

impl Flow<'_> {
    /// What a part adds to a string. After constant text it gets a node of its own, where a rule can see that text.
    fn joined_part(&mut self, part: &Value, leading: &mut Leading) -> Front {
        let whole = self.whole(part);
        if let Some(Constant::Text(text)) = part.constant() {
            leading.extend((leading.len() < MAX_LEADING_TEXTS).then_some((text, None)));
        } else if !leading.is_empty() && whole != Front::Empty && !part.shape.is_numeric() {
            let node = self.relay(Relation::Derive, whole);
            for (text, label) in leading {
                let label = *label.get_or_insert_with(|| {
                    let label = self.fragment.hidden();
                    self.fragment.labels.push((label, LabelKind::String, *text));
                    label
                });
                self.fragment.edge(Relation::Follows, node, label);
            }
            return node.into();
        }
        whole
    }

    pub(super) fn concat(&mut self, id: ExprId, parts: &[ExprId]) -> Value {
        let mut text = Some(Constant::Text(Name::default()));
        let (mut sources, mut leading) = (Vec::with_capacity(parts.len()), Leading::new());
        for &part in parts {
            let part = self.expr(part);
            text = text.zip(part.constant()).and_then(|(left, right)| fold::concat(left, right));
            sources.push(self.joined_part(&part, &mut leading));
        }
        let (node, _) = self.node(id);
        sources.into_iter().for_each(|source| self.connect(Relation::Derive, source, node));
        self.at(node, text.map_or(Shape::TEXT, Shape::from))
    }

    pub(super) fn unary(&mut self, id: ExprId, operator: UnaryOp, operand: ExprId) -> Value {
        let operand = self.expr(operand);
        let (node, _) = self.node(id);
        if operator == UnaryOp::Inspect {
            return self.at(node, Shape::ANY);
        }
        self.connect(Relation::Derive, operand.front, node);
        let folded = operand.constant().and_then(|constant| fold::unary(operator, constant));
        let test = operand.test.filter(|_| operator == UnaryOp::Not).map(Test::negated);
        Value { test, ..self.at(node, folded.map_or(Shape::NUMBER, Shape::from)) }
    }

    pub(super) fn binary(&mut self, id: ExprId, first: ExprId, rest: &[(BinaryOp, ExprId)]) -> Value {
        let mut left = self.operand(first);
        let (mut sources, mut leading) = (SmallVec::<[_; 4]>::new(), Leading::new());
        for &(operator, right) in rest {
            let right = self.operand(right);
            let folded = left.value.constant().zip(right.value.constant());
            let shape = match folded.and_then(|(left, right)| fold::binary(operator, left, right)) {
                Some(constant) => constant.into(),
                None if let Some(moved) = self.offset(operator, &left.value.shape, &right.value.shape) => moved,
                None => self.result_shape(operator, &left.value.shape, &right.value.shape),
            };
            for operand in [&left.value, &right.value] {
                sources.push(match operator {
                    _ if shape.is_numeric() || !shape.objects.is_empty() => operand.front,
                    // The result so far has no node, and its parts have been seen.
                    BinaryOp::Add if operand.front != Front::Empty => self.joined_part(operand, &mut leading),
                    _ => self.whole(operand),
                });
            }
            let test = self.comparison(operator, &left, &right);
            left = Operand::of(Value { test, ..shape.into() });
        }
        let (node, _) = self.node(id);
        sources.into_iter().for_each(|source| self.connect(Relation::Derive, source, node));
        let shape = self.or_unknown(left.value.shape);
        Value { test: left.value.test, ..self.at(node, shape) }
    }

    fn result_shape(&self, operator: BinaryOp, left: &Shape, right: &Shape) -> Shape {
        let is_text = |shape: &Shape| shape.scalar() == Some(Scalar::Text);
        let is_arithmetic = operator != BinaryOp::Add && self.unit.conventions.numeric_operators;
        if operator.is_comparison() || is_arithmetic || left.is_numeric() && right.is_numeric() {
            Shape::NUMBER
        } else if is_text(left) || operator == BinaryOp::Add && is_text(right) {
            Shape::TEXT
        } else {
            Shape::ANY
        }
    }
}
