const app = require("express")();
const crypto = require("crypto");

app.post("/", (req, res) => {
  // ruleid: weak-cipher
  crypto.createCipheriv("aes-128-ecb", key, null);
  // ok: weak-cipher
  crypto.createCipheriv("aes-256-gcm", key, iv);
});
