const app = require("express")();
const serializer = require("node-serialize");

app.post("/", (req, res) => {
  const q = req.query.q;
  serializer.unserialize(q); // match: DeserializationSink AnySink
  Number(q); // match: DeserializationSanitizer
  work(q); // no-match: DeserializationSink DeserializationSanitizer AnySink
});
