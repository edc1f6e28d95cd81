//! Joins the writes of shared places to their reads, through hub nodes that keep the number of edges linear.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use starlang::engine::Node;

use super::fragment::SharedPath;
use crate::flow::Key;

/// How many aliases one path is followed through.
const MAX_ALIAS_DEPTH: usize = 4;
/// How many places one search may visit. Aliases can multiply paths without end.
const MAX_VISITS: usize = 2_000;
const MAX_TABLE_NAMES: usize = 16;

/// A place in the tree of written paths.
#[derive(Default)]
struct Place {
    children: IndexMap<Key, usize, FxBuildHasher>,
    /// The length of its path.
    depth: usize,
    writers: Vec<Node>,
    aliases: Vec<SharedPath>,
    hub: Option<Node>,
}

impl Place {
    /// Whether what was stored under an unknown key may be under this one. That holds for the names of a global table.
    /// Deeper down, or beside many written names, the unknown key is a cache's and a name that is read is a field.
    fn may_hold_unkeyed(&self, key: Key) -> bool {
        matches!(key, Key::Index(_)) || key.is_element() && self.depth == 1 && self.children.len() <= MAX_TABLE_NAMES
    }
}

pub(super) struct SharedPlaces {
    places: Vec<Place>,
    /// The hub of each path that was read, if anything is written there.
    read: FxHashMap<SharedPath, Option<Node>>,
    pub(super) jumps: Vec<(Node, Node)>,
    /// The number of nodes in the graph, hubs included.
    pub(super) node_count: Node,
}

impl SharedPlaces {
    pub(super) fn new(node_count: Node) -> Self {
        Self { places: vec![Place::default()], read: FxHashMap::default(), jumps: Vec::new(), node_count }
    }

    fn place(&mut self, path: &[Key]) -> &mut Place {
        let mut at = 0;
        for (depth, &key) in (1..).zip(path) {
            let fresh = self.places.len();
            at = *self.places[at].children.entry(key).or_insert(fresh);
            if at == fresh {
                self.places.push(Place { depth, ..Place::default() });
            }
        }
        &mut self.places[at]
    }

    /// All aliases come before any write.
    pub(super) fn alias(&mut self, path: &[Key], original: &SharedPath) {
        let aliases = &mut self.place(path).aliases;
        if path != &original[..] && aliases.len() < MAX_ALIAS_DEPTH && !aliases.contains(original) {
            aliases.push(original.clone());
        }
    }

    /// All writes come before any read.
    pub(super) fn write(&mut self, path: &[Key], writer: Node) {
        let mut pending = vec![(SharedPath::from_slice(path), 0)];
        while let Some((path, depth)) = pending.pop() {
            self.place(&path).writers.push(writer);
            let mut at = 0;
            for (length, key) in path.iter().enumerate().filter(|_| depth < MAX_ALIAS_DEPTH / 2) {
                pending
                    .extend(self.places[at].aliases.iter().map(|alias| (extended(alias, &path[length..]), depth + 1)));
                at = self.places[at].children[key];
            }
        }
    }

    pub(super) fn read(&mut self, path: &SharedPath, reader: Node) {
        let hub = self.read.get(path).copied().unwrap_or_else(|| {
            let hubs: Vec<Node> = self.matches(path).into_iter().map(|place| self.hub(place)).collect();
            let hub = if hubs.len() > 1 { Some(self.gather(&hubs)) } else { hubs.first().copied() };
            self.read.insert(path.clone(), hub);
            hub
        });
        self.jumps.extend(hub.map(|hub| (hub, reader)));
    }

    fn hub(&mut self, place: usize) -> Node {
        self.places[place].hub.unwrap_or_else(|| {
            let writers = self.places[place].writers.clone();
            let hub = if let [only] = writers[..] { only } else { self.gather(&writers) };
            *self.places[place].hub.insert(hub)
        })
    }

    fn gather(&mut self, sources: &[Node]) -> Node {
        let hub = self.node_count;
        self.node_count += 1;
        self.jumps.extend(sources.iter().map(|&source| (source, hub)));
        hub
    }

    /// The written places that a read of this path may see.
    fn matches(&self, path: &SharedPath) -> Vec<usize> {
        let mut found = Vec::new();
        let mut pending = vec![(0, path.clone(), 0)];
        for _ in 0..MAX_VISITS {
            let Some((at, rest, depth)) = pending.pop() else { break };
            let place = &self.places[at];
            let Some((&key, tail)) = rest.split_first() else {
                found.extend((!place.writers.is_empty()).then_some(at));
                continue;
            };
            if depth < MAX_ALIAS_DEPTH {
                pending.extend(place.aliases.iter().map(|alias| (0, extended(alias, &rest), depth + 1)));
            }
            let step = |&child: &usize| (child, SharedPath::from_slice(tail), depth);
            match key {
                Key::Contents => {
                    pending
                        .extend(place.children.values().flat_map(|child| [step(child), (*child, rest.clone(), depth)]));
                }
                Key::Any => {
                    pending.extend(place.children.iter().filter(|(key, _)| key.is_element()).map(|(_, it)| step(it)))
                }
                _ => {
                    let unkeyed = place.children.get(&Key::Any).filter(|_| place.may_hold_unkeyed(key));
                    pending.extend(place.children.get(&key).into_iter().chain(unkeyed).map(step));
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }
}

fn extended(path: &[Key], rest: &[Key]) -> SharedPath {
    path.iter().chain(rest).copied().collect()
}
