const app = require("express")();
const mailer = require("nodemailer").createTransport({});

app.post("/", (req, res) => {
  const q = req.query.q;
  mailer.sendMail({ html: "<p>" + q }); // match: EmailContentInjectionSink AnySink
  Number(q); // match: EmailContentInjectionSanitizer
  work(q); // no-match: EmailContentInjectionSink EmailContentInjectionSanitizer AnySink
});
