//! The places through which kinds travel between functions.

use rustc_hash::FxHashMap;
use starlang_dl_ir::Name;

use super::kind::{Group, Kind, Kinds};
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

pub(super) type Slots = FxHashMap<Slot, Held>;

/// What a slot holds.
///
/// A slot that is sent too many kinds of one group belongs to a generic helper, such as a `map` or a cache. Passing a
/// sample of them on would mix up all of the helper's callers, and soon the whole program. So the slot closes to that
/// group, and holds none of it.
#[derive(Debug, Default)]
pub(super) struct Held {
    pub(super) kinds: Kinds,
    /// One bit for each group.
    closed: u8,
}

impl Slot {
    fn room(self, group: Group) -> usize {
        match (group, self) {
            (Group::Function, Self::Unkeyed(_) | Self::Anything(_)) => 24,
            (Group::Function, _) | (Group::Declared, _) => 6,
            (Group::Instance | Group::Library, _) => 5,
            (Group::Object, _) => 4,
            (Group::Unmodelled, _) => 2,
        }
    }
}

impl Held {
    pub(super) fn is_closed_to(&self, group: Group) -> bool {
        self.closed >> group as u8 & 1 == 1
    }

    pub(super) fn is_news(&self, kind: Kind) -> bool {
        !self.is_closed_to(kind.group()) && !self.kinds.contains(kind)
    }

    pub(super) fn receive(&mut self, slot: Slot, kind: Kind) {
        let group = kind.group();
        if self.kinds.count(group) < slot.room(group) {
            self.kinds.insert(kind);
        } else {
            self.kinds.retain(|held| held.group() != group);
            self.closed |= 1 << group as u8;
        }
    }
}
