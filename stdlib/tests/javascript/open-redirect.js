const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  res.redirect(302, q); // match: OpenRedirectSink AnySink
  encodeURIComponent(q); // match: OpenRedirectSanitizer
  work(q); // no-match: OpenRedirectSink OpenRedirectSanitizer AnySink
});
