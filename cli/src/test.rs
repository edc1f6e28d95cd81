//! `starlang test`: checks each pack against the fixtures in its `tests/` folder.

use std::path::{Path, PathBuf};

use starlang_dl_checker::{self as checker, Outcome};
use starlang_dl_compiler::Passes;
use starlang_dl_general::Limits;

use crate::error::Error;
use crate::rules::{self, Runnable};
use crate::shipped;

/// Tests each of `packs` by itself, but for the packs in `beside`, which run with each.
pub(crate) fn test(packs: &[PathBuf], beside: &[PathBuf], passes: Passes, limits: Limits) -> Result<Outcome, Error> {
    let borrowed: Vec<_> = rules::compile(beside, passes)?.reports.into_iter().map(|report| report.id).collect();
    let mut outcome = Outcome::Success;
    for pack in packs {
        if let Some(pack) = shipped::named(pack) {
            return Err(Error::FixturesNotShipped(pack.name));
        }
        let program = rules::for_code(&[std::slice::from_ref(pack), beside].concat(), passes)?;
        if checker::test(Runnable::new(&program)?.rules(), limits, &fixtures(pack), &borrowed)? == Outcome::Findings {
            outcome = Outcome::Findings;
        }
    }
    Ok(outcome)
}

/// A pack that is one file has its fixtures beside it.
fn fixtures(pack: &Path) -> PathBuf {
    if pack.is_file() { pack.with_file_name("tests") } else { pack.join("tests") }
}
