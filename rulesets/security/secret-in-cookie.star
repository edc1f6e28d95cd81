import std.

/// Keep the secret on the server, and put only a random session id in the cookie.
#[rule(id = "secret-in-cookie", severity = "warning", cwe = 315, message = "A secret is stored in a cookie in the clear")]
SecretInCookie = Leak<PRED:SourceContainsSensitiveData, PRED:CleartextCookieStorageSanitizer, PRED:CleartextCookieStorageSink>.
