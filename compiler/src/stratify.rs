//! Orders predicates by their dependencies, and refuses cycles through negation.

use std::collections::{HashMap, HashSet, VecDeque};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use crate::diagnostic::{Diagnostic, Errors};
use crate::expand::Node;
use crate::normal::{Component, PredicateId, Unary};
use crate::source::{Sources, Span};

/// How many links of a cycle an error shows.
const LINKS_SHOWN: usize = 12;

/// One predicate cites another.
#[derive(Debug, Clone, Copy)]
struct Link {
    from: PredicateId,
    to: PredicateId,
    negated: bool,
    span: Span,
}

/// The components, each after those that it cites.
pub(crate) fn stratify(nodes: &[Node], sources: &Sources) -> Result<Vec<Component>, Errors> {
    let mut errors = Errors::default();
    // A faulty template has the same cycle in each of its instances.
    let mut reported = HashSet::new();
    let components = strongly_connected(nodes).into_iter().map(|predicates| {
        let links = predicates.iter().flat_map(|&predicate| links(nodes, predicate));
        let inner: Vec<_> = links.filter(|link| predicates.binary_search(&link.to).is_ok()).collect();
        if let Some(&negation) =
            inner.iter().filter(|link| link.negated).min_by_key(|link| !sources.is_users(link.span))
        {
            let error = negative_cycle(&shortest_cycle(negation, &inner), nodes, sources);
            if reported.insert(error.span()) {
                errors.push(error);
            }
        }
        Component { predicates, recursive: !inner.is_empty() }
    });
    let components = components.collect();
    errors.or(components)
}

fn links(nodes: &[Node], from: PredicateId) -> impl Iterator<Item = Link> {
    nodes[from.index()].citations.iter().filter_map(move |citation| match citation.value.set {
        Unary::Predicate(to) => Some(Link { from, to, negated: citation.value.negated, span: citation.span }),
        _ => None,
    })
}

/// Kosaraju's algorithm, because petgraph's Tarjan recurses and a long chain of rules would overflow the stack.
fn strongly_connected(nodes: &[Node]) -> Vec<Vec<PredicateId>> {
    let mut graph = DiGraph::<(), ()>::new();
    nodes.iter().for_each(|_| _ = graph.add_node(()));
    for link in (0..nodes.len()).flat_map(|index| links(nodes, PredicateId::new(index))) {
        graph.add_edge(NodeIndex::new(link.from.index()), NodeIndex::new(link.to.index()), ());
    }
    let sorted = |mut members: Vec<NodeIndex>| {
        members.sort_unstable();
        members.into_iter().map(|member| PredicateId::new(member.index())).collect()
    };
    kosaraju_scc(&graph).into_iter().map(sorted).collect()
}

/// A shortest cycle that starts with `first`, among the links of one component.
fn shortest_cycle(first: Link, links: &[Link]) -> Vec<Link> {
    let mut incoming = HashMap::<_, Vec<_>>::new();
    links.iter().for_each(|link| incoming.entry(link.to).or_default().push(link));
    // Searching backwards leaves each predicate with its next link on the way to `first`.
    let mut onward = HashMap::from([(first.from, first)]);
    let mut queue = VecDeque::from([first.from]);
    while let Some(predicate) = queue.pop_front() {
        for &&link in &incoming[&predicate] {
            onward.entry(link.from).or_insert_with(|| {
                queue.push_back(link.from);
                link
            });
        }
    }
    std::iter::successors(Some(first), |link| (link.to != first.from).then(|| onward[&link.to])).collect()
}

fn negative_cycle(cycle: &[Link], nodes: &[Node], sources: &Sources) -> Diagnostic {
    let node = |predicate: PredicateId| &nodes[predicate.index()];
    // A helper is part of the rule that cites it, so the links into helpers are left out.
    let mut links: Vec<_> = cycle.iter().filter(|link| !node(link.to).is_helper).collect();
    if let Some(first) = links.iter().position(|link| sources.is_users(link.span)) {
        links.rotate_left(first);
    }
    let start = &node(links[links.len() - 1].to).name;
    let mut error = Diagnostic::new(format!("`{start}` depends on its own negation"));
    let mut drawing = format!("┌─> {start}");
    for (index, link) in links.iter().enumerate() {
        let is_last = index + 1 == links.len();
        if index >= LINKS_SHOWN && !is_last {
            drawing += if index == LINKS_SHOWN { "\n│   …" } else { "" };
            continue;
        }
        let verb = if link.negated { "negates" } else { "needs" };
        drawing += &format!("\n{} {verb} {}", if is_last { "└──" } else { "│  " }, node(link.to).name);
        if index == 0 || sources.is_users(link.span) {
            error = error.at(link.span, label(verb, &node(link.to).name, sources.text(link.span)));
        }
    }
    error.note(drawing).help("a predicate must be complete before it is negated: take the negation out of the cycle")
}

/// A hole or an alias leaves no trace in the cycle, so the text may not spell the name of what it cites.
fn label(verb: &str, cited: &str, text: &str) -> String {
    let first_word = |text: &str| {
        text.split(|c: char| !c.is_alphanumeric() && c != '_')
            .find(|word| !matches!(*word, "" | "not" | "PRED"))
            .map(str::to_owned)
    };
    let is_spelt = cited.contains('.') || first_word(cited) == first_word(text);
    format!("{verb} `{cited}`{}", if is_spelt { "" } else { " under another name" })
}
