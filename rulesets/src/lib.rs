//! The rule packs that ship with StarLang, compiled to Rust and as text.
//!
//! Each folder of this crate is a pack, and a rule is one `.star` file in it. This crate is internal to StarLang.

starlang::starlang! {
    struct Shipped;
    pack "security", "correctness".
}

/// The packs that run by default, as one program, so that they share their sub-plans.
pub fn shipped() -> &'static dyn starlang::engine::Program {
    Shipped::program()
}

/// The text of a shipped pack, without its fixtures.
#[derive(Debug)]
pub struct Pack {
    /// What the command line calls it.
    pub name: &'static str,
    /// The path and the text of each rule file, sorted by path.
    pub files: &'static [(&'static str, &'static str)],
}

/// Every shipped pack, sorted by name.
pub static PACKS: &[Pack] = include!(concat!(env!("OUT_DIR"), "/packs.rs"));
