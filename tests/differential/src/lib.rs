//! Seeded random programs and facts, on which four evaluators must agree: the interpreter, generated Rust, generated
//! Ascent, and a naive reading of the source rules that shares no code with the compiler.
//!
//! The build script compiles one batch of programs. The interpreter is tried on many more.

#![cfg(test)]

mod agree;
mod facts;
mod naive;
mod random;
mod source;

/// The programs that the build script compiled.
mod batch {
    use starlang::engine::Program;

    use crate::facts::{Facts, Outputs};

    pub(crate) struct Compiled {
        pub(crate) seed: u64,
        pub(crate) program: fn() -> &'static dyn Program,
        /// Runs it through the type that a user of the macro gets.
        pub(crate) generated: fn(&Facts) -> Outputs,
        /// Present for some only, since Ascent programs are slow to compile.
        pub(crate) ascent: Option<fn(&Facts) -> Outputs>,
    }

    include!(concat!(env!("OUT_DIR"), "/batch.rs"));
}
