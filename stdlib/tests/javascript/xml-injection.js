const app = require("express")();
const builder = require("xmlbuilder");

app.post("/", (req, res) => {
  const q = req.query.q;
  builder.create("a").raw(q); // match: XmlInjectionSink AnySink
  Number(q); // match: XmlInjectionSanitizer
  work(q); // no-match: XmlInjectionSink XmlInjectionSanitizer AnySink
});
