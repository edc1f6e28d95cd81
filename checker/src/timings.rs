//! Where the time of a run went.

use std::fs;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use crate::terminal;

/// The stages that have ended.
pub(crate) struct Timings {
    start: Instant,
    laps: Mutex<Vec<Lap>>,
}

#[derive(Clone, Copy)]
struct Lap {
    stage: &'static str,
    /// Since the start of the run.
    end: Duration,
    peak_megabytes: Option<u64>,
}

impl Timings {
    pub(crate) fn start() -> Self {
        Self { start: Instant::now(), laps: Mutex::default() }
    }

    /// Notes that a stage has just ended.
    pub(crate) fn lap(&self, stage: &'static str) {
        let lap = Lap { stage, end: self.start.elapsed(), peak_megabytes: peak_megabytes() };
        self.laps.lock().unwrap_or_else(PoisonError::into_inner).push(lap);
    }

    /// Prints each stage with its time, its share, and the most memory that the run had taken by its end.
    pub(crate) fn show(&self) {
        let laps = self.laps.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(&last) = laps.last() else { return };
        let starts = [Duration::ZERO].into_iter().chain(laps.iter().map(|lap| lap.end));
        for (lap, start) in laps.iter().copied().zip(starts).chain([(Lap { stage: "total", ..last }, Duration::ZERO)]) {
            let time = lap.end.saturating_sub(start);
            let (milliseconds, percent) = (time.as_secs_f64() * 1e3, 100.0 * time.div_duration_f64(last.end));
            let memory = lap.peak_megabytes.map(|peak| format!(" {peak:6} MB")).unwrap_or_default();
            terminal::say(format_args!("{:>16} {milliseconds:9.1} ms {percent:4.0}%{memory}", lap.stage));
        }
    }
}

/// Where the system tells it as Linux does.
fn peak_megabytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB"))?;
    Some(kilobytes.parse::<u64>().ok()? / 1024)
}
