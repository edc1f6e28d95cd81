import std.

// A digest that only names or spreads things has no attacker to resist.
ChecksumName = ~"(?i)\w*(etag|cache|checksum|gravatar|shard|bucket|file_?name|suffix)\w*".
ChecksumUse = Identifier<ChecksumName> or ReturnedBy<ChecksumName>.
Checksum(X) :- DataFlowsInto<ChecksumUse>(X), call(X).
Checksum(X) :- argument(X, C), DataFlowsInto<ChecksumUse>(C).

/// Use SHA-256 or stronger, and for passwords Argon2, scrypt or bcrypt.
#[rule(id = "weak-hash", severity = "warning", cwe = 328, message = "This hash function is broken")]
BrokenHash = PRED:WeakHash and not Checksum.
