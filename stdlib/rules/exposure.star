// Data that must not get out, and the ways out.

input sensitive(X).
// Hashed, encrypted or masked.
input concealed(X).
input error_details(X).
input response_sink(X).
input cookie_sink(X).
input cleartext_sink(X).

// Names that end in a word for a secret, as `dbPassword` does and `passwordPolicy` does not.
SecretName = Identifier<~"(?i)[^.]*(password|passwd|passphrase|secret|(api|secret|private|signing)_?key|(access|auth|refresh)_?token)">.

/// A password, a key or the like: what a model says is one, and variables and fields that are named as one.
SourceContainsSensitiveData(X) :- sensitive(X).
SourceContainsSensitiveData(X) :- SecretName(X), !numeric(X).

// What a library makes of a secret, such as a connection or a user, does not show it unless that is text.
Concealed(X) :- concealed(X).
Concealed(X) :- call(X), !textual(X), !has_callee(X), !sensitive(X).
has_callee(X) :- returns_to(_, X).

/// A stack trace, or the like details of an error.
ErrorMessageOutput(X) :- error_details(X).
/// A response in which a client would see the details of an error.
ErrorMessageOutputSink = response_sink or XssSink or PotentialXssSink.
/// A value that tells nothing of an error's details.
ErrorMessageOutputSanitizer = concealed or numeric.

/// A log, which more people can read than should know a secret.
InformationDisclosureSink(X) :- LogsForgingSink(X).
/// A value from which a secret cannot be recovered.
InformationDisclosureSanitizer(X) :- Concealed(X).

/// The value of a cookie that is being set.
CleartextCookieStorageSink(X) :- cookie_sink(X).
/// A value that is safe to keep in a cookie.
CleartextCookieStorageSanitizer(X) :- Concealed(X).

/// What is sent over a connection that is not encrypted.
CleartextTransmissionSink(X) :- cleartext_sink(X).
/// A value that is safe to send in the clear.
CleartextTransmissionSanitizer(X) :- Concealed(X).
