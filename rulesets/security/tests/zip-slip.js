const app = require("express")();
const fs = require("fs");
const path = require("path");
const Zip = require("adm-zip");

app.post("/", (req, res) => {
  for (const entry of new Zip("a.zip").getEntries()) {
    // ruleid: zip-slip
    fs.writeFileSync("out/" + entry.entryName, "");
    // ok: zip-slip
    fs.writeFileSync("out/" + path.basename(entry.entryName), "");
  }
});
