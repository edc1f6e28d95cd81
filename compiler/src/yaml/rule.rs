//! Taint rules that have been read and found well formed.

use super::condition::Condition;
use crate::source::Spanned;

#[derive(Debug)]
pub(crate) struct Rule {
    pub(super) kind: Kind,
    /// The method's dotted name.
    pub(super) name: String,
    /// `None` for every overload. A parameter's type is `None` where any will do.
    pub(super) signature: Option<Vec<Option<Type>>>,
    pub(super) conditions: Vec<(Entity, Condition)>,
    /// The positions that a pass takes marks from.
    pub(super) from: Vec<u8>,
    /// What is marked, cleaned or checked.
    pub(super) targets: Vec<Entity>,
    /// Empty for every mark.
    pub(super) marks: Vec<Spanned<String>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Source,
    Pass,
    Cleaner,
    Sink,
}

/// A value that takes part in a call.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Entity {
    /// By position; 0 is the receiver.
    Operand(u8),
    Return,
}

#[derive(Debug)]
pub(super) enum Type {
    Named(String),
    /// With the name of its elements, unless they are arrays too.
    Array(Option<String>),
}

impl Kind {
    pub(super) const ALL: [Self; 4] = [Self::Source, Self::Pass, Self::Cleaner, Self::Sink];

    pub(super) fn section(self) -> &'static str {
        match self {
            Self::Source => "sources",
            Self::Pass => "passes",
            Self::Cleaner => "cleaners",
            Self::Sink => "sinks",
        }
    }

    /// The key that lists a rule's targets.
    pub(super) fn target_key(self) -> &'static str {
        match self {
            Self::Source | Self::Pass => "add-to",
            Self::Cleaner => "remove-from",
            Self::Sink => "check",
        }
    }
}

impl Rule {
    pub(super) fn has_mark(&self, mark: &str) -> bool {
        self.marks.is_empty() || self.marks.iter().any(|own| own.value == mark)
    }

    /// The one boolean result for which the rule holds, if it asks for one.
    pub(super) fn outcome(&self) -> Option<bool> {
        self.conditions.iter().find(|(entity, _)| *entity == Entity::Return)?.1.outcome()
    }
}

impl Entity {
    pub(super) fn parse(text: &str) -> Option<Self> {
        match text {
            "this" => Some(Self::Operand(0)),
            "return" => Some(Self::Return),
            _ => {
                let digits = text.strip_prefix("arg").filter(|digits| !digits.starts_with(['0', '+']))?;
                digits.parse().ok().map(Self::Operand)
            }
        }
    }
}

impl Type {
    /// Reads `<name>` or `<name[]>`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let inner = text.strip_prefix('<')?.strip_suffix('>')?;
        let name = inner.trim_end_matches("[]");
        is_dotted_name(name, "_$").then(|| match (inner.len() - name.len()) / "[]".len() {
            0 => Self::Named(name.to_owned()),
            dimensions => Self::Array((dimensions == 1).then(|| name.to_owned())),
        })
    }

    /// The name that the code graph knows the type by. It does not tell arrays apart.
    pub(super) fn label(&self) -> &str {
        match self {
            Self::Named(name) => name,
            Self::Array(_) => "array",
        }
    }
}

/// Whether each part between dots is made of letters, digits and `symbols`.
pub(super) fn is_dotted_name(name: &str, symbols: &str) -> bool {
    name.split('.').all(|part| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || symbols.contains(c)))
}
