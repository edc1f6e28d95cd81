//! What the general tier runs on: the values of QL, its built-ins and aggregates, and the limits of a run.
//!
//! A query that does not fit the linear plan is a [`Query`], which is data, and an [`Evaluate`] function, which the
//! compiler generates. No text of the user's is in that function.
//!
//! This crate is internal to StarLang. It knows nothing of QL's syntax, of the code graph or of ascent.

mod aggregate;
pub mod builtin;
mod query;
mod run;
mod table;
mod tables;
mod value;

pub use aggregate::{Aggregate, Group};
pub use query::{External, Input, Property, Query, Selection, message};
pub use run::{Code, Evaluate, Limits, Queries, Stopped, serve};
pub use table::Table;
pub use tables::{Index, Tables};
pub use value::{Kind, Value};
