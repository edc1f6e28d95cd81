//! Queries for the calls that a rule speaks of.

use super::condition::Condition;
use super::rule::{Entity, Kind, Rule, Type};
use crate::syntax::literal::quote;

impl Rule {
    /// The calls of the method, but for those that are known to be of another overload.
    pub(super) fn named_calls(&self) -> String {
        let calls = format!("CallExpression<{}>", quote(&self.name));
        match &self.signature {
            Some(types) => format!("{calls} and {}", fitting(types)),
            None => calls,
        }
    }

    /// The calls to which the rule applies, given that its condition on the result is `assumed` to hold.
    pub(super) fn applying_calls(&self, assumed: bool) -> String {
        let asked = self.conditions.iter().filter(|(entity, _)| !assumed || *entity != Entity::Return);
        let tests = asked.map(|(entity, condition)| match self.kind {
            Kind::Cleaner => format!(" and {}", deciding(*entity, condition, true)),
            _ => format!(" and not {}", deciding(*entity, condition, false)),
        });
        self.named_calls() + &tests.collect::<String>()
    }
}

/// The calls where the condition is known to have this truth.
fn deciding(entity: Entity, condition: &Condition, truth: bool) -> String {
    let profiles = condition.profiles(truth);
    match entity {
        Entity::Operand(position) => format!("CallWithOperand<ProfileAt<{position}> and {profiles}>"),
        Entity::Return => format!("CallWithResult<{profiles}>"),
    }
}

/// The calls that may have this signature.
fn fitting(types: &[Option<Type>]) -> String {
    let passed_as = |position: usize, name: &str| {
        format!(" and not CallWithOperand<ProfileAt<{position}> and NotPassedAs<{}>>", quote(name))
    };
    let each = |types: &[Option<Type>]| -> String {
        (1..).zip(types).filter_map(|(position, ty)| Some(passed_as(position, ty.as_ref()?.label()))).collect()
    };
    let exact = format!("not CallWithResult<ProfileWithOther<profile_number, {}>>{}", types.len(), each(types));
    match types.split_last() {
        // A last array of objects may stand for any number of arguments.
        Some((Some(Type::Array(Some(element))), fixed)) if element.contains('.') => {
            let too_few: String = (0..fixed.len()).map(|count| format!(" or {count}")).collect();
            let rest = each(fixed) + &passed_as(types.len(), element);
            format!("({exact} or not CallWithResult<ProfileAt<None{too_few}>>{rest})")
        }
        _ => exact,
    }
}
