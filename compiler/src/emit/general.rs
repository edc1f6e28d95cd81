//! The Rust for the queries of the general tier.

use std::fmt::Write;

use crate::normal::{QlQuery, Tier};

/// A module for each of `queries` that needs the general tier, and `CODE`, which lists their functions in order.
///
/// It depends on the crates `ascent` and `starlang-dl-general`.
pub fn general<'a>(queries: impl IntoIterator<Item = &'a QlQuery>) -> String {
    let (mut modules, mut functions) = (String::new(), Vec::new());
    for query in queries {
        let Tier::General { code, .. } = &query.tier else { continue };
        let items: String = code.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect();
        _ = writeln!(modules, "#[allow(warnings)]\nmod query_{} {{\n{items}}}\n", functions.len());
        functions.push(format!("query_{}::evaluate", functions.len()));
    }
    format!("{modules}static CODE: &[starlang_dl_general::Evaluate] = &[{}];\n", functions.join(", "))
}
