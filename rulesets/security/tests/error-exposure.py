import logging
import traceback

from flask import jsonify


def handle():
    # ok: error-exposure
    logging.error(traceback.format_exc())
    # ruleid: error-exposure
    return jsonify(error=traceback.format_exc())
