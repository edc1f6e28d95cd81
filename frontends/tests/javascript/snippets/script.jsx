#!/usr/bin/env node
import main, { a as b, default as c } from "./lib/index.js" with { type: "js" };
import * as fs from "node:fs/promises";
export * from "../all"; export * as ns from "m"; export { b as d };
const { run, deep: [, /* , */ second = v1, ...others], [v2]: computed, key = v3, ...rest } = require("m");
export default function start(x = v4, { y }, ...z) { late = this; return () => arguments[v5] ?? v6; }
function* count() { const sent = yield v7; yield* v8; return v9; }
outer: for (let i = v10; i < v11; i++) { for (const k in v12) continue outer; do { break; } while (v13); }
for await (var item of v14) { using file = v15; debugger; ; }
while (!v16) if (v17) throw v18; else if (v19) v20(); else with (v21) v22`a${v23}\n`;
switch (v24) { case v25: v26; default: v27; }
try { v28.call(null, ...v29); } catch ({ message }) { v30.apply(this, v31); } finally { v32.bind(v33); }
@v34(v35) class Box extends v36(v37) {
  #secret = v38; static size = v39; static { this.made = v40; }
  constructor() { super(v41, new.target); } get value() { return this.#secret; } [v42]() { v43; }
}
exports.o = { v44, "k": v45, [v46]: class {}, m() { v47?.[v48]?.(v49); }, ...v50, f: function again() { again(); } };
module.exports.p = { get g() { return v51; }, plain: [v52, , ...v53], h: function* () {} };
late ||= v54 ? (v55, typeof v56) : delete v57.x; late += await new Promise((resolve) => resolve(v58));
late = [0x1f, 1.0, -2.5, 1_0n, "\u{1F600}\x41", `t${v59}`, /a\d/g, true, false, null, undefined];
late = <div a:b="x" on {...v60} title={v61}>text &amp; <Item.Row of={v62} />{v63}</div>;
var lazy = import("./lazy"), other = import(v64);
