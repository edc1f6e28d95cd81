import std.

/// Keep the query's text constant, and pass values as parameters of a prepared statement.
#[rule(id = "sql-injection", severity = "error", cwe = 89, message = "Untrusted data reaches a SQL query")]
SqlInjection = Taint<PRED:UntrustedSource, PRED:SqliSanitizer, PRED:SqliSink>.
