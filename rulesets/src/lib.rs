//! The rule packs that ship with StarLang, compiled to Rust.
//!
//! Each folder of this crate is a pack, and a rule is one `.star` file in it. This crate is internal to StarLang.

starlang::starlang! {
    struct Shipped;
    pack "security", "correctness".
}

/// All shipped packs as one program, so that they share their sub-plans.
pub fn shipped() -> &'static dyn starlang::engine::Program {
    Shipped::program()
}
