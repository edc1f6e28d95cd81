//! The query around the cursor, and how many matches it has with each candidate in place.

use std::sync::{Arc, OnceLock, PoisonError};

use rayon::prelude::*;
use starlang::engine::NodeSet;
use starlang_dl_compiler::normal::{Literal, LiteralId, Unary};
use starlang_dl_compiler::quote;

use super::relevance::{Relevance, invert};
use super::{Completion, Count, Cursor, rank};
use crate::Project;
use crate::project::matches_of;

/// The literal that stands at the cursor. No rule spells it by chance.
const GAP: &str = "\u{1}gap";
/// How many candidates get a query of their own.
const MAX_TRIED: usize = 64;
/// On a larger graph, following flow for each candidate would be felt while typing.
const MAX_NODES_FOR_FLOW: usize = 300_000;

pub(crate) struct Context {
    /// The surroundings that this was made from.
    asked: Vec<(String, String)>,
    /// Which of them compiles.
    chosen: usize,
    /// The nodes at which a candidate makes a difference.
    relevant: NodeSet,
    labels: OnceLock<Vec<(u32, usize)>>,
    counting: Counting,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Counting {
    /// The matches are the candidate's relevant nodes.
    Direct,
    /// The query is run with each candidate.
    Tried,
    Estimated,
}

impl Context {
    pub(super) fn around(cursor: &Cursor, project: &Project) -> Option<Arc<Self>> {
        let asked: Vec<_> =
            cursor.surroundings().into_iter().map(|(before, after)| (before.to_owned(), after)).collect();
        let last = || project.last_context.lock().unwrap_or_else(PoisonError::into_inner);
        let known = last().clone().filter(|context| context.asked == asked);
        known.or_else(|| {
            let context = Arc::new(Self::new(asked, project)?);
            *last() = Some(Arc::clone(&context));
            Some(context)
        })
    }

    fn new(asked: Vec<(String, String)>, project: &Project) -> Option<Self> {
        let (chosen, Relevance { program, is_direct, is_recursive }) =
            asked.iter().enumerate().find_map(|(index, (before, after))| {
                let query = project.compile(&[format!("{before} {} {after}", quote(GAP))]).ok()?;
                let gap = query.literals.iter().position(|literal| *literal == Literal::Text(GAP.to_owned()))?;
                Some((index, invert(&query, Unary::Literal(LiteralId::new(gap)))))
            })?;
        let is_large = project.code.graph().database().node_count() > MAX_NODES_FOR_FLOW;
        let counting = match (is_recursive, is_direct) {
            (false, true) => Counting::Direct,
            (true, _) if is_large => Counting::Estimated,
            _ => Counting::Tried,
        };
        let relevant = matches_of(&program, &project.code).pop()?;
        Some(Self { asked, chosen, relevant, labels: OnceLock::new(), counting })
    }

    /// The labels of relevant nodes, each with how many of them bear it.
    pub(super) fn labels(&self, project: &Project) -> &[(u32, usize)] {
        let labels = project.code.graph().database().labels();
        let weigh = |label| (label, labels.bearers(label).iter().filter(|&&node| self.relevant.contains(node)).count());
        let all = (0..labels.table().len() as u32).into_par_iter();
        self.labels.get_or_init(|| all.map(weigh).filter(|&(_, weight)| weight > 0).collect())
    }

    /// A first count, for a candidate that matches these nodes.
    pub(super) fn weigh(&self, nodes: &NodeSet, project: &Project) -> Count {
        let relevant = nodes.intersection(&self.relevant);
        let is_exact = self.counting == Counting::Direct;
        Count { matches: if is_exact { project.count(&relevant) } else { relevant.len() }, is_exact }
    }

    /// Ranks weighed candidates, and gives the best of them their true count. `term` spells one as a query would.
    pub(super) fn refine(&self, items: &mut [Completion], term: impl Fn(&Completion) -> String, project: &Project) {
        rank(items);
        if self.counting != Counting::Tried {
            return;
        }
        let (before, after) = &self.asked[self.chosen];
        let hopeful = items.iter().take(MAX_TRIED).take_while(|it| it.count.is_some_and(|count| count.matches > 0));
        let mut queries: Vec<_> = hopeful.map(|item| format!("{before} {} {after}", term(item))).collect();
        // A candidate that holds at no relevant node gives what the gap itself does.
        queries.push(format!("{before} {} {after}", quote(GAP)));
        let Ok(program) = project.compile(&queries) else { return };
        let exact = |nodes: &NodeSet| Count { matches: project.count(nodes), is_exact: true };
        let mut counts: Vec<_> = matches_of(&program, &project.code).iter().map(exact).collect();
        let idle = counts.pop();
        for (index, item) in items.iter_mut().enumerate() {
            let is_idle = item.count.is_some_and(|count| count.matches == 0);
            item.count = counts.get(index).copied().or(if is_idle { idle } else { item.count });
        }
        rank(items);
    }

    pub(super) fn count_predicates(&self, items: &mut [Completion], project: &Project) {
        for item in items.iter_mut() {
            item.count = project.predicates().get(item.text.as_str()).map(|nodes| self.weigh(nodes, project));
        }
        self.refine(items, |item| item.text.clone(), project);
    }
}
