//! Recovers, after evaluation, the walks that explain findings.
//!
//! The compiler picks in each rule the one citation that a trace follows; the others become a guard on the final
//! sets. A search back from all findings of a rule marks the facts that lead to one, which are few beside all that hold.
//! One breadth-first search from the base rules, over those facts, then finds a shortest walk to each finding.

use std::collections::VecDeque;
use std::slice;

use rustc_hash::FxHashMap;

use super::{Adjacency, Direction, Node, NodeSet, Sets, Table, Term, Text};

/// A rule as a trace sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceRule {
    /// What holds at the head's node, the head included, besides the followed citation.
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
    pub(super) fn search(predicates: &[Table<TraceRule>], sets: &Sets<'_>, goal: u32, findings: &NodeSet) -> Self {
        let (useful, bases) = leading_to(predicates, sets, goal, findings);
        let links = links_among(predicates, sets, &useful);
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
            for link in &links[predicate as usize] {
                let targets = link.step.map_or(slice::from_ref(&node), |step| step.neighbours(node));
                let (useful, visited) = (&useful[link.head as usize], &visited[link.head as usize]);
                let is_news =
                    |target| useful.contains(target) && !visited.contains(target) && sets.holds(link.guard, target);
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

/// For each predicate, the nodes from which a walk may lead to a finding; and the base facts among them, sorted.
fn leading_to(
    predicates: &[Table<TraceRule>],
    sets: &Sets<'_>,
    goal: u32,
    findings: &NodeSet,
) -> (Vec<NodeSet>, Vec<Fact>) {
    let (mut useful, mut bases) = (vec![NodeSet::new(); predicates.len()], Vec::new());
    useful[goal as usize] = findings.clone();
    let mut pending: Vec<Fact> = findings.iter().map(|node| (goal, node)).collect();
    while let Some(fact @ (head, node)) = pending.pop() {
        for rule in predicates[head as usize].iter().filter(|rule| sets.holds(&rule.guard, node)) {
            let (followed, earlier) = match &rule.origin {
                Origin::Base => {
                    bases.push(fact);
                    continue;
                }
                Origin::Same(followed) => (*followed, slice::from_ref(&node)),
                Origin::Step(followed, name, direction) => {
                    (*followed, sets.database().adjacency(name, direction.reversed()).neighbours(node))
                }
            };
            let news = earlier.iter().filter(|&&earlier| useful[followed as usize].insert(earlier));
            pending.extend(news.map(|&earlier| (followed, earlier)));
        }
    }
    bases.sort_unstable();
    (useful, bases)
}

/// For each predicate, the rules that follow it, as far as both they and it have useful nodes.
fn links_among<'a>(predicates: &'a [Table<TraceRule>], sets: &Sets<'a>, useful: &[NodeSet]) -> Vec<Vec<Link<'a>>> {
    let mut links: Vec<_> = predicates.iter().map(|_| Vec::new()).collect();
    let is_useful = |predicate: u32| !useful[predicate as usize].is_empty();
    for (head, rules) in (0..).zip(predicates).filter(|&(head, _)| is_useful(head)) {
        for TraceRule { guard, origin } in rules.iter() {
            let (followed, step) = match *origin {
                Origin::Same(followed) => (followed, None),
                Origin::Step(followed, ref name, direction) if is_useful(followed) => {
                    (followed, Some(sets.database().adjacency(name, direction)))
                }
                Origin::Step(..) | Origin::Base => continue,
            };
            links[followed as usize].push(Link { head, guard, step });
        }
    }
    links
}
