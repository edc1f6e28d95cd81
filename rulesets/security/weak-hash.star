import std.

// A digest that only names or spreads things has no attacker to resist.
ChecksumName = ~"(?i)[^.]*(etag|cache|checksum|gravatar|shard|bucket|file_?name|suffix)[^.]*".
ChecksumUse = Identifier<ChecksumName> or ReturnedBy<ChecksumName>.
Digest(X) :- ChecksumUse(X).
Digest(X) :- copy(X, Y), Digest(Y).
Digest(X) :- derive(X, Y), Digest(Y).
Digest(X) :- arg0(X, C), Digest(C), call(X).
Checksum(X) :- Digest(X), call(X).
Checksum(X) :- argument(X, C), Digest(C).
Checksum(X) :- in_file(X, F), ~"(?i)[^/]*(etag|cache|checksum|gravatar)[^/]*"(F).

/// Use SHA-256 or stronger, and for passwords Argon2, scrypt or bcrypt.
#[rule(id = "weak-hash", severity = "warning", cwe = 328, message = "This hash function is broken")]
BrokenHash = PRED:WeakHash and not Checksum.
