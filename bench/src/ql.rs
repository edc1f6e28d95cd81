//! A taint configuration in QL beside its Codesearch twin.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, ensure};
use starlang::engine::Program as _;
use starlang_dl_checker::Codebase;
use starlang_dl_compiler::plan::Plan;
use starlang_dl_compiler::{Passes, compile_packs, compile_query};
use starlang_dl_interpreter::Interpreter;

use crate::Options;
use crate::table::{Table, best_in_turns, timed};

const CONFIGURATION: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/taint/sql-injection.ql");
const TWIN: &str = "Taint<UntrustedSource, SqliSanitizer, SqliSink>";

pub(crate) fn measure(options: &Options, table: &mut Table) -> Result<()> {
    let Some(owasp) = table.need("--owasp", options.owasp.as_ref()) else { return Ok(()) };
    let code = Codebase::load(&[owasp.join("src/main/java")], None)?;
    let database = code.graph().database();
    let programs = [
        compile_packs(&[Path::new(CONFIGURATION)], Passes::default()),
        compile_query(TWIN, &[] as &[PathBuf], Passes::default()),
    ];
    let [ours, twin] =
        programs.map(|program| program.map(|it| Interpreter::new(Plan::new(&it))).map_err(|it| anyhow!("{it}")));
    let (ours, twin) = (ours?, twin?);
    let expected = twin.run(database).rule(0).clone();
    ensure!(!expected.is_empty() && *ours.run(database).rule(0) == expected, "QL and Codesearch differ");
    let [ours, twin] = best_in_turns(|side| {
        let fresh = database.without_indexes();
        timed(|| drop([&ours, &twin][side].run(&fresh))).0
    });
    table.longer(
        "A taint configuration in QL on the OWASP Benchmark, evaluation only",
        ours,
        "its Codesearch twin",
        twin,
    );
    Ok(())
}
