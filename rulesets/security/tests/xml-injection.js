const app = require("express")();
const builder = require("xmlbuilder");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: xml-injection
  builder.create("a").raw(q);
  // ok: xml-injection
  builder.create("a").txt(q);
});
