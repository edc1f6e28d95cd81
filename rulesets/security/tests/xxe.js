const app = require("express")();
const xml = require("libxmljs2");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: xxe
  xml.parseXml(q, { noent: true });
  // ok: xxe
  xml.parseXml(q);
});
