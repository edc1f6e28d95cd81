//! The relations of a run. A stage of generated code reads those that earlier stages completed, and adds its own.

use std::cell::RefCell;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use crate::{Table, Value};

type Columns = &'static [usize];

/// Numbered tables. Any but an input is empty until it is put.
#[derive(Default)]
pub struct Tables {
    tables: FxHashMap<usize, Rc<Table>>,
    indexes: FxHashMap<(usize, Columns), Rc<Index>>,
}

impl Tables {
    pub(crate) fn new(inputs: Vec<(usize, Table)>) -> Self {
        Self { tables: inputs.into_iter().map(|(number, table)| (number, Rc::new(table))).collect(), ..Self::default() }
    }

    /// The table with this number.
    pub fn get(&self, table: usize) -> Rc<Table> {
        self.tables.get(&table).cloned().unwrap_or_default()
    }

    /// Replaces a table.
    pub fn put(&mut self, table: usize, rows: Table) {
        self.indexes.retain(|&(indexed, _), _| indexed != table);
        self.tables.insert(table, Rc::new(rows));
    }

    /// The table as it is now, to be looked up by `columns`.
    pub fn index(&mut self, table: usize, columns: Columns) -> Rc<Index> {
        let rows = self.get(table);
        Rc::clone(self.indexes.entry((table, columns)).or_insert_with(|| Rc::new(Index::new(rows, columns))))
    }

    /// Repeats `stage` until the tables that it puts stop growing. Each round reads the last one's results wherever it
    /// negates or aggregates them. The compiler has checked that more of those never gives less.
    pub fn fixpoint(&mut self, members: &[usize], stage: fn(&mut Self, &[Value]), constants: &[Value]) {
        let size = |tables: &Self| members.iter().map(|&table| tables.get(table).len()).sum::<usize>();
        loop {
            let before = size(self);
            stage(self, constants);
            if size(self) == before {
                return;
            }
        }
    }
}

/// The rows of a table by their values in some columns.
pub struct Index {
    table: Rc<Table>,
    columns: Columns,
    /// The hash of each row's key with its position, sorted.
    entries: Vec<(u64, usize)>,
    closures: RefCell<FxHashMap<Value, Rc<FxHashSet<Value>>>>,
}

fn hash(key: impl Iterator<Item = Value>) -> u64 {
    let mut hasher = FxHasher::default();
    key.for_each(|value| value.hash(&mut hasher));
    hasher.finish()
}

impl Index {
    fn new(table: Rc<Table>, columns: Columns) -> Self {
        let hashes = table.rows().map(|row| hash(columns.iter().map(|&column| row[column])));
        let mut entries: Vec<_> = hashes.zip(0..).collect();
        entries.sort_unstable();
        Self { table, columns, entries, closures: RefCell::default() }
    }

    /// The rows that have `key` in the columns.
    pub fn rows<const N: usize>(&self, key: [Value; N]) -> impl Iterator<Item = &[Value]> {
        let wanted = hash(key.into_iter());
        let start = self.entries.partition_point(|&(hash, _)| hash < wanted);
        let alike = self.entries[start..].iter().take_while(move |&&(hash, _)| hash == wanted);
        let rows = alike.map(|&(_, position)| self.table.row(position));
        rows.filter(move |row| self.columns.iter().map(|&column| row[column]).eq(key))
    }

    /// What one step or more leads to from `start`, in a table of pairs that is indexed by one of its columns.
    pub fn closure(&self, start: Value) -> Rc<FxHashSet<Value>> {
        let search = || {
            let (mut reached, mut pending) = (FxHashSet::default(), vec![start]);
            while let Some(value) = pending.pop() {
                let next = self.rows([value]).map(|row| row[1 - self.columns[0]]);
                pending.extend(next.filter(|&next| reached.insert(next)));
            }
            Rc::new(reached)
        };
        Rc::clone(self.closures.borrow_mut().entry(start).or_insert_with(search))
    }
}
