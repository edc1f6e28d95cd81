// What the library models of C and C++ cannot say by themselves.

SourceCLI(X) :- param2(X, F), "main"(F), in_file(F, P), ~r".*\.(c|cc|cpp|cxx)"(P).

// What is read into a buffer comes from wherever its stream or descriptor leads: a file, unless something else is seen.
input channel_data(X).
input channel(X).
input socket_channel(X).
input console_channel(X).
template ReadThrough<opened> {
  self(X) :- channel_data(X), object_of(B, X), argument(B, C), argument(D, C), channel(D), opened(D).
}
Console(X) :- Received<console_channel>(X).
Console(X) :- channel(X), NumberLiteral<0>(X).
SourceNetworkRequest(X) :- ReadThrough<Received<socket_channel>>(X).
SourceStdin(X) :- ReadThrough<Console>(X).
SourceFile(X) :- channel_data(X), !ReadThrough<Received<socket_channel>>(X), !ReadThrough<Console>(X).

// A format bounds a string only if it gives a width for reading, or a precision for writing.
input printed_into_buffer(X).
input scanned_text(X).
input scan_format(X).
input unbounded_read(X).
UnboundedCopySink(X) :- printed_into_buffer(X), argument(X, C), arg2(F, C), ~r"(?s)([^%]|%.)*%[-0-9*]*l?s.*"(F).
UnboundedCopySink(X) :- scanned_text(X), argument(X, C), arg2(F, C), OpenScanFormat(F).
OpenScanFormat(F) :- ~r"(?s)([^%]|%.)*%l?[s\[].*"(F).

/// A call that reads input of any length into a buffer, as `gets` does.
UnboundedRead(X) :- unbounded_read(X).
UnboundedRead(C) :- scan_format(F), OpenScanFormat(F), argument(F, C).

input verify_mode(X).
input transfer_option(X).
DisabledCertificateCheck(X) :- verify_mode(X), "SSL_VERIFY_NONE"(X).
DisabledCertificateCheck(X) :- verify_mode(X), NumberLiteral<0>(X).
DisabledCertificateCheck(C) :- transfer_option(O), ~"CURLOPT_SSL_VERIFY(PEER|HOST)"(O), arg2(O, C), arg3(V, C), NumberLiteral<0>(V).
SsrfSink(X) :- transfer_option(O), "CURLOPT_URL"(O), arg2(O, C), arg3(X, C).
