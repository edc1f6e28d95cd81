# @check taint: query Taint<CallExpression<"source">, CallExpression<"clean">, CallExpression<"sink">>
# @check from: query DataFlowsFrom<CallExpression<"source">> and Arg1In<CallExpression<"log">>
# @check into: query DataFlowsInto<CallExpression<"store">> and CallExpression<"fetch">
# @check after: query Arg0In<CallExpression<"read">> and DataFlowAfter<Arg0In<CallExpression<"close">>>
# @check same: query CallExpression<"open"> and not ForSameObject<Arg0In<CallExpression<"close">>>
def taint():
    value = source()
    sink("id " + value)  # @hit taint
    sink(clean(value))
    log(clean(value))  # @hit from
    log("fixed")
    ping()


def into():
    kept = fetch()  # @hit into
    dropped = fetch()
    store([kept])


def files():
    with open("a") as first:
        first.read()
    first.read()  # @hit after
    second = open("b")  # @hit same
    second.read()
