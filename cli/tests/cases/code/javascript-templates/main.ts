// @check arg1: query Arg1In<CallExpression<"take">>
// @check has1: query HasArg1<"mark">
// @check param1: query Param1In<"wide">
// @check arg2: query Arg2In<CallExpression<"take">>
// @check has2: query HasArg2<"mark">
// @check param2: query Param2In<"wide">
// @check arg3: query Arg3In<CallExpression<"take">>
// @check has3: query HasArg3<"mark">
// @check param3: query Param3In<"wide">
// @check arg4: query Arg4In<CallExpression<"take">>
// @check has4: query HasArg4<"mark">
// @check param4: query Param4In<"wide">
// @check arg5: query Arg5In<CallExpression<"take">>
// @check has5: query HasArg5<"mark">
// @check param5: query Param5In<"wide">
// @check arg6: query Arg6In<CallExpression<"take">>
// @check has6: query HasArg6<"mark">
// @check param6: query Param6In<"wide">
// @check arg7: query Arg7In<CallExpression<"take">>
// @check has7: query HasArg7<"mark">
// @check param7: query Param7In<"wide">
// @check arg0: query Arg0In<CallExpression<"take">>
// @check has0: query HasArg0<"mark">
// @check any: query HasAnyArg<"mark">
// @check params: query AnyParamIn<"wide">
// @check self: query ExplicitSelfParamIn<"wide">
// @check named: query NamedArgIn<"shell", CallExpression<"spawn">>
// @check has_named: query HasNamedArg<"shell", true>
// @check returned: query ReturnedBy<"answer">
// @check returns: query Returns<42>
// @check number: query NumberLiteral<42>
// @check string: query StringLiteral<"42">
// @check boolean: query BooleanLiteral<false>
// @check literal: query Literal<"42">
// @check name: query Identifier<"secret">
// @check annotated: query HasAnnotation<"Route">
// @check path: query InPath<"other.js"> CallExpression<"spawn">
// @check both: query And<CallExpression<"spawn">, Not<HasNamedArg<"shell", *>>>
// @check either: query Or<CallExpression<"origin">, CallExpression<"drain">>
// @check after: query CallExpression<"read"> HasArg0<DataFlowAfter<Arg0In<CallExpression<"close">>>>
// @check same: query Arg0In<CallExpression<"read">> ForSameObject<Arg0In<CallExpression<"close">>>
// @check taint: query Taint<CallExpression<"origin">, CallExpression<"clean">, CallExpression<"drain">>
// @check from: query Arg1In<CallExpression<"drain">> DataFlowsFrom<CallExpression<"origin">>
// @check into: query CallExpression<"origin"> DataFlowsInto<CallExpression<"drain">>

function wide(
  this: Box, // @hit self
  p1, // @hit param1 params
  p2, // @hit param2 params
  p3, // @hit param3 params
  p4, // @hit param4 params
  p5, // @hit param5 params
  p6, // @hit param6 params
  p7, // @hit param7 params
) {}
function narrow(p1) {}
box // @hit arg0
  .take(
    1, // @hit arg1
    2, // @hit arg2
    3, // @hit arg3
    4, // @hit arg4
    5, // @hit arg5
    6, // @hit arg6
    7, // @hit arg7
  );
const mark = "mark";
mark.give(); // @hit has0 any
give(mark); // @hit has1 any
give(0, mark); // @hit has2 any
give(0, 0, mark); // @hit has3 any
give(0, 0, 0, mark); // @hit has4 any
give(0, 0, 0, 0, mark); // @hit has5 any
give(0, 0, 0, 0, 0, mark); // @hit has6 any
give(0, 0, 0, 0, 0, 0, mark); // @hit has7 any
give("other");
spawn("a", { shell: true }); // @hit named has_named
spawn("a", { "shell": false }); // @hit named boolean
spawn("a", { cwd: true }); // @hit both
const answer = () => { // @hit returns
  return 0x2a; // @hit returned number literal
};
const secret = "4\x32"; // @hit name string literal
const secrets = 43;
class Pages {
  @Route() home() {} // @hit annotated
  @Other() away() {}
}
function files(first, second) {
  first.read(); // @hit same
  first.close();
  first.read(); // @hit same after
  second.read();
}
const data = origin(); // @hit either into
origin(); // @hit either
drain(`a${data}`); // @hit either taint from
drain(clean(data)); // @hit either from
drain("fixed"); // @hit either
