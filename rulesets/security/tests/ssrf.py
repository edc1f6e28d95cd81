import httpx
import requests
from flask import request


def handle():
    # ruleid: ssrf
    requests.get(request.args["url"])
    # ok: ssrf
    requests.get("https://example.com/", params={"q": request.args["q"]})
    with httpx.Client() as client:
        # ruleid: ssrf
        client.post(request.args["url"])
