//! Any text lowers to valid IR in any language, and gives a graph whose places lie in the text.

use std::path::Path;

use rayon::ThreadPoolBuilder;
use starlang_dl_analysis::{Detail, analyze};
use starlang_dl_frontends::{language_of, lower};
use starlang_dl_ir::Language;

use crate::mutate::mutants;
use crate::samples::samples;

const MUTANTS_PER_LANGUAGE: usize = 50;

fn on_a_large_stack(test: impl FnOnce() + Send) {
    let stack_size = starlang_dl_frontends::STACK_SIZE.max(starlang_dl_analysis::STACK_SIZE);
    ThreadPoolBuilder::new().num_threads(1).stack_size(stack_size).build().unwrap().install(test);
}

fn check(path: &Path, text: &str) {
    // Shown only if the test fails, when the last one is the culprit.
    println!("{}: {text:?}", path.display());
    let module = lower(language_of(path).unwrap(), path.to_str().unwrap(), text);
    assert_eq!(module.validate(text), Ok(()));
    let graph = analyze(vec![module], Detail::Full, |_| {});
    for place in (0..).take(graph.database().node_count()).filter_map(|node| graph.location(node)) {
        assert_eq!(Path::new(&*place.path), path);
        assert!(text.get(place.span.start as usize..place.span.end as usize).is_some(), "{place:?}");
    }
}

#[test]
fn every_language() {
    for language in Language::ALL {
        let samples = samples(|path| language_of(path) == Some(language));
        on_a_large_stack(|| mutants(&samples).take(MUTANTS_PER_LANGUAGE).for_each(|(path, text)| check(path, &text)));
    }
}
