const app = require("express")();
const crypto = require("crypto");

app.post("/", (req, res) => {
  // ruleid: weak-hash
  crypto.createHash("md5");
  // ok: weak-hash
  crypto.createHash("sha256");
});

function tagOf(body) {
  // ok: weak-hash
  const etag = require("crypto").createHash("md5").update(body).digest("hex");
  return etag;
}
