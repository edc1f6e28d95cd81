import ftplib


def handle(vault):
    password = vault.read()
    # ruleid: cleartext-transmission
    ftplib.FTP("example.com").login("backup", password)
    # ok: cleartext-transmission
    ftplib.FTP_TLS("example.com").login("backup", password)
