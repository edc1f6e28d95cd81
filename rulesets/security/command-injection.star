import std.

/// Run a fixed program without a shell, and choose its arguments from a list of allowed values.
#[rule(id = "command-injection", severity = "error", cwe = 78, message = "Untrusted data reaches a system command")]
CommandInjection = Taint<PRED:UntrustedSource, PRED:CommandInjectionSanitizer, PRED:CommandInjectionSink>.
