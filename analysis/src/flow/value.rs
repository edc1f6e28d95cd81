//! Abstract values.

use starlang_dl_ir::Constant;
use tinyvec::ArrayVec;

use super::Flow;
use super::guard::Test;
use super::heap::ObjectId;
use crate::Budget;
use crate::graph::Front;
use crate::models::Scalar;

/// A value, and where it was last seen.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(super) struct Value {
    pub(super) front: Front,
    pub(super) shape: Shape,
    /// What its truth says of other values.
    pub(super) test: Option<Test>,
    /// In a cell: on some path the cell was not set, and still has what it held at the function's entry.
    pub(super) is_partial: bool,
}

/// What a value may be: any of some objects, or a plain value.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(super) struct Shape {
    pub(super) objects: ArrayVec<[ObjectId; 6]>,
    pub(super) plain: Plain,
}

/// A value that holds no others.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(super) enum Plain {
    #[default]
    Nothing,
    Constant(Constant),
    Scalar(Scalar),
    Any,
}

impl Value {
    pub(super) const NULL: Self = Self::new(Front::Empty, Shape::plain(Plain::Constant(Constant::Null)));

    pub(super) const fn new(front: Front, shape: Shape) -> Self {
        Self { front, shape, test: None, is_partial: false }
    }

    pub(super) fn constant(&self) -> Option<Constant> {
        self.shape.constant()
    }
}

impl From<Shape> for Value {
    fn from(shape: Shape) -> Self {
        Self::new(Front::Empty, shape)
    }
}

impl Shape {
    pub(super) const ANY: Self = Self::plain(Plain::Any);
    pub(super) const NUMBER: Self = Self::plain(Plain::Scalar(Scalar::Number));
    pub(super) const TEXT: Self = Self::plain(Plain::Scalar(Scalar::Text));

    pub(super) const fn plain(plain: Plain) -> Self {
        Self { objects: ArrayVec::from_array_empty([ObjectId::SHARED; 6]), plain }
    }

    pub(super) fn constant(&self) -> Option<Constant> {
        match self.plain {
            Plain::Constant(constant) if self.objects.is_empty() => Some(constant),
            _ => None,
        }
    }

    pub(super) fn scalar(&self) -> Option<Scalar> {
        self.plain.scalar().filter(|_| self.objects.is_empty())
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.scalar() == Some(Scalar::Number)
    }

    /// The one object that this is, if it is an object at all.
    pub(super) fn only_object(&self) -> Option<ObjectId> {
        if let [only] = self.objects[..] { Some(only) } else { None }
    }

    /// The same without knowledge of any constant.
    pub(super) fn widened(mut self) -> Self {
        if let Plain::Constant(_) = self.plain {
            self.plain = self.plain.scalar().map_or(Plain::Any, Plain::Scalar);
        }
        self
    }

    /// The same, given what a declaration promises.
    pub(super) fn declared(self, scalar: Option<Scalar>) -> Self {
        match scalar {
            Some(scalar) if self.scalar() != Some(scalar) && self.constant() != Some(Constant::Null) => {
                Self::plain(Plain::Scalar(scalar))
            }
            _ => self,
        }
    }
}

impl From<Constant> for Shape {
    fn from(constant: Constant) -> Self {
        Self::plain(Plain::Constant(constant))
    }
}

impl From<ObjectId> for Shape {
    fn from(object: ObjectId) -> Self {
        let mut shape = Self::default();
        shape.objects.push(object);
        shape
    }
}

impl Plain {
    fn scalar(self) -> Option<Scalar> {
        match self {
            Self::Scalar(scalar) => Some(scalar),
            Self::Constant(Constant::Text(_)) => Some(Scalar::Text),
            Self::Nothing | Self::Any | Self::Constant(Constant::Null) => None,
            Self::Constant(_) => Some(Scalar::Number),
        }
    }

    fn join(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Nothing, only) | (only, Self::Nothing) => only,
            (Self::Constant(Constant::Null), rest) | (rest, Self::Constant(Constant::Null)) => {
                rest.scalar().map_or(Self::Any, Self::Scalar)
            }
            _ => self.scalar().filter(|&scalar| other.scalar() == Some(scalar)).map_or(Self::Any, Self::Scalar),
        }
    }
}

impl Flow<'_> {
    pub(super) fn join(&mut self, left: Value, right: Value) -> Value {
        Value {
            front: self.merges.merge(left.front, right.front),
            shape: self.join_shapes(left.shape, right.shape),
            test: left.test.filter(|_| left.test == right.test),
            is_partial: left.is_partial || right.is_partial,
        }
    }

    pub(super) fn join_shapes(&mut self, mut left: Shape, right: Shape) -> Shape {
        left.plain = left.plain.join(right.plain);
        for object in right.objects {
            if left.objects.contains(&object) || left.objects.try_push(object).is_none() || self.heap.is_blank(object) {
                continue;
            }
            match left.objects.iter_mut().find(|other| self.heap.is_blank(**other)) {
                Some(blank) => *blank = object,
                None => self.fragment.exhaust(Budget::Aliases),
            }
        }
        left
    }
}
