//! Apex, whose grammar descends from Java's. This is what it adds to the lowering that they share.

mod data;
mod file;
mod library;
mod names;
mod platform;
mod property;
mod reconcile;

use std::sync::LazyLock;

use starlang_dl_ir::Language;

use super::{Dialect, Field, Kind, Lowering, Node, respell};
use crate::FrontEnd;
use crate::builder::Builder;
use crate::syntax::Grammar;
pub(super) use data::names_fields;
pub(super) use names::{Names, Namespace, folded};
pub(super) use property::storage;
pub(crate) use reconcile::reconcile;

#[cfg(feature = "apex")]
pub(crate) const FRONT_END: FrontEnd = {
    static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_sfapex::apex::LANGUAGE.into()));
    FrontEnd {
        language: Language::Apex,
        extensions: &["cls", "trigger", "apex"],
        lower: |ir, text| lower(&GRAMMAR, ir, text),
        accepts: |path, text| !file::is_foreign(path, text) && GRAMMAR.accepts(&respell::trigger_context(text)),
    }
};

fn lower(grammar: &Grammar<Kind>, ir: &mut Builder, text: &str) {
    if !file::is_foreign(&ir.module.path, text) {
        let tree = grammar.parse(text, &respell::trigger_context(text));
        Lowering::new(ir, &tree, Dialect::Apex(Names::declared_in(tree.root()))).apex_file();
    }
}
