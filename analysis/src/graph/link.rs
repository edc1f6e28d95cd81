//! Numbers the fragments' nodes in program order, and joins the fragments into one database.

use std::borrow::Cow;
use std::ops::Range;

use index_vec::IndexVec;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use starlang::engine::{Database, LabelKind, Labels, Node, NodeSet};
use starlang_dl_ir::{Name, Span};

use super::callers::Callers;
use super::fragment::{Access, Foreign, Fragment, Local};
use super::observed::Observed;
use super::schema::{Relation, Trait};
use super::shared::SharedPlaces;
use super::{CodeGraph, Limit};
use crate::Budget;
use crate::program::{FunctionRef, Program};
use crate::resolve::Resolved;

type Fragments = IndexVec<FunctionRef, Fragment>;

/// All that linking needs, so that the program itself can be freed first.
pub(crate) struct Linker {
    fragments: Fragments,
    starts: IndexVec<FunctionRef, Node>,
    /// The number of nodes in all fragments.
    code_nodes: Node,
    callers: IndexVec<FunctionRef, Callers>,
    /// The first node of each file.
    files: Vec<(Node, Name)>,
    observed: Observed,
    limits: Vec<Limit>,
}

/// Turns the start of each owner's nodes into a range. Each ends where the next starts, and the last at `end`.
fn runs(starts: impl Iterator<Item = (Node, Node)> + Clone, end: Node) -> Vec<(Range<Node>, Node)> {
    let ends = starts.clone().skip(1).map(|(start, _)| start).chain([end]);
    starts.zip(ends).map(|((start, owner), end)| (start..end, owner)).collect()
}

fn limits(program: &Program, fragments: &Fragments, exhausted: &[(FunctionRef, Budget)]) -> Vec<Limit> {
    let own = fragments.iter_enumerated().flat_map(|(id, it)| it.exhausted.iter().map(move |&budget| (id, budget)));
    let mut all: Vec<_> =
        own.chain(exhausted.iter().copied()).map(|(id, budget)| (program.functions[id].module, budget)).collect();
    all.sort_unstable();
    all.dedup();
    all.into_iter()
        .map(|(module, budget)| Limit { path: program.units[module].ir.path, reason: budget.reason() })
        .collect()
}

impl Linker {
    pub(crate) fn new(program: &Program, resolved: &Resolved, fragments: Fragments) -> Self {
        let (mut starts, mut code_nodes) = (IndexVec::new(), 0);
        for fragment in &fragments {
            starts.push(code_nodes);
            code_nodes += fragment.nodes.len() as Node;
        }
        let (callers, observed) = rayon::join(
            || Callers::of_all(program, &resolved.headers, &fragments),
            || Observed::gather(program, &resolved.headers, fragments.iter().zip(starts.iter().copied())),
        );
        let files = program.units.iter().map(|unit| (starts[unit.top_level()], unit.ir.path)).collect();
        let limits = limits(program, &fragments, &resolved.exhausted);
        Self { fragments, starts, code_nodes, callers, files, observed, limits }
    }

    /// The nodes that stand for files follow those of the code, then come the hubs, and then the profiles.
    pub(crate) fn link(self) -> CodeGraph {
        let first_file = self.code_nodes;
        let ((shared, mut labels), (mut edges, (sets, spans))) = rayon::join(
            || rayon::join(|| self.shared_places(first_file + self.files.len() as Node), || self.labels()),
            || rayon::join(|| self.edges(), || rayon::join(|| self.sets(), || self.spans())),
        );
        edges[Relation::Jump as usize] = shared.jumps;
        let Self { fragments, starts, files, observed, limits, .. } = self;
        fragments.raw.into_par_iter().for_each(drop);

        let mut database = Database::new((shared.node_count + observed.node_count) as usize);
        observed.insert(shared.node_count, &mut database, &mut labels);
        Relation::ALL.iter().zip(edges).for_each(|(relation, pairs)| database.insert_edges(relation.name(), pairs));
        sets.into_iter().for_each(|(name, nodes)| database.insert_set(name, nodes));
        database.set_labels(labels);
        database.insert_runs("in_file", runs(files.iter().map(|&(start, _)| start).zip(first_file..), first_file));
        database.insert_runs("in_function", runs(starts.iter().map(|&start| (start, start)), first_file));
        CodeGraph { database, spans, files, limits }
    }

    fn spans(&self) -> Vec<Span> {
        let mut spans = Vec::with_capacity(self.code_nodes as usize);
        self.fragments.iter().for_each(|fragment| spans.extend(fragment.nodes.iter().map(|node| node.span)));
        spans
    }

    fn node(&self, (function, local): Foreign) -> Node {
        self.starts[function] + local.raw()
    }

    fn edges(&self) -> Vec<Vec<(Node, Node)>> {
        let mut counts = vec![0; Relation::ALL.len()];
        for fragment in &self.fragments {
            let relations = fragment.edges.iter().map(|edge| edge.0).chain(fragment.links.iter().map(|link| link.0));
            relations.for_each(|relation| counts[relation as usize] += 1);
            counts[Relation::Copy as usize] += fragment.defaults.len();
        }
        let mut edges: Vec<_> = counts.into_iter().map(Vec::with_capacity).collect();
        for (id, fragment) in self.fragments.iter_enumerated() {
            let start = self.starts[id];
            for &(relation, from, to) in &fragment.edges {
                edges[relation as usize].push((start + from.raw(), start + to.raw()));
            }
            for &(relation, from, to) in &fragment.links {
                edges[relation as usize].push((self.node(from), self.node(to)));
            }
            // A default value reaches its parameter only if some call leaves the argument out.
            for &(value, index) in &fragment.defaults {
                if self.callers[id].may_omit(index) {
                    edges[Relation::Copy as usize]
                        .push((start + value.raw(), self.node((id, Local::formal(index + 1)))));
                }
            }
        }
        edges
    }

    fn sets(&self) -> Vec<(&'static str, NodeSet)> {
        let mut traits = vec![NodeSet::new(); Trait::ALL.len()];
        let mut roles = FxHashMap::<Name, NodeSet>::default();
        for (id, fragment) in self.fragments.iter_enumerated() {
            for (local, node) in fragment.nodes.iter_enumerated() {
                for which in node.traits.iter() {
                    traits[which as usize].insert(self.node((id, local)));
                }
            }
            for &(node, role) in &fragment.roles {
                roles.entry(role).or_default().insert(self.node(node));
            }
        }
        let roles = roles.into_iter().map(|(role, nodes)| (role.as_str(), nodes));
        Trait::ALL.iter().map(|which| which.name()).zip(traits).chain(roles).collect()
    }

    fn labels(&self) -> Labels {
        let count: usize = self.fragments.iter().map(|fragment| fragment.labels.len()).sum();
        let (mut table, mut bearers) = (Vec::new(), Vec::with_capacity(count + count / 8));
        let mut indexes = FxHashMap::default();
        let mut add = |node: Node, kind: LabelKind, text: Name| {
            let index = *indexes.entry((text.as_char_ptr(), kind)).or_insert_with(|| {
                table.push((Cow::Borrowed(text.as_str()), kind));
                table.len() as u32 - 1
            });
            bearers.push((index, node));
        };
        for (id, fragment) in self.fragments.iter_enumerated() {
            fragment.labels.iter().for_each(|&(local, kind, text)| add(self.node((id, local)), kind, text));
        }
        // A file is known by every tail of its path, so that a rule need not know where the scan started.
        for (&(_, path), node) in self.files.iter().zip(self.code_nodes..) {
            let tails = path.match_indices('/').map(|(slash, _)| Name::from(&path[slash + 1..]));
            tails.chain([path]).for_each(|tail| add(node, LabelKind::String, tail));
        }
        Labels::new(table, bearers)
    }

    fn shared_places(&self, node_count: Node) -> SharedPlaces {
        let mut shared = SharedPlaces::new(node_count);
        let accesses =
            || self.fragments.iter_enumerated().flat_map(|(id, it)| it.accesses.iter().map(move |it| (id, it)));
        for (_, access) in accesses() {
            if let Access::Alias(paths) = access {
                shared.alias(&paths[0], &paths[1]);
            }
        }
        for (id, access) in accesses() {
            if let Access::Write(path, writer, unless) = access
                && self.callers[id].need_write(*unless)
            {
                shared.write(path, self.node((id, *writer)));
            }
        }
        for (id, access) in accesses() {
            if let Access::Read(path, reader, unless) = access
                && self.callers[id].need_read(*unless)
            {
                shared.read(path, self.node((id, *reader)));
            }
        }
        shared
    }
}
