const app = require("express")();
const axios = require("axios");

app.post("/", (req, res) => {
  const q = req.query.q;
  fetch(q); // match: SsrfSink AnySink
  encodeURIComponent(q); // match: SsrfSanitizer
  work(q); // no-match: SsrfSink SsrfSanitizer AnySink
});
