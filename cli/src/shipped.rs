//! Lets a shipped pack be named wherever a pack's path can stand.

use std::path::Path;

use starlang_dl_compiler::Pack;
use starlang_dl_rulesets::{self as rulesets, PACKS};

/// The shipped pack that `argument` names. An existing path comes first, so a new pack changes no one's command.
pub(crate) fn named(argument: &Path) -> Option<&'static rulesets::Pack> {
    PACKS.iter().find(|pack| argument.as_os_str() == pack.name && !argument.exists())
}

/// The pack that each argument means.
pub(crate) fn resolve(arguments: &[impl AsRef<Path>]) -> Vec<Pack<'_>> {
    let resolve =
        |path| named(path).map_or(Pack::Path(path), |pack| Pack::Carried { name: pack.name, files: pack.files });
    arguments.iter().map(AsRef::as_ref).map(resolve).collect()
}
