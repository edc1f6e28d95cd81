//! What a user says of a node so that Codesearch literals can match it.

use crate::engine::LabelKind;

/// A name or a value that a node bears. Codesearch literals match nodes by their labels.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Label {
    pub(crate) text: String,
    pub(crate) kind: LabelKind,
}

impl Label {
    /// A name. `"text"` and `~"regex"` match all of it or a dotted suffix: `a.b.c` is also `b.c` and `c`.
    pub fn name(name: impl Into<String>) -> Self {
        Self { text: name.into(), kind: LabelKind::Name }
    }

    /// A string. `"text"` and `~"regex"` must match all of it.
    pub fn string(value: impl Into<String>) -> Self {
        Self { text: value.into(), kind: LabelKind::String }
    }

    /// A whole number. A number literal matches it by value.
    pub fn integer(value: impl Into<i128>) -> Self {
        Self { text: value.into().to_string(), kind: LabelKind::Number }
    }

    /// A floating-point number. A number literal matches it by value.
    pub fn float(value: f64) -> Self {
        Self { text: value.to_string(), kind: LabelKind::Number }
    }

    /// A boolean, which `true` or `false` matches.
    pub fn boolean(value: bool) -> Self {
        Self { text: value.to_string(), kind: LabelKind::Boolean }
    }
}
