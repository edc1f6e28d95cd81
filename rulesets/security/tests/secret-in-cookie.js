const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: secret-in-cookie
  res.cookie("a", req.body.password);
  // ok: secret-in-cookie
  res.cookie("a", q);
});
