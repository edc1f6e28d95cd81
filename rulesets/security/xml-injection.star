import std.

/// Write it as text or as an attribute through the XML library, which escapes it.
#[rule(id = "xml-injection", severity = "warning", cwe = 91, message = "Untrusted data is written into XML as markup")]
XmlInjection = Taint<PRED:UntrustedSource, PRED:XmlInjectionSanitizer, PRED:XmlInjectionSink>.
