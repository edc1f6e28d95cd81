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
// @check arg0: query Arg0In<CallExpression<"Close">>
// @check has0: query CallExpression<"Read"> HasArg0<"System.IO.StreamReader">
// @check any-arg: query HasAnyArg<"v7">
// @check any-param: query AnyParamIn<"pair">
// @check lambda-param: query Param1In<Arg1In<CallExpression<"each">>>
// @check nested: query Arg1In<CallExpression<"send">> and CallExpression<"fetch">
// @check and: query And<CallExpression<"send">, HasArg1<CallExpression<"fetch">>>
// @check or: query Or<NumberLiteral<255>, BooleanLiteral<false>>
// @check not: query CallExpression<"Read"> and Not<HasArg0<"System.IO.StreamReader">>
// @check literal: query Literal<"255">
// @check string: query StringLiteral<~"2\d+">
// @check identifier: query Identifier<"secret">
// @check annotation: query HasAnnotation<"Private">
// @check path: query InPath<"mail/Other.cs"> and CallExpression<*>
// @check returned: query ReturnedBy<"name">
// @check returns: query Returns<StringLiteral<"admin">>
// @check after: query CallExpression<"Read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"Close">>>>
// @check same: query CallExpression<"System.IO.StreamReader"> and ForSameObject<Arg0In<CallExpression<"Close">>>
// @check from: query Identifier<*> and DataFlowsFrom<CallExpression<"fetch">>
// @check into: query StringLiteral<*> and DataFlowsInto<CallExpression<"send">>
// @check taint: query Taint<CallExpression<"fetch">, CallExpression<"quote">, CallExpression<"send">>
// @check named: query NamedArgIn<"level", CallExpression<"log">>
// @check has-named: query HasNamedArg<"level", "high">
// @check self: query ExplicitSelfParamIn<*>
using System.IO;
using static Outside.Api;

namespace Mail;

class Mailer {
    [Private] string secret; // @hit identifier annotation
    string open;

    void wide(
        string p1, // @hit param1
        string p2, // @hit param2
        string p3, // @hit param3
        string p4, // @hit param4
        string p5, // @hit param5
        string p6, // @hit param6
        string p7) {} // @hit param7

    void pair(int first, // @hit any-param
              int second) {} // @hit any-param

    string name() { // @hit returns
        string role = "admin";
        return role; // @hit returned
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
        log(level: "high"); // @hit named has-named
        each(item => log(item)); // @hit lambda-param
    }

    void literals() {
        log(0xFF); // @hit or literal
        log("255"); // @hit literal string
        log(false); // @hit or
        log(true, "a255", open);
        log(secret); // @hit identifier annotation
    }

    void objects(TextReader given) {
        TextReader reader = new StreamReader("a"); // @hit same
        TextReader other = new StreamReader("b");
        TextReader alias = reader;
        reader.Read(); // @hit has0
        alias.Close(); // @hit arg0
        reader.Read(); // @hit has0 after
        other.Read(); // @hit has0
        given.Read(); // @hit not
    }

    void flows() {
        string text = fetch(); // @hit from
        string prefix = "to: "; // @hit into
        string unused = "unused";
        send(prefix + text); // @hit from taint
        send(quote(text)); // @hit from
        send(fetch()); // @hit nested and taint
    }
}
