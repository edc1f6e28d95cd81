from pathlib import Path

from flask import request, send_from_directory
from werkzeug.utils import secure_filename


def handle():
    name = request.args["name"]
    # ruleid: path-traversal
    open("pages/" + name)
    # ruleid: path-traversal
    (Path("pages") / name).read_text()
    upload = request.files["file"]
    # ruleid: path-traversal
    upload.save("uploads/" + upload.filename)
    # ok: path-traversal
    upload.save("uploads/" + secure_filename(upload.filename))
    # ok: path-traversal
    send_from_directory("pages", name)
