import random
import secrets


def handle():
    # ruleid: weak-random
    reset_token = random.getrandbits(64)
    # ok: weak-random
    other_token = secrets.token_hex()
    # ok: weak-random
    delay = random.random()
    return reset_token, other_token, delay
