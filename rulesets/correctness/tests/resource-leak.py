import contextlib
import socket


def handle(path, address):
    # ruleid: resource-leak
    log = open(path)
    log.read()
    # ok: resource-leak
    with open(path) as file:
        file.read()
    # ok: resource-leak
    with contextlib.closing(socket.socket()) as probe:
        probe.connect(address)
    # ok: resource-leak
    closed = open(path)
    closed.close()
    # ok: resource-leak
    return open(path)
