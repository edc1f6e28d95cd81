//! The values of QL.

use std::cmp::Ordering;
use std::fmt;

use chrono::{DateTime, NaiveDateTime};
use serde::{Deserialize, Serialize};
use ustr::Ustr;

use crate::builtin::date;

/// A primitive type.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Kind {
    /// `true` or `false`.
    Boolean,
    /// A whole number of 32 bits, which wraps around.
    Int,
    /// A floating-point number of 64 bits.
    Float,
    /// Text, indexed by UTF-16 units.
    String,
    /// A day and a time, to the second.
    Date,
    /// A node of the code graph.
    Node,
}

impl Kind {
    /// The name in QL.
    pub fn name(self) -> &'static str {
        match self {
            Self::Boolean => "boolean",
            Self::Int => "int",
            Self::Float => "float",
            Self::String => "string",
            Self::Date => "date",
            Self::Node => "Node",
        }
    }

    /// The value of this kind that `text` spells.
    pub fn parse(self, text: &str) -> Option<Value> {
        match self {
            Self::Boolean => text.parse().ok().map(Value::Boolean),
            Self::Int => text.parse().ok().map(Value::Int),
            Self::Float => text.parse::<f64>().ok().map(Value::from),
            Self::String => Some(text.into()),
            Self::Date => date::parse(text).map(Value::from),
            Self::Node => None,
        }
    }
}

/// A value of any kind.
///
/// Generated code is well typed, so an accessor meets no value of another kind. If it did, it would give a default.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Value {
    /// A boolean.
    Boolean(bool),
    /// An int.
    Int(i32),
    /// The bits of a float. There is one zero and one NaN, so that equal values have equal bits.
    Float(u64),
    /// A string.
    String(Ustr),
    /// A date, in seconds since 1970.
    Date(i64),
    /// A node.
    Node(u32),
}

impl Value {
    /// Its type.
    pub fn kind(self) -> Kind {
        match self {
            Self::Boolean(_) => Kind::Boolean,
            Self::Int(_) => Kind::Int,
            Self::Float(_) => Kind::Float,
            Self::String(_) => Kind::String,
            Self::Date(_) => Kind::Date,
            Self::Node(_) => Kind::Node,
        }
    }

    /// The boolean that it is.
    #[inline]
    pub fn boolean(self) -> bool {
        self == Self::Boolean(true)
    }

    /// The int that it is.
    #[inline]
    pub fn int(self) -> i32 {
        if let Self::Int(number) = self { number } else { 0 }
    }

    /// The number that it is.
    #[inline]
    pub fn float(self) -> f64 {
        if let Self::Float(bits) = self { f64::from_bits(bits) } else { self.int().into() }
    }

    /// The string that it is.
    #[inline]
    pub fn string(self) -> &'static str {
        if let Self::String(text) = self { text.as_str() } else { "" }
    }

    /// The date that it is.
    pub fn date(self) -> NaiveDateTime {
        let Self::Date(seconds) = self else { return NaiveDateTime::default() };
        DateTime::from_timestamp(seconds, 0).unwrap_or_default().naive_utc()
    }

    /// The node that it is, if it is one.
    pub fn node(self) -> Option<u32> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }
}

impl Ord for Value {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (*self, *other) {
            (Self::Int(a), Self::Int(b)) => a.cmp(&b),
            (Self::Node(a), Self::Node(b)) => a.cmp(&b),
            (Self::Boolean(a), Self::Boolean(b)) => a.cmp(&b),
            (Self::Date(a), Self::Date(b)) => a.cmp(&b),
            (Self::Float(_), Self::Float(_)) => self.float().total_cmp(&other.float()),
            (Self::String(a), Self::String(b)) if a == b => Ordering::Equal,
            (Self::String(a), Self::String(b)) => a.encode_utf16().cmp(b.encode_utf16()),
            _ => self.kind().cmp(&other.kind()),
        }
    }
}

impl PartialOrd for Value {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Boolean(value) => value.fmt(f),
            Self::Int(number) => number.fmt(f),
            Self::Float(_) => match self.float() {
                f64::INFINITY => f.write_str("Infinity"),
                f64::NEG_INFINITY => f.write_str("-Infinity"),
                number if number.fract() == 0.0 => write!(f, "{number}.0"),
                number => number.fmt(f),
            },
            Self::String(text) => text.fmt(f),
            Self::Date(_) => self.date().fmt(f),
            Self::Node(node) => write!(f, "node {node}"),
        }
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Self::Boolean(value)
    }
}

impl From<i32> for Value {
    #[inline]
    fn from(number: i32) -> Self {
        Self::Int(number)
    }
}

impl From<f64> for Value {
    #[inline]
    fn from(number: f64) -> Self {
        Self::Float(if number.is_nan() { f64::NAN.abs() } else { number + 0.0 }.to_bits())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::String(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::String(text.into())
    }
}

impl From<NaiveDateTime> for Value {
    fn from(date: NaiveDateTime) -> Self {
        Self::Date(date.and_utc().timestamp())
    }
}
