//! What a scan draws on a terminal.

use std::fs::File;
use std::io::Read;

use rustix::pty::{self, OpenptFlags};

use crate::support::{Exits, starlang};
use crate::{FLAWED, assert_mentions, project};

/// What a scan sends to the terminal that is its standard output and error.
fn drawn(variables: &[(&str, &str)]) -> String {
    let screen = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    pty::unlockpt(&screen).unwrap();
    let line =
        || pty::ioctl_tiocgptpeer(&screen, OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    let folder = project(&[("Shop.java", FLAWED)]);
    let mut scan = starlang(&folder, &["scan"]);
    let mut child =
        scan.env("TERM", "xterm").envs(variables.iter().copied()).stdout(line()).stderr(line()).spawn().unwrap();
    drop(scan);
    let mut bytes = Vec::new();
    // A terminal tells of its end with an error.
    File::from(screen).read_to_end(&mut bytes).unwrap_err();
    assert_eq!(child.wait().unwrap().code(), Some(1));
    String::from_utf8(bytes).unwrap()
}

#[test]
fn progress_is_drawn_and_wiped_before_the_report() {
    let drawn = drawn(&[]);
    let (progress, report) = drawn.rsplit_once("\x1b[2K").unwrap();
    assert_mentions(progress, "/1 files");
    assert!(report.starts_with("\x1b[1m\x1b[91merror[sql-injection]"), "{report:?}");
}

#[test]
fn no_color_is_honoured() {
    let drawn = drawn(&[("NO_COLOR", "1")]);
    let report = &drawn[drawn.find("error[sql-injection]").unwrap()..];
    assert!(!report.contains('\x1b'), "{report:?}");
}

#[test]
fn no_progress_is_drawn_into_a_pipe() {
    assert_eq!(starlang(&project(&[("Shop.java", FLAWED)]), &["scan"]).env("TERM", "xterm").exits(1).stderr, "");
}
