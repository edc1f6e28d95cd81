import logging

from flask import request


def handle():
    log = logging.getLogger(__name__)
    # ruleid: log-forging
    log.info("login of %s", request.form["name"])
    # ok: log-forging
    log.info("login of %s", repr(request.form["name"]))
