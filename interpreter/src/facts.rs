//! Facts whose nodes are strings, as in `.facts` files.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use starlang::engine::{Database, LabelKind, Labels, Node, NodeSet};

/// Builds a database from string-valued facts. The active domain is every value that was inserted.
#[derive(Debug, Default)]
pub struct TextFacts {
    values: IndexSet<Box<str>>,
    sets: BTreeMap<String, NodeSet>,
    edges: BTreeMap<String, Vec<(Node, Node)>>,
}

impl TextFacts {
    /// Adds `values` to the unary input `name`.
    pub fn extend_set<'a>(&mut self, name: &str, values: impl IntoIterator<Item = &'a str>) {
        let nodes = values.into_iter().map(|value| intern(&mut self.values, value));
        self.sets.entry(name.to_owned()).or_default().extend(nodes);
    }

    /// Adds `pairs` to the binary input `name`.
    pub fn extend_edges<'a>(&mut self, name: &str, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) {
        let pairs = pairs.into_iter().map(|(a, b)| (intern(&mut self.values, a), intern(&mut self.values, b)));
        self.edges.entry(name.to_owned()).or_default().extend(pairs);
    }

    /// The database, in which each node bears its own text as a value, and the way back from nodes to texts.
    pub fn finish(self) -> (Database, Values) {
        let mut database = Database::new(self.values.len());
        self.sets.into_iter().for_each(|(name, nodes)| database.insert_set(name, nodes));
        self.edges.into_iter().for_each(|(name, pairs)| database.insert_edges(name, pairs));
        let mut labels = Labels::default();
        for (node, value) in (0..).zip(&self.values) {
            labels.push(node, value.to_string(), kind_of(value));
        }
        database.set_labels(labels);
        (database, Values(self.values.into_iter().collect()))
    }
}

fn intern(values: &mut IndexSet<Box<str>>, value: &str) -> Node {
    values.get_index_of(value).unwrap_or_else(|| values.insert_full(value.into()).0) as Node
}

/// Text literals match a value of any kind, so the kind only decides what `0` and `true` match.
fn kind_of(value: &str) -> LabelKind {
    match value {
        "true" | "false" => LabelKind::Boolean,
        _ if value.parse::<f64>().is_ok_and(f64::is_finite) => LabelKind::Number,
        _ => LabelKind::String,
    }
}

/// The text of each node.
#[derive(Debug)]
pub struct Values(Vec<Box<str>>);

impl Values {
    /// The texts of `nodes`, in the order in which they were first inserted.
    pub fn texts<'a>(&'a self, nodes: &'a NodeSet) -> impl Iterator<Item = &'a str> {
        nodes.iter().map(|node| &*self.0[node as usize])
    }
}
