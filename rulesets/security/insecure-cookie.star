import std.

/// Set the cookie's `Secure` attribute.
#[rule(id = "insecure-cookie", severity = "warning", cwe = 614, message = "This cookie is also sent over connections that are not encrypted")]
CookieWithoutSecure = PRED:InsecureCookie.
