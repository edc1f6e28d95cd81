//! Source code, lowered and analysed. The first byte picks a line of `extensions.txt`, and with it the grammar.

#![no_main]

use std::path::Path;
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use rayon::{ThreadPool, ThreadPoolBuilder};
use starlang_dl_analysis::{Detail, analyze};
use starlang_dl_frontends::{language_of, lower, reconcile_spellings};

static POOL: LazyLock<ThreadPool> = LazyLock::new(|| {
    let stack_size = starlang_dl_frontends::STACK_SIZE.max(starlang_dl_analysis::STACK_SIZE);
    ThreadPoolBuilder::new().num_threads(1).stack_size(stack_size).build().unwrap()
});

fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, text)) = bytes.split_first() else { return };
    let extension = include_str!("../extensions.txt").lines().cycle().nth(choice.into()).unwrap();
    let (path, text) = (format!("fuzz.{extension}"), String::from_utf8_lossy(text));
    POOL.install(|| {
        let mut modules = vec![lower(language_of(Path::new(&path)).unwrap(), &path, &text)];
        reconcile_spellings(&mut modules);
        modules[0].validate(&text).unwrap();
        analyze(modules, Detail::Full, |_| {});
    });
});
