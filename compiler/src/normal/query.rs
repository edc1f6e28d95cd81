//! What a QL query is besides its rules in the plan.

use starlang_dl_general::Query;

/// A compiled `.ql` file.
#[derive(Debug, Clone)]
pub struct QlQuery {
    /// What it reads and gives.
    pub data: Query,
    /// Whether it imports `code`.
    pub reads_code: bool,
    /// How it is evaluated.
    pub tier: Tier,
}

/// How a QL query is evaluated.
#[derive(Debug, Clone)]
pub enum Tier {
    /// By the plan alone. Unless it is a rule, each selection is an output of the program, in their order.
    Linear {
        /// For each input of its data, the input of the program that it fills.
        inputs: Vec<String>,
    },
    /// By generated code, to which the plan gives the sets that it can.
    General {
        /// The items of a Rust module.
        code: String,
        /// Why, with the source line of the construct that decided it.
        reason: String,
    },
}
