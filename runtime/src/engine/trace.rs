//! Recovers, after evaluation, the walks that explain findings.
//!
//! The compiler picks in each rule the one citation that a trace follows; the others become a guard on the final
//! sets. One breadth-first search from the base rules then serves all findings of a rule. It walks edges the way that
//! evaluation did, so it needs no index of its own.

use std::collections::VecDeque;
use std::slice;

use rustc_hash::FxHashMap;

use super::{Adjacency, Direction, Node, NodeSet, Sets, Table, Term, Text};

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

/// The shortest walks to the facts of one predicate.
pub(super) struct Walks {
    /// The node of each fact that was visited, and the position of the fact before it. A base fact names itself.
    visits: Vec<(Node, u32)>,
    /// The position of each fact of the predicate.
    goals: FxHashMap<Node, u32>,
}

impl Walks {
    pub(super) fn search(predicates: &[Table<TraceRule>], sets: &Sets<'_>, goal: u32) -> Self {
        let (links, bases) = links_to(predicates, sets, goal);
        let mut walks = Self { visits: Vec::new(), goals: FxHashMap::default() };
        let mut visited = vec![NodeSet::new(); predicates.len()];
        // Facts with the one before them, nearest to a base first: staying at a node adds no length.
        let mut queue: VecDeque<(Fact, Option<u32>)> = bases.into_iter().map(|fact| (fact, None)).collect();
        while let Some(((predicate, node), before)) = queue.pop_front() {
            if !visited[predicate as usize].insert(node) {
                continue;
            }
            let position = walks.visits.len() as u32;
            walks.visits.push((node, before.unwrap_or(position)));
            if predicate == goal {
                walks.goals.insert(node, position);
            }
            for link in links[predicate as usize].iter().flatten() {
                let targets = link.step.map_or(slice::from_ref(&node), |step| step.neighbours(node));
                let is_news = |target| !visited[link.head as usize].contains(target) && sets.holds(link.guard, target);
                for &target in targets.iter().filter(|&&target| is_news(target)) {
                    match link.step {
                        None => queue.push_front(((link.head, target), Some(position))),
                        Some(_) => queue.push_back(((link.head, target), Some(position))),
                    }
                }
            }
        }
        walks
    }

    pub(super) fn to(&self, node: Node) -> Vec<Node> {
        let Some(&last) = self.goals.get(&node) else { return vec![node] };
        let before = |&position: &u32| Some(self.visits[position as usize].1).filter(|&before| before != position);
        let positions = std::iter::successors(Some(last), before);
        let mut nodes: Vec<Node> = positions.map(|position| self.visits[position as usize].0).collect();
        nodes.dedup();
        nodes.reverse();
        nodes
    }
}

/// For each predicate that leads to `goal`, the rules that follow it; and the base facts among them.
fn links_to<'a>(
    predicates: &'a [Table<TraceRule>],
    sets: &Sets<'a>,
    goal: u32,
) -> (Vec<Option<Vec<Link<'a>>>>, Vec<Fact>) {
    let mut links: Vec<_> =
        (0..).take(predicates.len()).map(|predicate: u32| (predicate == goal).then(Vec::new)).collect();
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
            let followers = links[followed as usize].get_or_insert_with(|| {
                pending.push(followed);
                Vec::new()
            });
            followers.push(Link { head, guard, step });
        }
    }
    (links, bases)
}
