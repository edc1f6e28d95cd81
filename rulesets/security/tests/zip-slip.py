import os
import tarfile
import zipfile


def handle(path):
    with tarfile.open(path) as tar:
        # ruleid: zip-slip
        tar.extractall("out")
        # ok: zip-slip
        tar.extractall("out", filter="data")
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            # ruleid: zip-slip
            open(os.path.join("out", name), "wb")
            # ok: zip-slip
            open(os.path.join("out", os.path.basename(name)), "wb")
