from Crypto.Cipher import AES, DES


def handle(key):
    # ruleid: weak-cipher
    DES.new(key, DES.MODE_CBC)
    # ruleid: weak-cipher
    AES.new(key, AES.MODE_ECB)
    # ok: weak-cipher
    AES.new(key, AES.MODE_GCM)
