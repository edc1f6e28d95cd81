//! Interned strings.
//!
//! The table that all threads share takes a lock and a cache miss for each lookup. Code repeats its names, so each thread
//! keeps the latest answers in front of it.

use std::cell::RefCell;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

/// An interned string. Names compare and hash in constant time, and order as their text does.
pub type Name = ustr::Ustr;

const RECENT: usize = 1 << 12;

thread_local! {
    static NAMES: RefCell<Vec<Option<Name>>> = RefCell::new(vec![None; RECENT]);
    /// An owner, a member, and the two joined.
    static JOINS: RefCell<Vec<Option<[Name; 3]>>> = RefCell::new(vec![None; RECENT]);
}

/// As `Name::from`, and faster for a text that this thread has met lately.
pub fn intern(text: &str) -> Name {
    NAMES.with_borrow_mut(|names| match &mut names[FxBuildHasher.hash_one(text) as usize % RECENT] {
        Some(name) if name.as_str() == text => *name,
        slot => *slot.insert(text.into()),
    })
}

/// `owner.member`, or `member` alone where the owner is empty.
pub fn join(owner: Name, member: Name) -> Name {
    let index = FxBuildHasher.hash_one((owner.as_char_ptr(), member.as_char_ptr())) as usize % RECENT;
    JOINS.with_borrow_mut(|joins| match joins[index] {
        Some([left, right, joined]) if (left, right) == (owner, member) => joined,
        _ => {
            let joined = if owner.is_empty() { member } else { [&owner, ".", &member].concat().into() };
            joins[index] = Some([owner, member, joined]);
            joined
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn more_names_than_a_thread_remembers_stay_apart() {
        for number in (0..3 * RECENT).chain(0..RECENT) {
            let member = intern(&format!("m{number}"));
            assert_eq!(member, format!("m{number}"));
            assert_eq!(join(intern("owner"), member), format!("owner.m{number}"));
            assert_eq!(join(Name::default(), member), member);
        }
    }
}
