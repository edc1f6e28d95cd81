//! Lists and maps. A list whose length is known keeps each element under its index.

use starlang_dl_ir::{CollectionKind, Constant, Entry, ExprId};

use super::Flow;
use super::heap::{Key, ObjectId, Origin};
use super::place::Update;
use super::value::{Shape, Value};
use crate::graph::Relation;

impl Flow<'_> {
    pub(super) fn length(&mut self, list: &Shape) -> Option<u32> {
        let cell = self.heap.find(list.only_object()?, Key::Length)?;
        if let Constant::Integer(length) = self.peek(cell).constant()? { length.try_into().ok() } else { None }
    }

    pub(super) fn set_length(&mut self, list: ObjectId, length: Option<u32>) {
        let cell =
            if length.is_some() { Some(self.heap.cell(list, Key::Length)) } else { self.heap.find(list, Key::Length) };
        if let Some(cell) = cell {
            let shape = length.map_or(Shape::NUMBER, |length| Constant::Integer(length.into()).into());
            self.heap.cells[cell].stores += 1;
            self.state.set(cell, shape.into());
        }
    }

    /// Notes that the list has an element at this index.
    pub(super) fn extend_to(&mut self, list: ObjectId, index: u32) {
        if self.length(&list.into()).is_some_and(|length| length <= index) {
            self.set_length(list, None);
        }
    }

    pub(super) fn new_list(&mut self) -> Shape {
        let list = self.heap.allocate(Origin::Literal);
        self.set_length(list, Some(0));
        list.into()
    }

    /// The key that a value stands for. A negative index counts from the end.
    pub(super) fn key(&mut self, collection: &Shape, key: Option<Constant>) -> Key {
        let index = match key {
            Some(Constant::Text(name)) => return Key::Name(name),
            Some(Constant::Boolean(flag)) => Some(flag.into()),
            Some(Constant::Integer(index)) if index < 0 => {
                self.length(collection).map(|length| i64::from(length) + index)
            }
            Some(Constant::Integer(index)) => Some(index),
            _ => None,
        };
        index.and_then(|index| index.try_into().ok()).map_or(Key::Any, Key::Index)
    }

    /// Stores under a computed key, which the map then holds too.
    pub(super) fn put(&mut self, map: &Shape, key: &Value, value: Value) {
        let known = self.key(map, key.constant());
        self.store(map, known, value, Update::Replace);
        if key.constant().is_none() && !key.shape.is_numeric() {
            self.store(map, Key::Keys, *key, Update::Add);
        }
    }

    pub(super) fn append(&mut self, list: &Shape, value: Value) {
        match (list.only_object(), self.length(list)) {
            (Some(object), Some(length)) if self.heap.admit(object, Key::Index(length)) != Key::Any => {
                self.set_length(object, Some(length + 1));
                self.store(list, Key::Index(length), value, Update::Replace);
            }
            _ => list.objects.iter().for_each(|&object| self.scatter(object, value, false)),
        }
    }

    /// Appends the elements of `source` whose indexes are in the range, or may be.
    pub(super) fn append_all(&mut self, list: &Shape, source: &Value, range: Option<std::ops::Range<u32>>) {
        match range {
            Some(range) => {
                for index in range {
                    let element = self.part(source, Key::Index(index));
                    self.append(list, element);
                }
            }
            None => {
                let element = self.part(source, Key::Any);
                list.objects.iter().for_each(|&object| self.scatter(object, element, false));
            }
        }
    }

    pub(super) fn insert(&mut self, list: &Shape, at: Key, value: Value) {
        match (at, self.length(list)) {
            (Key::Index(at), Some(length)) if at <= length => {
                let moved: Vec<Value> = (at..length).map(|index| self.load(list, Key::Index(index))).collect();
                self.refill(list, at, [value].into_iter().chain(moved));
            }
            _ => {
                self.reorder(list);
                self.append(list, value);
            }
        }
    }

    pub(super) fn remove(&mut self, collection: &Shape, key: Key) {
        match (key, self.length(collection)) {
            (Key::Index(at), Some(length)) if at < length => {
                let moved: Vec<Value> =
                    (at + 1..length).map(|index| self.load(collection, Key::Index(index))).collect();
                self.store(collection, Key::Index(length - 1), Value::NULL, Update::Replace);
                self.refill(collection, at, moved);
            }
            (Key::Name(_), None) => self.store(collection, key, Value::NULL, Update::Replace),
            _ => self.reorder(collection),
        }
    }

    /// Cuts a list of known length off at `from`, and appends these in place of the rest.
    fn refill(&mut self, list: &Shape, from: u32, elements: impl IntoIterator<Item = Value>) {
        list.objects.iter().for_each(|&object| self.set_length(object, Some(from)));
        elements.into_iter().for_each(|element| self.append(list, element));
    }

    /// Forgets which element is at which index.
    pub(super) fn reorder(&mut self, list: &Shape) {
        for object in list.objects {
            let mut all = Value::default();
            for (_, cell) in self.heap.cells_of(object, |key| matches!(key, Key::Index(_))) {
                if let Some(element) = self.state.slot(cell).take() {
                    all = self.join(all, element);
                }
            }
            if all == Value::default() {
                self.set_length(object, None);
            } else {
                self.scatter(object, all, false);
            }
        }
    }

    pub(super) fn clear(&mut self, collection: &Shape) {
        let Some(object) = collection.only_object() else { return };
        for (_, cell) in self.heap.cells_of(object, Key::is_content) {
            *self.state.slot(cell) = None;
        }
        if !self.heap.origin(object).is_outer() {
            self.set_length(object, Some(0));
        }
    }

    /// Copies the entries of `source`, under their own keys where those are known.
    pub(super) fn copy_entries(&mut self, map: &Shape, source: &Value) {
        let known = source.shape.only_object().filter(|_| self.is_spelled_out(&source.shape));
        let unknown = match known {
            Some(object) => {
                let unkeyed = self.heap.find(object, Key::Any).and_then(|cell| self.state.get(cell).copied());
                let whole = self.relay(Relation::Derive, source.front);
                self.join(unkeyed.unwrap_or_default(), Value::new(whole.into(), Shape::ANY))
            }
            None => self.part(source, Key::Any),
        };
        self.store(map, Key::Any, unknown, Update::Add);
        for (key, cell) in known
            .map(|object| self.heap.cells_of(object, |key| key.is_content() && key != Key::Any))
            .unwrap_or_default()
        {
            if self.heap.cells[cell].stores > 0 && self.state.get(cell).is_some() {
                let update = if self.peek(cell).is_partial { Update::Add } else { Update::Replace };
                let value = self.part(source, key);
                self.store(map, key, value, update);
            }
        }
    }

    pub(super) fn collection(&mut self, id: ExprId, kind: CollectionKind, entries: &[Entry]) -> Value {
        let shape = if kind == CollectionKind::List { self.new_list() } else { self.fresh(Origin::Literal) };
        for entry in entries {
            match *entry {
                Entry::Item(item) => {
                    let item = self.expr(item);
                    self.append(&shape, item);
                }
                Entry::Pair(key, value) => {
                    let (key, value) = (self.expr(key), self.expr(value));
                    self.put(&shape, &key, value);
                }
                Entry::Spread(source) => {
                    let source = self.expr(source);
                    if kind == CollectionKind::Map {
                        self.copy_entries(&shape, &source);
                    } else {
                        let range = self.length(&source.shape).map(|length| 0..length);
                        self.append_all(&shape, &source, range);
                    }
                }
            }
        }
        let (node, _) = self.node(id);
        self.at(node, shape)
    }

    pub(super) fn slice(&mut self, id: ExprId, object: ExprId, bounds: [Option<ExprId>; 2]) -> Value {
        let source = self.expr(object);
        let [start, end] = bounds.map(|bound| bound.map(|bound| self.expr(bound).constant()));
        let (node, _) = self.node(id);
        self.connect(Relation::Derive, source.front, node);
        if source.shape.objects.is_empty() {
            return self.at(node, source.shape.widened());
        }
        let length = self.length(&source.shape);
        let mut index =
            |bound: Option<Option<Constant>>, default| match bound.map(|bound| self.key(&source.shape, bound)) {
                None => default,
                Some(Key::Index(index)) => Some(index.min(length.unwrap_or(u32::MAX))),
                Some(_) => None,
            };
        let range = index(start, Some(0)).zip(index(end, length)).map(|(start, end)| start..end);
        let is_short = |range: &std::ops::Range<u32>| length.is_some() || range.len() <= MAX_UNKNOWN_SLICE;
        let list = self.new_list();
        self.append_all(&list, &source, range.filter(is_short));
        // The source may be shorter than the bounds, or no list at all.
        if let (None, Some(object)) = (length, list.only_object()) {
            self.set_length(object, None);
        }
        self.at(node, list)
    }
}

/// A longer slice of a list of unknown length does not keep its elements apart.
const MAX_UNKNOWN_SLICE: usize = 4;
