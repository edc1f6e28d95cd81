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
    /// C#.
    CSharp,
    /// C and C++, which call one another and share their libraries.
    C,
    /// Go.
    Go,
    /// Apex.
    Apex,
}

/// What a language decides differently from others. The analysis asks these, never which language it is in.
#[derive(Debug)]
pub struct Conventions {
    /// Declared types are binding and choose among overloads, and a function value is called through any method.
    pub nominal: bool,
    /// A method reaches the members of its classes by their bare names.
    pub implicit_members: bool,
    /// A method can be read as a value and a field can be called, so the two cannot share a name.
    pub members_are_values: bool,
    /// A class with no fields and no code is an interface, which every class that has its methods implements.
    pub structural_interfaces: bool,
    /// Every arithmetic operator but `+` gives a number, whatever its operands.
    pub numeric_operators: bool,
    /// Values may be pointers: adding a number stays within an object, and any callee may write through its arguments.
    pub pointers: bool,
    /// A default value is evaluated once, where its function is declared.
    pub defaults_evaluated_once: bool,
    /// The library type of strings.
    pub text_type: &'static str,
    /// The library type of [`List`](crate::CollectionKind::List) literals.
    pub list_type: &'static str,
    /// The methods through which a library calls an object that it was given as a callback.
    pub callback_methods: &'static [&'static str],
}

const DYNAMIC: Conventions = Conventions {
    nominal: false,
    implicit_members: false,
    members_are_values: true,
    structural_interfaces: false,
    numeric_operators: true,
    pointers: false,
    defaults_evaluated_once: false,
    text_type: "String",
    list_type: "Array",
    callback_methods: &[],
};
const STATIC: Conventions = Conventions { nominal: true, implicit_members: true, list_type: "array", ..DYNAMIC };

impl Language {
    /// Every language.
    pub const ALL: [Self; 7] =
        [Self::Java, Self::JavaScript, Self::Python, Self::CSharp, Self::C, Self::Go, Self::Apex];

    /// The name in lower case, which is also its cargo feature and the folder of its library models.
    pub fn name(self) -> &'static str {
        match self {
            Self::Java => "java",
            Self::JavaScript => "javascript",
            Self::Python => "python",
            Self::CSharp => "csharp",
            Self::C => "c",
            Self::Go => "go",
            Self::Apex => "apex",
        }
    }

    /// The language's habits.
    pub fn conventions(self) -> &'static Conventions {
        match self {
            Self::Java => &Conventions {
                members_are_values: false,
                text_type: "java.lang.String",
                callback_methods: &["run", "call", "apply", "accept", "get", "test"],
                ..STATIC
            },
            Self::JavaScript => &DYNAMIC,
            Self::Python => &Conventions {
                numeric_operators: false,
                defaults_evaluated_once: true,
                text_type: "str",
                list_type: "list",
                callback_methods: &["__call__", "run"],
                ..DYNAMIC
            },
            Self::CSharp => &Conventions { text_type: "System.String", ..STATIC },
            Self::C => &Conventions {
                numeric_operators: false,
                pointers: true,
                text_type: "text",
                callback_methods: &["operator()"],
                ..STATIC
            },
            Self::Go => &Conventions {
                implicit_members: false,
                structural_interfaces: true,
                text_type: "string",
                callback_methods: &["ServeHTTP"],
                ..STATIC
            },
            Self::Apex => &Conventions { text_type: "System.String", list_type: "System.List", ..STATIC },
        }
    }
}
