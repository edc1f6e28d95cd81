import ast
import configparser

from flask import request


def handle():
    # ruleid: code-injection
    eval(request.form["sum"])
    # ok: code-injection
    ast.literal_eval(request.form["sum"])
    config = configparser.ConfigParser()
    config.add_section("sums")
    config.set("sums", "fixed", "1 + 1")
    config.set("sums", "given", request.form["sum"])
    # ruleid: code-injection
    eval(config.get("sums", "given"))
    # ok: code-injection
    eval(config.get("sums", "fixed"))
