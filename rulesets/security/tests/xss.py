import html

from django.http import HttpResponse
from flask import Flask, jsonify, render_template, request

app = Flask(__name__)


@app.route("/<kind>/<name>")
def handle(kind, name):
    if kind == "a":
        # ruleid: xss
        return "<p>" + name
    if kind == "b":
        # ok: xss
        return "<p>" + html.escape(name)
    if kind == "c":
        # ok: xss
        return {"name": name}
    if kind == "d":
        # ok: xss
        return jsonify(name=name)
    # ruleid: xss
    HttpResponse("<p>" + request.args["name"])
    # ruleid: xss
    HttpResponse(request.args["name"], content_type="text/html; charset=utf-8")
    # ok: xss
    HttpResponse(request.args["name"], content_type="text/plain")
    # ok: xss
    return render_template("page.html", name=name)
