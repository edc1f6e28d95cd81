//! Messages on standard error, and what keeps foreign text harmless in a terminal.

use std::fmt::Display;
use std::io::Write;

use clap::builder::styling::{AnsiColor, Style};

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const ERROR: Style = AnsiColor::BrightRed.on_default().bold();
pub(crate) const WARNING: Style = AnsiColor::Yellow.on_default().bold();
pub(crate) const NOTE: Style = AnsiColor::BrightGreen.on_default().bold();
pub(crate) const MARGIN: Style = AnsiColor::BrightBlue.on_default().bold();

/// Tells of progress, in line with cargo's own messages.
pub fn status(verb: &str, object: impl Display) {
    say(format_args!("{NOTE}{verb:>12}{NOTE:#} {}", printable(&object.to_string())));
}

/// Tells of something that may be a mistake.
pub fn warn(message: impl Display) {
    labelled(WARNING, "warning", message);
}

pub(crate) fn error(message: impl Display, advice: Option<&str>) {
    labelled(ERROR, "error", message);
    if let Some(advice) = advice {
        labelled(MARGIN, "help", advice);
    }
}

fn labelled(style: Style, label: &str, message: impl Display) {
    say(format_args!("{style}{label}{style:#}: {}", printable(&message.to_string())));
}

pub(crate) fn say(line: impl Display) {
    // With standard error gone, there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// One line that a terminal shows and does not obey: no control codes, and no marks that reorder text.
pub fn printable(text: &str) -> String {
    let is_command = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace('\t', "    ").replace(is_command, "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::printable;

    #[test]
    fn commands_to_the_terminal_are_replaced() {
        assert_eq!(printable("a\x1b[2J\u{9b}\u{202e}\n\té"), "a\u{fffd}[2J\u{fffd}\u{fffd}\u{fffd}    é");
    }
}
