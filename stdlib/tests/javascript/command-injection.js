const app = require("express")();
const cp = require("node:child_process");
const { quote } = require("shell-quote");

app.post("/", (req, res) => {
  const q = req.query.q;
  cp.exec("ls " + q); // match: CommandInjectionSink AnySink
  quote([q]); // match: CommandInjectionSanitizer
  work(q); // no-match: CommandInjectionSink CommandInjectionSanitizer AnySink
});
