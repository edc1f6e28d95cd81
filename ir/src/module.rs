//! A source file, and how it names others.

use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use crate::{Class, ClassId, Function, FunctionId, Language, Name, Type, TypeId, Variable, VariableId};

/// A range of bytes in a file's decoded text. The empty span marks code that a front end made up: it gets no place in
/// reports or traces.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    /// The span of code that is not in the file.
    pub const HIDDEN: Self = Self { start: 0, end: 0 };

    /// Whether this marks code that is not in the file.
    pub fn is_hidden(self) -> bool {
        self.start == self.end
    }
}

/// One lowered source file.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Module {
    /// The file's language.
    pub language: Language,
    /// The path as reports show it, with `/`.
    pub path: Name,
    /// The path by which [`Import::File`] finds this module: normalised, with no extension, and for a file that stands
    /// for its folder (`index.js`, `__init__.py`) the folder's.
    pub import_path: Option<Name>,
    /// Whether the file stands for its folder.
    pub is_folder_index: bool,
    /// The dotted name that qualifies the top-level declarations: a package, a namespace or a module's name.
    pub package: Option<Name>,
    /// Modules of one language and one scope see one another's [`exports`](Self::exports) as `Free` names, and their
    /// [partial](Class::is_partial) classes are joined: a Go package by its folder, all C by the empty name.
    pub scope: Option<Name>,
    /// Every function. The first is [`Module::TOP_LEVEL`].
    pub functions: IndexVec<FunctionId, Function>,
    /// Every class, nested and anonymous ones too.
    pub classes: IndexVec<ClassId, Class>,
    /// Every written type.
    pub types: IndexVec<TypeId, Type>,
    /// Imports that give a meaning to one [`Free`](crate::Expr::Free) name. Where an import is a statement that
    /// assigns a variable, it is lowered as such instead.
    pub named_imports: Vec<(Name, Import)>,
    /// Imports that give a meaning to every `Free` name among their members, the first that has it winning. The
    /// module's own package comes before them and is not listed.
    pub open_imports: Vec<Import>,
    /// Open imports that hold in every module of the language, after its own.
    pub global_imports: Vec<Import>,
    /// The top-level variables that importers see as members, each under its name.
    pub exports: Vec<(Name, VariableId)>,
    /// Modules whose members are this one's too.
    pub reexports: Vec<Import>,
    /// The top-level variable that importers receive in place of the module, as CommonJS's `module.exports`.
    pub exported_value: Option<VariableId>,
    /// Whether some of the text did not parse.
    pub has_syntax_errors: bool,
    /// Whether code nested deeper than [`MAX_DEPTH`](crate::MAX_DEPTH) was left out.
    pub too_deep: bool,
}

impl Module {
    /// The function that holds the file's top-level code. Its variables are the module's globals.
    pub const TOP_LEVEL: FunctionId = FunctionId::from_raw_unchecked(0);

    /// Gives back the room that was left for growth. A scan holds all modules at once.
    pub fn shrink_to_fit(&mut self) {
        for function in &mut self.functions {
            function.exprs = function.exprs.drain(..).collect();
            function.spans = function.spans.clone();
            function.parameters.shrink_to_fit();
        }
        self.functions.shrink_to_fit();
    }

    /// The declaration of a variable.
    pub fn variable(&self, id: VariableId) -> &Variable {
        &self.functions[id.function].variables[id.local]
    }
}

/// Something outside the file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Import {
    /// A package, a class or a class's member, by its dotted name.
    Qualified(Name),
    /// A module or a folder of modules, by [`Module::import_path`].
    File {
        /// The import path, with `/`.
        path: Name,
        /// Whether `path` is whole, as for a relative import. If not, it may lie below any source root.
        anchored: bool,
        /// The dotted name of the library that is meant when no analysed file matches.
        library: Name,
    },
    /// All the modules of the [scope](Module::scope) whose path ends most like this one.
    Scope {
        /// The import path, with `/`. Its start need not be a folder.
        path: Name,
        /// The dotted name of the library that is meant when no scope matches.
        library: Name,
    },
}
