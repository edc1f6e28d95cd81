//! Draws an error with its source lines.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use indexmap::IndexMap;

use super::Diagnostic;
use crate::source::Sources;

/// Whether rendered errors hold terminal colour codes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Text alone.
    Plain,
    /// With ANSI colours.
    Colored,
}

pub(super) fn render(diagnostic: &Diagnostic, sources: &Sources, style: Style) -> String {
    render_as(Level::ERROR, diagnostic, sources, style)
}

/// Draws what is no fault in the same way.
pub(crate) fn render_note(diagnostic: &Diagnostic, sources: &Sources) -> String {
    render_as(Level::NOTE, diagnostic, sources, Style::Plain)
}

fn render_as(level: Level<'_>, diagnostic: &Diagnostic, sources: &Sources, style: Style) -> String {
    let mut annotations = IndexMap::<_, Vec<_>>::new();
    for (index, label) in diagnostic.labels.iter().enumerate() {
        let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
        annotations.entry(label.span.file).or_default().push(kind.span(label.span.range()).label(inert(&label.text)));
    }
    let snippets = annotations.into_iter().map(|(file, annotations)| {
        Snippet::source(&*sources[file].text).path(inert(&sources[file].name)).annotations(annotations)
    });
    let group = Group::with_title(level.primary_title(inert(&diagnostic.title)))
        .elements(snippets)
        .elements(diagnostic.note.iter().map(|note| Level::NOTE.message(inert(note))))
        .elements(diagnostic.help.iter().map(|help| Level::HELP.message(inert(help))));
    let renderer = match style {
        Style::Plain => Renderer::plain(),
        Style::Colored => Renderer::styled(),
    };
    // In source lines, the renderer replaces only the control codes of ASCII.
    renderer.render(&[group]).replace(|c: char| c.is_control() && !c.is_ascii(), "\u{FFFD}")
}

/// Messages quote the user's text, whose control codes must not reach a terminal.
fn inert(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
}
