const app = require("express")();
const fs = require("fs");
const path = require("path");
const Zip = require("adm-zip");

app.post("/", (req, res) => {
  const q = req.query.q;
  fs.writeFileSync("out/" + entry.entryName, ""); // match: ZipSlipSink AnySink
  path.basename(q); // match: ZipSlipSanitizer
  work(q); // no-match: ZipSlipSink ZipSlipSanitizer AnySink
});
