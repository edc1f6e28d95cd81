from flask import render_template, request


def handle():
    # ruleid: file-inclusion
    render_template(request.args["page"])
    # ok: file-inclusion
    render_template("page.html", title=request.args["title"])
