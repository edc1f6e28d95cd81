//! Expressions. Statements are expressions too, so that sugar can expand in place.
//!
//! There are no forms for what a front end can spell out:
//!
//! | Source | Lowered to |
//! |---|---|
//! | `while`, `for`, `break`, `continue`, `goto` | [`Expr::Loop`], [`Expr::Labeled`] and [`Expr::Exit`] |
//! | destructuring, patterns, `a += b`, `a?.b` | temporaries and plain reads |
//! | comprehensions, generators | a list in a temporary, and [`Expr::Append`] |
//! | `await`, promises, tasks | the awaited value itself |
//! | `with`, `using`, `try (…)`, `defer` | [`Expr::Try`] with calls in `finally` |
//! | `assert` | [`Expr::If`] and [`Expr::Throw`] |
//! | `*pointer` | its element at index 0 |
//! | multiple results | a map with the keys `#0`, `#1`, …, read by [`Expr::Pick`] |

use index_vec::define_index_type;
use serde::{Deserialize, Serialize};

use crate::{ClassId, FunctionId, Import, Name, TypeId, VariableId};

define_index_type! {
    /// An expression of a function.
    pub struct ExprId = u32;
}
define_index_type! {
    /// The target of [`Expr::Exit`], unique in its function.
    pub struct Label = u32;
}

/// An expression or a statement. Operands are evaluated in the order in which they are listed.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub enum Expr {
    /// A value about which nothing is known, and which is made from nothing. Also the empty statement.
    Unknown,
    /// A literal.
    Literal(Constant),
    /// A variable of this function or of one around it.
    Variable(VariableId),
    /// A name that no variable in scope has: a member of an enclosing class, a type, a package or a built-in.
    Free(Name),
    /// The receiver, with members looked up from the bases of the enclosing class. As a callee, their constructor.
    Super(VariableId),
    /// An imported module.
    Import(Import),
    /// A function as a value.
    Function(FunctionId),
    /// A class as a value.
    Class(ClassId),
    /// `object.name`.
    Member(ExprId, Name),
    /// `object[key]`.
    Index(ExprId, ExprId),
    /// Any one of the values that iterating over the operand gives.
    Element(ExprId),
    /// Any one of the operand's keys.
    Key(ExprId),
    /// One of several results, by its key: `#0` for the first. Where the operand is no such map, as the result of a
    /// library is not, the first is the operand itself and the others are made from it.
    Pick(ExprId, Name),
    /// A new list with the elements of `object` from `start` up to `end`, or that part of a string.
    Slice {
        /// The list or string.
        object: ExprId,
        /// The first index; the start if `None`.
        start: Option<ExprId>,
        /// One past the last index; the end if `None`.
        end: Option<ExprId>,
    },
    /// A new collection.
    Collection(CollectionKind, Box<[Entry]>),
    /// A string joined from parts: an interpolation or a template.
    Concat(Box<[ExprId]>),
    /// A unary operation.
    Unary(UnaryOp, ExprId),
    /// A run of binary operations, folded from the left: `a + b - c`. Long runs stay flat.
    Binary(ExprId, Box<[(BinaryOp, ExprId)]>),
    /// The first false operand, or else the last. The rest are not evaluated.
    And(Box<[ExprId]>),
    /// The first true operand, or else the last. The rest are not evaluated.
    Or(Box<[ExprId]>),
    /// The first operand, or the second if the first is null.
    Coalesce(ExprId, ExprId),
    /// The operand, taken as the given type.
    Cast(ExprId, TypeId),
    /// A call or a constructor call.
    Call(Box<Call>),
    /// Stores `value` in `target`, and has that value. A declaration with a value is an assignment too.
    Assign {
        /// A `Variable`, a `Free` name, a `Member` or an `Index`.
        target: ExprId,
        /// Evaluated before the target.
        value: ExprId,
    },
    /// Adds the second operand at the end of the first, a list.
    Append(ExprId, ExprId),
    /// Removes a `Member` or an `Index`.
    Delete(ExprId),
    /// Runs each in turn, and has the value of the last.
    Block(Box<[ExprId]>),
    /// A conditional statement or expression.
    If {
        /// The condition.
        test: ExprId,
        /// Runs when it is true.
        then: ExprId,
        /// Runs when it is false.
        otherwise: Option<ExprId>,
    },
    /// Enters the first case that matches, and falls through the later ones unless it exits. With no subject the cases'
    /// tests are conditions, which keeps a long chain of `else if` flat.
    Switch(Option<ExprId>, Box<[Case]>),
    /// Repeats its body until that exits, returns or throws.
    Loop(ExprId),
    /// Runs its body. An `Exit` with this label goes on after it.
    Labeled(Label, ExprId),
    /// Leaves the enclosing `Labeled` with this label.
    Exit(Label),
    /// Leaves the function.
    Return(Option<ExprId>),
    /// Throws its operand.
    Throw(ExprId),
    /// Exception handling.
    Try {
        /// The guarded code.
        body: ExprId,
        /// The handlers. Any of them may receive any exception.
        catches: Box<[Catch]>,
        /// Runs however the rest ends.
        finally: Option<ExprId>,
    },
}

/// The value of a literal. A character is a text of length one.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Constant {
    /// `null`, `None`, `nil` or `undefined`.
    Null,
    /// A boolean.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// Any other number.
    Float(f64),
    /// A string, with its escapes decoded.
    Text(Name),
}

/// The kind of a collection literal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum CollectionKind {
    /// A list, an array or a tuple: items take the indexes from zero.
    List,
    /// A set, or an array of a given size: items have no known index.
    Bag,
    /// A map, a dictionary or an object.
    Map,
}

/// A part of a collection literal.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub enum Entry {
    /// An element.
    Item(ExprId),
    /// A key and its value. A key written as a bare name is a text literal with a hidden span.
    Pair(ExprId, ExprId),
    /// All that another collection holds.
    Spread(ExprId),
}

/// A unary operator.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum UnaryOp {
    /// Logical negation.
    Not,
    /// Arithmetic negation.
    Negate,
    /// Any other that gives a number or a boolean: `+x`, `~x`, `x instanceof T`.
    Numeric,
    /// One that only looks at its operand, and gives a value free of it: `typeof`, `void`.
    Inspect,
    /// A pointer whose element is the operand's variable or field. A pointer to a struct is the struct itself.
    Address,
}

/// A binary operator that evaluates both operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "most operators are as plain as their names")]
pub enum BinaryOp {
    /// Addition or concatenation.
    Add,
    Subtract,
    Multiply,
    /// Division that may give a fraction.
    Divide,
    /// Division that gives a whole number for whole operands.
    Quotient,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    /// Arithmetic that is never folded, such as a power.
    Other,
    /// Equality or identity.
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    /// The left operand is an element or a key of the right.
    In,
}

impl BinaryOp {
    /// Whether the result is a boolean, whatever the operands.
    pub fn is_comparison(self) -> bool {
        use BinaryOp::{Equal, Greater, GreaterOrEqual, In, Less, LessOrEqual, NotEqual};
        matches!(self, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | In)
    }
}

/// A call.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Call {
    /// What is called. The object of a `Member` or an `Index` is the receiver.
    pub callee: ExprId,
    /// A receiver given apart from the callee, as in JavaScript's `f.call(receiver)`.
    pub receiver: Option<ExprId>,
    /// The arguments, as written.
    pub arguments: Vec<Argument>,
    /// How it is called.
    pub kind: CallKind,
}

/// How a callee is called.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum CallKind {
    /// An ordinary call. Calling a class makes an instance.
    Plain,
    /// `new`: the callee names a type, never a method.
    New,
    /// Runs another constructor of the enclosing class on [`Call::receiver`], as `this(…)` does. The callee is that
    /// class.
    Delegate,
    /// Applies a decorator to its one argument. Where the decorator is not known, the result is that argument.
    Decorate,
}

/// An argument.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub enum Argument {
    /// By position.
    Positional(ExprId),
    /// By name.
    Named(Name, ExprId),
    /// The elements of a list, by position.
    Spread(ExprId),
    /// The entries of a map, by name.
    NamedSpread(ExprId),
}

impl Argument {
    /// The expression that is passed.
    pub fn value(self) -> ExprId {
        match self {
            Self::Positional(value) | Self::Named(_, value) | Self::Spread(value) | Self::NamedSpread(value) => value,
        }
    }
}

/// A case of a [`Expr::Switch`].
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Case {
    /// Values that the subject may equal, or conditions if there is no subject. The default case has none.
    pub tests: Box<[ExprId]>,
    /// The code to run.
    pub body: ExprId,
}

/// An exception handler.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Catch {
    /// The `Variable` expression that is assigned the exception.
    pub target: Option<ExprId>,
    /// The code to run.
    pub body: ExprId,
}
