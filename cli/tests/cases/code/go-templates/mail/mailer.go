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
// @check has0: query CallExpression<"Sync"> HasArg0<"os.NewFile">
// @check any-arg: query HasAnyArg<"v7">
// @check any-param: query AnyParamIn<"pair">
// @check lambda-param: query Param1In<Arg1In<CallExpression<"each">>>
// @check nested: query Arg1In<CallExpression<"send">> and CallExpression<"fetch">
// @check and: query And<CallExpression<"send">, HasArg1<CallExpression<"fetch">>>
// @check or: query Or<NumberLiteral<255>, BooleanLiteral<false>>
// @check not: query CallExpression<"Sync"> and Not<HasArg0<"os.NewFile">>
// @check literal: query Literal<"255">
// @check string: query StringLiteral<~"2\d+">
// @check identifier: query Identifier<"secret">
// @check path: query InPath<"mail/other.go"> and CallExpression<*>
// @check returned: query ReturnedBy<"name">
// @check returns: query Returns<StringLiteral<"admin">>
// @check after: query CallExpression<"Sync"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"Close">>>>
// @check same: query CallExpression<"os.NewFile"> and ForSameObject<Arg0In<CallExpression<"Close">>>
// @check from: query Identifier<*> and DataFlowsFrom<CallExpression<"fetch">>
// @check into: query StringLiteral<*> and DataFlowsInto<CallExpression<"send">>
// @check taint: query Taint<CallExpression<"fetch">, CallExpression<"quote">, CallExpression<"send">>
// @check receiver: query ExplicitSelfParamIn<"name">
// @check named: query NamedArgIn<"secret", CallExpression<"mailer">>
// @check has-named: query HasNamedArg<"secret", "word">
package mail

import "os"

type mailer struct {
	secret string // @hit identifier
}

func wide(
	p1 string, // @hit param1
	p2 string, // @hit param2
	p3 string, // @hit param3
	p4 string, // @hit param4
	p5 string, // @hit param5
	p6 string, // @hit param6
	p7 string, // @hit param7
) {
}

func pair(first, // @hit any-param
	second int) { // @hit any-param
}

func (m mailer) name() string { // @hit returns receiver
	name := "admin"
	return name // @hit returned
}

func arguments() {
	wide( // @hit any-arg has1 has2 has3 has4 has5 has6 has7
		"v1", // @hit arg1
		"v2", // @hit arg2
		"v3", // @hit arg3
		"v4", // @hit arg4
		"v5", // @hit arg5
		"v6", // @hit arg6
		"v7", // @hit arg7
	)
	log("v2", "v1")
	each(func(item string) { log(item) }) // @hit lambda-param
	log(mailer{secret: "word"}) // @hit named has-named
}

func literals() {
	log(0xFF) // @hit or literal
	log("255") // @hit literal string
	log(false) // @hit or
	log(true, "a255")
}

func objects(given *os.File) {
	file := os.NewFile(3, "a") // @hit same
	other := os.NewFile(4, "b")
	alias := file
	file.Sync() // @hit has0
	alias.Close() // @hit arg0
	file.Sync() // @hit has0 after
	other.Sync() // @hit has0
	given.Sync() // @hit not
}

func flows() {
	text := fetch() // @hit from
	prefix := "to: " // @hit into
	log("unused")
	send(prefix + text) // @hit from taint
	send(quote(text)) // @hit from
	send(fetch()) // @hit nested and taint
}
