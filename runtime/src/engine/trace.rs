//! Recovers, after evaluation, the walks that explain findings.
//!
//! The compiler picks in each rule the one citation that a trace follows; the others become a guard on the final
//! sets. One breadth-first search from the base rules then serves all findings of a rule. It walks edges the way that
//! evaluation did, so it needs no index of its own.

use std::collections::VecDeque;
use std::slice;

use rustc_hash::FxHashMap;

use super::{Adjacency, Direction, Node, Sets, Table, Term, Text};

/// A rule as a trace sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceRule {
    /// What must hold at the head's node, besides the followed citation.
    pub guard: Term,
    /// The followed citation.
    pub origin: Origin,
}

/// Where a rule gets its nodes from. Predicates are positions in [`Tables::traces`](super::Tables::traces).
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// From its guard alone: a trace starts here.
    Base,
    /// From this predicate, at the same node.
    Same(u32),
    /// From this predicate, one step along a binary input.
    Step(u32, Text, Direction),
}

/// A predicate that holds at a node.
type Fact = (u32, Node);

/// A rule, seen from the citation that it follows.
struct Link<'a> {
    head: u32,
    guard: &'a Term,
    step: Option<&'a Adjacency>,
}

/// For each fact that leads to one predicate, the fact before it on a shortest walk. A base fact names itself.
pub(super) struct Walks {
    previous: FxHashMap<Fact, Fact>,
}

impl Walks {
    pub(super) fn search(predicates: &[Table<TraceRule>], sets: &Sets<'_>, goal: u32) -> Self {
        let (links, bases) = links_to(predicates, sets, goal);
        let mut previous = FxHashMap::default();
        // Facts with the one before them, nearest to a base first: staying at a node adds no length.
        let mut queue: VecDeque<(Fact, Fact)> = bases.into_iter().map(|fact| (fact, fact)).collect();
        while let Some((fact @ (predicate, node), before)) = queue.pop_front() {
            if previous.contains_key(&fact) {
                continue;
            }
            previous.insert(fact, before);
            for link in links.get(&predicate).into_iter().flatten() {
                let targets = link.step.map_or(slice::from_ref(&node), |step| step.neighbours(node));
                for &target in targets.iter().filter(|&&target| sets.holds(link.guard, target)) {
                    match link.step {
                        None => queue.push_front(((link.head, target), fact)),
                        Some(_) => queue.push_back(((link.head, target), fact)),
                    }
                }
            }
        }
        Self { previous }
    }

    pub(super) fn to(&self, predicate: u32, node: Node) -> Vec<Node> {
        let before = |fact: &Fact| self.previous.get(fact).copied().filter(|before| before != fact);
        let mut nodes: Vec<Node> = std::iter::successors(Some((predicate, node)), before).map(|fact| fact.1).collect();
        nodes.dedup();
        nodes.reverse();
        nodes
    }
}

/// The rules that lead to `goal`, by the predicate that they follow, and the base facts among them.
fn links_to<'a>(
    predicates: &'a [Table<TraceRule>],
    sets: &Sets<'a>,
    goal: u32,
) -> (FxHashMap<u32, Vec<Link<'a>>>, Vec<Fact>) {
    let mut links = FxHashMap::from_iter([(goal, Vec::new())]);
    let mut bases = Vec::new();
    let mut pending = vec![goal];
    while let Some(head) = pending.pop() {
        for TraceRule { guard, origin } in predicates[head as usize].iter() {
            let (followed, step) = match origin {
                Origin::Base => {
                    bases.extend(sets.nodes_of(slice::from_ref(guard)).iter().map(|node| (head, node)));
                    continue;
                }
                Origin::Same(followed) => (*followed, None),
                Origin::Step(followed, name, direction) => {
                    (*followed, Some(sets.database().adjacency(name, *direction)))
                }
            };
            if !links.contains_key(&followed) {
                pending.push(followed);
            }
            links.entry(followed).or_default().push(Link { head, guard, step });
        }
    }
    (links, bases)
}
