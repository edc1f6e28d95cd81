//! Seeded mutations of the project's own samples, and what must hold for any text at all.
//!
//! The targets in `fuzz/` search the same ground for as long as they are left to.

#![cfg(test)]

mod code;
mod mutate;
mod rules;
mod samples;
