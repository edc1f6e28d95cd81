import logging


def handle(vault, user):
    password = vault.read()
    # ruleid: secret-in-log
    logging.info("login with %s", password)
    # ok: secret-in-log
    logging.info("login of %s", user)
