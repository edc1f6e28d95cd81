//! The table of results, and how a time gets into it.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use anyhow::Result;

/// Work is repeated this often, or until it has taken [`PATIENCE`]. Its best time counts.
const ROUNDS: usize = 9;
const PATIENCE: Duration = Duration::from_secs(8);

/// Prints each row as soon as it is measured, in Markdown.
pub(crate) struct Table {
    lacking: BTreeSet<&'static str>,
}

impl Table {
    pub(crate) fn start() -> Self {
        println!("| Work | StarLang | Beside | Which takes | Ratio |\n|---|--:|---|--:|---|");
        Self { lacking: BTreeSet::new() }
    }

    pub(crate) fn alone(&self, work: &str, ours: Duration) {
        println!("| {work} | {} | | | |", time(ours));
    }

    pub(crate) fn faster(&self, work: &str, ours: Duration, beside: &str, theirs: Duration) {
        let ratio = times(theirs.div_duration_f64(ours));
        println!("| {work} | {} | {beside} | {} | {ratio} as fast |", time(ours), time(theirs));
    }

    pub(crate) fn longer(&self, work: &str, ours: Duration, beside: &str, theirs: Duration) {
        let ratio = times(ours.div_duration_f64(theirs));
        println!("| {work} | {} | {beside} | {} | {ratio} as long |", time(ours), time(theirs));
    }

    pub(crate) fn memory(&self, work: &str, megabytes: u32, beside: &str, theirs: u32) {
        let ratio = times(f64::from(megabytes) / f64::from(theirs));
        println!("| {work} | {megabytes} MB | {beside} | {theirs} MB | {ratio} as much |");
    }

    /// Passes on what a row needs, and notes its name if it is missing.
    pub(crate) fn need<T>(&mut self, name: &'static str, found: Option<T>) -> Option<T> {
        self.lacking.extend(found.is_none().then_some(name));
        found
    }

    pub(crate) fn finish(self) {
        if !self.lacking.is_empty() {
            println!("\nRows were left out for lack of: {}.", Vec::from_iter(self.lacking).join(", "));
        }
    }
}

pub(crate) fn best(mut run: impl FnMut() -> Result<Duration>) -> Result<Duration> {
    let (mut best, start) = (Duration::MAX, Instant::now());
    for _ in 0..ROUNDS {
        best = best.min(run()?);
        if start.elapsed() > PATIENCE {
            break;
        }
    }
    Ok(best)
}

/// The best time of each side. They take turns, so that a drift in the machine's speed meets both alike.
pub(crate) fn best_in_turns(run: impl Fn(usize) -> Duration) -> [Duration; 2] {
    let (mut best, start) = ([Duration::MAX; 2], Instant::now());
    while start.elapsed() <= PATIENCE {
        best = [0, 1].map(|side| best[side].min(run(side)));
    }
    best
}

pub(crate) fn timed<T>(work: impl FnOnce() -> T) -> (Duration, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed(), result)
}

fn time(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds @ 1.0.. => format!("{seconds:.2} s"),
        seconds => format!("{:.1} ms", seconds * 1e3),
    }
}

fn times(ratio: f64) -> String {
    format!("{ratio:.*} times", if ratio < 10.0 { 2 } else { 0 })
}
