//! What `#[rule(…)]` says of a predicate.

use super::Unary;

/// A reported rule: each node of `set` is a finding.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Report {
    /// Unique in the program.
    pub id: String,
    /// How grave a finding is.
    pub severity: Severity,
    /// The numbers of the weaknesses, as written.
    pub cwe: Vec<u32>,
    /// One line that describes a finding.
    pub message: String,
    /// The doc comment, or nothing.
    pub help: String,
    /// The findings.
    pub set: Unary,
}

impl Report {
    pub(crate) fn is_id(text: &str) -> bool {
        text.starts_with(char::is_alphanumeric) && text.chars().all(|c| c.is_alphanumeric() || "-_./".contains(c))
    }

    /// The report for an ad-hoc query, whose text is the message.
    pub(crate) fn of_query(text: &str) -> Self {
        let message = text.lines().map(str::trim).collect::<Vec<_>>().join(" ");
        let id = "query".to_owned();
        Self { id, severity: Severity::Note, cwe: Vec::new(), message, help: String::new(), set: Unary::All }
    }
}

/// How grave a finding is. The levels are SARIF's.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// `"note"`
    Note,
    /// `"warning"`
    Warning,
    /// `"error"`
    Error,
}

impl Severity {
    /// Every level, mildest first.
    pub const ALL: [Self; 3] = [Self::Note, Self::Warning, Self::Error];

    /// The spelling in rules and reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}
