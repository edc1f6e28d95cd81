const app = require("express")();

app.post("/", (req, res) => {
  const q = req.query.q;
  req.session.role = q; // match: TrustBoundarySink
  Number(q); // match: TrustBoundarySanitizer
  work(q); // no-match: TrustBoundarySink TrustBoundarySanitizer AnySink
});
