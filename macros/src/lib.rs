//! The starlang! macro.
