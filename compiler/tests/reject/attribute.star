input p(X), e(X, Y), f(X, Y).

#[rule(id = "a b", severity = "fatal", cwe = "CWE-89", mesage = "x")]
A = p.
#[rule(message = 1, message = "x")]
B = p.
#[rule(id = "same")]
C = p.
#[rule(id = "same")]
D = p.
