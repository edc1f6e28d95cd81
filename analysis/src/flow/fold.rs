//! Constants: operations on them, and the declarations that fix them.

use std::cmp::Ordering;

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Name, UnaryOp};

use super::Flow;
use crate::models::Builtin;
use crate::program::{ClassRef, FieldRef, FunctionRef, VariableRef};
use crate::resolve::{Holder, Place};

/// Longer strings are not built, so that a long concatenation stays linear.
const MAX_TEXT: usize = 512;
/// How many expressions are looked at for the value of one declaration.
const FUEL: usize = 256;

pub(super) fn truth(constant: Constant) -> bool {
    match constant {
        Constant::Null => false,
        Constant::Boolean(flag) => flag,
        Constant::Integer(number) => number != 0,
        Constant::Float(number) => number != 0.0,
        Constant::Text(text) => !text.is_empty(),
    }
}

pub(super) fn unary(operator: UnaryOp, operand: Constant) -> Option<Constant> {
    match (operator, operand) {
        (UnaryOp::Not, _) => Some(Constant::Boolean(!truth(operand))),
        (UnaryOp::Negate, Constant::Integer(number)) => number.checked_neg().map(Constant::Integer),
        (UnaryOp::Negate, Constant::Float(number)) => Some(Constant::Float(-number)),
        _ => None,
    }
}

/// Folds only where all the languages agree on the result.
pub(super) fn binary(operator: BinaryOp, left: Constant, right: Constant) -> Option<Constant> {
    use Constant::{Boolean, Integer, Text};
    match (operator, left, right) {
        (BinaryOp::In, Text(part), Text(text)) => Some(Boolean(text.contains(part.as_str()))),
        _ if operator.is_comparison() => compare(operator, left, right).map(Boolean),
        (BinaryOp::Add, Text(_), Text(_)) => concat(left, right),
        // A text of length one may be a character, which adds as a number.
        (BinaryOp::Add, Text(text), Integer(_)) | (BinaryOp::Add, Integer(_), Text(text)) if text.len() != 1 => {
            concat(left, right)
        }
        (BinaryOp::BitAnd, Boolean(left), Boolean(right)) => Some(Boolean(left & right)),
        (BinaryOp::BitOr, Boolean(left), Boolean(right)) => Some(Boolean(left | right)),
        (BinaryOp::BitXor, Boolean(left), Boolean(right)) => Some(Boolean(left ^ right)),
        (_, Integer(left), Integer(right)) => {
            // Past 32 bits the languages overflow in their own ways.
            arithmetic(operator, left, right).filter(|&result| i32::try_from(result).is_ok()).map(Integer)
        }
        _ => None,
    }
}

fn arithmetic(operator: BinaryOp, left: i64, right: i64) -> Option<i64> {
    let is_natural = left >= 0 && right >= 0;
    match operator {
        BinaryOp::Add => left.checked_add(right),
        BinaryOp::Subtract => left.checked_sub(right),
        BinaryOp::Multiply => left.checked_mul(right),
        BinaryOp::Divide if left.checked_rem(right)? == 0 => left.checked_div(right),
        BinaryOp::Quotient if is_natural => left.checked_div(right),
        BinaryOp::Remainder if is_natural => left.checked_rem(right),
        BinaryOp::BitAnd => Some(left & right),
        BinaryOp::BitOr => Some(left | right),
        BinaryOp::BitXor => Some(left ^ right),
        BinaryOp::ShiftLeft if is_natural && right < 32 => left.checked_mul(1 << right),
        BinaryOp::ShiftRight if is_natural && right < 32 => Some(left >> right),
        _ => None,
    }
}

fn compare(operator: BinaryOp, left: Constant, right: Constant) -> Option<bool> {
    use Constant::{Boolean, Float, Integer, Null, Text};
    let is_equality = matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
    let order = match (left, right) {
        (Integer(left), Integer(right)) => left.cmp(&right),
        (Float(left), Float(right)) => left.partial_cmp(&right)?,
        (Integer(left), Float(right)) => (left as f64).partial_cmp(&right)?,
        (Float(left), Integer(right)) => left.partial_cmp(&(right as f64))?,
        (Text(left), Text(right)) => left.cmp(&right),
        (Boolean(left), Boolean(right)) => left.cmp(&right),
        // Two nulls may be a `null` and an `undefined`, which only some operators tell apart.
        (Null, Null) if is_equality => Ordering::Equal,
        // In C, zero is the null pointer.
        (Null, Integer(0)) | (Integer(0), Null) => return None,
        (Null, _) | (_, Null) if is_equality => Ordering::Less,
        _ => return None,
    };
    match operator {
        BinaryOp::Equal => Some(order.is_eq()),
        BinaryOp::NotEqual => Some(order.is_ne()),
        BinaryOp::Less => Some(order.is_lt()),
        BinaryOp::LessOrEqual => Some(order.is_le()),
        BinaryOp::Greater => Some(order.is_gt()),
        BinaryOp::GreaterOrEqual => Some(order.is_ge()),
        _ => None,
    }
}

pub(super) fn concat(left: Constant, right: Constant) -> Option<Constant> {
    let text = |constant| match constant {
        Constant::Text(text) if text.len() <= MAX_TEXT => Some(text.to_owned()),
        Constant::Integer(number) => Some(number.to_string()),
        _ => None,
    };
    Some(Constant::Text((text(left)? + &text(right)?).into()))
}

pub(super) fn builtin(builtin: Builtin, receiver: Constant, argument: Option<Constant>) -> Option<Constant> {
    use Constant::{Boolean, Integer, Text};
    if builtin == Builtin::Equals {
        return compare(BinaryOp::Equal, receiver, argument?).map(Boolean);
    }
    // Outside ASCII, the languages count characters in their own ways.
    let Text(text) = receiver else { return None };
    let text = Some(text.as_str()).filter(|text| text.is_ascii())?;
    Some(match (builtin, argument) {
        (Builtin::CharAt, Some(Integer(index))) => {
            let index = usize::try_from(index).ok()?;
            Text(text.get(index..=index)?.into())
        }
        (Builtin::Contains, Some(Text(part))) => Boolean(text.contains(part.as_str())),
        (Builtin::StartsWith, Some(Text(part))) => Boolean(text.starts_with(part.as_str())),
        (Builtin::EndsWith, Some(Text(part))) => Boolean(text.ends_with(part.as_str())),
        (Builtin::IsEmpty, _) => Boolean(text.is_empty()),
        (Builtin::Length, _) => Integer(text.len().try_into().ok()?),
        (Builtin::Lower, _) => Text(text.to_ascii_lowercase().into()),
        (Builtin::Upper, _) => Text(text.to_ascii_uppercase().into()),
        (Builtin::Trim, _) => Text(text.trim().into()),
        _ => return None,
    })
}

impl Flow<'_> {
    /// The value of another function's variable, if it is only ever given one constant.
    pub(super) fn fixed_variable(&self, variable: VariableRef) -> Option<Constant> {
        self.variable_value(variable, &mut { FUEL })
    }

    pub(super) fn fixed_static(&self, class: ClassRef, name: Name) -> Option<Constant> {
        self.fixed_field(FieldRef { class, index: self.program.classes[class].members.get(&name)?.field? })
    }

    pub(super) fn fixed_field(&self, field: FieldRef) -> Option<Constant> {
        self.field_value(field, &mut { FUEL })
    }

    /// Null is no fixed value: it marks a global that something else sets, in ways that the code does not show.
    fn variable_value(&self, variable: VariableRef, fuel: &mut usize) -> Option<Constant> {
        let definition = self.program.usage(variable).definition()?;
        self.value_of(variable.function, definition, fuel).filter(|&constant| constant != Constant::Null)
    }

    fn field_value(&self, field: FieldRef, fuel: &mut usize) -> Option<Constant> {
        let (class, declaration) = (&self.program.classes[field.class], self.program.field(field));
        let initializer = if declaration.is_static { class.ir.static_initializer } else { class.ir.initializer };
        self.value_of(self.program.units[class.module].function(initializer?), declaration.fixed_value?, fuel)
    }

    fn value_of(&self, function: FunctionRef, expr: ExprId, fuel: &mut usize) -> Option<Constant> {
        *fuel = fuel.checked_sub(1)?;
        match &self.program.function(function).exprs[expr] {
            Expr::Literal(constant) => Some(*constant),
            Expr::Variable(variable) => self.variable_value(self.program.unit_of(function).variable(*variable), fuel),
            Expr::Unary(operator, operand) => unary(*operator, self.value_of(function, *operand, fuel)?),
            Expr::Binary(first, rest) => {
                rest.iter().try_fold(self.value_of(function, *first, fuel)?, |left, &(operator, right)| {
                    binary(operator, left, self.value_of(function, right, fuel)?)
                })
            }
            Expr::Concat(parts) => parts.iter().try_fold(Constant::Text(Name::default()), |left, &right| {
                concat(left, self.value_of(function, right, fuel)?)
            }),
            Expr::Free(_) | Expr::Member(..) => {
                let resolution = self.resolved.facts[function].resolutions.get(expr)?;
                match (resolution.place, resolution.field) {
                    (Some(Place::Holder(Holder::Variable(variable))), _) => self.variable_value(variable, fuel),
                    (_, field) => self.field_value(field?, fuel),
                }
            }
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use Constant::{Boolean, Integer, Null, Text};

    use super::*;

    #[test]
    fn folds_what_every_language_agrees_on() {
        assert_eq!(binary(BinaryOp::Quotient, Integer(7), Integer(2)), Some(Integer(3)));
        assert_eq!(binary(BinaryOp::Add, Text("id ".into()), Integer(2)), Some(Text("id 2".into())));
        assert_eq!(binary(BinaryOp::NotEqual, Null, Text("".into())), Some(Boolean(true)));
        assert_eq!(builtin(Builtin::CharAt, Text("xyz".into()), Some(Integer(1))), Some(Text("y".into())));
    }

    #[test]
    fn leaves_the_rest() {
        assert_eq!(binary(BinaryOp::Quotient, Integer(-7), Integer(2)), None);
        assert_eq!(binary(BinaryOp::Divide, Integer(7), Integer(2)), None);
        assert_eq!(binary(BinaryOp::Remainder, Integer(7), Integer(0)), None);
        assert_eq!(binary(BinaryOp::Multiply, Integer(1 << 20), Integer(1 << 20)), None);
        assert_eq!(binary(BinaryOp::Equal, Integer(1), Text("1".into())), None);
        assert_eq!(builtin(Builtin::CharAt, Text("xyz".into()), Some(Integer(3))), None);
    }
}
