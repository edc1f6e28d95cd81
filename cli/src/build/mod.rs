//! `starlang build`: writes a crate that hands the packs to `starlang!`, and has cargo compile it.

mod cargo;
mod queries;
mod workshop;

use std::fs::File;
use std::io;
use std::path::{self, Path, PathBuf};

use starlang_dl_checker::{self as checker, Access, cache_folder, check_destination, status, write_file};
use starlang_dl_compiler::{Passes, emit};
use starlang_dl_general::Queries;
use starlang_dl_ir::Language;

use crate::error::Error;
use crate::{rules, shipped};
pub(crate) use queries::queries;
use workshop::Workshop;

const MANIFEST: &str = include_str!("checker.toml");

pub(crate) fn build(packs: &[PathBuf], output: &Path, languages: &[Language], passes: Passes) -> Result<(), Error> {
    // Faults that need no compilation are told at once, and in the user's terms.
    let program = rules::for_code(packs, passes)?;
    let (rules, general) = (program.reports.len(), rules::general_rules(&program));
    let data = Queries::encode(&rules::with_facts(&general)?)
        .map_err(|cause| checker::Error::Write(output.to_owned(), cause))?;
    check_destination(output)?;

    let main = emit::general(general) + &main_source(packs, passes)?;
    let folder = cache_folder().ok_or(Error::NoCacheFolder)?.join("build");
    let workshop = Workshop::prepare(&folder, MANIFEST, &[("main.rs", main.as_bytes()), ("queries.bin", &data)])?;
    status(
        "Building",
        format_args!("{rules} rule{} in {}", if rules == 1 { "" } else { "s" }, workshop.folder.display()),
    );
    let languages = if languages.is_empty() { &Language::ALL } else { languages };
    let features: Vec<_> = languages.iter().map(|it| format!("--features=starlang-dl-checker/{}", it.name())).collect();
    let executable = cargo::compile(&workshop.folder, &features)?;
    write_file(output, Access::Program, |out| io::copy(&mut File::open(executable)?, out).map(drop))?;
    status("Wrote", output.display());
    Ok(())
}

/// Only the packs' paths enter the source, as string literals. Their text is read by the macro, never by rustc.
fn main_source(packs: &[PathBuf], passes: Passes) -> Result<String, Error> {
    let mut items = format!("    passes {}.\n", passes.name());
    for pack in packs {
        if let Some(pack) = shipped::named(pack) {
            items += &format!("    pack \"{}/{}\".\n", workshop::SHIPPED, pack.name);
            continue;
        }
        let pack = path::absolute(pack).map_err(|cause| checker::Error::Read(pack.clone(), cause))?;
        let pack = pack.to_str().ok_or_else(|| Error::NotUnicode(pack.clone()))?;
        items += &format!("    pack {}.\n", string_literal(pack));
    }
    Ok(format!(
        "
starlang::starlang! {{
    struct Rules;
{items}}}

fn main() -> std::process::ExitCode {{
    let general = starlang_dl_general::Queries::linked(include_bytes!(\"queries.bin\"), CODE);
    starlang_dl_checker::main(starlang_dl_checker::Rules {{ plan: Rules::program(), general: &general }})
}}
"
    ))
}

/// Spells `text` with only the escapes that Rust and StarLang read alike.
fn string_literal(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('\r', r"\r"))
}
