//! The children of an expression.

use crate::{Entry, Expr, ExprId};

impl Expr {
    /// Calls `visit` on each direct child, in the order of evaluation. Nested functions are not entered.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            Self::Unknown
            | Self::Literal(_)
            | Self::Variable(_)
            | Self::Free(_)
            | Self::Super(_)
            | Self::Import(_)
            | Self::Function(_)
            | Self::Class(_)
            | Self::Exit(_) => {}
            Self::Member(only, _)
            | Self::Element(only)
            | Self::Key(only)
            | Self::Pick(only, _)
            | Self::Unary(_, only)
            | Self::Cast(only, _)
            | Self::Delete(only)
            | Self::Loop(only)
            | Self::Labeled(_, only)
            | Self::Throw(only) => visit(*only),
            Self::Index(first, second)
            | Self::Coalesce(first, second)
            | Self::Append(first, second)
            | Self::Assign { value: first, target: second } => [*first, *second].into_iter().for_each(visit),
            Self::Slice { object, start, end } => [Some(*object), *start, *end].into_iter().flatten().for_each(visit),
            Self::If { test, then, otherwise } => [*test, *then].into_iter().chain(*otherwise).for_each(visit),
            Self::Concat(all) | Self::And(all) | Self::Or(all) | Self::Block(all) => {
                all.iter().copied().for_each(visit);
            }
            Self::Return(value) => value.iter().copied().for_each(visit),
            Self::Binary(first, rest) => {
                visit(*first);
                rest.iter().for_each(|&(_, operand)| visit(operand));
            }
            Self::Collection(_, entries) => entries.iter().for_each(|entry| match *entry {
                Entry::Item(value) | Entry::Spread(value) => visit(value),
                Entry::Pair(key, value) => [key, value].into_iter().for_each(&mut visit),
            }),
            Self::Call(call) => {
                let arguments = call.arguments.iter().map(|argument| argument.value());
                [call.callee].into_iter().chain(call.receiver).chain(arguments).for_each(visit);
            }
            Self::Switch(subject, cases) => {
                let cases = cases.iter().flat_map(|case| case.tests.iter().copied().chain([case.body]));
                subject.iter().copied().chain(cases).for_each(visit);
            }
            Self::Try { body, catches, finally } => {
                let catches = catches.iter().flat_map(|catch| catch.target.into_iter().chain([catch.body]));
                [*body].into_iter().chain(catches).chain(*finally).for_each(visit);
            }
        }
    }
}
