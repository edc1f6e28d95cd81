// What the library models of Python cannot say by themselves.

// XML that is handed to a parser, and a parser that was made to resolve entities.
input python_xml_text(X).
input python_entity_parser(X).
// A SAX parser after one of its features was turned on.
input python_feature_set(X).

PythonEntityParser(P) :- python_entity_parser(P).
PythonEntityParser(P) :- python_feature_set(P), outlasts(R, P), arg0(R, C), arg1(F, C),
  Identifier<"feature_external_ges" or "feature_external_pes">(F).
XxeSink(X) :- python_xml_text(X), argument(X, C), argument(P, C), Received<PythonEntityParser>(P).

// PyYAML makes only plain data with these loaders.
DeserializationSanitizer(X) :- Identifier<"SafeLoader" or "CSafeLoader" or "BaseLoader" or "CBaseLoader">(L),
  argument(L, C), arg1(X, C).

// Werkzeug converts in `args.get("page", type=int)`.
Harmless(C) :- NamedArgIn<"type", CallExpression<"werkzeug.datastructures.MultiDict.get">>(T), named_argument(T, C),
  Identifier<"int" or "float">(T).

// Flask's `session[key] = …` and Django's `request.session[key] = …`.
TrustBoundarySink(X) :- Identifier<"session">(S), object_of(S, X), key_of(_, X), assigned(X).

// `context.verify_mode = ssl.CERT_NONE`
DisabledCertificateCheck(X) :- Identifier<"CERT_NONE">(V), copy(V, X), assigned(X).
