//! Definition 3.2, up to the order of citations.
//!
//! An edge citation must join a known variable to a fresh one, while a unary citation may introduce its variable. So a
//! valid order exists exactly when the edges form a forest in which each tree holds the head variable or a unary
//! citation: start each tree there, and walk outwards.

use std::collections::HashMap;

use crate::diagnostic::Diagnostic;
use crate::id::id;
use crate::normal::Direction;
use crate::syntax::ast::{Citation, Name};

id!(/** A variable of the rule. The head variable is 0. */ pub(super) Variable);

/// A citation, seen from one of its variables.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mention {
    /// The position in the body.
    pub citation: usize,
    /// For an edge: its other variable, and which way it points.
    pub edge: Option<(Variable, Direction)>,
}

/// The variables of a valid body.
#[derive(Debug)]
pub(super) struct Forest {
    /// For each variable, in written order: its unary citations and the edges to its children.
    pub mentions: Vec<Vec<Mention>>,
    /// The head variable, then the root of each disconnected tree.
    pub roots: Vec<Variable>,
    /// Every variable, each after its parent.
    pub order: Vec<Variable>,
}

/// For each variable that a walk has reached: its parent and the citation between them, unless it is a root.
type Parents = HashMap<Variable, Option<(Variable, usize)>>;

impl Forest {
    pub(super) fn new(head: &Name, citations: &[Citation]) -> Result<Self, Diagnostic> {
        let (mentions, anchors) = graph(head, citations)?;
        let mut forest = Self { mentions, roots: Vec::new(), order: Vec::new() };
        let mut parents = Parents::new();
        for root in anchors {
            if !parents.contains_key(&root) {
                forest.grow(root, &mut parents).map_err(|cycle| two_paths(cycle, citations))?;
            }
        }
        match (0..forest.mentions.len()).find(|&index| !parents.contains_key(&Variable::new(index))) {
            Some(unreached) => Err(unanchored(&citations[forest.mentions[unreached][0].citation], head)),
            None => Ok(forest),
        }
    }

    /// Walks the tree of `root` and drops each edge from its child's mentions. Fails with the citations of a cycle.
    fn grow(&mut self, root: Variable, parents: &mut Parents) -> Result<(), Vec<usize>> {
        let mut next = self.order.len();
        self.roots.push(root);
        self.order.push(root);
        parents.insert(root, None);
        while let Some(&variable) = self.order.get(next) {
            next += 1;
            let arrival = parents[&variable].map(|(_, citation)| citation);
            let mentions = &mut self.mentions[variable.index()];
            mentions.retain(|mention| Some(mention.citation) != arrival);
            for mention in mentions {
                let Some((child, _)) = mention.edge else { continue };
                if parents.contains_key(&child) {
                    return Err(cycle(parents, variable, child, mention.citation));
                }
                parents.insert(child, Some((variable, mention.citation)));
                self.order.push(child);
            }
        }
        Ok(())
    }
}

/// The mentions of each variable, and the variables at which a tree may start.
fn graph(head: &Name, citations: &[Citation]) -> Result<(Vec<Vec<Mention>>, Vec<Variable>), Diagnostic> {
    let mut mentions = vec![Vec::new()];
    let mut anchors = vec![Variable::new(0)];
    let mut named = HashMap::from([(head.value.as_str(), Variable::new(0))]);
    for (index, citation) in citations.iter().enumerate() {
        let mut variables = Vec::new();
        for name in &citation.variables {
            let fresh = Variable::new(mentions.len());
            let variable = if name.value == "_" { fresh } else { *named.entry(&name.value).or_insert(fresh) };
            mentions.extend((variable == fresh).then(Vec::new));
            variables.push(variable);
        }
        let mut mention = |variable: Variable, edge| mentions[variable.index()].push(Mention { citation: index, edge });
        match variables[..] {
            [from, to] if from == to => return Err(self_loop(citation)),
            [from, to] => {
                mention(from, Some((to, Direction::Outgoing)));
                mention(to, Some((from, Direction::Incoming)));
            }
            _ => {
                mention(variables[0], None);
                anchors.push(variables[0]);
            }
        }
    }
    Ok((mentions, anchors))
}

/// The citations of the cycle that `closing` makes by joining two variables of one tree.
fn cycle(parents: &Parents, one: Variable, other: Variable, closing: usize) -> Vec<usize> {
    let [mut one, mut other] = [one, other].map(|variable| {
        let steps = std::iter::successors(parents[&variable], |(parent, _)| parents[parent]);
        steps.map(|(_, citation)| citation).collect::<Vec<_>>()
    });
    while one.last().is_some() && one.last() == other.last() {
        one.pop();
        other.pop();
    }
    [one, other, vec![closing]].concat()
}

fn two_paths(mut cycle: Vec<usize>, citations: &[Citation]) -> Diagnostic {
    const MOST_LABELS: usize = 8;
    cycle.sort_unstable_by(|a, b| b.cmp(a));
    let last = &citations[cycle[0]];
    let [from, to] = [0, 1].map(|index| &last.variables[index].value);
    let error = Diagnostic::new(format!("two paths join `{from}` and `{to}`"))
        .at(last.span, "the second path")
        .note("the edges of a body must form a forest: a rule cannot ask that two paths end at the same node")
        .help("if the paths may end at different nodes, give one of them a fresh variable");
    let label = if cycle.len() == 2 { "the first path" } else { "on the first path" };
    cycle[1..].iter().take(MOST_LABELS).fold(error, |error, &index| error.at(citations[index].span, label))
}

fn self_loop(citation: &Citation) -> Diagnostic {
    Diagnostic::new(format!("an edge cannot join `{}` to itself", citation.variables[0].value))
        .at(citation.span, "one of its variables must be fresh")
        .help("rules cannot compare nodes; supply the nodes that have a loop as a unary input")
}

fn unanchored(citation: &Citation, head: &Name) -> Diagnostic {
    let variable = citation.variables.iter().map(|name| name.value.as_str()).find(|&name| name != "_").unwrap_or("U");
    Diagnostic::new("both variables of this edge are fresh")
        .at(citation.span, "tied neither to the head nor to a unary citation")
        .help(format!("join it to `{}`, or cite a predicate of one end, such as `*({variable})`", head.value))
}
