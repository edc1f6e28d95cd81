const app = require("express")();
const mailer = require("nodemailer").createTransport({});

app.post("/", (req, res) => {
  const q = req.query.q;
  // ruleid: email-injection
  mailer.sendMail({ html: "<p>" + q });
  // ok: email-injection
  mailer.sendMail({ text: q });
});
