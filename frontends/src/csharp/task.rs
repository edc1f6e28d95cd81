//! The ways to wait for a task without `await`. A task is lowered as the value that it gives.

use super::expression::unwrapped;
use super::types::plain_type;
use super::{Field, Kind, Lowering, Node, last_word};

impl<'t> Lowering<'t> {
    /// The task in `task.Result`. Many other types have a member of that name.
    pub(super) fn task_of_result(&self, node: Node<'t>) -> Option<Node<'t>> {
        let is_result = node.kind() == Kind::MemberAccess && last_word(node) == Some("Result");
        is_result.then(|| node.field(Field::Object))?.filter(|&object| self.is_task(object))
    }

    /// Whether the syntax shows that an expression is a task.
    pub(super) fn is_task(&self, node: Node<'t>) -> bool {
        let node = unwrapped(node);
        if let Some(callee) = node.field(Field::Object).filter(|_| node.kind() == Kind::Call) {
            let owner = callee.field(Field::Object).and_then(last_word);
            return last_word(callee).is_some_and(|name| name.ends_with("Async") || name == "StartNew")
                || matches!(owner, Some("Task" | "ValueTask"));
        }
        self.variable_at(node).is_some_and(|variable| self.tasks.contains(&variable))
            || matches!(self.type_at(node).map(plain_type).and_then(last_word), Some("Task" | "ValueTask"))
    }
}

/// The task in `task.ConfigureAwait(…)`, `task.AsTask()` and `task.GetAwaiter().GetResult()`.
pub(super) fn awaited_by(node: Node<'_>) -> Option<Node<'_>> {
    match method_call(node)? {
        (task, "ConfigureAwait" | "AsTask") => Some(task),
        (awaiter, "GetResult") => method_call(awaiter).filter(|&(_, name)| name == "GetAwaiter").map(|(task, _)| task),
        _ => None,
    }
}

/// The receiver of a call, and the name of its method.
fn method_call(node: Node<'_>) -> Option<(Node<'_>, &str)> {
    let callee = node.field(Field::Object).filter(|it| node.kind() == Kind::Call && it.kind() == Kind::MemberAccess)?;
    callee.field(Field::Object).zip(last_word(callee))
}
