//! A predicate as it would be if one predicate that it depends on were another.

use std::collections::{HashMap, HashSet};

use crate::ql::graph::Components;
use crate::ql::logic::{Condition, Conjunction, Logic, PredicateId, Term};

/// Asks that `root`, and all that it calls, call `replacement` in place of `replaced`.
pub(super) struct Variant {
    pub root: PredicateId,
    pub replaced: PredicateId,
    pub replacement: PredicateId,
}

impl Variant {
    /// Gives `root` copies of the callees that would differ. Those in `opaque` stay as they are.
    pub(super) fn apply(&self, logic: &mut Logic, opaque: &HashSet<PredicateId>) {
        let callees = |logic: &Logic, it| if opaque.contains(&it) { Vec::new() } else { logic[it].body.callees() };
        let components = Components::new(logic[self.root].body.callees(), |it| callees(logic, it));
        let mut copies = HashMap::from([(self.replaced, self.replacement)]);
        for (members, _) in &components.list {
            if members.iter().flat_map(|&it| callees(logic, it)).any(|callee| copies.contains_key(&callee)) {
                copies.extend(members.iter().map(|&it| (it, duplicate(logic, it))));
                members.iter().for_each(|it| redirect(&mut logic.predicates[copies[it].index()].body, &copies));
            }
        }
        redirect(&mut logic.predicates[self.root.index()].body, &copies);
    }
}

fn duplicate(logic: &mut Logic, original: PredicateId) -> PredicateId {
    let copy = logic.predicate(logic[original].name.clone(), &logic.kinds(original));
    let renamed: HashMap<_, _> =
        logic[original].parameters.iter().copied().zip(logic[copy].parameters.clone()).collect();
    let sets = logic[original].binding_sets.iter().map(|set| set.iter().map(|it| renamed[it]).collect()).collect();
    let renaming = renamed.into_iter().map(|(old, new)| (old, Term::Variable(new))).collect();
    let body = logic.copy(logic[original].body.clone(), renaming);
    let predicate = &mut logic.predicates[copy.index()];
    (predicate.body, predicate.binding_sets) = (body, sets);
    copy
}

fn redirect(body: &mut Conjunction, copies: &HashMap<PredicateId, PredicateId>) {
    for condition in &mut body.conditions {
        if let Condition::Call(callee, _) | Condition::Closure(callee, _) = &mut condition.value {
            *callee = *copies.get(callee).unwrap_or(callee);
        }
        condition.value.parts_mut().into_iter().for_each(|part| redirect(part, copies));
    }
}
