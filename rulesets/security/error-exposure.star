import std.

/// Log the details, and answer with a general message.
#[rule(id = "error-exposure", severity = "warning", cwe = 209, message = "The details of an error are sent to a client")]
ErrorExposure = Taint<PRED:ErrorMessageOutput, PRED:ErrorMessageOutputSanitizer, PRED:ErrorMessageOutputSink>.
