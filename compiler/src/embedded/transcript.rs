//! Rust tokens written out as text, so that files and the macro share one grammar.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};

pub(super) struct Transcript {
    text: String,
    /// Where each token starts in the text.
    tokens: Vec<(usize, Span)>,
}

/// What remains to be written. A stack of these takes the place of recursion into groups.
enum Work {
    Token(TokenTree),
    Close(&'static str, Span),
}

impl Transcript {
    pub(super) fn new(tokens: TokenStream) -> Self {
        let mut transcript = Self { text: String::new(), tokens: Vec::new() };
        let mut work = reversed(tokens);
        let mut open_groups = 0_usize;
        while let Some(next) = work.pop() {
            match next {
                Work::Token(TokenTree::Group(group)) => {
                    let (open, close) = delimiters(&group);
                    transcript.write(open, group.span_open());
                    work.push(Work::Close(close, group.span_close()));
                    work.extend(reversed(group.stream()));
                    open_groups += 1;
                }
                Work::Close(close, span) => {
                    transcript.write(close, span);
                    open_groups -= 1;
                }
                Work::Token(TokenTree::Punct(punct)) => transcript.punctuate(&punct, &mut work),
                Work::Token(word) => {
                    transcript.write(&word.to_string(), word.span());
                    transcript.text.push(' ');
                }
            }
            // After a syntax error the parser resumes at the next line, so each item gets its own.
            if open_groups == 0 && transcript.text.trim_end_matches(' ').ends_with(['.', '}']) {
                transcript.text.push('\n');
            }
        }
        transcript
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// Two stand-ins with the spans of the first and the last token in `range`. Stable Rust cannot join spans, but it
    /// underlines from the one to the other.
    pub(super) fn ends(&self, range: Range<usize>) -> TokenStream {
        let last = range.end.saturating_sub(1);
        let stand_in = |position: usize| {
            let index = self.tokens.partition_point(|&(start, _)| start <= position).saturating_sub(1);
            let mut token = TokenTree::from(Punct::new('.', Spacing::Alone));
            token.set_span(self.tokens.get(index)?.1);
            Some(token)
        };
        [range.start.min(last), last].into_iter().filter_map(stand_in).collect()
    }

    fn punctuate(&mut self, punct: &Punct, work: &mut Vec<Work>) {
        if punct.as_char() == '#'
            && let Some(Work::Token(TokenTree::Group(attribute))) = work.last()
            && let Some(doc) = doc_text(attribute)
        {
            work.pop();
            doc.split('\n').for_each(|line| self.write(&format!("///{line}\n"), punct.span()));
            return;
        }
        self.write(punct.as_char().encode_utf8(&mut [0; 4]), punct.span());
        if punct.spacing() == Spacing::Alone {
            self.text.push(' ');
        }
    }

    fn write(&mut self, text: &str, span: Span) {
        self.tokens.push((self.text.len(), span));
        self.text.push_str(text);
    }
}

fn reversed(tokens: TokenStream) -> Vec<Work> {
    let mut work: Vec<_> = tokens.into_iter().map(Work::Token).collect();
    work.reverse();
    work
}

fn delimiters(group: &Group) -> (&'static str, &'static str) {
    match group.delimiter() {
        Delimiter::Parenthesis => ("(", ")"),
        Delimiter::Brace => ("{", "}"),
        Delimiter::Bracket => ("[", "]"),
        Delimiter::None => ("", ""),
    }
}

/// Rust hands over a doc comment as `#[doc = "text"]`.
fn doc_text(attribute: &Group) -> Option<String> {
    match Vec::from_iter(attribute.stream()).as_slice() {
        [TokenTree::Ident(key), TokenTree::Punct(_), text] if key == "doc" => {
            syn::parse2::<syn::LitStr>(text.clone().into()).ok().map(|text| text.value())
        }
        _ => None,
    }
}
