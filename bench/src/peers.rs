//! A pack as `--emit` gives it to other Datalog engines, compiled and run on the same facts.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, Result, ensure};
use starlang::engine::{Database, Node, NodeSet};
use starlang_dl_compiler::{emit, normal};
use tempfile::TempDir;

use crate::table::timed;

const ASCENT_MANIFEST: &str = r#"[package]
name = "peer"
edition = "2024"

[[bin]]
name = "peer"
path = "main.rs"

[dependencies]
ascent = "0.8"

[workspace]
"#;

/// Prints the seconds that `run` took.
const ASCENT_MAIN: &str = r#"
fn read(name: &str) -> Vec<u32> {
    let text = std::fs::read_to_string(format!("{name}.facts")).unwrap();
    text.split_whitespace().map(|node| node.parse().unwrap()).collect()
}
fn set(name: &str) -> Vec<(u32,)> { read(name).into_iter().map(|node| (node,)).collect() }
fn pairs(name: &str) -> Vec<(u32, u32)> { read(name).chunks(2).map(|pair| (pair[0], pair[1])).collect() }
fn write(name: &str, rows: &[(u32,)]) {
    std::fs::write(format!("{name}.csv"), rows.iter().map(|row| format!("{}\n", row.0)).collect::<String>()).unwrap();
}
fn main() {
    let mut program = Program::default();
    fill(&mut program);
    let start = std::time::Instant::now();
    program.run();
    println!("{}", start.elapsed().as_secs_f64());
    save(&program);
    std::process::exit(0);
}
"#;

/// A program, its facts as files, and the findings that each of its rules must have.
pub(crate) struct Trial<'a> {
    program: &'a normal::Program,
    facts: TempDir,
    expected: Vec<NodeSet>,
}

impl<'a> Trial<'a> {
    /// The peers are given the nodes of each literal, which StarLang has to find for itself.
    pub(crate) fn new(program: &'a normal::Program, database: &Database, expected: Vec<NodeSet>) -> Result<Self> {
        let facts = tempfile::tempdir()?;
        let create = |name: &str| File::create(facts.path().join(format!("{name}.facts"))).map(BufWriter::new);
        let write_set = |name: &str, nodes: &NodeSet| {
            let mut file = create(name)?;
            nodes.iter().try_for_each(|node| writeln!(file, "{node}")).and_then(|()| file.flush())
        };
        write_set("domain", &(0..database.node_count() as Node).collect())?;
        program.inputs.iter().try_for_each(|input| write_set(&input.name, database.set(&input.name)))?;
        let literals: Vec<_> = program.literals.iter().cloned().map(starlang_dl_interpreter::literal).collect();
        for (index, nodes) in database.labels().resolve(&literals).iter().enumerate() {
            write_set(&format!("lit_{index}"), nodes)?;
        }
        for input in &program.edges {
            let (mut file, mut pairs) = (create(&input.name)?, database.edges(&input.name).to_vec());
            pairs.sort_unstable();
            pairs.dedup();
            pairs.iter().try_for_each(|(from, to)| writeln!(file, "{from}\t{to}")).and_then(|()| file.flush())?;
        }
        Ok(Self { program, facts, expected })
    }

    /// Serial Ascent's `run`.
    pub(crate) fn ascent(&self) -> Result<Duration> {
        let source = self.ascent_source()?;
        let folder = workshop(&source)?;
        let program = folder.join("target/release/peer");
        if !program.exists() {
            fs::write(folder.join("Cargo.toml"), ASCENT_MANIFEST)?;
            fs::write(folder.join("main.rs"), source)?;
            output_of(Command::new("cargo").current_dir(&folder).args([
                "build",
                "--release",
                "--target-dir",
                "target",
            ]))?;
        }
        let seconds = output_of(Command::new(program).current_dir(&self.facts))?.trim().parse()?;
        self.check("Ascent")?;
        Ok(Duration::from_secs_f64(seconds))
    }

    fn ascent_source(&self) -> Result<String> {
        let (rules, mut fill, mut save) = (emit::ascent(self.program), String::new(), String::new());
        let is_read = |relation: &str| rules.matches(&format!("{relation}(")).count() > 1;
        let sets = self.program.inputs.iter().map(|input| (format!("in_{}", input.name), input.name.clone(), "set"));
        let edges = self.program.edges.iter().map(|input| (format!("in_{}", input.name), input.name.clone(), "pairs"));
        let others = (0..self.program.literals.len()).map(|index| format!("lit_{index}")).chain(["domain".to_owned()]);
        for (relation, file, read) in sets.chain(edges).chain(others.map(|name| (name.clone(), name, "set"))) {
            if is_read(&relation) {
                writeln!(fill, "program.{relation} = {read}({file:?});")?;
            }
        }
        (0..self.expected.len())
            .try_for_each(|rule| writeln!(save, "write(\"report_{rule}\", &program.report_{rule});"))?;
        Ok(format!(
            "#![allow(warnings)]\n{rules}{ASCENT_MAIN}fn fill(program: &mut Program) {{\n{fill}}}\nfn save(program: &Program) {{\n{save}}}\n"
        ))
    }

    /// Compiled Soufflé on all cores, less the time that it takes to load the facts alone.
    pub(crate) fn souffle(&self) -> Result<Duration> {
        let rules = emit::souffle(self.program);
        let is_read = |relation: &str| {
            rules.contains(&format!(" {relation}(x)")) || rules.matches(&format!(" {relation}(")).count() > 2
        };
        let mut loader = String::new();
        for [declaration, directive] in rules.lines().collect::<Vec<_>>().array_windows() {
            if let Some((relation, _)) = directive.strip_prefix(".input ").and_then(|rest| rest.split_once('('))
                && is_read(relation)
            {
                writeln!(loader, "{declaration}\n{directive}\n.printsize {relation}")?;
            }
        }
        let (loading, whole) = (self.run_souffle(&loader)?, self.run_souffle(&rules)?);
        self.check("Soufflé")?;
        Ok(whole.saturating_sub(loading))
    }

    fn run_souffle(&self, source: &str) -> Result<Duration> {
        let folder = workshop(source)?;
        let (program, threads) = (folder.join("peer"), format!("-j{}", thread::available_parallelism()?));
        if !program.exists() {
            fs::write(folder.join("peer.dl"), source)?;
            output_of(Command::new("souffle").current_dir(&folder).args([
                "--no-warn",
                &threads,
                "-o",
                "peer",
                "peer.dl",
            ]))?;
        }
        let (time, output) = timed(|| output_of(Command::new(program).current_dir(&self.facts).arg(threads)));
        output.map(|_| time)
    }

    fn check(&self, peer: &str) -> Result<()> {
        for (rule, expected) in self.expected.iter().enumerate() {
            let file = self.facts.path().join(format!("report_{rule}.csv"));
            let found: NodeSet = fs::read_to_string(&file)?.lines().map(str::parse).collect::<Result<_, _>>()?;
            ensure!(found == *expected, "{peer} differs on `{}`", self.program.reports[rule].id);
            fs::remove_file(file)?;
        }
        Ok(())
    }
}

/// Where this source is compiled. That takes a peer many minutes, so the result is kept beside this program.
fn workshop(source: &str) -> Result<PathBuf> {
    let folder = env::current_exe()?.with_file_name("peers").join(&blake3::hash(source.as_bytes()).to_hex()[..16]);
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

pub(crate) fn on_path(program: &str) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(program)).find(|file| Path::is_file(file))
}

/// The standard output of a command that has to succeed.
pub(crate) fn output_of(command: &mut Command) -> Result<String> {
    let output = command.stdin(Stdio::null()).output().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}
