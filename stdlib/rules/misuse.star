// Library calls that are unsafe in themselves, or for the constants that they are given.

// An operand that names an algorithm.
input cipher_name(X).
input hash_name(X).
input weak_cipher(X).
input weak_hash(X).
input weak_random(X).
input insecure_cookie(X).
input unverified_tls(X).
input session_sink(X).
input credential(X).
// A new object that has to be closed, and the operand of a call that closes it.
input resource(X).
input closed(X).
// The operand of a call that needs it to be open.
input needs_open(X).

BrokenCipherName = StringLiteral<~"(?i)(des|desede|3des|tripledes|des3|des-ede3?|rc2|rc4|arcfour|blowfish|bf)([/-].*)?|aes([-_]\d+)?[/-]ecb.*">.
BrokenHashName = StringLiteral<~"(?i)md[245]|sha-?1?">.

/// A use of a cipher or a mode that is broken.
WeakCipher(X) :- weak_cipher(X).
WeakCipher(X) :- cipher_name(X), Received<BrokenCipherName>(X).

/// A use of a hash function that is broken.
WeakHash(X) :- weak_hash(X).
WeakHash(X) :- hash_name(X), Received<BrokenHashName>(X).

/// A random value that can be predicted.
WeakRandom(X) :- weak_random(X).

/// A call that sets a cookie, or lets one be set, for connections that are not encrypted too.
InsecureCookie(X) :- insecure_cookie(X).

/// Code that turns off the checking of a TLS certificate or of its host name.
DisabledCertificateCheck(X) :- unverified_tls(X).

/// What is stored in a session, where other code will trust it.
TrustBoundarySink(X) :- session_sink(X).
/// A value that has been checked, and may be trusted.
TrustBoundarySanitizer(X) :- Harmless(X).

/// An operand that a library takes as a password or a key.
CredentialSink(X) :- credential(X).
/// A value that goes on, unchanged, to be a `CredentialSink`.
CredentialOrigin(X) :- Backward<CredentialSink, precedes, keeps>(X).

/// A new file, stream, socket or connection, which has to be closed.
Resource(X) :- resource(X).
/// A resource where it is handed to the call that closes it.
ResourceClose(X) :- closed(X).
/// A resource where it is handed to a call that needs it open.
ResourceUse(X) :- needs_open(X).
