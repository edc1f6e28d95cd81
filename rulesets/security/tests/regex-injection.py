import re

from flask import request


def handle(text):
    # ruleid: regex-injection
    re.search(request.args["q"], text)
    # ok: regex-injection
    re.search(re.escape(request.args["q"]), text)
    # ok: regex-injection
    re.search("[a-z]+", request.args["q"])
