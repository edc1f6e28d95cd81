// @check arg1: query Arg1In<CallExpression<"wide">>
// @check has1: query HasArg1<"v1">
// @check param1: query Param1In<"wide">
// @check arg2: query Arg2In<CallExpression<"wide">>
// @check has2: query HasArg2<"v2">
// @check param2: query Param2In<"wide">
// @check arg3: query Arg3In<CallExpression<"wide">>
// @check has3: query HasArg3<"v3">
// @check param3: query Param3In<"wide">
// @check arg4: query Arg4In<CallExpression<"wide">>
// @check has4: query HasArg4<"v4">
// @check param4: query Param4In<"wide">
// @check arg5: query Arg5In<CallExpression<"wide">>
// @check has5: query HasArg5<"v5">
// @check param5: query Param5In<"wide">
// @check arg6: query Arg6In<CallExpression<"wide">>
// @check has6: query HasArg6<"v6">
// @check param6: query Param6In<"wide">
// @check arg7: query Arg7In<CallExpression<"wide">>
// @check has7: query HasArg7<"v7">
// @check param7: query Param7In<"wide">
// @check arg0: query Arg0In<CallExpression<"close">>
// @check has0: query CallExpression<"read"> HasArg0<"io.Reader">
// @check any-arg: query HasAnyArg<"v7">
// @check any-param: query AnyParamIn<"pair">
// @check lambda-param: query Param1In<Arg1In<CallExpression<"each">>>
// @check nested: query Arg1In<CallExpression<"send">> and CallExpression<"fetch">
// @check and: query And<CallExpression<"send">, HasArg1<CallExpression<"fetch">>>
// @check or: query Or<NumberLiteral<255>, BooleanLiteral<false>>
// @check not: query CallExpression<"read"> and Not<HasArg0<"io.Reader">>
// @check literal: query Literal<"255">
// @check string: query StringLiteral<~"2\d+">
// @check identifier: query Identifier<"secret">
// @check path: query InPath<"mail/other.c"> and CallExpression<*>
// @check returned: query ReturnedBy<"name">
// @check returns: query Returns<StringLiteral<"admin">>
// @check after: query CallExpression<"read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"close">>>>
// @check same: query CallExpression<"io.Reader"> and ForSameObject<Arg0In<CallExpression<"close">>>
// @check from: query Identifier<*> and DataFlowsFrom<CallExpression<"fetch">>
// @check into: query StringLiteral<*> and DataFlowsInto<CallExpression<"send">>
// @check taint: query Taint<CallExpression<"fetch">, CallExpression<"quote">, CallExpression<"send">>
// @check none: query NamedArgIn<*, *> or HasNamedArg<*, *> or ExplicitSelfParamIn<*>

void wide(
    char *p1, // @hit param1
    char *p2, // @hit param2
    char *p3, // @hit param3
    char *p4, // @hit param4
    char *p5, // @hit param5
    char *p6, // @hit param6
    char *p7) {} // @hit param7

void pair(int first, // @hit any-param
          int second) {} // @hit any-param

const char *name() { // @hit returns
    const char *name = "admin";
    return name; // @hit returned
}

void arguments() {
    wide( // @hit any-arg has1 has2 has3 has4 has5 has6 has7
        "v1", // @hit arg1
        "v2", // @hit arg2
        "v3", // @hit arg3
        "v4", // @hit arg4
        "v5", // @hit arg5
        "v6", // @hit arg6
        "v7"); // @hit arg7
    log("v2", "v1");
    each([](int item) { log(item); }); // @hit lambda-param
}

void literals(char *secret) { // @hit identifier
    log(0xFF); // @hit or literal
    log("2" "55"); // @hit literal string
    log(false); // @hit or
    log(true, "a255");
    log(secret); // @hit identifier
}

void objects(Source *given) {
    auto reader = new io::Reader("a"); // @hit same
    auto other = new io::Reader("b");
    auto alias = reader;
    reader->read(); // @hit has0
    alias->close(); // @hit arg0
    reader->read(); // @hit has0 after
    other->read(); // @hit has0
    given->read(); // @hit not
}

void flows() {
    std::string text = fetch(); // @hit from
    std::string prefix = "to: "; // @hit into
    std::string unused = "unused";
    send(prefix + text); // @hit from taint
    send(quote(text)); // @hit from
    send(fetch()); // @hit nested and taint
}
