const app = require("express")();
const _ = require("lodash");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: regex-injection
  new RegExp(q);
  // ok: regex-injection
  new RegExp(_.escapeRegExp(q));
});
