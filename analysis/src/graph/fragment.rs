//! One function's part of the code graph, with nodes numbered from zero.

use std::ops::Range;

use index_vec::{IndexVec, define_index_type};
use smallvec::SmallVec;
use starlang::engine::LabelKind;
use starlang_dl_ir::{Name, Span};

use super::profile::Observation;
use super::schema::{Relation, Trait, Traits};
use crate::Budget;
use crate::flow::Key;
use crate::program::FunctionRef;

define_index_type! {
    /// A node of a fragment.
    pub(crate) struct Local = u32;
}

/// The first nodes of a fragment are fixed, so that a caller can link to them before the fragment exists.
impl Local {
    pub(crate) const DECLARATION: Self = Self::from_raw_unchecked(0);
    pub(crate) const RESULT: Self = Self::from_raw_unchecked(1);

    /// Position 0 is the receiver. A top level has no parameters, and its module's classes in their place.
    pub(crate) fn formal(position: usize) -> Self {
        Self::new(2 + position)
    }
}

/// A node of any fragment.
pub(crate) type Foreign = (FunctionRef, Local);

#[derive(Debug, Clone, Copy)]
pub(crate) struct Node {
    pub(crate) span: Span,
    pub(crate) traits: Traits,
}

/// A global, a captured variable or the instances of a class, and the keys that lead from there to a value.
pub(crate) type SharedPath = SmallVec<[Key; 2]>;

/// A use of a place that outlives calls.
#[derive(Debug)]
pub(crate) enum Access {
    Read(SharedPath, Local, Unless),
    Write(SharedPath, Local, Unless),
    /// The first place was given the object that is in the second.
    Alias(Box<[SharedPath; 2]>),
}

/// What makes a shared access needless, or harmful.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unless {
    Never,
    /// Every caller supplies the captured variables itself.
    CapturesBound,
    /// Every caller supplies the receiver, and takes what is written to it.
    ReceiverBound,
    /// The constructor's class is made in many places. Its instances are values, which have nothing in common.
    WidelyMade,
}

/// What one call told its callee.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Invocation {
    pub(crate) callee: FunctionRef,
    pub(crate) binds_captures: bool,
    pub(crate) binds_receiver: bool,
    /// One bit for each parameter that got no argument.
    pub(crate) omitted: u64,
}

#[derive(Debug, Default)]
pub(crate) struct Fragment {
    pub(crate) nodes: IndexVec<Local, Node>,
    pub(crate) edges: Vec<(Relation, Local, Local)>,
    pub(crate) links: Vec<(Relation, Foreign, Foreign)>,
    pub(crate) labels: Vec<(Local, LabelKind, Name)>,
    pub(crate) roles: Vec<(Foreign, Name)>,
    pub(crate) accesses: Vec<Access>,
    pub(crate) invocations: Vec<Invocation>,
    /// The default value of a parameter, and that parameter's index.
    pub(crate) defaults: Vec<(Local, usize)>,
    pub(crate) observations: Vec<Observation>,
    /// Each call, with the internal nodes that it made.
    pub(crate) call_parts: Vec<(Local, Range<Local>)>,
    pub(crate) exhausted: Vec<Budget>,
}

impl Fragment {
    pub(crate) fn node(&mut self, span: Span) -> Local {
        self.nodes.push(Node { span, traits: Traits::default() })
    }

    pub(crate) fn hidden(&mut self) -> Local {
        self.node(Span::HIDDEN)
    }

    pub(crate) fn mark(&mut self, node: Local, which: Trait) {
        self.nodes[node].traits.set(which, true);
    }

    pub(crate) fn edge(&mut self, relation: Relation, from: Local, to: Local) {
        self.edges.push((relation, from, to));
    }

    pub(crate) fn name(&mut self, node: Local, name: Name) {
        self.labels.push((node, LabelKind::Name, name));
    }

    pub(crate) fn exhaust(&mut self, budget: Budget) {
        if !self.exhausted.contains(&budget) {
            self.exhausted.push(budget);
        }
    }

    /// Moves the contents to a fragment with no room to spare, and keeps the room here for the next function.
    pub(crate) fn take_exact(&mut self) -> Self {
        fn exact<T>(list: &mut Vec<T>) -> Vec<T> {
            let mut exact = Vec::with_capacity(list.len());
            exact.append(list);
            exact
        }
        Self {
            nodes: exact(&mut self.nodes.raw).into(),
            edges: exact(&mut self.edges),
            links: exact(&mut self.links),
            labels: exact(&mut self.labels),
            roles: exact(&mut self.roles),
            accesses: exact(&mut self.accesses),
            invocations: exact(&mut self.invocations),
            defaults: exact(&mut self.defaults),
            observations: exact(&mut self.observations),
            call_parts: exact(&mut self.call_parts),
            exhausted: exact(&mut self.exhausted),
        }
    }

    /// Removes what going over the same code twice added twice.
    pub(crate) fn deduplicate(&mut self) {
        let key = |&(relation, from, to): &(Relation, Local, Local)| {
            u128::from(to.raw()) << 64 | u128::from(from.raw()) << 32 | relation as u128
        };
        // Edges come in long sorted runs, which a stable sort makes use of.
        self.edges.sort_by_key(key);
        self.edges.dedup();
        self.links.sort_unstable();
        self.links.dedup();
        self.observations.sort_by_key(|it| (it.call, it.node));
        self.observations.dedup_by(|later, first| {
            let is_repeated = (later.call, later.node) == (first.call, first.node);
            if is_repeated {
                first.profile.meet(later.profile);
            }
            is_repeated
        });
    }
}

/// The nodes that a value was last seen at: none, one, or a merge of two fronts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Front {
    #[default]
    Empty,
    Node(Local),
    Merge(u32),
}

impl From<Local> for Front {
    fn from(node: Local) -> Self {
        Self::Node(node)
    }
}

#[derive(Debug, Clone, Copy)]
enum Merge {
    Unused(Front, Front),
    UsedOnce(Front, Front),
    Built(Local),
}

/// Merges that become nodes only when they are needed twice. Most are never needed, and most of the rest once.
#[derive(Debug, Default)]
pub(crate) struct Merges(Vec<Merge>);

impl Merges {
    pub(crate) fn merge(&mut self, left: Front, right: Front) -> Front {
        match (left, right) {
            (Front::Empty, only) | (only, Front::Empty) => only,
            _ if left == right => left,
            _ => {
                self.0.push(Merge::Unused(left, right));
                Front::Merge(self.0.len() as u32 - 1)
            }
        }
    }

    /// Adds an edge to `to` from every node of the front.
    pub(crate) fn connect(&mut self, fragment: &mut Fragment, relation: Relation, from: Front, to: Local) {
        let mut pending = SmallVec::<[_; 8]>::from_slice(&[(relation, from, to)]);
        while let Some((relation, from, to)) = pending.pop() {
            match from {
                Front::Empty => {}
                Front::Node(from) if from == to => {}
                Front::Node(from) => fragment.edge(relation, from, to),
                Front::Merge(index) => match self.0[index as usize] {
                    Merge::Built(node) => fragment.edge(relation, node, to),
                    Merge::Unused(left, right) => {
                        self.0[index as usize] = Merge::UsedOnce(left, right);
                        pending.extend([(relation, right, to), (relation, left, to)]);
                    }
                    Merge::UsedOnce(left, right) => {
                        let node = fragment.hidden();
                        self.0[index as usize] = Merge::Built(node);
                        pending.extend([
                            (relation, from, to),
                            (Relation::Copy, right, node),
                            (Relation::Copy, left, node),
                        ]);
                    }
                },
            }
        }
    }

    /// One node that stands for the whole front.
    pub(crate) fn node_of(&mut self, fragment: &mut Fragment, front: Front) -> Option<Local> {
        match front {
            Front::Empty => None,
            Front::Node(node) => Some(node),
            Front::Merge(index) => Some(match self.0[index as usize] {
                Merge::Built(node) => node,
                Merge::Unused(left, right) | Merge::UsedOnce(left, right) => {
                    let node = fragment.hidden();
                    self.0[index as usize] = Merge::Built(node);
                    self.connect(fragment, Relation::Copy, left, node);
                    self.connect(fragment, Relation::Copy, right, node);
                    node
                }
            }),
        }
    }
}
