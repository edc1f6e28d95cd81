//! From byte offsets to lines and columns.

/// A place as people count it: from 1, and in characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// An index that finds a position in logarithmic time, however long its line.
#[derive(Debug)]
pub(super) struct Lines {
    starts: Vec<usize>,
    /// The offsets of the bytes that start no character.
    continuations: Vec<usize>,
}

impl Lines {
    pub(super) fn new(text: &str) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
        Self {
            starts: std::iter::once(0).chain(after_breaks).collect(),
            continuations: (0..text.len()).filter(|&offset| !text.is_char_boundary(offset)).collect(),
        }
    }

    pub(super) fn position(&self, offset: usize) -> Position {
        let characters_before = |offset| offset - self.continuations.partition_point(|&other| other < offset);
        let line = self.starts.partition_point(|&start| start <= offset);
        Position { line, column: characters_before(offset) - characters_before(self.starts[line - 1]) + 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters() {
        let text = "é\n\t😀é x\n";
        let lines = Lines::new(text);
        assert_eq!(lines.position(0), Position { line: 1, column: 1 });
        assert_eq!(lines.position(2), Position { line: 1, column: 2 });
        assert_eq!(lines.position(text.find('x').unwrap()), Position { line: 2, column: 5 });
        assert_eq!(lines.position(text.len()), Position { line: 3, column: 1 });
    }
}
