const app = require("express")();
const http = require("http");
const https = require("https");

app.post("/", (req, res) => {
  // ruleid: cleartext-transmission
  http.request({}).write(req.body.password);
  // ok: cleartext-transmission
  https.request({}).write(req.body.password);
});
