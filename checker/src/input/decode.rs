//! The one place where a file's bytes become text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file, with no byte-order mark and with `\n` for every line end.
///
/// It reads UTF-8 and UTF-16. Anything else is taken for Windows-1252, in which every byte is a character, so the
/// ASCII of any legacy code page survives.
pub fn decode(bytes: Vec<u8>) -> String {
    let text = match Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(&bytes)) {
        Some(encoding) => encoding.decode_with_bom_removal(&bytes).0.into_owned(),
        None => String::from_utf8(bytes)
            .unwrap_or_else(|invalid| WINDOWS_1252.decode_without_bom_handling(invalid.as_bytes()).0.into_owned()),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// Code is mostly ASCII, so in UTF-16 most units have a zero byte, all on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(1024)].as_chunks::<2>();
    let mostly_ascii =
        |high: usize| 2 * units.iter().filter(|unit| unit[high] == 0 && unit[1 - high] != 0).count() > units.len();
    [(UTF_16BE, 0), (UTF_16LE, 1)].into_iter().find_map(|(encoding, high)| mostly_ascii(high).then_some(encoding))
}

#[cfg(test)]
mod tests {
    use super::decode;

    const TEXT: &str = "int é;\nint b;\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        for text in [TEXT.to_owned(), format!("\u{feff}{TEXT}")] {
            assert_eq!(decode(text.encode_utf16().flat_map(u16::to_le_bytes).collect()), TEXT);
            assert_eq!(decode(text.encode_utf16().flat_map(u16::to_be_bytes).collect()), TEXT);
            assert_eq!(decode(text.into_bytes()), TEXT);
        }
        assert_eq!(decode(b"int \xe9;\nint b;\n".into()), TEXT);
    }

    #[test]
    fn every_line_end_becomes_a_line_feed() {
        assert_eq!(decode(b"a\r\nb\rc\n\r\r\n".into()), "a\nb\nc\n\n\n");
    }

    #[test]
    fn short_files_are_left_alone() {
        assert_eq!(decode(Vec::new()), "");
        assert_eq!(decode(b"a".into()), "a");
    }
}
