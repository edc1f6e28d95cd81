//! The one place where a file's bytes become text, for sources, rules, facts and configuration alike.
//!
//! This crate is internal to StarLang.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The text of a file, with no byte-order mark and with `\n` for every line end.
#[derive(Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The text.
    pub text: String,
    /// The name of the encoding, if it had to be guessed.
    pub guess: Option<&'static str>,
}

impl Decoded {
    /// Reads UTF-8, UTF-16, the code page that the file declares, or else the one that fits it best.
    pub fn new(bytes: Vec<u8>) -> Self {
        let read = |encoding: &'static Encoding, bytes: &[u8]| encoding.decode_with_bom_removal(bytes).0.into_owned();
        let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(&bytes));
        let mut guess = None;
        let text = match marked {
            Some(encoding) => read(encoding, &bytes),
            None => String::from_utf8(bytes).unwrap_or_else(|invalid| {
                let bytes = invalid.as_bytes();
                read(declared(bytes).unwrap_or_else(|| guess.insert(best_fit(bytes))), bytes)
            }),
        };
        let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text };
        Self { text, guess: guess.map(Encoding::name) }
    }

    /// What to tell the author of the file at `path`, where a wrong guess would change what it means.
    pub fn warning(&self, path: impl std::fmt::Display) -> Option<String> {
        self.guess.map(|name| format!("`{path}` is not valid UTF-8, and was read as {name}; save it as UTF-8"))
    }
}

/// The text of [`Decoded::new`].
pub fn decode(bytes: Vec<u8>) -> String {
    Decoded::new(bytes).text
}

/// Code is mostly ASCII, so in UTF-16 most units have a zero byte, all on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(1024)].as_chunks::<2>();
    let mostly_ascii =
        |high: usize| 2 * units.iter().filter(|unit| unit[high] == 0 && unit[1 - high] != 0).count() > units.len();
    [(UTF_16BE, 0), (UTF_16LE, 1)].into_iter().find_map(|(encoding, high)| mostly_ascii(high).then_some(encoding))
}

/// The encoding that a comment such as `# -*- coding: cp1251 -*-` names in the first two lines.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
    head.lines().take(2).filter(|line| line.trim_start().starts_with(['#', '/'])).find_map(|line| {
        let rest = line.split_once("coding")?.1.strip_prefix([':', '='])?.trim_start();
        let label = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next()?;
        // Python also writes `latin-1` and `euc_jp`.
        let spellings = [label.to_owned(), label.replace('_', "-"), label.replace(['-', '_'], "")];
        let encoding = spellings.iter().find_map(|label| Encoding::for_label(label.as_bytes()));
        encoding.filter(|&encoding| encoding.is_ascii_compatible() && encoding != UTF_8)
    })
}

fn best_fit(bytes: &[u8]) -> &'static Encoding {
    let (valid, invalid) = bytes.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), invalid + chunk.invalid().len())
    });
    // A few stray bytes do not spoil the rest of a file in UTF-8.
    if valid > 2 * invalid {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, KOI8_R, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

    use super::*;

    const TEXT: &str = "int café;\nint b;\n";

    #[test]
    fn every_form_of_unicode_gives_the_same_text() {
        for text in [TEXT.to_owned(), format!("\u{feff}{TEXT}")] {
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [little, big, text.into_bytes()] {
                assert_eq!(Decoded::new(bytes), Decoded { text: TEXT.into(), guess: None });
            }
        }
    }

    #[test]
    fn a_code_page_is_guessed() {
        for (encoding, text) in [
            (WINDOWS_1252, "name = “café”"),
            (WINDOWS_1251, "// Проверка пароля пользователя"),
            // The second byte of `表` is a backslash.
            (SHIFT_JIS, "print(\"ユーザーの一覧表\")"),
            (GBK, "// 检查用户的密码是否正确"),
        ] {
            let decoded = Decoded::new(encoding.encode(text).0.into());
            assert_eq!(decoded, Decoded { text: text.into(), guess: Some(encoding.name()) });
        }
    }

    #[test]
    fn a_declared_code_page_needs_no_guess() {
        for (encoding, text) in [(KOI8_R, "#!/bin/python\n# coding=koi8_r\nя"), (WINDOWS_1252, "# coding: latin-1\nð")]
        {
            assert_eq!(Decoded::new(encoding.encode(text).0.into()), Decoded { text: text.into(), guess: None });
        }
    }

    #[test]
    fn a_stray_byte_spoils_only_itself() {
        assert_eq!(decode(["é€ü ".as_bytes(), b"\xe9"].concat()), "é€ü \u{fffd}");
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
