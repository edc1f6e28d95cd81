//! The normal form: a checked, expanded and stratified program whose rules have the shape of Definition 3.1.

mod display;
mod query;
mod report;
mod rule;

use std::path::PathBuf;

pub use query::{QlQuery, Tier};
pub use report::{Report, Severity};
pub use rule::{Citation, Direction, Rule, Step, Unary};

use crate::id::id;

id!(/** A unary input. */ pub InputId for Program.inputs: Input);
id!(/** A binary input. */ pub EdgeId for Program.edges: Input);
id!(/** A literal. */ pub LiteralId for Program.literals: Literal);
id!(/** A derived predicate. */ pub PredicateId for Program.predicates: Predicate);
id!(/** A template. */ pub TemplateId for Program.templates: String);
id!(/** A template with its holes filled. */ pub InstanceId);

/// A program in normal form. It holds only the predicates and literals that its outputs and reports need.
#[derive(Debug, Clone, Default)]
pub struct Program {
    /// What variables range over.
    pub domain: Domain,
    /// The unary inputs: all that the user declared, and those of the standard library that some rule cites.
    pub inputs: Vec<Input>,
    /// The binary inputs, chosen in the same way. No two inputs, of either arity, share a name.
    pub edges: Vec<Input>,
    /// The distinct literals.
    pub literals: Vec<Literal>,
    /// The derived predicates.
    pub predicates: Vec<Predicate>,
    /// The names of the templates that an [`Origin`] mentions.
    pub templates: Vec<String>,
    /// Every predicate, once. A component cites only itself, never negatively, and components before it.
    pub components: Vec<Component>,
    /// The outputs in the order of their declarations, with distinct names.
    pub outputs: Vec<Output>,
    /// The reported rules, sorted by id. A query has one, whose id is `query`.
    pub reports: Vec<Report>,
    /// The QL queries, in the order in which they were read.
    pub queries: Vec<QlQuery>,
    /// The files that were read from disk.
    pub files: Vec<PathBuf>,
    /// What their author should know of them, though they compile.
    pub warnings: Vec<String>,
}

impl Program {
    /// What people call `set`.
    pub fn name(&self, set: Unary) -> String {
        match set {
            Unary::All => "*".to_owned(),
            Unary::Input(input) => self[input].name.clone(),
            Unary::Literal(literal) => self[literal].to_string(),
            Unary::Predicate(predicate) => self[predicate].name.clone(),
        }
    }
}

/// The active domain.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Domain {
    /// Every value in the declared inputs.
    #[default]
    Inputs,
    /// Every node of the code graph: the program imports `std`.
    Graph,
}

/// An extensional relation.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Input {
    /// An ASCII identifier. It may be a Rust keyword.
    pub name: String,
    /// The doc comment, or nothing.
    pub doc: String,
}

/// The nodes that bear a label.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Literal {
    /// `"text"`: a string value, a name, or a dotted suffix of a name. A leading `global::` is already dropped.
    Text(String),
    /// `~"regex"`: the same by a pattern, known to compile, that must match the whole. It is not yet anchored.
    Regex(String),
    /// A number, spelt in decimal with no needless zero: `587`, `-1`, `0.5`; `2.0` is `2`.
    Number(String),
    /// `true` or `false`.
    Boolean(bool),
}

/// A derived set of nodes: the union of its rules.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Predicate {
    /// A name for people, such as `Reach<edge, source, blocked>.odd`. It is neither unique nor an identifier.
    pub name: String,
    /// Its place in a template, when it comes from one.
    pub origin: Option<Origin>,
    /// The rules in written order. With none, the predicate is empty.
    pub rules: Vec<Rule>,
}

/// Where a predicate stands in an instance of a template.
///
/// Predicates that agree on `template` and `slot` have the same rules, citation for citation, except for what fills the
/// holes. That is what lets instances share lanes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Origin {
    /// The template.
    pub template: TemplateId,
    /// The instance. Instances are numbered across all templates.
    pub instance: InstanceId,
    /// The head: 0 is `self`, then come the local heads, then the helpers that Procedure 3.1.1 adds.
    pub slot: u32,
}

/// Predicates that are defined in terms of one another.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Component {
    /// The members, in the order of their ids. Those of one instance are in the order of their slots.
    pub predicates: Vec<PredicateId>,
    /// Whether some member cites a member, so that a fixpoint is needed.
    pub recursive: bool,
}

/// A set that the program hands back.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Output {
    /// An ASCII identifier. It may be a Rust keyword.
    pub name: String,
    /// The doc comment of the definition, or nothing.
    pub doc: String,
    /// What the name stands for, once aliases are resolved.
    pub set: Unary,
}
