//! The back ends that turn a program into source code.

pub mod rust;
