const app = require("express")();
const serializer = require("node-serialize");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: unsafe-deserialization
  serializer.unserialize(q);
  // ok: unsafe-deserialization
  JSON.parse(q);
});
