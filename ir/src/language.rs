//! The analysed languages, and the few habits of each that the shared analysis has to know.

use serde::{Deserialize, Serialize};

/// A language with a front end.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Language {
    /// Java.
    Java,
    /// JavaScript and TypeScript, which import one another and share their libraries.
    JavaScript,
    /// Python.
    Python,
}

/// What a language decides differently from others. The analysis asks these, never which language it is in.
#[derive(Debug)]
pub struct Conventions {
    /// Declared types are binding and choose among overloads, a method reaches the members of its classes by their
    /// bare names, and a function value is called through the one method of its interface.
    pub nominal: bool,
    /// Every arithmetic operator but `+` gives a number, whatever its operands.
    pub numeric_operators: bool,
    /// A default value is evaluated once, where its function is declared.
    pub defaults_evaluated_once: bool,
    /// The library type of strings.
    pub text_type: &'static str,
    /// The library type of [`List`](crate::CollectionKind::List) literals.
    pub list_type: &'static str,
    /// The methods through which a library calls an object that it was given as a callback.
    pub callback_methods: &'static [&'static str],
}

impl Language {
    /// Every language.
    pub const ALL: [Self; 3] = [Self::Java, Self::JavaScript, Self::Python];

    /// The name in lower case, which is also the folder of the language's library models.
    pub fn name(self) -> &'static str {
        match self {
            Self::Java => "java",
            Self::JavaScript => "javascript",
            Self::Python => "python",
        }
    }

    /// The language's habits.
    pub fn conventions(self) -> &'static Conventions {
        match self {
            Self::Java => &Conventions {
                nominal: true,
                numeric_operators: true,
                defaults_evaluated_once: false,
                text_type: "java.lang.String",
                list_type: "array",
                callback_methods: &["run", "call", "apply", "accept", "get", "test"],
            },
            Self::JavaScript => &Conventions {
                nominal: false,
                numeric_operators: true,
                defaults_evaluated_once: false,
                text_type: "String",
                list_type: "Array",
                callback_methods: &[],
            },
            Self::Python => &Conventions {
                nominal: false,
                numeric_operators: false,
                defaults_evaluated_once: true,
                text_type: "str",
                list_type: "list",
                callback_methods: &["__call__", "run"],
            },
        }
    }
}
