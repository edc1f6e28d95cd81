const app = require("express")();
const cp = require("node:child_process");
const { quote } = require("shell-quote");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: command-injection
  cp.exec("ls " + q);
  // ok: command-injection
  cp.execFile("ls", [q]);
  // ruleid: command-injection
  cp.spawn("ls", [q], { shell: true });
  // ok: command-injection
  cp.exec("ls " + quote([q]));
});
