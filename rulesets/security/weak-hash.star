import std.

/// Use SHA-256 or stronger, and for passwords Argon2, scrypt or bcrypt.
#[rule(id = "weak-hash", severity = "warning", cwe = 328, message = "This hash function is broken")]
BrokenHash = PRED:WeakHash.
