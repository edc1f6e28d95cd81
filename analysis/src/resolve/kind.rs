//! What an expression may be, as far as naming its members and finding its callees needs.

use smallvec::SmallVec;
use starlang_dl_ir::{ExprId, Name, TypeId};

use crate::program::{ClassRef, FunctionRef, ModuleRef};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Function(FunctionRef),
    Class(ClassRef),
    /// An instance of exactly this class.
    Instance(ClassRef),
    /// An instance of this class or of a subclass.
    Subtype(ClassRef),
    Module(ModuleRef),
    /// A folder of modules.
    Folder(Name),
    /// A collection or an object, by the place that makes it.
    Object(FunctionRef, ExprId),
    /// The prototype of a function, and the objects that it constructs.
    Prototype(FunctionRef),
    /// A collection whose elements have a written type.
    Holding(ModuleRef, TypeId),
    /// A library's package or type, or an instance of the type, that the code or a model names.
    Library(Name),
    /// A library value that no model knows, named by the path that led to it.
    Unmodelled {
        path: Name,
        /// How many calls lie on that path.
        calls: u8,
        /// Whether it is a member of what a call gave. Those are too many to follow out of their function.
        is_part: bool,
    },
}

/// Kinds of one group compete for the same room in a set, so that vague ones cannot crowd out a callee.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Group {
    Function,
    Instance,
    Declared,
    Object,
    Library,
    Unmodelled,
}

impl Group {
    /// More than any slot has, so that a full set closes the slot that it is sent to.
    fn room(self) -> usize {
        match self {
            Self::Function => 32,
            Self::Instance | Self::Declared | Self::Library => 8,
            Self::Object => 6,
            Self::Unmodelled => 4,
        }
    }
}

impl Kind {
    pub(super) fn group(self) -> Group {
        match self {
            Self::Function(_) => Group::Function,
            Self::Class(_) | Self::Instance(_) | Self::Prototype(_) => Group::Instance,
            Self::Subtype(_) | Self::Module(_) | Self::Folder(_) | Self::Holding(..) => Group::Declared,
            Self::Object(..) => Group::Object,
            Self::Library(_) => Group::Library,
            Self::Unmodelled { .. } => Group::Unmodelled,
        }
    }

    pub(crate) fn is_object(&self) -> bool {
        matches!(self, Self::Object(..))
    }

    pub(crate) fn function(self) -> Option<FunctionRef> {
        if let Self::Function(function) = self { Some(function) } else { None }
    }

    pub(crate) fn instance_of(self) -> Option<ClassRef> {
        match self {
            Self::Instance(class) | Self::Subtype(class) => Some(class),
            _ => None,
        }
    }

    pub(crate) fn library_path(self) -> Option<Name> {
        match self {
            Self::Library(path) | Self::Unmodelled { path, .. } => Some(path),
            _ => None,
        }
    }
}

/// A small set of kinds, in the order of their arrival. It stops growing when it is full.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Kinds(SmallVec<[Kind; 2]>);

impl Kinds {
    pub(crate) fn insert(&mut self, kind: Kind) -> bool {
        if self.0.contains(&kind) {
            return false;
        }
        let group = kind.group();
        let fits = self.0.len() < group.room() || self.count(group) < group.room();
        if fits {
            self.0.push(kind);
        }
        fits
    }

    pub(super) fn contains(&self, kind: Kind) -> bool {
        self.0.contains(&kind)
    }

    pub(super) fn count(&self, group: Group) -> usize {
        self.iter().filter(|kind| kind.group() == group).count()
    }

    /// Whether the set grew.
    pub(crate) fn absorb(&mut self, other: &Self) -> bool {
        if self.is_empty() {
            self.0.extend_from_slice(&other.0);
            return !other.is_empty();
        }
        other.iter().fold(false, |grew, kind| self.insert(kind) | grew)
    }

    pub(crate) fn retain(&mut self, mut keep: impl FnMut(Kind) -> bool) {
        self.0.retain(|kind| keep(*kind));
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Kind> {
        self.0.iter().copied()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<Kind> for Kinds {
    fn from(kind: Kind) -> Self {
        Self(smallvec::smallvec![kind])
    }
}

impl Extend<Kind> for Kinds {
    fn extend<I: IntoIterator<Item = Kind>>(&mut self, kinds: I) {
        for kind in kinds {
            self.insert(kind);
        }
    }
}

impl FromIterator<Kind> for Kinds {
    fn from_iter<I: IntoIterator<Item = Kind>>(kinds: I) -> Self {
        let mut set = Self::default();
        set.extend(kinds);
        set
    }
}
