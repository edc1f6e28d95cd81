// What the library models of Apex cannot say by themselves.

// A key is a blob, and what is written in the code is the string that it was decoded from.
input key_bytes(X).
input key_text(X).
KeyBytes(X) :- key_bytes(X).
CredentialSink(X) :- key_text(X), arg1(X, C), Backward<KeyBytes, precedes, keeps>(C).

// A query locator is made from the text of a query, or from an inline query, which has no text to change.
input soql_query(X).
input inline_query(X).
InlineQuery(X) :- inline_query(X).
InlineQuery(S) :- stands_for(S, X), inline_query(X).
SoqliSink(X) :- soql_query(X), !InlineQuery(X).
