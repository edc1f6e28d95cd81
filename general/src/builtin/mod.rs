//! Those of QL's built-in predicates that are more than one call of Rust's library.

pub mod date;
pub mod dialect;
pub mod number;
pub mod pattern;
pub mod text;

use crate::Value;

/// The results of a built-in, as values.
#[inline]
pub fn each<T: Into<Value>>(results: impl IntoIterator<Item = T>) -> impl Iterator<Item = Value> {
    results.into_iter().map(Into::into)
}

/// The rows, each once.
pub fn distinct<const N: usize>(mut rows: Vec<[Value; N]>) -> Vec<[Value; N]> {
    rows.sort_unstable();
    rows.dedup();
    rows
}
