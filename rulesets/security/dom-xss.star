import std.

/// Assign text to `textContent`, or clean the markup with an HTML sanitizer first.
#[rule(id = "dom-xss", severity = "error", cwe = 79, message = "Untrusted data is put into the page as markup")]
DomXss = Taint<PRED:UntrustedSource, PRED:ClientXssSanitizer, PRED:ClientXssSink>.
