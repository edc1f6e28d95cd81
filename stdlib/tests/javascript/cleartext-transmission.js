const app = require("express")();
const http = require("http");
const https = require("https");
const bcrypt = require("bcrypt");

app.post("/", (req, res) => {
  const q = req.query.q;
  http.request({}).write(req.body.password); // match: CleartextTransmissionSink AnySink
  bcrypt.hashSync(q); // match: CleartextTransmissionSanitizer
  `${q}!`; // no-match: CleartextTransmissionSink CleartextTransmissionSanitizer AnySink
});
