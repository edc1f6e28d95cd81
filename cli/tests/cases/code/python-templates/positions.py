# @check arg1: query Arg1In<CallExpression<"wide">>
# @check has1: query HasArg1<"v1">
# @check param1: query Param1In<"wide">
# @check arg2: query Arg2In<CallExpression<"wide">>
# @check has2: query HasArg2<"v2">
# @check param2: query Param2In<"wide">
# @check arg3: query Arg3In<CallExpression<"wide">>
# @check has3: query HasArg3<"v3">
# @check param3: query Param3In<"wide">
# @check arg4: query Arg4In<CallExpression<"wide">>
# @check has4: query HasArg4<"v4">
# @check param4: query Param4In<"wide">
# @check arg5: query Arg5In<CallExpression<"wide">>
# @check has5: query HasArg5<"v5">
# @check param5: query Param5In<"wide">
# @check arg6: query Arg6In<CallExpression<"wide">>
# @check has6: query HasArg6<"v6">
# @check param6: query Param6In<"wide">
# @check arg7: query Arg7In<CallExpression<"wide">>
# @check has7: query HasArg7<"v7">
# @check param7: query Param7In<"wide">
# @check any-arg: query HasAnyArg<"v7">
# @check any-param: query AnyParamIn<"wide">
# @check self: query ExplicitSelfParamIn<"wide">
class Table:
    def wide(
        self,  # @hit self
        p1,  # @hit param1 any-param
        p2,  # @hit param2 any-param
        p3,  # @hit param3 any-param
        p4,  # @hit param4 any-param
        p5,  # @hit param5 any-param
        p6,  # @hit param6 any-param
        p7,  # @hit param7 any-param
    ):
        pass

    def narrow(self, p1):
        pass


Table().wide(  # @hit any-arg has1 has2 has3 has4 has5 has6 has7
    "v1",  # @hit arg1
    "v2",  # @hit arg2
    "v3",  # @hit arg3
    "v4",  # @hit arg4
    "v5",  # @hit arg5
    "v6",  # @hit arg6
    "v7",  # @hit arg7
)
Table().narrow("v2")
