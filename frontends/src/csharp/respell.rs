//! Spellings of a file that the grammar reads better. Each byte keeps its place, so trees still show the real text.

/// Directives that mean nothing to the analysis, and that the grammar would put between any two children.
const IDLE_DIRECTIVES: [&str; 9] =
    ["region", "endregion", "pragma", "nullable", "line", "define", "undef", "warning", "error"];

/// The text without idle directives, and with `?.` and `?[` as plain accesses. The grammar binds those so loosely that
/// it reads `a + b?.c` as `(a + b)?.c`.
pub(super) fn simplified(text: &str) -> String {
    let mut spelling = blank_lines(text, |directive| directive.is_some_and(|(it, _)| IDLE_DIRECTIVES.contains(&it)));
    for (at, _) in text.match_indices('?').filter(|&(at, _)| starts_access(&text[..at], &text[at + 1..])) {
        spelling.replace_range(at..=at, " ");
    }
    spelling
}

/// Whether a question mark between these texts is that of a conditional access.
fn starts_access(before: &str, after: &str) -> bool {
    match (after.as_bytes(), after.trim_ascii_start().as_bytes()) {
        (_, [b'.', next, ..]) => !next.is_ascii_digit() && *next != b'.' && !before.ends_with('?'),
        ([b'[', next, ..], _) => {
            !b"],".contains(next) && before.ends_with(|last: char| last.is_alphanumeric() || "_)]".contains(last))
        }
        _ => false,
    }
}

/// Where the reading of an `#if` stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Awaited,
    Taken,
    Past,
}

/// The text with just one branch of each `#if`, if it has any. The grammar takes only those that hold whole
/// declarations, statements or expressions.
pub(super) fn one_configuration(text: &str) -> Option<String> {
    let mut open: Vec<Branch> = Vec::new();
    let spelling = blank_lines(text, |directive| {
        let is_active = open.last().is_none_or(|&branch| branch == Branch::Taken);
        match (directive, open.last_mut()) {
            (Some(("if", _)), _) if !is_active => open.push(Branch::Past),
            (Some(("if", "false")), _) => open.push(Branch::Awaited),
            (Some(("if", _)), _) => open.push(Branch::Taken),
            (Some(("elif" | "else", _)), Some(branch @ Branch::Awaited)) => *branch = Branch::Taken,
            (Some(("elif" | "else", _)), Some(branch)) => *branch = Branch::Past,
            (Some(("endif", _)), _) => drop(open.pop()),
            _ => return !is_active,
        }
        true
    });
    (spelling != text).then_some(spelling)
}

/// Blanks each line that `is_dropped`, which is given the line's directive and its argument.
fn blank_lines(text: &str, mut is_dropped: impl FnMut(Option<(&str, &str)>) -> bool) -> String {
    let mut spelling = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let directive = line.trim_start_matches([' ', '\t', '\u{feff}']).strip_prefix('#').map(|rest| {
            let rest = rest.trim_ascii();
            let (name, argument) = rest.split_at(rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len()));
            (name, argument.trim_ascii())
        });
        if is_dropped(directive) {
            spelling.extend(line.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        } else {
            spelling.push_str(line);
        }
    }
    spelling
}
