//! A relation.

use serde::{Deserialize, Serialize};

use crate::Value;

/// Rows of equal width, which may be zero.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Table {
    len: usize,
    width: usize,
    values: Vec<Value>,
}

impl Table {
    /// The number of rows.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it has no row.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The row at this position.
    #[inline]
    pub fn row(&self, position: usize) -> &[Value] {
        &self.values[position * self.width..][..self.width]
    }

    /// The rows, in the order in which they were given.
    pub fn rows(&self) -> impl Iterator<Item = &[Value]> {
        (0..self.len).map(|position| self.row(position))
    }
}

impl<Row: AsRef<[Value]>> FromIterator<Row> for Table {
    fn from_iter<Rows: IntoIterator<Item = Row>>(rows: Rows) -> Self {
        let mut table = Self::default();
        for row in rows {
            table.len += 1;
            table.width = row.as_ref().len();
            table.values.extend_from_slice(row.as_ref());
        }
        table
    }
}
