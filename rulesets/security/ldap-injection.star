import std.

/// Pass the data as an argument of the filter, or escape it for a filter or a name.
#[rule(id = "ldap-injection", severity = "error", cwe = 90, message = "Untrusted data reaches an LDAP query")]
LdapInjection = Taint<PRED:UntrustedSource, PRED:LdapInjectionSanitizer, PRED:LdapInjectionSink>.
