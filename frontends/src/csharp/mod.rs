//! The front end for C#, up to version 13.

mod block;
mod chain;
mod class;
mod convention;
mod creation;
mod expression;
mod field;
mod file;
mod literal;
mod method;
mod operator;
mod pattern;
mod place;
mod property;
mod query;
mod respell;
mod statement;
mod survey;
mod switch;
mod task;
mod types;
mod vocabulary;

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{Language, Name, TypeId, VariableId, intern};

use crate::FrontEnd;
use crate::builder::{Builder, Descent, Scopes};
use crate::syntax::{self, Grammar, PendingErrors, Tree, Vocabulary};
use class::Enclosing;
use survey::Survey;
use vocabulary::{Field, Kind};

type Node<'t> = syntax::Node<'t, Kind>;

static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_c_sharp::LANGUAGE.into()));

pub(crate) const FRONT_END: FrontEnd =
    FrontEnd { language: Language::CSharp, extensions: &["cs"], lower, accepts: |_, text| !parse(text).has_errors };

fn parse(text: &str) -> Tree<'_, Kind> {
    let spelling = respell::simplified(text);
    let tree = GRAMMAR.parse(text, &spelling);
    match tree.has_errors.then(|| respell::one_configuration(&spelling)).flatten() {
        Some(configured) => GRAMMAR.parse(text, &configured),
        None => tree,
    }
}

fn lower(ir: &mut Builder, text: &str) {
    let tree = parse(text);
    ir.module.has_syntax_errors = tree.has_errors;
    let mut lowering = Lowering {
        ir,
        errors: PendingErrors::new(&tree),
        survey: Survey::new(tree.root()),
        type_variables: Scopes::default(),
        classes: Vec::new(),
        variable_types: FxHashMap::default(),
        tasks: FxHashSet::default(),
        result_type: None,
        backing_field: None,
    };
    lowering.file(tree.root());
}

/// The state of lowering one file.
struct Lowering<'t> {
    ir: &'t mut Builder,
    errors: PendingErrors,
    survey: Survey<'t>,
    /// The first bound of each type variable.
    type_variables: Scopes<TypeId>,
    /// The classes around the current code, the innermost last.
    classes: Vec<Enclosing<'t>>,
    /// The types of variables as written, which say more than the IR keeps.
    variable_types: FxHashMap<VariableId, Node<'t>>,
    /// The variables that start out as a task.
    tasks: FxHashSet<VariableId>,
    /// The written result of the current function.
    result_type: Option<Node<'t>>,
    /// What the keyword `field` stands for.
    backing_field: Option<Name>,
}

impl Descent for Lowering<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.ir
    }
}

impl<'t> Lowering<'t> {
    /// Runs `lower` in a scope of its own.
    fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (variables, type_variables) = (self.ir.variables.open(), self.type_variables.open());
        let lowered = lower(self);
        self.ir.variables.close(variables);
        self.type_variables.close(type_variables);
        lowered
    }

    /// The declarations in `node`, those of every branch of an `#if` among them.
    fn declarations(&mut self, node: Node<'t>) -> Vec<Node<'t>> {
        let (mut found, mut pending) = (Vec::new(), Vec::new());
        pending.extend(self.errors.open(node).into_iter().rev());
        while let Some(next) = pending.pop() {
            if next.kind() == Kind::Conditional {
                let condition = next.field(Field::Condition).map(Node::span);
                pending.extend(self.errors.open(next).into_iter().filter(|it| Some(it.span()) != condition).rev());
            } else if !next.kind().is_token() {
                found.push(next);
            }
        }
        found
    }
}

/// The children that parsed, without operators and without keywords other than those that are values.
fn operands(node: Node<'_>) -> impl Iterator<Item = Node<'_>> + Clone {
    node.children().filter(|child| match child.kind() {
        Kind::This | Kind::Base => true,
        kind => kind != Kind::Error && !kind.is_token(),
    })
}

/// What follows the `=` of a declarator or a parameter.
fn initial_value(node: Node<'_>) -> Option<Node<'_>> {
    operands(node).last().filter(|_| node.has(Kind::Assign))
}

fn has_modifier(declaration: Node, modifier: &str) -> bool {
    declaration.children_of(Kind::Modifier).any(|written| written.text() == modifier)
}

/// A simple name, without its type arguments and without the `@` that escapes a keyword.
fn word(name: Node<'_>) -> &str {
    let identifier = if name.kind() == Kind::GenericName { name.first().unwrap_or(name) } else { name };
    identifier.text().trim_start_matches('@')
}

fn name_of(name: Node) -> Name {
    intern(word(name))
}

/// The last word of a name that may be qualified, or of a member access.
fn last_word(node: Node<'_>) -> Option<&str> {
    match node.kind() {
        Kind::Identifier | Kind::GenericName => Some(word(node)),
        Kind::QualifiedName | Kind::MemberAccess => node.field(Field::Name).map(word),
        _ => None,
    }
}
