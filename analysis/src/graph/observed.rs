//! Gathers what the fragments observed at their calls. Few rules ask for it, so equal profiles share one node, and the
//! relations get their final numbers only when they are read.

use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;
use starlang::engine::{Database, LabelKind, Labels, Node};

use super::fragment::Fragment;
use super::profile::{Profile, Tag};
use super::schema::Aspect;
use crate::program::Program;
use crate::resolve::Headers;

const OPERAND_PROFILE: &str = "operand_profile";
const RESULT_PROFILE: &str = "result_profile";
const PART_OF_CALL: &str = "part_of_call";

/// Whether the relation is one of those that are gathered here.
pub(crate) fn is_about_profiles(relation: &str) -> bool {
    [OPERAND_PROFILE, RESULT_PROFILE, PART_OF_CALL].contains(&relation)
        || Aspect::ALL.iter().any(|aspect| aspect.name() == relation)
}

/// Profiles and tags are numbered from zero, until [`Observed::insert`] puts them after the other nodes.
#[derive(Default)]
pub(super) struct Observed {
    pub(super) node_count: Node,
    operands: Vec<(Node, Node)>,
    results: Vec<(Node, Node)>,
    aspects: [Vec<(Node, Node)>; Aspect::ALL.len()],
    labels: Vec<(Node, LabelKind, String)>,
    call_parts: Vec<(Node, Range<Node>)>,
}

impl Observed {
    /// Each fragment comes with the number of its first node.
    pub(super) fn gather<'f>(
        program: &Program,
        headers: &Headers,
        fragments: impl Iterator<Item = (&'f Fragment, Node)>,
    ) -> Self {
        let mut all = Self::default();
        let (mut profiles, mut tags) = (FxHashMap::<Profile, Node>::default(), FxHashMap::<Tag, Node>::default());
        for (fragment, start) in fragments {
            for observation in &fragment.observations {
                let profile = all.node_for(&mut profiles, observation.profile, |all, profile| {
                    for (aspect, tag) in observation.profile.aspects(headers) {
                        let tag = all.node_for(&mut tags, tag, |all, node| {
                            tag.labels(program, headers, |kind, text| all.labels.push((node, kind, text)));
                        });
                        all.aspects[aspect as usize].push((profile, tag));
                    }
                });
                let pairs = if observation.node == observation.call { &mut all.results } else { &mut all.operands };
                pairs.push((start + observation.node.raw(), profile));
            }
            let parts = fragment.call_parts.iter();
            all.call_parts
                .extend(parts.map(|(call, it)| (start + call.raw(), start + it.start.raw()..start + it.end.raw())));
        }
        all
    }

    fn node_for<K: Eq + Hash>(
        &mut self,
        known: &mut FxHashMap<K, Node>,
        key: K,
        describe: impl FnOnce(&mut Self, Node),
    ) -> Node {
        *known.entry(key).or_insert_with(|| {
            let node = self.node_count;
            self.node_count += 1;
            describe(self, node);
            node
        })
    }

    pub(super) fn insert(self, first: Node, database: &mut Database, labels: &mut Labels) {
        let shifted = |pairs: Vec<(Node, Node)>, by: Node| {
            move || pairs.into_iter().map(|(from, to)| (by + from, first + to)).collect()
        };
        database.insert_lazy_edges(OPERAND_PROFILE, shifted(self.operands, 0));
        database.insert_lazy_edges(RESULT_PROFILE, shifted(self.results, 0));
        for (aspect, pairs) in Aspect::ALL.iter().zip(self.aspects) {
            database.insert_lazy_edges(aspect.name(), shifted(pairs, first));
        }
        let parts = self.call_parts.into_iter().flat_map(|(call, parts)| parts.map(move |part| (part, call)));
        database.insert_lazy_edges(PART_OF_CALL, || parts.collect());
        self.labels.into_iter().for_each(|(node, kind, text)| labels.push(first + node, text, kind));
    }
}
