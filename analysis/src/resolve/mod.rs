//! Names, types and calls: a flow-insensitive analysis of the whole program that gives the flow analysis its call graph.
//!
//! Each function is inferred by itself against a table of [slots](slots::Slot). A round infers, in parallel, the
//! functions whose slots changed, and then merges what they wrote in program order; so the result does not depend on
//! the number of threads. Declared types cut most of that short: typed code settles in its first round.

mod assign;
mod calls;
mod classes;
mod facts;
mod headers;
mod infer;
mod kind;
mod library;
mod lookup;
mod slots;
mod structural;
mod typing;

use index_vec::IndexVec;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Budget;
use crate::program::{ClassRef, FunctionRef, Program};
pub(crate) use facts::{Facts, Holder, MAX_SUMMARIZED_TARGETS, Marker, Place, Resolution, Target};
pub(crate) use headers::{ClassMarkers, Headers};
use infer::{Inference, Inferred};
use kind::Kind;
use lookup::Lookup;
use slots::Slots;
pub(crate) use typing::{TypeName, Typing};

/// Each round takes kinds one call or one field further.
const MAX_ROUNDS: usize = 40;
/// After so many rounds, a kind that is in so many slots goes no further. Whatever is still spreading that widely got
/// there through a mix-up in some generic helper.
const FREE_ROUNDS: usize = 5;
const MAX_SPREAD: usize = 48;

pub(crate) struct Resolved {
    pub(crate) headers: Headers,
    pub(crate) facts: IndexVec<FunctionRef, Facts>,
    pub(crate) markers: IndexVec<ClassRef, ClassMarkers>,
    /// The classes whose code uses an instance of a class around them.
    pub(crate) inner_classes: FxHashSet<ClassRef>,
    pub(crate) exhausted: Vec<(FunctionRef, Budget)>,
}

pub(crate) fn resolve(program: &Program) -> Resolved {
    let mut solver = Solver {
        program,
        headers: Headers::blank(program),
        slots: Slots::default(),
        inferred: program.functions.iter().map(|_| Inferred::default()).collect(),
        spread: FxHashMap::default(),
        may_guess: false,
        exhausted: Vec::new(),
    };
    // Supertypes are named through imports, and nested types through supertypes.
    let top_levels: Vec<_> = program.units.iter().map(|unit| unit.top_level()).collect();
    for _ in 0..2 {
        solver.settle(top_levels.clone());
        solver.refine_headers();
    }
    solver.settle(program.functions.indices().collect());
    if program.units.iter().any(|unit| !unit.conventions.nominal) {
        let stale = solver.refine_headers();
        solver.settle(stale);
    }
    // Guessing comes last, when it is plain which receivers will stay unknown.
    solver.may_guess = true;
    solver.settle(program.functions.indices().filter(|&function| solver.inferred[function].could_guess).collect());

    let Solver { headers, slots, inferred, mut exhausted, .. } = solver;
    let cut = inferred.iter_enumerated().filter(|(_, inferred)| inferred.is_cut);
    exhausted.extend(cut.map(|(function, _)| (function, Budget::Callees)));
    let markers = headers.markers(program, &slots);
    let facts = inferred.into_iter().map(|inferred| inferred.facts).collect();
    Resolved { inner_classes: inner_classes(program, &facts), headers, facts, markers, exhausted }
}

fn inner_classes(program: &Program, facts: &IndexVec<FunctionRef, Facts>) -> FxHashSet<ClassRef> {
    let uses = facts.raw.par_iter().enumerate().flat_map_iter(|(index, facts)| {
        let function = FunctionRef::new(index);
        let own = program.function(function).class.map(|class| program.unit_of(function).class(class));
        let outers = facts.resolutions.values().filter_map(|resolution| match resolution.place? {
            Place::Holder(Holder::Enclosing(outer)) | Place::Field(Holder::Enclosing(outer), _) => Some(outer),
            _ => None,
        });
        outers.flat_map(move |outer| {
            std::iter::successors(own, |&class| program.outer_class(class)).take_while(move |&class| class != outer)
        })
    });
    uses.collect()
}

struct Solver<'a> {
    program: &'a Program<'a>,
    headers: Headers,
    slots: Slots,
    inferred: IndexVec<FunctionRef, Inferred>,
    /// How many slots each kind has been sent to.
    spread: FxHashMap<Kind, usize>,
    may_guess: bool,
    exhausted: Vec<(FunctionRef, Budget)>,
}

impl Solver<'_> {
    /// Returns the functions of the modules whose types changed.
    fn refine_headers(&mut self) -> Vec<FunctionRef> {
        let (headers, changed) = self.headers.refine(self.program, &self.slots);
        self.headers = headers;
        let units = changed.into_iter().map(|module| &self.program.units[module]);
        units.flat_map(|unit| unit.ir.functions.indices().map(|function| unit.function(function))).collect()
    }

    fn settle(&mut self, mut stale: Vec<FunctionRef>) {
        for round in 0..MAX_ROUNDS {
            if stale.is_empty() {
                return;
            }
            stale = self.round(&stale, round < FREE_ROUNDS && !self.may_guess);
        }
        self.exhausted.extend(stale.into_iter().map(|function| (function, Budget::Rounds)));
    }

    /// Returns the functions that read a slot which has changed since.
    fn round(&mut self, stale: &[FunctionRef], is_free: bool) -> Vec<FunctionRef> {
        let infer = |&function: &FunctionRef| {
            let lookup = Lookup::new(self.program, &self.headers, &self.slots, self.program.unit_of(function));
            Inference::run(lookup, function, self.may_guess)
        };
        let results: Vec<Inferred> = stale.par_iter().map(infer).collect();
        let mut changed = FxHashSet::default();
        for (&function, mut result) in stale.iter().zip(results) {
            for (slot, kinds) in std::mem::take(&mut result.writes) {
                let held = self.slots.entry(slot).or_default();
                for kind in kinds.iter() {
                    let spread = self.spread.entry(kind).or_default();
                    if held.is_news(kind) && (is_free || *spread < MAX_SPREAD) {
                        *spread += 1;
                        held.receive(slot, kind);
                        changed.insert(slot);
                    }
                }
            }
            self.inferred[function] = result;
        }
        if changed.is_empty() {
            return Vec::new();
        }
        let all = self.inferred.raw.par_iter().enumerate();
        let readers = all.filter(|(_, inferred)| inferred.reads.iter().any(|slot| changed.contains(slot)));
        readers.map(|(index, _)| FunctionRef::new(index)).collect()
    }
}
