const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  res.send(error.stack); // match: ErrorMessageOutputSink AnySink
  Number(q); // match: ErrorMessageOutputSanitizer
  work(q); // no-match: ErrorMessageOutputSink ErrorMessageOutputSanitizer AnySink
});
