import base64
import pickle

import yaml
from flask import request


def handle():
    # ruleid: unsafe-deserialization
    pickle.loads(base64.b64decode(request.cookies["cart"]))
    # ruleid: unsafe-deserialization
    yaml.load(request.data, yaml.Loader)
    # ok: unsafe-deserialization
    yaml.load(request.data, Loader=yaml.SafeLoader)
    # ok: unsafe-deserialization
    yaml.safe_load(request.data)
