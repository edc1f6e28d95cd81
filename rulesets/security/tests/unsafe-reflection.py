import importlib

from flask import request


def handle():
    # ruleid: unsafe-reflection
    importlib.import_module(request.args["plugin"])
    # ok: unsafe-reflection
    importlib.import_module("plugins.csv")
    # ok: unsafe-reflection
    getattr(request, request.args["field"])
