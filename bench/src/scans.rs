//! The `starlang` command as users run it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use starlang_dl_checker::decode;
use starlang_dl_frontends::{language_of, parse_only};
use tempfile::{TempDir, tempdir};
use walkdir::WalkDir;

use crate::peers::{on_path, output_of};
use crate::table::{Table, best, timed};
use crate::{Options, pack};

pub(crate) fn measure(options: &Options, table: &mut Table) -> Result<()> {
    if let Some(owasp) = table.need("--owasp", options.owasp.as_ref()) {
        let (work, code) = ("Cold scan of the OWASP Benchmark", owasp.join("src/main"));
        let cold = beside_parsing(work, &code, table)?;
        table.longer("The same after an edit to one file", rescan(&code)?, "the cold scan", cold);
        if !options.no_peers
            && let Some(semgrep) = table.need("semgrep on PATH", on_path("semgrep"))
            && let Some(rules) = table.need("--semgrep-rules", options.semgrep_rules.as_ref())
        {
            let mut command = Command::new(semgrep);
            command.args(["scan", "--metrics=off", "--disable-version-check", "--no-git-ignore", "--json", "--config"]);
            let (time, output) = timed(|| output_of(command.args([rules, &code])));
            table.faster(work, cold, "Semgrep CE", output.map(|_| time)?);
        }
    }
    if let Some(jdk) = table.need("--jdk", options.jdk.as_ref()) {
        let (work, code) = ("Cold scan of `java.base`", jdk.join("java.base"));
        let cold = beside_parsing(work, &code, table)?;
        table.longer("The same after an edit to one file", rescan(&code)?, "the cold scan", cold);
        let (serial, parallel) = (scan(&code, &tempdir()?, &["--jobs=1"])?, scan(&code, &tempdir()?, &["--jobs=2"])?);
        ensure!(serial.report == parallel.report, "one thread and two report differently");
        table.faster(&format!("{work}, two threads"), parallel.time, "one thread", serial.time);
    }
    for code in &options.code {
        beside_parsing(&format!("Cold scan of `{}`", code.file_name().unwrap_or_default().display()), code, table)?;
    }
    Ok(())
}

pub(crate) fn growth(options: &Options, table: &mut Table) -> Result<()> {
    let Some(jdk) = table.need("--jdk", options.jdk.as_ref()) else { return Ok(()) };
    // Whole folders, so that the files still call one another.
    let files = source_files(jdk);
    let size = |file: &PathBuf| fs::metadata(file).map_or(0, |metadata| metadata.len());
    let (mut tenth, mut taken, mut seen) = (Vec::new(), 0, 0);
    for folder in files.chunk_by(|left, right| left.parent() == right.parent()) {
        let bytes: u64 = folder.iter().map(size).sum();
        seen += bytes;
        if (taken + bytes / 2) * 10 <= seen {
            tenth.extend_from_slice(folder);
            taken += bytes;
        }
    }
    let part = scan(copy(jdk, &tenth)?.path(), &tempdir()?, &[])?;
    let whole = scan(jdk, &tempdir()?, &[])?;
    table.longer("Cold scan of the JDK", whole.time, "a tenth of it", part.time);
    if let Some((whole, part)) = table.need("a system that tells memory", whole.megabytes.zip(part.megabytes)) {
        table.memory("Its peak memory", whole, "a tenth of it", part);
    }
    Ok(())
}

pub(crate) fn build(_: &Options, table: &mut Table) -> Result<()> {
    let (cache, output) = (env::current_exe()?.with_file_name("checker-cache"), tempdir()?);
    let build = |pack: &Path| {
        let mut command = starlang(&cache)?;
        output_of(command.arg("build").arg(pack).arg("-o").arg(output.path().join("checker")))
    };
    build(&Path::new(pack::SECURITY).join("sql-injection.star"))?;
    let (time, built) = timed(|| build(Path::new(pack::SECURITY)));
    table.alone("`starlang build` of the security pack, dependencies cached", built.map(|_| time)?);
    Ok(())
}

fn starlang(cache: &Path) -> Result<Command> {
    let program = env::current_exe()?.with_file_name(format!("starlang{}", env::consts::EXE_SUFFIX));
    ensure!(program.exists(), "{} is missing: run `cargo build --release` first", program.display());
    let mut command = Command::new(program);
    command.env("STARLANG_CACHE_DIR", cache);
    Ok(command)
}

struct Scan {
    time: Duration,
    megabytes: Option<u32>,
    report: Vec<u8>,
}

fn scan(code: &Path, cache: &TempDir, options: &[&str]) -> Result<Scan> {
    let mut command = starlang(cache.path())?;
    command.args(["scan", "--format=json", "--exit-zero", "--timings"]).args(options).arg(code);
    let (time, output) = timed(|| command.output());
    let output = output?;
    let timings = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "the scan of {} failed:\n{timings}", code.display());
    let megabytes = timings.trim_end().strip_suffix(" MB").and_then(|rest| rest.rsplit(' ').next()?.parse().ok());
    Ok(Scan { time, megabytes, report: output.stdout })
}

/// A cold scan starts with an empty cache, and fills it.
fn beside_parsing(work: &str, code: &Path, table: &Table) -> Result<Duration> {
    let files = source_files(code);
    let parse = |file: &PathBuf| {
        let text = decode(fs::read(file)?);
        if let Some(language) = language_of(file) {
            parse_only(language, &file.to_string_lossy(), &text);
        }
        anyhow::Ok(())
    };
    let parsing = best(|| {
        let (time, parsed) = timed(|| files.par_iter().with_max_len(1).try_for_each(parse));
        parsed.map(|()| time)
    })?;
    let cold = best(|| Ok(scan(code, &tempdir()?, &[])?.time))?;
    table.longer(work, cold, "tree-sitter parsing alone", parsing);
    Ok(cold)
}

/// Each round adds a class to one file of a copy of the code.
fn rescan(code: &Path) -> Result<Duration> {
    let (copy, cache) = (copy(code, &source_files(code))?, tempdir()?);
    let files: Vec<_> =
        source_files(copy.path()).into_iter().filter(|it| it.extension() == Some("java".as_ref())).collect();
    let edited = files.get(files.len() / 2).context("there is no Java file to edit")?;
    let (mut report, mut round) = (scan(copy.path(), &cache, &[])?.report, 0);
    let time = best(|| {
        round += 1;
        let added = format!("\nclass Added{round} {{ int twice(int n) {{ return n + n; }} }}\n");
        fs::write(edited, [fs::read(edited)?, added.into_bytes()].concat())?;
        let again = scan(copy.path(), &cache, &[])?;
        report = again.report;
        Ok(again.time)
    })?;
    ensure!(report == scan(copy.path(), &cache, &["--no-cache"])?.report, "the cache changed the report");
    Ok(time)
}

fn source_files(root: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(root).into_iter().flatten().filter(|entry| entry.file_type().is_file());
    let mut files: Vec<_> = entries.map(walkdir::DirEntry::into_path).filter(|it| language_of(it).is_some()).collect();
    files.sort_by(|left, right| (left.parent(), left).cmp(&(right.parent(), right)));
    files
}

fn copy(root: &Path, files: &[PathBuf]) -> Result<TempDir> {
    let folder = tempdir()?;
    for file in files {
        let target = folder.path().join(file.strip_prefix(root)?);
        fs::create_dir_all(target.parent().unwrap_or(folder.path()))?;
        fs::copy(file, target)?;
    }
    Ok(folder)
}
