//! Rules embedded in Rust: all that `starlang!` does.

mod header;
mod transcript;

use std::collections::HashMap;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;

use self::transcript::Transcript;
use crate::compile::compile;
use crate::diagnostic::{Diagnostic, Diagnostics, Style};
use crate::emit::rust;
use crate::load::Loader;
use crate::plan::Plan;
use crate::source::{FileId, Span};

/// Expands `starlang! { tokens }`, whose paths start at `root`. Faults become `compile_error!`s at the user's tokens.
pub fn expand_macro(tokens: TokenStream, root: &Path) -> TokenStream {
    let (declaration, rules) = match header::split(tokens) {
        Ok(parts) => parts,
        Err(error) => return error.into_compile_error(),
    };
    let transcript = Transcript::new(rules);
    let mut loader = Loader::default();
    let file = loader.text("starlang!", transcript.text().to_owned(), root);
    let mentions = std::mem::take(&mut loader.mentions);
    match compile(loader) {
        Ok(program) => {
            let items = rust::tokens(&Plan::new(&program), &declaration);
            // Including a file is the one stable way to have cargo rebuild when it changes.
            let files = program.files.iter().filter_map(|path| path.to_str());
            quote!(#items #(const _: &[u8] = ::core::include_bytes!(#files);)*)
        }
        Err(diagnostics) => {
            let site = Site { transcript, file, mentions };
            diagnostics.iter().map(|diagnostic| site.errors(diagnostic, &diagnostics)).collect()
        }
    }
}

/// One use of the macro.
struct Site {
    transcript: Transcript,
    file: FileId,
    mentions: HashMap<FileId, Span>,
}

impl Site {
    fn errors(&self, diagnostic: &Diagnostic, all: &Diagnostics) -> TokenStream {
        let Some((fault, others)) = diagnostic.labels.split_first().filter(|(fault, _)| fault.span.file == self.file)
        else {
            let rendered = all.render_one(diagnostic, Style::Plain);
            return self.error(diagnostic.span(), rendered.strip_prefix("error: ").unwrap_or(&rendered));
        };
        let mut message = diagnostic.title.clone();
        let label = Some(&fault.text).filter(|label| !diagnostic.title.starts_with(*label));
        for (level, text) in [("note", label), ("note", diagnostic.note.as_ref()), ("help", diagnostic.help.as_ref())] {
            message.extend(text.map(|text| format!("\n{level}: {}", text.replace('\n', "\n      "))));
        }
        // Stable Rust gives an error one place, so each further place gets an error of its own.
        let others = others.iter().map(|label| self.error(Some(label.span), &format!("…{}", label.text)));
        [self.error(Some(fault.span), &message)].into_iter().chain(others).collect()
    }

    /// An error at `span` if that is in the macro, and otherwise at the path that led to its file.
    fn error(&self, span: Option<Span>, message: &str) -> TokenStream {
        let mut mentions = std::iter::successors(span, |span| self.mentions.get(&span.file).copied());
        let range = mentions.find(|span| span.file == self.file).map(Span::range);
        syn::Error::new_spanned(range.map(|range| self.transcript.ends(range)), message).into_compile_error()
    }
}
