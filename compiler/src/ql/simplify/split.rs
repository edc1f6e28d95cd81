//! Gets rid of a local that is no node, by going through its cases.

use std::collections::HashMap;

use starlang_dl_general::Kind;

use super::Simplifier;
use crate::ql::Fallible;
use crate::ql::logic::{Condition, Conjunction, VariableId};
use crate::source::Spanned;

/// How many conditions one split may copy.
const WIDEST: usize = 8192;

impl Simplifier<'_> {
    /// Makes one change, if there is one to make.
    pub(super) fn split(&mut self, mut conjunction: Conjunction) -> Fallible<Conjunction> {
        let free: Vec<_> = conjunction.conditions.iter().map(|condition| condition.value.free()).collect();
        let locals = conjunction.locals.iter().copied().filter(|&local| self.logic[local].kind != Kind::Node);
        for local in locals.collect::<Vec<_>>() {
            let users: Vec<_> = (0..free.len()).filter(|&position| free[position].contains(&local)).collect();
            let conditions: Vec<_> = users.iter().map(|&position| &conjunction.conditions[position]).collect();
            let is_about_nodes = users.iter().flat_map(|&at| &free[at]).any(|&it| self.logic[it].kind == Kind::Node);
            let is_cases = |at: &usize| users.len() == 1 || free[users[*at]].len() == 1;
            let mut cases = (0..users.len()).filter(|at| is_about_nodes && is_cases(at));
            let replacement = match self.pattern(local, &conditions)? {
                Some(pattern) => Some(pattern),
                None => cases.find_map(|at| self.distribute(local, at, &conditions).transpose()).transpose()?,
            };
            if let Some(replacement) = replacement {
                users[1..].iter().rev().for_each(|&position| _ = conjunction.conditions.remove(position));
                conjunction.conditions[users[0]] = replacement;
                conjunction.locals.retain(|&other| other != local);
                self.has_changed = true;
                break;
            }
        }
        Ok(conjunction)
    }

    /// `conditions` as a disjunction with a `local` for each branch, if the one at `cases` is a disjunction.
    fn distribute(
        &mut self,
        local: VariableId,
        cases: usize,
        conditions: &[&Spanned<Condition>],
    ) -> Fallible<Option<Spanned<Condition>>> {
        let Spanned { value: Condition::Or(branches), span } = conditions[cases] else { return Ok(None) };
        let mut rest = Conjunction { locals: vec![local], conditions: conditions.iter().copied().cloned().collect() };
        rest.conditions.remove(cases);
        if branches.len() * rest.size() > WIDEST {
            return Ok(None);
        }
        let branch = |branch: &Conjunction| {
            let mut whole = branch.clone();
            whole.append(rest.clone());
            let whole = self.copy(whole, HashMap::new(), *span)?;
            // An error may yet have to name it.
            self.logic.variables[whole.locals[branch.locals.len()].index()].name = self.logic[local].name.clone();
            Ok(whole)
        };
        Ok(Some(span.wrap(Condition::Or(branches.iter().map(branch).collect::<Fallible<_>>()?))))
    }
}
