const app = require("express")();
const https = require("https");

app.post("/", (req, res) => {
  const q = req.query.q;
  new https.Agent({ rejectUnauthorized: false }); // match: DisabledCertificateCheck
  work(q); // no-match: DisabledCertificateCheck
});
