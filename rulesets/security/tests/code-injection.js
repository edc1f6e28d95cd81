const app = require("express")();
const vm = require("vm");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: code-injection
  eval(q);
  // ruleid: code-injection
  vm.runInNewContext(q);
  // ok: code-injection
  vm.runInNewContext("a + 1", { a: q });
});
