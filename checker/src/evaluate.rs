//! Evaluation on more than one thread.

use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;
use starlang::engine::{Database, Evaluation, Program};

/// Runs `program`, while the other threads of the current pool build the indexes that it is about to need.
pub fn evaluate<'a>(program: &'a dyn Program, database: &'a Database) -> Evaluation<'a> {
    let is_done = AtomicBool::new(false);
    let run = || {
        let evaluation = program.run(database);
        is_done.store(true, Ordering::Relaxed);
        evaluation
    };
    let prepare = || {
        let wanted = program.tables().indexes.iter().take_while(|_| !is_done.load(Ordering::Relaxed));
        wanted.par_bridge().for_each(|(name, direction)| _ = database.adjacency(name, *direction));
    };
    rayon::join(run, prepare).0
}
