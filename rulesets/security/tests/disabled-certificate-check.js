const app = require("express")();
const https = require("https");

app.post("/", (req, res) => {
  // ruleid: disabled-certificate-check
  new https.Agent({ rejectUnauthorized: false });
  // ok: disabled-certificate-check
  new https.Agent({ keepAlive: true });
  // ruleid: disabled-certificate-check
  process.env.NODE_TLS_REJECT_UNAUTHORIZED = "0";
});
