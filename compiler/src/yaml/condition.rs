//! Conditions on one value, and the profiles at which they are decided.

use super::rule::Type;
use crate::syntax::literal::quote;

#[derive(Debug)]
pub(super) enum Condition {
    Null,
    Boolean(bool),
    Number(String),
    Text(String),
    Type(Type),
    Not(Box<Self>),
    /// Never empty.
    Any(Vec<Self>),
}

impl Condition {
    /// A query for the profiles where the condition is known to have this truth.
    pub(super) fn profiles(&self, truth: bool) -> String {
        // A value of another type is not the constant either.
        let constant = |label: &str, ty: Option<&str>| match (truth, quote(label), ty) {
            (true, label, _) => format!("ProfileWith<profile_value, {label}>"),
            (false, label, None) => format!("NotOfValue<{label}>"),
            (false, label, Some(ty)) => format!("(NotOfValue<{label}> or NotOfType<{}>)", quote(ty)),
        };
        match self {
            Self::Null => constant("null", None),
            Self::Boolean(flag) => constant(&flag.to_string(), Some("boolean")),
            Self::Number(number) => constant(&format!("number {number}"), Some("number")),
            Self::Text(text) => constant(&format!("text {text}"), Some("string")),
            Self::Type(ty) if truth => format!("ProfileWith<profile_is, {}>", quote(ty.label())),
            Self::Type(ty) => format!("NotOfType<{}>", quote(ty.label())),
            Self::Not(inner) => inner.profiles(!truth),
            Self::Any(choices) => {
                let choices: Vec<_> = choices.iter().map(|choice| choice.profiles(truth)).collect();
                format!("({})", choices.join(if truth { " or " } else { " and " }))
            }
        }
    }

    /// The one boolean that meets the condition, if it speaks of booleans alone.
    pub(super) fn outcome(&self) -> Option<bool> {
        let on_true = self.holds_for(true)?;
        (on_true != self.holds_for(false)?).then_some(on_true)
    }

    fn holds_for(&self, value: bool) -> Option<bool> {
        match self {
            Self::Boolean(flag) => Some(*flag == value),
            Self::Not(inner) => inner.holds_for(value).map(|holds| !holds),
            Self::Any(choices) => choices.iter().try_fold(false, |any, choice| Some(any | choice.holds_for(value)?)),
            _ => None,
        }
    }
}
