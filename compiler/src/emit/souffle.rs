//! The Soufflé back end.

use super::datalog::{Datalog, Role};
use crate::normal::Program;

/// A Soufflé program that reads `NAME.facts` and writes `NAME.csv`. Literal `N` is the input `lit_N`, and reported
/// rule `N` the output `report_N`. With `import std.`, `domain` is an input too, and holds every node.
pub fn souffle(program: &Program) -> String {
    let datalog = Datalog::new(program);
    let relations = datalog.relations.iter().map(|relation| {
        let name = &relation.name;
        let columns = ["x: symbol", "y: symbol"][..relation.arity].join(", ");
        let directive = match &relation.role {
            Role::Input(file) => format!(".input {name}(filename=\"{file}.facts\")\n"),
            Role::Output(file) => format!(".output {name}(filename=\"{file}.csv\")\n"),
            Role::Internal => String::new(),
        };
        format!(".decl {name}({columns}){}\n{directive}", relation.trailing_comment())
    });
    let clauses = datalog.clauses.iter().map(|clause| format!("{}.\n", clause.spell(":-")));
    relations.chain(["\n".to_owned()]).chain(clauses).collect()
}
