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
// @check has0: query CallExpression<"read"> HasArg0<"XmlStreamReader">
// @check any-arg: query HasAnyArg<"v7">
// @check any-param: query AnyParamIn<"pair">
// @check nested: query Arg1In<CallExpression<"send">> and CallExpression<"fetch">
// @check and: query And<CallExpression<"send">, HasArg1<CallExpression<"fetch">>>
// @check or: query Or<NumberLiteral<255>, BooleanLiteral<false>>
// @check not: query CallExpression<"read"> and Not<HasArg0<"XmlStreamReader">>
// @check literal: query Literal<"255">
// @check string: query StringLiteral<~"2\d+">
// @check identifier: query Identifier<"secret">
// @check annotation: query HasAnnotation<"TestVisible">
// @check path: query InPath<"Other.cls"> and CallExpression<*>
// @check returned: query ReturnedBy<"name">
// @check returns: query Returns<StringLiteral<"admin">>
// @check after: query CallExpression<"read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"close">>>>
// @check same: query CallExpression<"XmlStreamReader"> and ForSameObject<Arg0In<CallExpression<"close">>>
// @check from: query Identifier<*> and DataFlowsFrom<CallExpression<"fetch">>
// @check into: query StringLiteral<*> and DataFlowsInto<CallExpression<"send">>
// @check taint: query Taint<CallExpression<"fetch">, CallExpression<"quote">, CallExpression<"send">>
// @check none: query ExplicitSelfParamIn<*>
// @check named: query NamedArgIn<"Name", CallExpression<"Account">>
// @check has-named: query HasNamedArg<"Name", "Acme">
// @check spelling: query CallExpression<"Database.query">
public class Mailer {
    @TestVisible String secret; // @hit identifier annotation
    String open;

    void wide(
        String p1, // @hit param1
        String p2, // @hit param2
        String p3, // @hit param3
        String p4, // @hit param4
        String p5, // @hit param5
        String p6, // @hit param6
        String p7) {} // @hit param7

    void pair(Integer first, // @hit any-param
              Integer second) {} // @hit any-param

    String name() { // @hit returns
        String name = 'admin';
        return name; // @hit returned
    }

    void arguments() {
        wide( // @hit any-arg has1 has2 has3 has4 has5 has6 has7
            'v1', // @hit arg1
            'v2', // @hit arg2
            'v3', // @hit arg3
            'v4', // @hit arg4
            'v5', // @hit arg5
            'v6', // @hit arg6
            'v7'); // @hit arg7
        log('v2', 'v1');
    }

    void literals() {
        log(255); // @hit or literal
        log('255'); // @hit literal string
        log(false); // @hit or
        log(true, 'a255', open);
        log(secret); // @hit identifier annotation
    }

    void objects(XmlStreamReader given) {
        XmlStreamReader reader = new XmlStreamReader('a'); // @hit same
        XmlStreamReader other = new XmlStreamReader('b');
        XmlStreamReader alias = reader;
        reader.read(); // @hit has0
        alias.close(); // @hit arg0
        reader.read(); // @hit has0 after
        other.read(); // @hit has0
        given.read(); // @hit not
    }

    void flows() {
        String text = fetch(); // @hit from
        String prefix = 'to: '; // @hit into
        String unused = 'unused';
        send(prefix + text); // @hit from taint
        send(quote(text)); // @hit from
        send(fetch()); // @hit nested and taint
    }

    void records() {
        insert new Account( // @hit has-named
            Name = 'Acme', // @hit named
            Site = 'a');
        insert new Account(Site = 'Acme');
        database.QUERY('a'); // @hit spelling
        Account first = [SELECT Id FROM Account];
    }
}
