//! Lowers the source files under the given paths, checks the IR, and compares the time with that of parsing alone.
//!
//! `cargo run --release -p starlang-dl-frontends --example lower -- [--print] PATH...`

use std::error::Error;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use starlang_dl_frontends::{STACK_SIZE, language_of, lower, parse_only};

type Outcome = Result<(), Box<dyn Error + Send + Sync>>;

fn main() -> Outcome {
    thread::Builder::new().stack_size(STACK_SIZE).spawn(run)?.join().map_err(|_| "lowering panicked")?
}

fn run() -> Outcome {
    let (print, roots): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|argument| argument == "--print");
    let (mut files, mut parsing, mut total) = (0, Duration::ZERO, Duration::ZERO);
    for entry in roots.iter().flat_map(ignore::Walk::new) {
        let path = entry?.into_path();
        let Some(language) = language_of(&path).filter(|_| path.is_file()) else { continue };
        let bytes = fs::read(&path)?;
        let (path, text) = (path.to_string_lossy(), String::from_utf8_lossy(&bytes));
        let start = Instant::now();
        parse_only(language, &path, &text);
        let parsed = Instant::now();
        let module = lower(language, &path, &text);
        total += parsed.elapsed();
        parsing += parsed - start;
        files += 1;
        module.validate(&text).map_err(|fault| format!("{path}: {fault}"))?;
        if !print.is_empty() {
            println!("{module}");
        } else if module.has_syntax_errors || module.too_deep {
            println!("{path}: lowered in part");
        }
    }
    println!("{files} files: {parsing:.2?} to parse, {total:.2?} to parse and lower");
    Ok(())
}
