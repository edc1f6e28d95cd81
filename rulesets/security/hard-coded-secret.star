import std.

Word = StringLiteral<~"\S{4,}">.
UsedAsCredential(X) :- Word(X), CredentialOrigin(X).

// Letters and digits together, which sets a secret apart from the name of a setting or a prompt.
NamedAsSecret(X) :- StringLiteral<~"[!-~]{8,}">(X), StringLiteral<~".*([A-Za-z].*[0-9]|[0-9].*[A-Za-z]).*">(X),
  copy(X, V), assigned(V), SourceContainsSensitiveData(V).

InKnownFormat = StringLiteral<~"(?s)\s*-----BEGIN [A-Z ]*PRIVATE KEY-----\s*[A-Za-z0-9+/]{32}.*|AKIA[0-9A-Z]{16}|gh[pousr]_[0-9A-Za-z]{36}">.

/// Read the secret from the environment or from a secret store, and replace the one that was committed.
#[rule(id = "hard-coded-secret", severity = "warning", cwe = 798, message = "A secret is written in the code")]
HardCodedSecret = UsedAsCredential or NamedAsSecret or InKnownFormat.
