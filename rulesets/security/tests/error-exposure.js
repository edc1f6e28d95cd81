const app = require("express")();

app.post("/", (req, res) => {
  try { work(); } catch (error) {
    // ruleid: error-exposure
    res.send(error.stack);
    // ok: error-exposure
    res.send("Failed");
  }
});
