//! Aggregates, monotonic or not.
//!
//! A monotonic aggregate takes one value of its expression for each tuple of its range, in every possible way. Any other
//! is the special case in which the expression belongs to the range, so that each tuple has exactly one.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use crate::builtin::text;
use crate::{Kind, Value};

/// What is made of the values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Aggregate {
    /// How many there are.
    Count,
    /// Their sum, which is an int or a float.
    Sum(Kind),
    /// Their mean.
    Average,
    /// Those that are first in order.
    Min,
    /// Those that are last in order.
    Max,
    /// Each with one more than the number of those before it.
    Rank,
    /// Their concatenation in order, with a separator.
    Concat,
    /// The value, if there is just one.
    Unique,
}

/// A value after the keys that order it. Without `order by`, it is its own key.
type Entry = (Vec<Value>, Value);

/// The values of one aggregate.
pub struct Group {
    aggregate: Aggregate,
    /// For each key, whether its order is reversed.
    descending: &'static [bool],
    tuples: BTreeMap<Vec<Value>, BTreeSet<Entry>>,
}

impl Group {
    /// A group with an empty range.
    pub fn new(aggregate: Aggregate, descending: &'static [bool]) -> Self {
        Self { aggregate, descending, tuples: BTreeMap::new() }
    }

    /// Adds a tuple to the range, with the values that the expression has there. Each follows its keys.
    pub fn add<const N: usize>(&mut self, tuple: &[Value], entries: Vec<[Value; N]>) {
        let entries = entries.iter().filter_map(|entry| entry.split_last());
        self.tuples.entry(tuple.to_vec()).or_default().extend(entries.map(|(&value, keys)| (keys.to_vec(), value)));
    }

    /// The results, each with its rank. A strict aggregate has none for an empty range.
    pub fn finish(self, is_strict: bool, separator: &str) -> Vec<[Value; 2]> {
        if is_strict && self.tuples.is_empty() {
            return Vec::new();
        }
        let (settled, open): (Vec<_>, Vec<_>) = self.tuples.values().partition(|entries| entries.len() == 1);
        let mut choices = BTreeSet::from([self.reduce(settled.into_iter().flatten().cloned().collect())]);
        for entries in open {
            let extended = |choice: &Vec<Entry>, entry: &Entry| [choice, std::slice::from_ref(entry)].concat();
            let all = choices.iter().flat_map(|choice| entries.iter().map(move |entry| extended(choice, entry)));
            choices = all.map(|choice| self.reduce(choice)).collect();
        }
        let results: BTreeSet<_> = choices.iter().flat_map(|choice| self.results(choice, separator)).collect();
        results.into_iter().collect()
    }

    fn order(&self, (a, _): &Entry, (b, _): &Entry) -> Ordering {
        let keys = a.iter().zip(b).zip(self.descending);
        keys.fold(Ordering::Equal, |order, ((a, b), &descending)| {
            order.then(if descending { b.cmp(a) } else { a.cmp(b) })
        })
    }

    /// Sorts the entries and keeps only what the result depends on, so that choices with one outcome become one.
    fn reduce(&self, mut entries: Vec<Entry>) -> Vec<Entry> {
        entries.sort_by(|a, b| self.order(a, b).then(a.1.cmp(&b.1)));
        let values = entries.iter().map(|&(_, value)| value);
        let only = |value: Value| vec![(Vec::new(), value)];
        match self.aggregate {
            Aggregate::Sum(Kind::Int) => return only(values.map(Value::int).fold(0, i32::wrapping_add).into()),
            Aggregate::Sum(_) | Aggregate::Average => return only(values.map(Value::float).sum::<f64>().into()),
            Aggregate::Count => entries.clear(),
            Aggregate::Min | Aggregate::Max => {
                let best = if self.aggregate == Aggregate::Min { entries.first() } else { entries.last() }.cloned();
                entries.retain(|entry| best.as_ref().is_some_and(|best| best.0 == entry.0));
                entries.dedup();
            }
            Aggregate::Unique => entries.dedup(),
            Aggregate::Rank | Aggregate::Concat => {}
        }
        entries
    }

    fn results(&self, entries: &[Entry], separator: &str) -> Vec<[Value; 2]> {
        let (values, count) = (entries.iter().map(|&(_, value)| value), self.tuples.len());
        let results: Vec<Value> = match self.aggregate {
            Aggregate::Count => vec![(count as i32).into()],
            Aggregate::Average => values.filter(|_| count > 0).map(|sum| (sum.float() / count as f64).into()).collect(),
            Aggregate::Concat => vec![text::join(&values.map(Value::string).collect::<Vec<_>>(), separator).into()],
            Aggregate::Unique if entries.len() > 1 => Vec::new(),
            Aggregate::Sum(_) | Aggregate::Min | Aggregate::Max | Aggregate::Unique => values.collect(),
            Aggregate::Rank => {
                let rank = |entry| entries.partition_point(|other| self.order(other, entry).is_lt()) as i32 + 1;
                return entries.iter().map(|entry| [entry.1, rank(entry).into()]).collect();
            }
        };
        results.into_iter().map(|result| [result, 1.into()]).collect()
    }
}
