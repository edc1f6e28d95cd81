const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: trust-boundary
  req.session.role = q;
  // ok: trust-boundary
  req.session.page = Number(q);
});
