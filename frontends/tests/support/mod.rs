//! What the tests of all languages share.

#![allow(dead_code, reason = "each language's tests are a crate that uses only a part")]

use std::collections::BTreeSet;
use std::thread;

use starlang_dl_frontends::{STACK_SIZE, lower};
use starlang_dl_ir::{Expr, Function, Language, Module};
use tree_sitter::Parser;

/// Lowers a file on a stack of the promised size, and checks its IR.
pub(crate) fn valid(language: Language, path: &str, text: &str) -> Module {
    let module = thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_SIZE);
        thread.spawn_scoped(scope, || lower(language, path, text)).unwrap().join().unwrap()
    });
    assert_eq!(module.validate(text), Ok(()), "in {path}: {text:.2000}");
    module
}

pub(crate) fn exprs(module: &Module) -> impl Iterator<Item = &Expr> {
    module.functions.iter().flat_map(|function| &function.exprs)
}

pub(crate) fn call_count(module: &Module) -> usize {
    exprs(module).filter(|expr| matches!(expr, Expr::Call(_))).count()
}

/// How often a name occurs that no variable has.
pub(crate) fn free_count(module: &Module, wanted: &str) -> usize {
    exprs(module).filter(|expr| matches!(expr, Expr::Free(name) if name == wanted)).count()
}

/// The text at the place of each call.
pub(crate) fn call_places<'t>(function: &Function, text: &'t str) -> Vec<&'t str> {
    let calls = function.exprs.iter().zip(&function.spans).filter(|(expr, _)| matches!(expr, Expr::Call(_)));
    calls.map(|(_, span)| &text[span.start as usize..span.end as usize]).collect()
}

/// At each of these ASCII characters: the text before it, the text from it on, and the text without it.
pub(crate) fn damaged(text: &str, characters: &[char]) -> impl Iterator<Item = String> {
    let cuts = text.match_indices(characters).map(|(at, _)| text.split_at(at));
    cuts.flat_map(|(before, rest)| [before.to_owned(), rest.to_owned(), [before, &rest[1..]].concat()])
}

/// The named kinds of syntax that the grammars have and that none of their samples does.
pub(crate) fn unused_kinds<'t>(samples: impl IntoIterator<Item = (tree_sitter::Language, &'t str)>) -> Vec<String> {
    let (mut all, mut seen) = (BTreeSet::new(), BTreeSet::new());
    for (grammar, text) in samples {
        let ids = (0..).take(grammar.node_kind_count()).filter(|&id| grammar.node_kind_is_named(id));
        all.extend(ids.filter_map(|id| grammar.node_kind_for_id(id)).map(String::from));
        let mut parser = Parser::new();
        parser.set_language(&grammar).unwrap();
        let tree = parser.parse(text, None).unwrap();
        assert!(!tree.root_node().has_error(), "{}", tree.root_node());
        let mut pending = vec![tree.root_node()];
        while let Some(node) = pending.pop() {
            seen.insert(node.kind().to_owned());
            pending.extend(node.named_children(&mut node.walk()));
        }
    }
    assert!(!seen.is_empty() && seen.is_subset(&all));
    all.difference(&seen).cloned().collect()
}

/// Checks that the module has each marked value of its text, such as `v1`.
pub(crate) fn assert_keeps_marks(module: &Module, text: &str) {
    let marks = |text: &str| -> BTreeSet<u32> {
        text.split(|c: char| !c.is_alphanumeric()).filter_map(|word| word.strip_prefix('v')?.parse().ok()).collect()
    };
    assert!(!marks(text).is_empty());
    assert_eq!(marks(&module.to_string()), marks(text), "in {}", module.path);
}
