import std.

/// Use a constant format, and pass the data as an argument: `printf("%s", text)`.
#[rule(id = "format-string", severity = "error", cwe = 134, message = "Outside data is used as a format")]
FormatString = Taint<PRED:UntrustedSource or PRED:SourceLocalEnv, numeric, PRED:FormatStringSink>.
