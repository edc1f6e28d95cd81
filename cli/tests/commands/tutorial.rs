//! Follows docs/tutorial.md: writes its files, runs its commands, and looks for the output that it shows.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::support::Exits;
use crate::{ROOT, assert_mentions, evidence, project};

#[test]
fn the_tutorial_works_as_written() {
    let shop = evidence::files("examples/shop");
    let inside = |path: &Path| path.strip_prefix("examples").unwrap().to_str().unwrap().to_owned();
    let shop: Vec<_> = shop.iter().map(|(path, text)| (inside(path), text)).collect();
    let folder = project(&Vec::from_iter(shop.iter().map(|(path, text)| (path.as_str(), text))));
    let binaries = Path::new(env!("CARGO_BIN_EXE_starlang")).parent().unwrap().to_owned();
    let path = env::join_paths([binaries].into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap()))).unwrap();

    let tutorial = fs::read_to_string(Path::new(ROOT).join("docs/tutorial.md")).unwrap();
    let pieces: Vec<_> = tutorial.split("```").collect();
    let mut commands = 0;
    for [prose, block] in pieces.as_chunks().0 {
        let (language, text) = block.split_once('\n').unwrap();
        if language != "console" {
            let file = folder.path().join(prose.rsplit('`').nth(1).unwrap());
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, text).unwrap();
            continue;
        }
        let mut printed = String::new();
        for line in text.lines() {
            let Some(command) = line.strip_prefix("$ ") else {
                assert_mentions(&printed, line);
                continue;
            };
            let mut shell = Command::new("sh");
            shell.args(["-c", command]).current_dir(&folder).env("PATH", &path).env_remove("CLICOLOR_FORCE");
            shell.env("STARLANG_CACHE_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/cache"));
            printed = shell.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0").exits(0).stdout;
            commands += 1;
        }
    }
    assert_eq!(commands, tutorial.matches("\n$ ").count());
}
