//! Writes results: to a file whole or not at all, and to a pipe for as long as it is read.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anstream::ColorChoice;

use crate::Error;

/// What may be done with a new file, before the user's umask takes its share.
#[derive(Debug, Clone, Copy)]
pub enum Access {
    /// Reading and writing.
    Data = 0o666,
    /// Running too.
    Program = 0o777,
}

/// Prints what `write` writes. A reader that leaves early, as `head` does, is no error.
pub fn write_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    stream(io::stdout().lock(), write).map_err(Error::Print)
}

/// Whether standard output is a place for colours, by its kind and by the user's `NO_COLOR` and the like.
pub(crate) fn stdout_has_colours() -> bool {
    anstream::stdout().current_choice() == ColorChoice::AlwaysAnsi
}

/// Refuses a path that plainly cannot be written, before long work is spent on its contents.
pub fn check_destination(path: &Path) -> Result<(), Error> {
    let refuse = |cause| Error::Write(path.to_owned(), cause);
    if path.is_dir() {
        return Err(refuse(io::ErrorKind::IsADirectory.into()));
    }
    fs::metadata(folder_of(path)).map(drop).map_err(refuse)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Replaces the file at `path` by what `write` writes, so that no reader ever meets half of it.
pub fn write_file(
    path: &Path,
    access: Access,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Error> {
    let written = match fs::metadata(path) {
        // A device or a pipe must be written to, not replaced.
        Ok(found) if !found.is_file() => File::create(path).and_then(|file| stream(file, write)),
        // Through a link, it is the target that is replaced.
        Ok(_) => fs::canonicalize(path).and_then(|target| replace(&target, access, write)),
        Err(_) => replace(path, access, write),
    };
    written.map_err(|cause| Error::Write(path.to_owned(), cause))
}

fn replace(path: &Path, access: Access, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut options = File::options();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, access as u32);
    #[cfg(not(unix))]
    let _ = access;
    let draft = tempfile::Builder::new().make_in(folder_of(path), |draft| options.open(draft))?;
    stream(draft.as_file(), write)?;
    draft.persist(path)?;
    Ok(())
}

fn stream(sink: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut sink = BufWriter::new(sink);
    match write(&mut sink).and_then(|()| sink.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

/// Prints a script that makes `shell` complete `command`, under the name that this program was started by.
pub fn write_completions(shell: clap_complete::Shell, mut command: clap::Command) -> Result<(), Error> {
    let started = std::env::args_os().next().and_then(|path| Some(Path::new(&path).file_stem()?.to_str()?.to_owned()));
    let name = started.filter(|name| !name.contains(' ')).unwrap_or_else(|| command.get_name().to_owned());
    // The generator panics when it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, name, &mut script);
    write_stdout(|out| out.write_all(&script))
}

/// Writes to `file`, or with none to standard output.
pub fn write_output(file: Option<&Path>, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    match file {
        Some(path) => write_file(path, Access::Data, write),
        None => write_stdout(write),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("report");
        fs::write(&path, "old").unwrap();
        let result = write_file(&path, Access::Data, |out| {
            out.write_all(b"half")?;
            Err(io::ErrorKind::StorageFull.into())
        });
        assert!(matches!(result, Err(Error::Write(..))));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
