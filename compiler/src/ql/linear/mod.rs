//! Finds the predicates that StarLang can say, and says them.
//!
//! A predicate fits if it is a set, and the conditions of its body join their variables as a forest (Definition 3.2).
//! A relation with more columns has no set of its own: each call of it is spelt out, from the set that one end must lie
//! in to the set that this leaves for the other.

mod items;

use std::collections::HashMap;

use indexmap::IndexSet;
pub(super) use items::Items;
use petgraph::unionfind::UnionFind;
use starlang_dl_general::{Kind, Value};

use super::graph::Components;
use super::logic::{Condition, Conjunction, Given, Logic, PredicateId, Term, VariableId};
use super::order::Variables;
use crate::normal::Direction;
use crate::source::{Sources, Span, Spanned};

/// How many conditions may be spelt out for one query.
const BUDGET: usize = 100_000;
/// How many relations may be spelt out within one another.
const DEPTH: usize = 64;

const TWO_PATHS: &str = "this joins two values that are already joined in another way";

/// What keeps a predicate off the linear plan.
pub(super) type Obstacle = Spanned<&'static str>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Set {
    All,
    /// One with no parameter has all values or none.
    Predicate(PredicateId),
    Helper(usize),
    Constant(Value),
}

/// A condition on the head variable of a rule.
#[derive(Debug, Clone, Copy)]
enum Atom {
    In(Set),
    NotIn(Set),
    /// It is one edge away from a member of the set.
    Step(PredicateId, Direction, Set),
    /// The set has a member.
    Inhabited(Set),
}

type Rule = Vec<Atom>;

/// What is known of one argument: it is the head variable, or some member of a set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Role {
    Head,
    Within(Set),
}

pub(super) struct Linear<'a> {
    logic: &'a Logic,
    components: &'a Components,
    sources: &'a Sources,
    /// If so, the plan's nodes are those of the code. If not, they are the values of the facts and constants.
    for_code: bool,
    rules: HashMap<Set, Vec<Rule>>,
    /// For each helper, the predicate that it was made for.
    owners: Vec<PredicateId>,
    obstacles: HashMap<PredicateId, Obstacle>,
    /// The predicate that is being defined, then the relations that are being spelt out in it.
    stack: Vec<PredicateId>,
    negations: usize,
    spent: usize,
}

/// A conjunction that is being walked from its head variable outwards.
struct Forest<'c> {
    /// Those that are not taken yet, each with its free variables.
    conditions: Vec<(&'c Spanned<Condition>, Variables)>,
    roles: &'c [(VariableId, Role)],
    visited: Variables,
}

impl<'a> Linear<'a> {
    pub(super) fn new(logic: &'a Logic, components: &'a Components, for_code: bool, sources: &'a Sources) -> Self {
        let (rules, owners, obstacles, stack) = Default::default();
        let mut linear =
            Self { logic, components, sources, for_code, rules, owners, obstacles, stack, negations: 0, spent: 0 };
        for (members, _) in &components.list {
            let sets =
                members.iter().copied().filter(|&it| logic[it].given.is_none() && logic[it].parameters.len() < 2);
            let define = |id| {
                linear.rules_of(id, &logic[id].body).map(|rules| _ = linear.rules.insert(Set::Predicate(id), rules))
            };
            if let Err(obstacle) = sets.clone().try_for_each(define) {
                linear.obstacles.extend(sets.map(|id| (id, obstacle.clone())));
            }
        }
        linear
    }

    /// Whether the plan can compute the predicate as a set of nodes.
    pub(super) fn has(&self, predicate: PredicateId) -> bool {
        self.for_code && self.logic.kinds(predicate) == [Kind::Node] && !self.obstacles.contains_key(&predicate)
    }

    /// The values of the first parameter of `owner` for which `body` holds.
    pub(super) fn select(&mut self, owner: PredicateId, body: &Conjunction) -> Result<Set, Obstacle> {
        self.rules_of(owner, body).map(|rules| self.union(rules))
    }

    fn rules_of(&mut self, owner: PredicateId, body: &Conjunction) -> Result<Vec<Rule>, Obstacle> {
        (self.stack, self.negations) = (vec![owner], 0);
        let head: Vec<_> = self.logic[owner].parameters.iter().take(1).map(|&head| (head, Role::Head)).collect();
        if !head.iter().all(|&(head, _)| self.is_node(head)) {
            return Err(self.logic[owner].name.span.wrap(self.not_a_node()));
        }
        let branches = match &body.conditions[..] {
            [Spanned { value: Condition::Or(branches), .. }] if body.locals.is_empty() => branches,
            _ => std::slice::from_ref(body),
        };
        branches.iter().map(|branch| self.conjunction(branch, &head)).collect()
    }

    fn is_node(&self, variable: VariableId) -> bool {
        // A boolean ranges over both values, whether or not a fact has them.
        if self.for_code { self.logic[variable].kind == Kind::Node } else { self.logic[variable].kind != Kind::Boolean }
    }

    fn not_a_node(&self) -> &'static str {
        if self.for_code { "this keeps a value that is not a node" } else { "this ranges over booleans" }
    }

    fn helper(&mut self) -> Set {
        self.owners.push(self.stack[0]);
        Set::Helper(self.owners.len() - 1)
    }

    fn union(&mut self, rules: Vec<Rule>) -> Set {
        match rules.as_slice() {
            [rule] if rule.is_empty() => Set::All,
            [rule] if let [Atom::In(set)] = rule[..] => set,
            _ => {
                let helper = self.helper();
                self.rules.insert(helper, rules);
                helper
            }
        }
    }

    /// `roles` has at most one head. Any other variable may be anything.
    fn conjunction(&mut self, conjunction: &Conjunction, roles: &[(VariableId, Role)]) -> Result<Rule, Obstacle> {
        let conditions: Vec<_> = conjunction.conditions.iter().map(|it| (it, it.value.free())).collect();
        let computed = || conjunction.conditions.iter().find_map(computation);
        second_path(&conditions).or_else(computed).map_or(Ok(()), Err)?;
        let (mut forest, mut rule) = (Forest { conditions, roles, visited: Variables::new() }, Rule::new());
        for &(head, _) in roles.iter().filter(|(_, role)| *role == Role::Head) {
            rule.extend(self.visit(head, &mut forest)?);
        }
        loop {
            let given = roles.iter().map(|&(variable, _)| variable).find(|it| !forest.visited.contains(it));
            let Some(root) = given.or_else(|| forest.conditions.iter().find_map(|(_, free)| free.first().copied()))
            else {
                break;
            };
            let tree = self.visit(root, &mut forest)?;
            rule.push(Atom::Inhabited(self.union(vec![tree])));
        }
        for (closed, _) in forest.conditions {
            rule.extend(self.condition(closed, &[])?);
        }
        Ok(rule)
    }

    /// All that the conjunction says of `variable`, on the side away from the head.
    fn visit(&mut self, variable: VariableId, forest: &mut Forest<'_>) -> Result<Rule, Obstacle> {
        forest.visited.insert(variable);
        let given = forest.roles.iter().filter(|(other, _)| *other == variable);
        let mut rule: Rule =
            given.filter_map(|(_, role)| role.set()).filter(|&set| set != Set::All).map(Atom::In).collect();
        while let Some(position) = forest.conditions.iter().position(|(_, free)| free.contains(&variable)) {
            let (condition, free) = forest.conditions.remove(position);
            if !free.iter().all(|&it| self.is_node(it)) {
                return Err(condition.span.wrap(self.not_a_node()));
            }
            let mut roles = vec![(variable, Role::Head)];
            for other in free.into_iter().filter(|&other| other != variable) {
                let tree = self.visit(other, forest)?;
                roles.push((other, Role::Within(self.union(vec![tree]))));
            }
            rule.extend(self.condition(condition, &roles)?);
        }
        Ok(rule)
    }

    fn condition(&mut self, condition: &Spanned<Condition>, roles: &[(VariableId, Role)]) -> Result<Rule, Obstacle> {
        let span = condition.span;
        self.spent += 1;
        if self.spent > BUDGET || self.stack.len() > DEPTH {
            return Err(span.wrap("this is too large to spell out as sets"));
        }
        match &condition.value {
            Condition::Not(_) if roles.len() > 1 => Err(span.wrap("this negates a relation between two values")),
            Condition::Not(inner) => {
                self.negations += 1;
                let rule = self.conjunction(inner, roles)?;
                self.negations -= 1;
                Ok(vec![Atom::NotIn(self.union(vec![rule]))])
            }
            Condition::Or(branches) => {
                let rules = branches.iter().map(|branch| self.conjunction(branch, roles)).collect::<Result<_, _>>()?;
                Ok(vec![Atom::In(self.union(rules))])
            }
            flat => {
                let terms = flat.terms();
                let role = |term: &Term| match *term {
                    Term::Constant(_) if self.for_code => Err(span.wrap(self.not_a_node())),
                    Term::Constant(value) => Ok(Role::Within(Set::Constant(value))),
                    Term::Variable(_) if terms.iter().filter(|other| *other == term).count() > 1 => {
                        Err(span.wrap(TWO_PATHS))
                    }
                    Term::Variable(it) => {
                        Ok(roles.iter().find(|role| role.0 == it).map_or(Role::Within(Set::All), |role| role.1))
                    }
                };
                let mut roles: Vec<_> = terms.iter().map(role).collect::<Result<_, _>>()?;
                // With no head among them, the first stands in for it, and must have some value.
                let anchor = roles.first().and_then(|role| role.set()).filter(|_| !roles.contains(&Role::Head));
                anchor.iter().for_each(|_| roles[0] = Role::Head);
                let mut rule = self.relation(condition, &roles)?;
                Ok(match anchor {
                    None => rule,
                    Some(set) => {
                        rule.push(Atom::In(set));
                        vec![Atom::Inhabited(self.union(vec![rule]))]
                    }
                })
            }
        }
    }

    fn relation(&mut self, condition: &Spanned<Condition>, roles: &[Role]) -> Result<Rule, Obstacle> {
        match condition.value {
            Condition::Call(callee, _) => self.call(callee, roles, condition.span),
            Condition::Closure(callee, _) => {
                let reached = self.helper();
                let onward: Vec<_> =
                    roles.iter().map(|role| role.set().map_or(Role::Head, |_| Role::Within(reached))).collect();
                let rules =
                    vec![self.call(callee, roles, condition.span)?, self.call(callee, &onward, condition.span)?];
                self.rules.insert(reached, rules);
                Ok(vec![Atom::In(reached)])
            }
            _ => Ok(roles.iter().filter_map(|role| role.set()).map(Atom::In).collect()),
        }
    }

    fn call(&mut self, callee: PredicateId, roles: &[Role], span: Span) -> Result<Rule, Obstacle> {
        let (predicate, sources) = (&self.logic[callee], self.sources);
        let relocate = |it: Obstacle| if sources.is_users(it.span) { it } else { span.wrap(it.value) };
        match (&predicate.given, roles) {
            (Some(Given::Edges(_) | Given::External(_)), &[Role::Within(set), Role::Head]) => {
                Ok(vec![Atom::Step(callee, Direction::Incoming, set)])
            }
            (Some(Given::Edges(_) | Given::External(_)), &[Role::Head, Role::Within(set)]) => {
                Ok(vec![Atom::Step(callee, Direction::Outgoing, set)])
            }
            (Some(_), [_, _, ..]) => Err(span.wrap("this reads a relation with more than two columns")),
            (_, [] | [_]) => match self.obstacles.get(&callee) {
                Some(obstacle) => Err(relocate(obstacle.clone())),
                None if self.negations > 0 && self.components.are_together(callee, self.stack[0]) => {
                    Err(span.wrap("this recurses through negations"))
                }
                None => Ok(vec![Atom::In(Set::Predicate(callee))]),
            },
            (None, _) if self.stack.contains(&callee) => Err(span.wrap("this is a recursive relation between values")),
            (None, _) => {
                let roles: Vec<_> = predicate.parameters.iter().copied().zip(roles.iter().copied()).collect();
                self.stack.push(callee);
                let rule = self.conjunction(&predicate.body, &roles).map_err(relocate)?;
                self.stack.pop();
                Ok(rule)
            }
        }
    }
}

impl Role {
    fn set(self) -> Option<Set> {
        if let Self::Within(set) = self { Some(set) } else { None }
    }
}

/// The first relation that closes a cycle among the variables. This is what Claim 3.3 rules out.
fn second_path(conditions: &[(&Spanned<Condition>, Variables)]) -> Option<Obstacle> {
    let variables: IndexSet<_> = conditions.iter().flat_map(|(_, free)| free).collect();
    let mut joined = UnionFind::new(variables.len());
    let (condition, _) =
        conditions.iter().filter(|(condition, _)| computation(condition).is_none()).find(|(_, free)| {
            let positions: Vec<_> = free.iter().filter_map(|variable| variables.get_index_of(variable)).collect();
            positions.windows(2).any(|pair| !joined.union(pair[0], pair[1]))
        })?;
    Some(condition.span.wrap(TWO_PATHS))
}

fn computation(condition: &Spanned<Condition>) -> Option<Obstacle> {
    Some(condition.span.wrap(match &condition.value {
        Condition::Aggregate(_) => "this is an aggregate",
        Condition::Builtin(builtin, _) if builtin.has_result => "this computes a value",
        Condition::Builtin(..) => "this compares values",
        _ => return None,
    }))
}
