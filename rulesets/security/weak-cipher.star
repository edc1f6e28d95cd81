import std.

/// Use an authenticated cipher, such as AES in GCM mode or ChaCha20-Poly1305.
#[rule(id = "weak-cipher", severity = "warning", cwe = 327, message = "This cipher or mode is broken")]
BrokenCipher = PRED:WeakCipher.
