const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: file-inclusion
  res.render(q);
  // ok: file-inclusion
  res.render("page", { q });
  // ruleid: file-inclusion
  const plugin = require(q);
  // ok: file-inclusion
  plugin(q);
});
