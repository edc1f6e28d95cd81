import os
import shlex
import subprocess

from flask import request


def handle():
    host = request.args.get("host")
    # ruleid: command-injection
    os.system("ping " + host)
    # ruleid: command-injection
    subprocess.run("ping " + host, shell=True)
    # ruleid: command-injection
    subprocess.run(["sh", "-c", "ping " + host])
    # ruleid: command-injection
    subprocess.run([host, "--version"])
    # ok: command-injection
    subprocess.run(["ping", "--", host])
    # ok: command-injection
    os.system("ping " + shlex.quote(host))
    if host.isalnum():
        # ok: command-injection
        os.system("ping " + host)
