from flask import render_template_string, request


def handle():
    # ruleid: template-injection
    render_template_string("Hello " + request.args["name"])
    # ok: template-injection
    render_template_string("Hello {{ name }}", name=request.args["name"])
