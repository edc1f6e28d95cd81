//! From paths on the command line to lowered modules, and an account of what was left out.

mod discover;
mod filter;
mod lines;
mod sources;

use std::io;

pub(crate) use discover::discover;
pub use discover::fingerprint;
pub(crate) use filter::Filter;
pub use lines::Position;
pub(crate) use sources::{Source, Sources};

/// The largest file that is analysed, in bytes. Decoded, it still fits the IR's 32-bit offsets.
const MAX_FILE_SIZE: u64 = 64 << 20;

/// A file or folder that was not analysed.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Skipped {
    pub(crate) path: String,
    pub(crate) reason: SkipReason,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum SkipReason {
    Binary,
    Link,
    Minified,
    NotAFile,
    TooLarge,
    Unreadable,
    UnsupportedLanguage,
}

impl SkipReason {
    /// The words in reports.
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Link => "symbolic link",
            Self::Minified => "minified",
            Self::NotAFile => "not a regular file",
            Self::TooLarge => "larger than 64 MiB",
            Self::Unreadable => "unreadable",
            Self::UnsupportedLanguage => "unsupported language",
        }
    }
}

impl From<io::Error> for SkipReason {
    fn from(_: io::Error) -> Self {
        Self::Unreadable
    }
}
