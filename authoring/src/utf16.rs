//! Between bytes, and the UTF-16 units in which browsers and editors count.

pub(crate) fn units(text: &str, offset: usize) -> usize {
    text[..text.floor_char_boundary(offset)].encode_utf16().count()
}

/// Past the end is the end, and inside a character is its start.
pub(crate) fn offset(text: &str, units: usize) -> usize {
    let mut seen = 0;
    let beyond = text.char_indices().find(|(_, character)| {
        seen += character.len_utf16();
        seen > units
    });
    beyond.map_or(text.len(), |(offset, _)| offset)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_emoji_is_two_units() {
        assert_eq!([0, 1, 2, 3, 4, 9].map(|units| offset("é😀x", units)), [0, 2, 2, 6, 7, 7]);
        assert_eq!([0, 2, 6, 7, 99].map(|offset| units("é😀x", offset)), [0, 1, 3, 4, 4]);
    }
}
