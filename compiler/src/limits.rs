//! Bounds that keep any rule text from exhausting the stack, the memory or the user's patience.

/// The size of one rule file.
pub(crate) const FILE_BYTES: u64 = 16 << 20;
/// How deep `(` and `<` nest in a query. The grammar enforces it, in its rule `shallow`.
pub(crate) const NESTING: usize = 64;
/// The size of one compiled regular expression.
pub(crate) const REGEX_BYTES: usize = 4 << 20;
/// The length of a chain of instances in which each asks for the next.
pub(crate) const INSTANCE_CHAIN: usize = 128;
/// How many citations and arguments all instances of templates may hold together.
pub(crate) const EXPANDED_TERMS: usize = 1_000_000;
/// How many values one YAML file may hold, with its aliases spelt out.
pub(crate) const YAML_VALUES: usize = 1_000_000;
/// How deep lists and `not` nest in a YAML condition. Lowered, it must stay within [`NESTING`].
pub(crate) const CONDITION_NESTING: usize = 32;
/// How many errors one run reports.
pub(crate) const ERRORS: usize = 50;
/// How deep QL nests: brackets, modules, and chains of operators or calls.
pub(crate) const QL_NESTING: usize = 256;
/// How many conditions and variables one QL query may come to, with its predicates inlined.
pub(crate) const QL_TERMS: usize = 2_000_000;
/// How many conditions one QL conjunction may have in the general tier, where each is a level of nested Rust.
pub(crate) const QL_STEPS: usize = 400;
