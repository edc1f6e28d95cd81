//! What generated code and the interpreter have in common.

use std::sync::OnceLock;

use super::trace::Walks;
use super::{Database, Direction, Literal, Node, NodeSet, SetId, Sets, Table, Text, TraceRule};

/// A compiled rule pack, whether generated as Rust or interpreted.
pub trait Program: Send + Sync {
    /// The program's constant data.
    fn tables(&self) -> &Tables;

    /// Computes every set of the plan, in order.
    fn evaluate(&self, sets: &mut Sets<'_>);

    /// The reported rules. [`Evaluation`] takes their positions.
    fn rules(&self) -> &[Rule] {
        &self.tables().rules
    }

    /// The outputs. [`Evaluation`] takes their positions.
    fn outputs(&self) -> &[Output] {
        &self.tables().outputs
    }

    /// Runs the program on `database`.
    fn run<'a>(&'a self, database: &'a Database) -> Evaluation<'a> {
        let tables = self.tables();
        let mut sets = Sets::new(database, &tables.literals, tables.set_count);
        self.evaluate(&mut sets);
        let walks = (0..tables.rules.len() + tables.outputs.len()).map(|_| OnceLock::new()).collect();
        Evaluation { tables, sets, walks }
    }
}

/// The constant data of a [`Program`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tables {
    /// How many sets the plan computes.
    pub set_count: usize,
    /// The literals, which are the plan's first sets.
    pub literals: Table<Literal>,
    /// The binary inputs that the plan reads.
    pub edges: Table<Text>,
    /// The indexes that its fixpoints walk, in the order of their first use.
    pub indexes: Table<(Text, Direction)>,
    /// The reported rules.
    pub rules: Table<Rule>,
    /// The outputs.
    pub outputs: Table<Output>,
    /// The rules of each predicate that a trace may pass through.
    pub traces: Table<Table<TraceRule>>,
}

/// How grave a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Worth knowing.
    Note,
    /// Probably a fault.
    Warning,
    /// A fault.
    Error,
}

impl Severity {
    /// The word used in rules and reports.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// A predicate whose nodes are reported as findings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    /// The name in reports.
    pub id: Text,
    /// How grave its findings are.
    pub severity: Severity,
    /// The weaknesses that it finds.
    pub cwes: Table<u32>,
    /// What is wrong.
    pub message: Text,
    /// How to fix it. Empty if the rule has no documentation.
    pub help: Text,
    /// Where its nodes are.
    pub root: Root,
}

/// A predicate declared as `output`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    /// The predicate's name.
    pub name: Text,
    /// Where its nodes are.
    pub root: Root,
}

/// The place of a rule or output in the plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Root {
    /// The set that holds its nodes.
    pub set: SetId,
    /// Its entry in [`Tables::traces`], unless no recursion leads to it.
    pub trace: Option<u32>,
}

/// The results of one run.
pub struct Evaluation<'a> {
    tables: &'a Tables,
    sets: Sets<'a>,
    /// For each rule and then each output, found when its first trace is asked for.
    walks: Vec<OnceLock<Walks>>,
}

impl Evaluation<'_> {
    /// The findings of the rule at this position in [`Program::rules`].
    pub fn rule(&self, rule: usize) -> &NodeSet {
        self.sets.get(self.tables.rules[rule].root.set)
    }

    /// The nodes of the output at this position in [`Program::outputs`].
    pub fn output(&self, output: usize) -> &NodeSet {
        self.sets.get(self.tables.outputs[output].root.set)
    }

    /// A shortest walk that explains the finding `node`: the source first, `node` last.
    ///
    /// It is `node` alone where no recursion is involved.
    pub fn trace(&self, rule: usize, node: Node) -> Vec<Node> {
        self.walk(self.tables.rules[rule].root, &self.walks[rule], node)
    }

    /// As [`Evaluation::trace`], for a node of an output.
    pub fn trace_output(&self, output: usize, node: Node) -> Vec<Node> {
        self.walk(self.tables.outputs[output].root, &self.walks[self.tables.rules.len() + output], node)
    }

    fn walk(&self, root: Root, walks: &OnceLock<Walks>, node: Node) -> Vec<Node> {
        let Some(predicate) = root.trace else { return vec![node] };
        walks
            .get_or_init(|| Walks::search(&self.tables.traces, &self.sets, predicate, self.sets.get(root.set)))
            .to(node)
    }
}
