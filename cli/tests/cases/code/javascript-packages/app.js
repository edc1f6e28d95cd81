// @check taint: query Taint<CallExpression<"source">, PRED:None, Arg1In<CallExpression<"sink">>>
sink(require("redis").get(source())); // @hit taint
sink(require("./redis").get(source()));

const map = new Map();
map.set("given", source());
sink(map.get("given")); // @hit taint
sink(map.get("other"));
