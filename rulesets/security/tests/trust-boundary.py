from flask import request, session


def handle():
    # ruleid: trust-boundary
    session["role"] = request.form["role"]
    # ok: trust-boundary
    session["page"] = int(request.form["page"])
