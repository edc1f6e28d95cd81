from flask import make_response


def handle(value):
    response = make_response("done")
    # ruleid: insecure-cookie
    response.set_cookie("id", value)
    # ruleid: insecure-cookie
    response.set_cookie("id", value, secure=False)
    # ok: insecure-cookie
    response.set_cookie("id", value, secure=True)
