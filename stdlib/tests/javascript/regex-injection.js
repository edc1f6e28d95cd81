const app = require("express")();
const _ = require("lodash");

app.post("/", (req, res) => {
  const q = req.query.q;
  new RegExp(q); // match: RedosSink AnySink
  _.escapeRegExp(q); // match: RedosSanitizer
  work(q); // no-match: RedosSink RedosSanitizer AnySink
});
