const app = require("express")();
const xml = require("libxmljs2");

app.post("/", (req, res) => {
  const q = req.query.q;
  xml.parseXml(q, { noent: true }); // match: XxeSink AnySink
  Number(q); // match: XxeSanitizer
  work(q); // no-match: XxeSink XxeSanitizer AnySink
});
