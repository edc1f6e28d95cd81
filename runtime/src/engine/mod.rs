//! What generated code, the interpreter and the checker are built on. It may change in any release.

mod adjacency;
mod database;
mod fixpoint;
mod labels;
mod lane_table;
mod lanes;
mod literal;
mod node_set;
mod program;
mod sets;
mod sweep;
mod trace;
mod worklist;

use std::borrow::Cow;

pub use crate::facts::Facts;
pub use adjacency::{Adjacency, Direction};
pub use database::Database;
pub use fixpoint::{Gate, Relation};
pub use labels::{LabelKind, Labels};
pub use lanes::Lanes;
pub use literal::Literal;
pub use node_set::{Members, Node, NodeSet};
pub use program::{Evaluation, Output, Program, Root, Rule, Severity, Tables};
pub use sets::{SetId, Sets, Term};
pub use trace::{Origin, TraceRule};

/// A text that generated code borrows and the interpreter owns.
pub type Text = Cow<'static, str>;

/// A list that generated code borrows and the interpreter owns.
pub type Table<T> = Cow<'static, [T]>;
