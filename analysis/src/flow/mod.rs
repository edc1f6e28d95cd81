//! Flow: an abstract interpretation of each function, callees first, that leaves a fragment of the graph behind.
//!
//! A function is interpreted once, whoever calls it. What it reads of its arguments and writes to them is found lazily
//! and kept in a [summary](summary::Summary), which each call then applies to its own objects. That is what keeps two
//! objects of one class, and two calls of one helper, apart.

mod apply;
mod bind;
mod call;
mod circumstance;
mod collection;
mod control;
mod declare;
mod expr;
mod fold;
mod guard;
mod heap;
mod library;
mod operator;
mod place;
mod pointer;
mod profile;
mod release;
mod schedule;
mod share;
mod state;
mod summary;
mod value;

use std::cell::Cell;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use starlang_dl_ir::{ExprId, Function, Name};

use crate::graph::{Fragment, Front, Local, Merges, Relation, Trait};
use crate::models::Scalar;
use crate::program::{FunctionRef, Program, Unit};
use crate::resolve::{Facts, Resolution, Resolved};
use control::Frame;
use guard::Guards;
use heap::Heap;
pub(crate) use heap::Key;
use schedule::Summaries;
pub(crate) use schedule::trace;
use state::State;
use summary::Summary;
use value::{Shape, Value};

thread_local! {
    /// An empty fragment that has grown already.
    static DRAFT: Cell<Fragment> = Cell::default();
}

/// The interpreter of one function.
struct Flow<'a> {
    program: &'a Program<'a>,
    resolved: &'a Resolved,
    summaries: Summaries<'a>,
    id: FunctionRef,
    unit: &'a Unit<'a>,
    ir: &'a Function,
    facts: &'a Facts,

    fragment: Fragment,
    merges: Merges,
    /// The node of each expression that has been evaluated. A second pass over a loop finds the nodes of the first.
    nodes: IndexVec<ExprId, Option<Local>>,
    /// Whether some edges may have been added twice.
    has_repeated: bool,
    /// See [`Flow::with_stand_in`].
    stand_ins: FxHashMap<Local, Local>,

    heap: Heap,
    state: State,
    /// Whether a callee's write to a shared place is being applied, which the callee has published already.
    is_replaying: bool,
    guards: Guards,
    frames: Vec<Frame>,
    /// Whether this is a `finally` block that a jump passes through.
    is_unwinding: bool,
    /// The state at the end of each loop's body, for when an outer loop comes round again.
    back_edges: FxHashMap<ExprId, State>,
    /// The states in which the function returns, joined.
    returned: State,
    /// What it throws and does not catch.
    thrown: Front,
}

impl<'a> Flow<'a> {
    fn run(
        program: &'a Program<'a>,
        resolved: &'a Resolved,
        summaries: Summaries<'a>,
        id: FunctionRef,
    ) -> (Fragment, Summary) {
        let ir = program.function(id);
        let mut flow = Self {
            program,
            resolved,
            summaries,
            id,
            unit: program.unit_of(id),
            ir,
            facts: &resolved.facts[id],
            fragment: DRAFT.take(),
            merges: Merges::default(),
            nodes: ir.exprs.iter().map(|_| None).collect(),
            has_repeated: false,
            stand_ins: FxHashMap::default(),
            is_unwinding: false,
            heap: Heap::new(ir.variables.len()),
            state: State::live(),
            is_replaying: false,
            guards: Guards::default(),
            frames: Vec::new(),
            back_edges: FxHashMap::default(),
            returned: State::dead(),
            thrown: Front::Empty,
        };
        flow.declare();
        if let Some(body) = ir.body {
            flow.expr(body);
            flow.leave(Value::NULL, Some(false));
        }
        flow.state = flow.returned.take();
        flow.publish_objects();
        let summary = flow.summarize();
        let fragment = flow.fragment.take_exact();
        DRAFT.set(flow.fragment);
        (fragment, summary)
    }

    fn resolution(&self, expr: ExprId) -> Option<&'a Resolution> {
        self.facts.resolutions.get(expr)
    }

    /// The expression's node, and whether it is new.
    fn node(&mut self, expr: ExprId) -> (Local, bool) {
        if let Some(node) = self.nodes[expr] {
            self.has_repeated = true;
            return (node, false);
        }
        let node = self.fragment.node(self.ir.spans[expr]);
        // It is a number, and text, until it is seen to hold something else.
        self.fragment.mark(node, Trait::Numeric);
        self.fragment.mark(node, Trait::Textual);
        self.nodes[expr] = Some(node);
        (node, true)
    }

    /// The value of a node that was just evaluated.
    fn at(&mut self, node: Local, shape: Shape) -> Value {
        for (which, scalar) in [(Trait::Numeric, Scalar::Number), (Trait::Textual, Scalar::Text)] {
            if shape.scalar() != Some(scalar) {
                self.fragment.nodes[node].traits.set(which, false);
            }
        }
        Value::new(node.into(), shape)
    }

    fn connect(&mut self, relation: Relation, from: Front, to: Local) {
        self.merges.connect(&mut self.fragment, relation, from, to);
    }

    fn node_of(&mut self, front: Front) -> Option<Local> {
        self.merges.node_of(&mut self.fragment, front)
    }

    /// A new internal node, reached from the front.
    fn relay(&mut self, relation: Relation, from: Front) -> Local {
        let node = self.fragment.hidden();
        self.connect(relation, from, node);
        node
    }

    /// The node, and if it is a call, an internal one that shares its position as an operand or a returned value and
    /// nothing else. That is how `Taint` tells a sink that means the call from one that means its value.
    fn with_stand_in(&mut self, node: Local) -> impl Iterator<Item = Local> + use<> {
        let stand_in = self.fragment.nodes[node].traits.has(Trait::Call).then(|| {
            *self.stand_ins.entry(node).or_insert_with(|| {
                let stand_in = self.fragment.hidden();
                self.fragment.edge(Relation::StandsFor, stand_in, node);
                stand_in
            })
        });
        [node].into_iter().chain(stand_in)
    }

    fn cast_as(&mut self, node: Local, role: Name) {
        self.fragment.roles.push(((self.id, node), role));
    }
}
