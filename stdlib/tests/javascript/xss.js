const app = require("express")();
const escapeHtml = require("escape-html");

app.post("/", (req, res) => {
  const q = req.query.q;
  res.status(404).send("<b>" + q + "</b>"); // match: XssSink AnySink
  escapeHtml(q); // match: XssSanitizer
  work(q); // no-match: XssSink XssSanitizer AnySink
});
