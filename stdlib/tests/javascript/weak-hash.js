const app = require("express")();
const crypto = require("crypto");

app.post("/", (req, res) => {
  const q = req.query.q;
  crypto.createHash("md5"); // match: WeakHash
  work(q); // no-match: WeakHash
});
