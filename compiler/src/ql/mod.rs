//! QL: from text to StarLang items where a query fits the linear plan, and to `ascent` code where it does not.
//!
//! ```text
//! text ─► syntax ─► names, classes ─► logic ─► simplify ─► check ─┬─► linear ─► StarLang's syntax trees
//!                                                                 └─► order ─► general ─► Rust
//! ```

mod builtins;
mod check;
mod classes;
mod files;
mod general;
mod graph;
pub(crate) mod library;
mod linear;
mod logic;
mod lower;
mod metadata;
mod names;
mod order;
pub(crate) mod outline;
mod simplify;
mod syntax;
mod tier;

use std::path::PathBuf;
use std::{panic, thread};

pub(crate) use files::MANIFESTS;
pub(crate) use syntax::KEYWORDS;

use self::files::Files;
use self::graph::Components;
use self::metadata::Metadata;
use crate::diagnostic::{Diagnostic, Errors};
use crate::limits;
use crate::load::{Loader, Namespace, NamespaceId};
use crate::normal::QlQuery;
use crate::source::{FileId, Span};
use crate::syntax::ast::ItemKind;

type Fallible<T> = Result<T, Diagnostic>;

/// Enough for the deepest text that the limits allow, in an unoptimized build. Only what is used takes memory.
const STACK_BYTES: usize = 512 << 20;

/// A QL file that is to be compiled.
#[derive(Debug)]
pub(crate) struct Unit {
    pub file: FileId,
    pub path: PathBuf,
    /// The packs whose predicates `code` has for it.
    pub lenders: Vec<NamespaceId>,
    /// It is run by itself, as `query`, and needs no `@id` to report.
    pub is_ad_hoc: bool,
}

/// Adds the unit's linear part to the loader. A library is only checked, and gives no query.
pub(crate) fn compile(loader: &mut Loader, unit: &Unit, number: usize) -> Result<Option<QlQuery>, Errors> {
    on_a_large_stack(|| {
        let files = Files::load(loader, unit.file, &unit.path, |loader| library::text(lent(loader, &unit.lenders)))?;
        let (sources, for_code) = (&loader.sources, files.library.is_some());
        let lower::Lowered { mut logic, selections, written, warnings } = lower::lower(&files, sources)?;
        let roots: Vec<_> = selections.iter().map(|selection| selection.predicate).chain(written.clone()).collect();
        check::base_cases(&logic, selections.iter().map(|selection| selection.predicate), sources)?;
        simplify::simplify(&mut logic, &roots, for_code, sources)?;
        let components = Components::new(roots, |predicate| logic[predicate].body.callees());
        check::check(&logic, &written, &components, sources)?;
        loader.warnings.extend(warnings.into_iter().map(|(span, text)| format!("{}: {text}", sources.address(span))));

        if unit.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("qll")) && !unit.is_ad_hoc {
            return Ok(None);
        }
        let metadata = Metadata::read(files.list[0].syntax.header, sources);
        let linear = linear::Linear::new(&logic, &components, for_code, sources);
        let subject =
            tier::Subject { unit, number, logic: &logic, selections: &selections, metadata, for_code, sources };
        let (items, query) = subject.place(linear)?;
        for unused in &selections[..selections.len() - query.data.selections.len()] {
            let name = &logic[unused.predicate].name;
            let warning = format!("`{}` is not shown: findings come from the last selection alone", name.value);
            loader.warnings.push(format!("{}: {warning}", sources.address(name.span)));
        }
        let lenders = unit.lenders.clone();
        loader.lowered(Namespace { items, imports_std: for_code, lenders, is_lowered: true });
        Ok(Some(query))
    })
}

/// The name and the doc comment of each predicate of these packs.
fn lent<'a>(loader: &'a Loader, lenders: &'a [NamespaceId]) -> impl Iterator<Item = (&'a str, &'a str)> {
    lenders.iter().flat_map(|&lender| &loader.syntax[lender].items).filter_map(|item| match &item.kind {
        ItemKind::Clause(_, clause) => Some((clause.head.value.as_str(), item.doc.as_str())),
        _ => None,
    })
}

/// Every stage recurses over the trees, and the caller may be rustc or a test, with a stack of any size.
fn on_a_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let result = thread::scope(|scope| {
        let spawned =
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || work.take().map(|work| work()));
        spawned.ok().and_then(|thread| thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
    });
    // Where the system has no thread to give, this one must do.
    result.or_else(|| work.map(|work| work())).expect("the work is done there or here")
}

/// The refusal of a part of QL. `docs/ql.md` lists them all.
fn unsupported(what: &str, span: Span, help: &str) -> Diagnostic {
    Diagnostic::new(format!("{what} are not supported")).at(span, "not supported").help(help)
}

fn too_large(span: Span) -> Diagnostic {
    Diagnostic::new(format!("inlined, this query passes the limit of {} terms, or nests too deeply", limits::QL_TERMS))
        .at(span, "here")
        .help("nest fewer `if`, `forex` and `bindingset` predicates within one another")
}
