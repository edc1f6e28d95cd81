import std.

/// Look up only names from a fixed list: a name can point at a remote object.
#[rule(id = "jndi-injection", severity = "error", cwe = 74, message = "Untrusted data is looked up through JNDI")]
JndiInjection = Taint<PRED:UntrustedSource, PRED:JndiInjectionSanitizer, PRED:JndiInjectionSink>.
