const app = require("express")();
const xpath = require("xpath");

app.post("/", (req, res) => {
  const q = req.query.q;
  xpath.select(`//a[@b=${q}]`, page); // match: XPathInjectionSink AnySink
  Number(q); // match: XPathInjectionSanitizer
  work(q); // no-match: XPathInjectionSink XPathInjectionSanitizer AnySink
});
