const app = require("express")();
const escapeHtml = require("escape-html");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: xss
  res.status(404).send("<b>" + q + "</b>");
  // ok: xss
  res.send("<b>" + escapeHtml(q) + "</b>");
  // ok: xss
  res.send({ q });
  // ok: xss
  res.json(q);
  // ok: xss
  res.end(JSON.stringify({ q }));
  // ok: xss
  res.write(`data: ${q}\n\n`);
});
