const app = require("express")();
const ejs = require("ejs");

app.post("/", (req, res) => {
  const q = req.query.q;
  ejs.render("Hello " + q); // match: SstiSink AnySink
  Number(q); // match: SstiSanitizer
  work(q); // no-match: SstiSink SstiSanitizer AnySink
});
