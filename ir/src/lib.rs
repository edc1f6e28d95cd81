//! The intermediate representation that every analysed language lowers to.
//!
//! A [`Module`] is one source file: a tree of [`Expr`]s for each [`Function`], and the [`Class`]es they belong to. A
//! front end resolves lexical scope and jumps, and spells out its language's sugar in the few forms here. Whatever
//! needs a second file, a type or a value is left to the analysis.
//!
//! This crate is internal to StarLang. It knows nothing of syntax trees, rules or other files.

mod declaration;
mod expr;
mod language;
mod module;
mod name;
mod print;
mod validate;
mod walk;

pub use declaration::{
    Annotation, Class, ClassId, Field, Function, FunctionId, FunctionKind, LocalId, Parameter, ParameterKind, Path,
    Type, TypeId, Variable, VariableId,
};
pub use expr::{
    Argument, BinaryOp, Call, CallKind, Case, Catch, CollectionKind, Constant, Entry, Expr, ExprId, Label, UnaryOp,
};
pub use language::{Conventions, Language};
pub use module::{Import, Module, Span};
pub use name::{Name, intern, join};

/// The key of the first of several results.
pub const FIRST_RESULT: &str = "#0";

/// How deep a front end may nest expressions, and functions within functions, in total. The analysis recurses over
/// them, so a front end replaces whatever lies deeper by [`Expr::Unknown`] and sets [`Module::too_deep`].
pub const MAX_DEPTH: usize = 1000;
