import hashlib


def handle(response, vault):
    password = vault.read()
    # ruleid: secret-in-cookie
    response.set_cookie("login", password)
    # ok: secret-in-cookie
    response.set_cookie("login", hashlib.sha256(password).hexdigest())
