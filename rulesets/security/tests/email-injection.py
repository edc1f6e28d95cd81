import html
from email.mime.text import MIMEText

from flask import request


def handle():
    # ruleid: email-injection
    MIMEText("<p>" + request.form["note"], "html")
    # ok: email-injection
    MIMEText("<p>" + html.escape(request.form["note"]), "html")
    # ok: email-injection
    MIMEText(request.form["note"], "plain")
