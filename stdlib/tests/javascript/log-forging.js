const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  console.log("Found " + q); // match: LogsForgingSink AnySink
  JSON.stringify(q); // match: LogsForgingSanitizer
  work(q); // no-match: LogsForgingSink LogsForgingSanitizer AnySink
});
