//! What all the calls of a function have in common, which decides whether its uses of shared places count.

use index_vec::IndexVec;
use starlang_dl_ir::FunctionKind;

use super::fragment::{Fragment, Unless};
use crate::program::{ClassRef, FunctionRef, Program};
use crate::resolve::Headers;

/// A class that is constructed in more places is one of values, whose instances have nothing in common.
const MAX_MAKERS: usize = 4;
/// A function that is reached along more chains of at most [`CHAIN_LENGTH`] calls is a general helper, such as a logger
/// or a cache. What it stores in a shared place would join all of its callers.
const MAX_CHAINS: u32 = 24;
const CHAIN_LENGTH: usize = 4;

type Table<T> = IndexVec<FunctionRef, T>;

#[derive(Clone, Copy)]
pub(super) struct Callers {
    binds_captures: bool,
    binds_receiver: bool,
    /// One bit for each parameter that some call leaves out.
    omitted: u64,
    is_widely_made: bool,
    is_general: bool,
}

impl Callers {
    const NONE: Self =
        Self { binds_captures: true, binds_receiver: true, omitted: 0, is_widely_made: false, is_general: false };
    /// A function that the program never calls is an entry point, which anything may call in any way.
    const UNKNOWN: Self = Self { binds_captures: false, binds_receiver: false, omitted: u64::MAX, ..Self::NONE };

    pub(super) fn of_all(program: &Program, headers: &Headers, fragments: &Table<Fragment>) -> Table<Self> {
        let family_of = |function: FunctionRef, kinds: &[FunctionKind]| {
            let info = &program.functions[function];
            info.owner.filter(|_| kinds.contains(&info.ir.kind)).map(|class| headers.family(program, class))
        };
        let mut all: Table<Option<Self>> = fragments.iter().map(|_| None).collect();
        let mut makers: IndexVec<ClassRef, usize> = program.classes.iter().map(|_| 0).collect();
        let mut last_caller: Table<Option<FunctionRef>> = fragments.iter().map(|_| None).collect();
        let mut calls = Vec::new();
        for (caller, fragment) in fragments.iter_enumerated() {
            for call in fragment.invocations.iter().filter(|call| call.callee != caller) {
                let known = all[call.callee].get_or_insert(Self::NONE);
                known.binds_captures &= call.binds_captures;
                known.binds_receiver &= call.binds_receiver;
                known.omitted |= call.omitted;
                if let Some(family) = family_of(call.callee, &[FunctionKind::Constructor]) {
                    makers[family] += 1;
                }
                if last_caller[call.callee].replace(caller) != Some(caller) {
                    calls.push((caller, call.callee));
                }
            }
        }
        let chains = count_chains(fragments.len(), &calls);
        let complete = |(function, callers): (FunctionRef, Option<Self>)| {
            let family = family_of(function, &[FunctionKind::Constructor, FunctionKind::Initializer]);
            Self {
                is_widely_made: family.is_some_and(|family| makers[family] > MAX_MAKERS),
                is_general: chains[function] > MAX_CHAINS,
                ..callers.unwrap_or(Self::UNKNOWN)
            }
        };
        all.into_iter_enumerated().map(complete).collect()
    }

    pub(super) fn may_omit(self, parameter: usize) -> bool {
        self.omitted >> parameter.min(63) & 1 == 1
    }

    pub(super) fn need_read(self, unless: Unless) -> bool {
        match unless {
            Unless::Never => true,
            Unless::CapturesBound => !self.binds_captures,
            Unless::ReceiverBound => !self.binds_receiver,
            Unless::WidelyMade => !self.is_widely_made,
        }
    }

    pub(super) fn need_write(self, unless: Unless) -> bool {
        !self.is_general && self.need_read(unless)
    }
}

fn count_chains(functions: usize, calls: &[(FunctionRef, FunctionRef)]) -> Table<u32> {
    (0..CHAIN_LENGTH).fold(Table::from_vec(vec![0; functions]), |shorter: Table<u32>, _| {
        let mut chains = Table::from_vec(vec![0_u32; functions]);
        for &(caller, callee) in calls {
            chains[callee] = chains[callee].saturating_add(shorter[caller].max(1));
        }
        chains
    })
}
