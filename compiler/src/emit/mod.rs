//! The back ends that turn a program into source code.

mod ascent;
mod datalog;
mod dot;
mod general;
pub mod rust;
mod souffle;

pub use ascent::ascent;
pub use dot::dot;
pub use general::general;
pub use souffle::souffle;

/// Names quote the user's literals, whose control codes must not reach generated text.
fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}
