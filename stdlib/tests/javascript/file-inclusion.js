const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  res.render(q); // match: FileInclusionSink AnySink
  Number(q); // match: FileInclusionSanitizer
  work(q); // no-match: FileInclusionSink FileInclusionSanitizer AnySink
});
