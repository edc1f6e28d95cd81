//! The progress bar, which is drawn only where standard error is a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// It is wiped when dropped, so drop it before anything else is printed.
pub(crate) struct Progress(ProgressBar);

impl Progress {
    pub(crate) fn on_terminal() -> Self {
        let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        let progress = Self(bar);
        progress.stage("Finding files");
        progress
    }

    pub(crate) fn hidden() -> Self {
        Self(ProgressBar::hidden())
    }

    /// Begins a stage of no known length.
    pub(crate) fn stage(&self, name: &'static str) {
        self.begin(name, "{msg} {spinner} {elapsed}");
    }

    pub(crate) fn begin_reading(&self, files: usize) {
        self.0.set_length(files as u64);
        self.begin("Reading", "{msg} [{bar:30}] {pos}/{len} files");
    }

    pub(crate) fn file_read(&self) {
        self.0.inc(1);
    }

    /// Takes the bar away for as long as `print` runs.
    pub(crate) fn aside(&self, print: impl FnOnce()) {
        self.0.suspend(print);
    }

    fn begin(&self, name: &'static str, template: &str) {
        let style = ProgressStyle::with_template(template).expect("the templates are constant");
        self.0.set_style(style.progress_chars("=> ").tick_chars(r"-\|/ "));
        self.0.set_message(name);
    }
}
