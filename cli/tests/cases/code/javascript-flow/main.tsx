// @check taint: query Taint<CallExpression<"source">, PRED:None, CallExpression<"sink" or "child_process.exec">>
import { exec as run } from "node:child_process";
import { Store } from "./store.js";
const { echo, fixed } = require("./helpers.cjs");

class Service {
  constructor(private store: Store) {}
  handle() { this.store.save(source()); }
}
function modules() {
  run(echo(source())); // @hit taint
  run(fixed(source()));
}
function patterns() {
  const { a, b: [, c], ...rest } = { a: source(), b: [source(), "c"], d: "d" };
  sink(a); // @hit taint
  sink(c);
  sink(rest);
}
async function promises() {
  sink(await new Promise((resolve) => setTimeout(() => resolve(source())))); // @hit taint
  sink(await new Promise((resolve) => resolve("fixed")));
}
function receivers() {
  function pick(key) { return this[key]; }
  sink(pick.call({ a: source() }, "a")); // @hit taint
  sink(echo.bind(null, source())()); // @hit taint
}
function collections() {
  const map = new Map().set("a", source()).set("b", "b");
  sink(map.get("a")); // @hit taint
  sink(map.get("b"));
  for (const [, value] of Object.entries({ a: source() })) sink(value); // @hit taint
  sink([source()].fill("x"));
}
const Label = ({ text, title }) => [
  sink(text), // @hit taint
  sink(title),
];
const view = <Label text={source()} title="t" />;
