//! The spelling of strings, numbers and doc comments.

const ESCAPES: [(char, char); 5] = [('"', '"'), ('\\', '\\'), ('n', '\n'), ('r', '\r'), ('t', '\t')];

/// Reads the inside of a string. A backslash that starts no escape stays, so that patterns read as they look.
pub(super) fn unescape(text: &str) -> String {
    let mut value = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match ESCAPES.iter().find(|(letter, _)| c == '\\' && chars.peek() == Some(letter)) {
            Some(&(_, meaning)) => {
                chars.next();
                value.push(meaning);
            }
            None => value.push(c),
        }
    }
    value
}

/// Spells `value` as a string that reads back as `value`.
pub fn quote(value: &str) -> String {
    let mut text = String::from('"');
    for c in value.chars() {
        match ESCAPES.iter().find(|&&(_, meaning)| meaning == c) {
            Some(&(letter, _)) => text.extend(['\\', letter]),
            None => text.push(c),
        }
    }
    text + "\""
}

/// The one spelling of a number. A hexadecimal number beyond 128 bits stays as it is written.
pub(super) fn number(negative: bool, digits: &str) -> String {
    let magnitude = if let Some(hex) = digits.strip_prefix("0x") {
        u128::from_str_radix(hex, 16).map_or_else(|_| digits.to_owned(), |value| value.to_string())
    } else {
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let whole = whole.trim_start_matches('0');
        format!("{whole:0>1}.{}", fraction.trim_end_matches('0')).trim_end_matches('.').to_owned()
    };
    if negative && magnitude != "0" { format!("-{magnitude}") } else { magnitude }
}

/// Joins `///` lines.
pub(super) fn doc<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let text = lines.map(|line| line.strip_prefix("/// ").unwrap_or(&line["///".len()..]).trim_end());
    text.collect::<Vec<_>>().join("\n").trim().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unknown_escapes_keep_their_backslash() {
        assert_eq!(unescape(r#"a\.b\\n\"\t"#), "a\\.b\\n\"\t");
    }

    #[test]
    fn quoting_is_the_inverse_of_reading() {
        let value = "a\\.b\\n\"\t\r\n";
        let quoted = quote(value);
        assert_eq!(unescape(&quoted[1..quoted.len() - 1]), value);
    }

    #[test]
    fn a_number_has_one_spelling() {
        let spellings = ["0", "007", "100", "2.0", "00.50", "0xff"].map(|digits| number(true, digits));
        assert_eq!(spellings, ["0", "-7", "-100", "-2", "-0.5", "-255"]);
    }
}
