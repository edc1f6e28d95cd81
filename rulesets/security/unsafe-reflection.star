import std.

/// Map the request to one of a fixed list of classes or functions.
#[rule(id = "unsafe-reflection", severity = "warning", cwe = 470, message = "Untrusted data chooses a class or a method")]
UnsafeReflection = Taint<PRED:UntrustedSource, PRED:ReflectionSanitizer, PRED:ReflectionSink>.
