import std.

/// Keep such entries in a `Map` or an object with no prototype, or refuse the keys `__proto__` and `constructor`.
#[rule(id = "prototype-pollution", severity = "error", cwe = 1321, message = "Untrusted data can reach an object's prototype")]
PrototypePollution = Taint<PRED:UntrustedSource, PRED:PrototypePollutionAssignmentSanitizer, PRED:PrototypePollutionAssignmentSink>.
