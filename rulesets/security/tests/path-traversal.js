const app = require("express")();
const fs = require("fs");
const path = require("path");

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: path-traversal
  fs.readFileSync(path.join("files", q));
  // ok: path-traversal
  fs.readFileSync(path.join("files", path.basename(q)));
  // ruleid: path-traversal
  res.sendFile(q);
  // ok: path-traversal
  res.sendFile(q, { root: "files" });
  // ruleid: path-traversal
  res.sendFile(q, () => {});
  // ok: path-traversal
  fs.unlinkSync(req.file.path);
  // ruleid: path-traversal
  fs.unlinkSync(req.file.originalname);
});
