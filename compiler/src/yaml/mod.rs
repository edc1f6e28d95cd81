//! YAML taint rules, from text to StarLang text.
//!
//! The rules of all files are lowered together, since they share their marks. `stdlib/rules/marks.star` has the
//! templates that the result cites.

mod calls;
mod condition;
mod lower;
mod read;
mod rule;
mod tree;

pub(crate) use lower::lower;
pub(crate) use read::read;
pub(crate) use rule::Rule;

/// What carries the marks of YAML rules from one value to another.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Passes {
    /// The declared passes, and the steps that `Taint` takes.
    #[default]
    All,
    /// The declared passes alone.
    Declared,
}

impl Passes {
    /// Every choice.
    pub const ALL: [Self; 2] = [Self::All, Self::Declared];

    /// The spelling on the command line and in the macro.
    pub fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Declared => "declared",
        }
    }

    /// The choice with this spelling.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|passes| passes.name() == name)
    }
}
