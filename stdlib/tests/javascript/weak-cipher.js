const app = require("express")();
const crypto = require("crypto");

app.post("/", (req, res) => {
  const q = req.query.q;
  crypto.createCipheriv("aes-128-ecb", key, null); // match: WeakCipher
  work(q); // no-match: WeakCipher
});
