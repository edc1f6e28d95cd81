const app = require("express")();
const fs = require("fs");
const path = require("path");

app.post("/", (req, res) => {
  const q = req.query.q;
  fs.readFileSync(path.join("files", q)); // match: PtSink AnySink
  path.basename(q); // match: PtSanitizer
  work(q); // no-match: PtSink PtSanitizer AnySink
});
