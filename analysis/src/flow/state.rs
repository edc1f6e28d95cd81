//! The contents of all cells at one point of a function.

use std::rc::Rc;

use super::Flow;
use super::circumstance::Circumstances;
use super::heap::CellId;
use super::value::{Plain, Value};

const CHUNK: usize = 4;

type Chunk = [Option<Value>; CHUNK];

/// Cells are kept in chunks that states share until one writes, so a branch costs little more than what it changes.
#[derive(Clone, Default)]
pub(super) struct State {
    chunks: Vec<Option<Rc<Chunk>>>,
    is_live: bool,
    pub(super) circumstances: Circumstances,
}

impl State {
    pub(super) fn live() -> Self {
        Self { is_live: true, ..Self::default() }
    }

    /// The state of code that is never reached.
    pub(super) fn dead() -> Self {
        Self::default()
    }

    pub(super) fn is_live(&self) -> bool {
        self.is_live
    }

    /// Moves the state out, and leaves a dead one.
    pub(super) fn take(&mut self) -> Self {
        std::mem::take(self)
    }

    pub(super) fn get(&self, cell: CellId) -> Option<&Value> {
        self.chunks.get(cell.index() / CHUNK)?.as_ref()?[cell.index() % CHUNK].as_ref()
    }

    pub(super) fn set(&mut self, cell: CellId, value: Value) {
        *self.slot(cell) = Some(value);
    }

    pub(super) fn slot(&mut self, cell: CellId) -> &mut Option<Value> {
        let index = cell.index() / CHUNK;
        if self.chunks.len() <= index {
            self.chunks.resize(index + 1, None);
        }
        &mut Rc::make_mut(self.chunks[index].get_or_insert_default())[cell.index() % CHUNK]
    }

    /// Whether a cell that holds a constant or a scalar here holds something less definite in `later`.
    pub(super) fn knows_more_than(&self, later: &Self) -> bool {
        let differing =
            self.chunks.iter().zip(&later.chunks).filter_map(|(own, other)| own.as_ref().zip(other.as_ref()));
        let mut cells =
            differing.filter(|(own, other)| !Rc::ptr_eq(own, other)).flat_map(|(own, it)| own.iter().zip(it.iter()));
        cells.any(|pair| match pair {
            (Some(own), Some(other)) => {
                own.shape.objects.is_empty() && own.shape.plain != Plain::Any && own.shape != other.shape
            }
            _ => false,
        })
    }

    pub(super) fn forget_constants(&mut self) {
        for value in self.chunks.iter_mut().flatten().flat_map(|chunk| Rc::make_mut(chunk).iter_mut().flatten()) {
            value.shape = value.shape.widened();
        }
    }
}

impl Flow<'_> {
    pub(super) fn join_states(&mut self, mut left: State, right: &State) -> State {
        if !left.is_live || !right.is_live {
            return if left.is_live { left } else { right.clone() };
        }
        left.circumstances.join(&right.circumstances);
        left.chunks.resize(left.chunks.len().max(right.chunks.len()), None);
        for (index, own) in left.chunks.iter_mut().enumerate() {
            let other = right.chunks.get(index).and_then(Option::as_ref);
            if own.as_ref().map(Rc::as_ptr) == other.map(Rc::as_ptr) {
                continue;
            }
            for offset in 0..CHUNK {
                let joined =
                    match (own.as_ref().and_then(|it| it[offset].as_ref()), other.and_then(|it| it[offset].as_ref())) {
                        (None, None) => continue,
                        (Some(only), None) if only.is_partial => continue,
                        (Some(own), Some(other)) if own == other => continue,
                        (Some(own), Some(other)) => self.join(*own, *other),
                        (Some(only), None) | (None, Some(only)) => Value { is_partial: true, ..*only },
                    };
                Rc::make_mut(own.get_or_insert_default())[offset] = Some(joined);
            }
        }
        left
    }

    /// Goes on from the current state or from `other`.
    pub(super) fn merge(&mut self, other: State) {
        let own = self.state.take();
        self.state = if own.is_live { self.join_states(own, &other) } else { other };
    }
}
