import ssl

import requests


def handle(url):
    # ruleid: disabled-certificate-check
    requests.get(url, verify=False)
    # ok: disabled-certificate-check
    requests.get(url, verify="authority.pem")
    context = ssl.create_default_context()
    # ruleid: disabled-certificate-check
    context.verify_mode = ssl.CERT_NONE
    # ok: disabled-certificate-check
    context.verify_mode = ssl.CERT_REQUIRED
