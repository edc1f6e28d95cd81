const app = require("express")();
const purify = require("dompurify");

app.post("/", (req, res) => {
  const q = req.query.q;
  document.body.innerHTML = location.hash; // match: ClientXssSink AnySink
  purify.sanitize(q); // match: ClientXssSanitizer
  work(q); // no-match: ClientXssSink ClientXssSanitizer AnySink
});
