const app = require("express")();
const bcrypt = require("bcrypt");

app.post("/", (req, res) => {
  const q = req.query.q;
  res.cookie("a", req.body.password); // match: CleartextCookieStorageSink AnySink
  bcrypt.hashSync(q); // match: CleartextCookieStorageSanitizer
  `${q}!`; // no-match: CleartextCookieStorageSink CleartextCookieStorageSanitizer AnySink
});
