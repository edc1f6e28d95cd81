//! The front end for Go, up to version 1.24.

mod assignment;
mod call;
mod class;
mod composite;
mod expression;
mod file;
mod function;
mod goto;
mod import;
mod literal;
mod operator;
mod pointer;
mod postponed;
mod result;
mod statement;
mod survey;
mod switch;
mod types;
mod variable;
mod vocabulary;

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{ClassId, Language, Name, Span, VariableId};

use crate::FrontEnd;
use crate::builder::{Builder, Descent, Scopes};
use crate::syntax::{self, Grammar, PendingErrors};
use function::Body;
use survey::Survey;
use types::TypeName;
use variable::Local;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_go::LANGUAGE.into()));

pub(crate) const FRONT_END: FrontEnd = FrontEnd {
    language: Language::Go,
    extensions: &["go"],
    lower,
    accepts: |_, text| GRAMMAR.accepts(&terminated(text)),
};

fn lower(ir: &mut Builder, text: &str) {
    let tree = GRAMMAR.parse(text, text);
    ir.module.has_syntax_errors = tree.has_errors && (text.ends_with('\n') || !GRAMMAR.accepts(&terminated(text)));
    let mut lowering = Lowering {
        ir,
        errors: PendingErrors::new(&tree),
        survey: Survey::new(tree.root()),
        standard_packages: FxHashSet::default(),
        type_names: Scopes::default(),
        anonymous_structs: FxHashMap::default(),
        classes: Vec::new(),
        locals: FxHashMap::default(),
        scope_depth: 0,
        body: Body::default(),
        recovered: None,
        iota: None,
    };
    lowering.file(tree.root());
}

/// The grammar wants a line break after the last declaration, which Go does not.
fn terminated(text: &str) -> String {
    format!("{text}\n")
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    errors: PendingErrors,
    survey: Survey<'t>,
    /// The names under which packages of the standard library are imported.
    standard_packages: FxHashSet<Name>,
    /// The types that this file declares, and type parameters.
    type_names: Scopes<TypeName<'t>>,
    /// The variable that holds the class of each `struct { … }` with no name.
    anonymous_structs: FxHashMap<Span, VariableId>,
    /// Each class, with the top-level variable through which types name it.
    classes: Vec<(VariableId, ClassId)>,
    locals: FxHashMap<VariableId, Local>,
    /// How many scopes are open inside the package's.
    scope_depth: usize,
    /// The function being lowered.
    body: Body,
    /// In a deferred function, the variable that `recover` reads.
    recovered: Option<VariableId>,
    /// In a declaration of constants, the number of the line.
    iota: Option<i64>,
}

impl Descent for Lowering<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.ir
    }
}

impl Lowering<'_> {
    /// Runs `lower` in a scope of its own.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (variables, type_names) = (self.ir.variables.open(), self.type_names.open());
        self.scope_depth += 1;
        let lowered = lower(self);
        self.scope_depth -= 1;
        self.ir.variables.close(variables);
        self.type_names.close(type_names);
        lowered
    }
}

fn unparenthesized(mut node: Node<'_>) -> Node<'_> {
    while node.kind() == Kind::Parenthesized
        && !node.has(Kind::Error)
        && let Some(inner) = node.first()
    {
        node = inner;
    }
    node
}

/// The expressions of the list in `field`.
fn listed(node: Node<'_>, field: Field) -> Vec<Node<'_>> {
    node.field(field).into_iter().flat_map(Node::parts).collect()
}

fn is_blank(node: Node) -> bool {
    node.text() == "_"
}
