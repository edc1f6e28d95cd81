//! The Ascent back end: an independent evaluator to test and to measure against.

use super::datalog::Datalog;
use crate::normal::Program;

/// Rust source of one `ascent!` item that defines `pub struct Program`, over `u32` nodes.
///
/// Its relations are `in_NAME` for inputs, `lit_N` for the nodes that match literal `N`, `out_NAME` for outputs and
/// `report_N` for reported rules. With `import std.`, `domain` is an input too, and holds every node.
pub fn ascent(program: &Program) -> String {
    let datalog = Datalog::new(program);
    let relations = datalog.relations.iter().map(|relation| {
        let columns = vec!["u32"; relation.arity].join(", ");
        format!("    relation {}({columns});{}\n", relation.name, relation.trailing_comment())
    });
    let clauses = datalog.clauses.iter().map(|clause| format!("    {};\n", clause.spell("<--")));
    let (relations, clauses) = (relations.collect::<String>(), clauses.collect::<String>());
    format!("ascent::ascent! {{\n    pub struct Program;\n\n{relations}\n{clauses}}}\n")
}
