const app = require("express")();
const xpath = require("xpath");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: xpath-injection
  xpath.select(`//a[@b=${q}]`, page);
  // ok: xpath-injection
  xpath.select("//a", q);
});
