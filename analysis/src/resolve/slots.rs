//! The places through which kinds travel between functions.

use rustc_hash::FxHashMap;
use starlang_dl_ir::Name;

use super::kind::{Kind, Kinds};
use crate::program::{FunctionRef, VariableRef};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    Variable(VariableRef),
    Result(FunctionRef),
    Member(Kind, Name),
    /// What is stored in an object under an unknown key.
    Unkeyed(Kind),
    /// What is stored in an object under any key.
    Anything(Kind),
}

pub(super) type Slots = FxHashMap<Slot, Kinds>;
