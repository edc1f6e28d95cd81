//! Functions, classes, variables and types.

use index_vec::{IndexVec, define_index_type};
use serde::{Deserialize, Serialize};

use crate::{Expr, ExprId, Name, Span};

define_index_type! {
    /// A function of a module.
    pub struct FunctionId = u32;
}
define_index_type! {
    /// A class of a module.
    pub struct ClassId = u32;
}
define_index_type! {
    /// A variable of a function.
    pub struct LocalId = u32;
}
define_index_type! {
    /// A written type in a module.
    pub struct TypeId = u32;
}

/// A variable of a module. A function may use those of the functions around it, which is all there is to capture.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct VariableId {
    /// The function that declares it.
    pub function: FunctionId,
    /// Which of that function's variables it is.
    pub local: LocalId,
}

/// A local variable, a parameter, a receiver or a global.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Variable {
    /// `None` for a front end's temporary.
    pub name: Option<Name>,
    /// The declared type.
    pub ty: Option<TypeId>,
}

/// A function, a method, a lambda, or code that runs to set up a module, a class or an object.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Function {
    /// The declared name. A constructor has its class's, and a lambda none.
    pub name: Option<Name>,
    /// The name's place, or the whole function's if it has none.
    pub span: Span,
    /// How it is called.
    pub kind: FunctionKind,
    /// The function whose variables it can see; for a method, the one around its class. Only the top level has none.
    pub parent: Option<FunctionId>,
    /// The innermost class around it. It is a member of that class only if the class lists it.
    pub class: Option<ClassId>,
    /// `this` or `self`, where the function has its own.
    pub receiver: Option<LocalId>,
    /// The place of a receiver that is written among the parameters.
    pub explicit_receiver: Option<Span>,
    /// Whether it is a method of its receiver's declared type rather than of its class, as C#'s extension methods are.
    pub is_extension: bool,
    /// The parameters, without the receiver.
    pub parameters: Vec<Parameter>,
    /// The declared type of the result.
    pub result: Option<TypeId>,
    /// Annotations, attributes and decorators.
    pub annotations: Vec<Annotation>,
    /// `None` for an abstract or native function. The body's own value is dropped: results leave by [`Expr::Return`].
    pub body: Option<ExprId>,
    /// Its own variables.
    pub variables: IndexVec<LocalId, Variable>,
    /// Its own expressions. Each has one parent at most.
    pub exprs: IndexVec<ExprId, Expr>,
    /// The place of each expression.
    pub spans: IndexVec<ExprId, Span>,
}

/// How a function is called.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum FunctionKind {
    /// A free function, a lambda or the top level.
    Plain,
    /// A method of instances.
    Method,
    /// A method of the class. If it has a receiver, that is the class.
    Static,
    /// Runs on a new instance, which is its receiver.
    Constructor,
    /// Runs when the member of its name is read.
    Getter,
    /// Runs when the member of its name is assigned.
    Setter,
    /// A class's [`initializer`](Class::initializer) or [`static_initializer`](Class::static_initializer).
    Initializer,
}

/// A parameter.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Parameter {
    /// The variable that receives the argument. A pattern is a nameless one, taken apart at the start of the body.
    pub variable: LocalId,
    /// The name's place.
    pub span: Span,
    /// Which arguments it takes.
    pub kind: ParameterKind,
    /// Whether assigning to it assigns the variable, member or element that the caller passed.
    pub is_reference: bool,
    /// The value when no argument is given: an expression of this function.
    pub default: Option<ExprId>,
    /// Annotations, attributes and decorators.
    pub annotations: Vec<Annotation>,
}

/// Which arguments a parameter takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum ParameterKind {
    /// One, by position or by name.
    Single,
    /// One, by name only.
    Named,
    /// The remaining positional ones, as a list.
    Rest,
    /// The remaining named ones, as a map.
    NamedRest,
}

/// A class, an interface, a record, a struct or an enumeration.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Class {
    /// `None` for an anonymous class.
    pub name: Option<Name>,
    /// The name's place, or the whole class's if it has none.
    pub span: Span,
    /// What qualifies its name, where that is not the module's [`package`](crate::Module::package).
    pub namespace: Option<Name>,
    /// Whether it is one class with the other partial ones of its qualified name and its module's scope.
    pub is_partial: bool,
    /// The function whose variables its methods can see.
    pub parent: FunctionId,
    /// The innermost class around it.
    pub outer: Option<ClassId>,
    /// The direct supertypes, the superclass first.
    pub bases: Vec<TypeId>,
    /// The declared fields. A dynamic language may assign others. With no constructor, a call of the class gives its
    /// arguments to these, in order or by name.
    pub fields: Vec<Field>,
    /// Its methods, constructors and accessors.
    pub methods: Vec<FunctionId>,
    /// Assigns the fields of a new instance, its receiver, before any constructor runs.
    pub initializer: Option<FunctionId>,
    /// Assigns the static fields, as members of [`Expr::Class`].
    pub static_initializer: Option<FunctionId>,
    /// Annotations, attributes and decorators.
    pub annotations: Vec<Annotation>,
}

/// A declared field.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Field {
    /// The name.
    pub name: Name,
    /// The name's place.
    pub span: Span,
    /// The declared type.
    pub ty: Option<TypeId>,
    /// Whether it belongs to the class rather than to each instance.
    pub is_static: bool,
    /// For a field that cannot be assigned again, the value that the class's (static) initializer gives it: an
    /// expression of that function.
    pub fixed_value: Option<ExprId>,
    /// Annotations, attributes and decorators.
    pub annotations: Vec<Annotation>,
}

/// An annotation, an attribute or a decorator, without its arguments.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Annotation {
    /// What it names: `app.route` for `@app.route("/")`.
    pub path: Path,
    /// Its place.
    pub span: Span,
}

/// A dotted name in a type or an annotation.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Path {
    /// The variable it starts from. With none, the first of `names` is looked up as an [`Expr::Free`] name.
    pub root: Option<VariableId>,
    /// The members that follow.
    pub names: Vec<Name>,
    /// The class whose members are in scope.
    pub scope: Option<ClassId>,
}

/// A written type. Equal ones may share a [`TypeId`].
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    /// A primitive number or boolean, by its keyword. Only for a type that the language or a framework enforces.
    Numeric(Name),
    /// A primitive string or character.
    Text,
    /// An array of the given type.
    Array(TypeId),
    /// A class or a library type, with its type arguments. The last of those is taken for the type of its elements.
    /// A pointer to a class has the class's name, and the class as its argument.
    Named(Path, Vec<TypeId>),
    /// A type that says nothing, such as a type variable with no bound.
    Unknown,
}
