//! QL's regular expressions, which are Java's, in the syntax of the `regex` crate.

use std::fmt::Write;

/// Java's names for the POSIX classes, which the `regex` crate has in lower case.
const POSIX: [&str; 13] = [
    "ASCII", "Alnum", "Alpha", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space", "Upper",
    "XDigit",
];
const HORIZONTAL: &str = r" \t\xA0\u1680\u180E\u2000-\u200A\u202F\u205F\u3000";
const VERTICAL: &str = r"\n-\r\x85\u2028\u2029";

/// The pattern with Java's meaning. What neither syntax has is left for the `regex` crate to refuse.
///
/// # Errors
/// With the reason, if the `regex` crate would misread a construct that it lacks.
pub fn translate(pattern: &str) -> Result<String, &'static str> {
    let mut translator = Translator { rest: pattern, out: String::new() };
    let (mut depth, mut last) = (0_usize, Last::Other);
    while let Some(character) = translator.next() {
        last = match character {
            '\\' => translator.escape(),
            '[' => {
                depth += 1;
                translator.open_class()
            }
            ']' if depth > 0 => {
                depth -= 1;
                translator.emit("]")
            }
            _ if depth > 0 => translator.member(character, last),
            '+' if last == Last::Quantifier => return Err("possessive quantifiers are not supported"),
            _ => {
                translator.out.push(character);
                if "*+?}".contains(character) { Last::Quantifier } else { Last::Other }
            }
        };
    }
    Ok(translator.out)
}

/// What was read last.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    /// It may start a range.
    Character,
    /// The `-` of a range.
    Dash,
    Quantifier,
    Other,
}

struct Translator<'a> {
    rest: &'a str,
    out: String,
}

impl<'a> Translator<'a> {
    fn next(&mut self) -> Option<char> {
        let character = self.rest.chars().next()?;
        self.rest = &self.rest[character.len_utf8()..];
        Some(character)
    }

    fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).inspect(|rest| self.rest = rest).is_some()
    }

    /// Reads past `end`, or else all, and gives what came before it.
    fn until(&mut self, end: &str) -> &'a str {
        let text;
        (text, self.rest) = self.rest.split_once(end).unwrap_or((self.rest, ""));
        text
    }

    fn emit(&mut self, text: &str) -> Last {
        self.out += text;
        Last::Other
    }

    fn literal(&mut self, character: char) -> Last {
        _ = write!(self.out, r"\x{{{:X}}}", u32::from(character));
        Last::Character
    }

    fn open_class(&mut self) -> Last {
        let opening = if self.eat("^") { "[^" } else { "[" };
        self.emit(opening);
        if self.eat("]") { self.literal(']') } else { Last::Other }
    }

    /// To Java, `--`, `~~` and `[:` mean nothing in a class.
    fn member(&mut self, character: char, last: Last) -> Last {
        match character {
            '-' if last == Last::Character && !self.rest.starts_with(['[', ']']) => {
                self.emit("-");
                return Last::Dash;
            }
            '&' if self.eat("&") => return self.emit("&&"),
            '-' | '~' | ':' => _ = self.literal(character),
            _ => self.out.push(character),
        }
        if last == Last::Dash { Last::Other } else { Last::Character }
    }

    /// After a backslash.
    fn escape(&mut self) -> Last {
        let Some(letter) = self.next() else { return self.emit(r"\") };
        let not = if letter.is_ascii_uppercase() { "^" } else { "" };
        match letter {
            'Q' => self.until(r"\E").chars().fold(Last::Other, |_, character| self.literal(character)),
            'd' | 'D' => self.emit(&format!("[[:{not}digit:]]")),
            's' | 'S' => self.emit(&format!("[[:{not}space:]]")),
            'w' | 'W' => self.emit(&format!("[[:{not}word:]]")),
            'h' | 'H' => self.emit(&format!("[{not}{HORIZONTAL}]")),
            'v' | 'V' => self.emit(&format!("[{not}{VERTICAL}]")),
            'R' => self.emit(&format!(r"(?:\r\n|[{VERTICAL}])")),
            'b' | 'B' => self.emit(&format!(r"(?-u:\{letter})")),
            'e' => self.literal('\x1B'),
            'p' | 'P' if self.rest.contains('}') && self.eat("{") => match self.until("}") {
                name if POSIX.contains(&name) => self.emit(&format!("[[:{not}{}:]]", name.to_lowercase())),
                name => self.emit(&format!(r"\{letter}{{{name}}}")),
            },
            'x' if self.rest.contains('}') && self.eat("{") => {
                let digits = self.until("}");
                self.emit(&format!(r"\x{{{digits}}}"));
                Last::Character
            }
            _ if letter.is_ascii_alphanumeric() => {
                self.out.extend(['\\', letter]);
                Last::Character
            }
            _ => self.literal(letter),
        }
    }
}

#[cfg(test)]
mod tests {
    use regex::Regex;

    use super::translate;

    #[test]
    fn a_pattern_finds_what_it_does_in_java() {
        for (pattern, text, found) in [
            (r"\<\w+\>", "a <b> <é>", "<b>"),
            (r"\p{Punct}", "a$b<c¿", "$<"),
            (r"\P{XDigit}|\p{Lu}+", "afgA", "gA"),
            (r"\Q.*[\E+|\Q(", "a.*[[(", ".*[[("),
            (r"[\w-.]", "a-.,", "a-."),
            (r"[^\W\d]", "a1-_", "a_"),
            (r"[+--]", "+,-.", "+,-"),
            (r"[a-c-e~~]", "b-de~", "b-e~"),
            (r"[]a][^]]", "]]ba]", "]b"),
            (r"[a-z&&[^aeiou]]", "abe", "b"),
            (r"[[:alpha:]]", "a:z", "a:"),
            (r"[\x00-\x{2F}]", "/0", "/"),
            (r"\bx\h\R", "ax \néx \r\n", "x \r\n"),
            (r"a{2}?\++[*]+", "aa++**", "aa++**"),
        ] {
            let regex = Regex::new(&translate(pattern).unwrap()).unwrap();
            assert_eq!(regex.find_iter(text).map(|it| it.as_str()).collect::<String>(), found, "{pattern}");
        }
    }

    #[test]
    fn possessive_quantifiers_are_refused() {
        assert!(["a*+", "a++", "a?+", "a{2}+"].iter().all(|pattern| translate(pattern).is_err()));
    }
}
