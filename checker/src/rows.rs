//! The results of a QL query that has no findings, as text.

use std::io::{self, Write};

use starlang_dl_general::{Selection, Table, Value};

use crate::printable;

/// One row on each line, with tabs between its columns, and a blank line between selections.
pub fn write_rows(
    selections: &[Selection],
    tables: &[Table],
    show: impl Fn(&Value) -> String,
    out: &mut dyn Write,
) -> io::Result<()> {
    let cell =
        |value| printable(&show(value).replace('\t', r"\t").replace('\n', r"\n").replace('\r', r"\r")).to_string();
    for (position, (selection, table)) in selections.iter().zip(tables).enumerate() {
        if position > 0 {
            writeln!(out)?;
        }
        for row in selection.sorted(table) {
            writeln!(out, "{}", Vec::from_iter(row.iter().map(cell)).join("\t"))?;
        }
    }
    Ok(())
}
