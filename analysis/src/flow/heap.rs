//! The objects and cells that a function knows of. What the cells hold is in the [state](super::state::State).

use index_vec::{IndexVec, define_index_type};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use starlang_dl_ir::{LocalId, Name};

use super::value::Value;
use crate::graph::Local;
use crate::program::{ClassRef, FunctionRef, VariableRef};

/// Past this many, an object's further keys are not told apart.
const MAX_KEYS: usize = 256;

define_index_type! {
    pub(super) struct ObjectId = u32;
    DEFAULT = ObjectId::SHARED;
}
define_index_type! {
    /// A variable, or an object's key.
    pub(super) struct CellId = u32;
}

impl ObjectId {
    /// The object whose keys are the globals, the captured variables and the classes.
    pub(super) const SHARED: Self = Self::from_raw_unchecked(0);
}

impl CellId {
    pub(super) const RESULT: Self = Self::from_raw_unchecked(0);
    pub(super) const THROWN: Self = Self::from_raw_unchecked(1);

    pub(super) fn local(local: LocalId) -> Self {
        Self::new(2 + local.index())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Name(Name),
    Index(u32),
    /// An unknown name or index.
    Any,
    /// A map's keys.
    Keys,
    /// The state that an instance keeps in the library class that it extends.
    Inherited,
    /// Everything that the object holds, at any depth. It can only be read.
    Contents,
    /// A list's length.
    Length,
    /// The instance of the class around an inner one.
    Outer,
    /// A bound method's receiver.
    Receiver,
    /// The node at which the object was last used, through whichever alias.
    LastUse,
    /// Set on the paths where the object has been freed, or is null.
    Freed,
    Variable(VariableRef),
    Class(ClassRef),
    /// All instances of a class and its subclasses.
    Instances(ClassRef),
}

impl Key {
    /// Whether an unknown key may be this one.
    pub(crate) fn is_element(self) -> bool {
        matches!(self, Self::Name(_) | Self::Index(_) | Self::Any)
    }

    /// Whether what is under this key is part of the object.
    pub(super) fn is_content(self) -> bool {
        self.is_element() || matches!(self, Self::Keys | Self::Inherited)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Origin {
    /// A collection that the code spells out.
    Literal,
    Instance(ClassRef),
    Closure(FunctionRef),
    /// Made by code that is not known. Its parts are made from whatever it is made from.
    Opaque,
    Shared,
    /// Position 0 is the receiver.
    Parameter(usize),
    /// What was under a key of an older object when the function was entered.
    Input(ObjectId, Key),
}

impl Origin {
    /// Whether the object is older than the call.
    pub(super) fn is_outer(self) -> bool {
        matches!(self, Self::Shared | Self::Parameter(_) | Self::Input(..))
    }
}

#[derive(Debug)]
pub(super) struct Object {
    pub(super) origin: Origin,
    /// For an outer object, the node at which it enters the function.
    pub(super) entry: Option<Local>,
    pub(super) cells: SmallVec<[CellId; 4]>,
    /// The first cell that held it.
    pub(super) home: Option<CellId>,
    /// It has been in a second cell, so no one cell's chain of uses has all of them.
    pub(super) is_aliased: bool,
    /// It was handed to a call, which is what typestate queries ask about.
    pub(super) is_handed: bool,
    /// Code that is not followed may change it.
    pub(super) has_escaped: bool,
    /// It was reached through an unknown key, and so stands for any of several.
    pub(super) is_many: bool,
    /// It is freed on some path.
    pub(super) is_freed: bool,
    /// For a pointer, the cell that is its one element.
    pub(super) pointee: Option<CellId>,
}

#[derive(Debug, Default)]
pub(super) struct Cell {
    /// `None` for the function's own variables.
    pub(super) place: Option<(ObjectId, Key)>,
    /// What it holds until it is set, once that has been asked for.
    pub(super) initial: Option<Value>,
    /// How many times a value was stored in it.
    pub(super) stores: u32,
    /// Other functions were told of a store.
    pub(super) is_published: bool,
    /// What it held was freed.
    pub(super) dangles: bool,
    /// Code that is not followed has a pointer to it.
    pub(super) has_escaped: bool,
}

pub(super) struct Heap {
    pub(super) objects: IndexVec<ObjectId, Object>,
    pub(super) cells: IndexVec<CellId, Cell>,
    /// Whether any object is freed.
    pub(super) has_freed: bool,
    index: FxHashMap<(ObjectId, Key), CellId>,
}

impl Heap {
    pub(super) fn new(locals: usize) -> Self {
        let cells = (0..CellId::local(LocalId::new(locals)).index()).map(|_| Cell::default());
        let index = FxHashMap::with_capacity_and_hasher(28, FxBuildHasher);
        let mut heap = Self { objects: IndexVec::with_capacity(32), cells: cells.collect(), has_freed: false, index };
        heap.allocate(Origin::Shared);
        heap
    }

    pub(super) fn allocate(&mut self, origin: Origin) -> ObjectId {
        let cells = SmallVec::new();
        self.objects.push(Object {
            origin,
            entry: None,
            cells,
            home: None,
            is_aliased: false,
            is_handed: false,
            has_escaped: false,
            is_many: false,
            is_freed: false,
            pointee: None,
        })
    }

    fn pointee(&self, object: ObjectId, key: Key) -> Option<CellId> {
        self.objects[object].pointee.filter(|_| matches!(key, Key::Any | Key::Index(_)))
    }

    pub(super) fn find(&self, object: ObjectId, key: Key) -> Option<CellId> {
        self.pointee(object, key).or_else(|| self.index.get(&(object, key)).copied())
    }

    pub(super) fn cell(&mut self, object: ObjectId, key: Key) -> CellId {
        if let Some(cell) = self.pointee(object, key) {
            return cell;
        }
        *self.index.entry((object, key)).or_insert_with(|| {
            let cell = self.cells.push(Cell { place: Some((object, key)), ..Cell::default() });
            self.objects[object].cells.push(cell);
            cell
        })
    }

    /// The key, or [`Key::Any`] if the object has no room for it.
    pub(super) fn admit(&self, object: ObjectId, key: Key) -> Key {
        if self.pointee(object, key).is_some() {
            return Key::Index(0);
        }
        let is_full = self.objects[object].cells.len() >= MAX_KEYS;
        if is_full && key.is_element() && self.find(object, key).is_none() { Key::Any } else { key }
    }

    /// The object's cells whose keys pass the filter.
    pub(super) fn cells_of(&self, object: ObjectId, filter: impl Fn(Key) -> bool) -> SmallVec<[(Key, CellId); 8]> {
        let cells = self.objects[object].cells.iter().filter_map(|&cell| Some((self.cells[cell].place?.1, cell)));
        let pointee = self.objects[object].pointee.map(|cell| (Key::Index(0), cell));
        cells.chain(pointee).filter(|&(key, _)| filter(key)).collect()
    }

    pub(super) fn origin(&self, object: ObjectId) -> Origin {
        self.objects[object].origin
    }

    /// Whether nothing would be lost by forgetting the object.
    pub(super) fn is_blank(&self, object: ObjectId) -> bool {
        self.origin(object) == Origin::Opaque
            && self.objects[object].cells.iter().all(|&cell| self.cells[cell].stores == 0)
    }

    /// How many keys lead to the object from a parameter or the shared object.
    pub(super) fn depth(&self, object: ObjectId) -> usize {
        let parent =
            |&object: &ObjectId| if let Origin::Input(parent, _) = self.origin(object) { Some(parent) } else { None };
        std::iter::successors(parent(&object), parent).count()
    }

    /// The parameter or the shared object that an object was reached from, and the keys on the way.
    pub(super) fn path(&self, mut object: ObjectId) -> (Origin, SmallVec<[Key; 8]>) {
        let mut keys = SmallVec::new();
        while let Origin::Input(parent, key) = self.origin(object) {
            keys.push(key);
            object = parent;
        }
        keys.reverse();
        (self.origin(object), keys)
    }
}
