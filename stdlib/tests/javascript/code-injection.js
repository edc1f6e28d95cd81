const app = require("express")();
const vm = require("vm");

app.post("/", (req, res) => {
  const q = req.query.q;
  eval(q); // match: CodeInjectionSink AnySink
  Number(q); // match: CodeInjectionSanitizer
  work(q); // no-match: CodeInjectionSink CodeInjectionSanitizer AnySink
});
