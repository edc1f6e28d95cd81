//! Runs generated code within limits, in this process or in the executable that holds it.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{panic, thread};

use serde::{Deserialize, Serialize};

use crate::{Query, Table, Tables, Value};

/// How often the limits are looked at.
const WATCH: Duration = Duration::from_millis(20);
/// Generated functions are large, and unoptimized ones keep all their variables on the stack.
const STACK_BYTES: usize = 64 << 20;

/// The generated code of a query: it fills the tables, given the constants.
pub type Evaluate = fn(&mut Tables, &[Value]);

/// Queries of the general tier, ready to run.
#[derive(Debug)]
pub struct Queries {
    /// Their data.
    pub list: Vec<Query>,
    /// Their code, in the same order.
    pub code: Code,
}

/// Where generated code is.
#[derive(Debug)]
pub enum Code {
    /// In this program.
    Linked(&'static [Evaluate]),
    /// In a program whose `main` is [`serve`].
    Executable(PathBuf),
}

/// What one query may take.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Limits {
    /// The time.
    pub seconds: u64,
    /// The memory beyond what its inputs hold.
    pub mebibytes: u64,
}

/// Why a query has no result. The thread of a linked one may still be running, so the process should end.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Stopped {
    /// It ran for this many seconds.
    #[error("it ran past the limit of {0} s")]
    Time(u64),
    /// It took this many mebibytes.
    #[error("it outgrew the limit of {0} MiB of memory")]
    Memory(u64),
    /// A built-in or the system refused to go on, for this reason.
    #[error("{0}")]
    Fault(String),
}

impl Stopped {
    /// Ends the run from within a built-in. Unlike a panic, this prints nothing.
    pub(crate) fn raise(reason: String) -> ! {
        panic::resume_unwind(Box::new(Self::Fault(reason)))
    }

    fn fault(cause: impl ToString) -> Self {
        Self::Fault(cause.to_string())
    }
}

#[derive(Serialize, Deserialize)]
struct Job {
    query: usize,
    inputs: Vec<(usize, Table)>,
    constants: Vec<Value>,
    wanted: Vec<usize>,
    limits: Limits,
}

type Outcome = Result<Vec<Table>, Stopped>;

impl Queries {
    /// No queries.
    pub const NONE: Self = Self { list: Vec::new(), code: Code::Linked(&[]) };

    /// The bytes from which [`Self::linked`] gets `list` back.
    pub fn encode(list: &[Query]) -> io::Result<Vec<u8>> {
        postcard::to_stdvec(list).map_err(io::Error::other)
    }

    /// The queries of a standalone checker.
    ///
    /// # Panics
    /// If `list` is not from [`Self::encode`].
    pub fn linked(list: &[u8], code: &'static [Evaluate]) -> Self {
        Self {
            list: postcard::from_bytes(list).expect("`starlang build` encoded the queries"),
            code: Code::Linked(code),
        }
    }

    /// The table of each selection of the query at this position.
    pub fn run(&self, query: usize, inputs: Vec<(usize, Table)>, limits: Limits) -> Outcome {
        let Query { constants, selections, .. } = &self.list[query];
        let wanted = selections.iter().map(|selection| selection.table).collect();
        let job = Job { query, inputs, constants: constants.clone(), wanted, limits };
        match &self.code {
            Code::Linked(code) => watch(code[query], job),
            Code::Executable(path) => delegate(path, job).unwrap_or_else(|cause| {
                Err(Stopped::Fault(format!("its program `{}` failed: {cause}", path.display())))
            }),
        }
    }
}

fn delegate(path: &Path, job: Job) -> io::Result<Outcome> {
    let request = postcard::to_stdvec(&job).map_err(io::Error::other)?;
    drop(job);
    let mut child = Command::new(path).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    // The child reads all of it before it writes, so neither waits for the other.
    let sent = child.stdin.take().map_or(Ok(()), |mut stdin| stdin.write_all(&request));
    let output = child.wait_with_output()?;
    if !output.status.success() {
        return Err(io::Error::other(output.status.to_string()));
    }
    sent.and_then(|()| postcard::from_bytes(&output.stdout).map_err(io::Error::other))
}

/// Takes one job on standard input, and answers on standard output.
pub fn serve(code: &[Evaluate]) -> ExitCode {
    let answer = || {
        let mut request = Vec::new();
        io::stdin().read_to_end(&mut request).ok()?;
        let job: Job = postcard::from_bytes(&request).ok()?;
        drop(request);
        let mut out = io::stdout();
        out.write_all(&postcard::to_stdvec(&watch(*code.get(job.query)?, job)).ok()?).and_then(|()| out.flush()).ok()
    };
    answer().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// Evaluates on another thread. One join can take any time and memory, so checks between rules would not do.
fn watch(evaluate: Evaluate, Job { inputs, constants, wanted, limits, .. }: Job) -> Outcome {
    let mebibytes = || memory_stats::memory_stats().map_or(0, |usage| usage.physical_mem as u64 >> 20);
    let (start, held, (sender, receiver)) = (Instant::now(), mebibytes(), mpsc::channel());
    let work = move || {
        let mut tables = Tables::new(inputs);
        evaluate(&mut tables, &constants);
        _ = sender.send(wanted.into_iter().map(|table| Table::clone(&tables.get(table))).collect());
    };
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(work).map_err(Stopped::fault)?;
    loop {
        match receiver.recv_timeout(WATCH) {
            Ok(tables) => return Ok(tables),
            Err(RecvTimeoutError::Disconnected) => {
                let raised = worker.join().err().and_then(|payload| payload.downcast().ok());
                return Err(raised.map_or_else(|| Stopped::fault("its code panicked"), |stopped| *stopped));
            }
            Err(_) if mebibytes().saturating_sub(held) > limits.mebibytes => {
                return Err(Stopped::Memory(limits.mebibytes));
            }
            Err(_) if start.elapsed().as_secs() >= limits.seconds => return Err(Stopped::Time(limits.seconds)),
            Err(_) => {}
        }
    }
}
