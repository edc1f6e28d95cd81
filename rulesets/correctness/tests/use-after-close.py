import sqlite3


def handle(path):
    with open(path) as file:
        # ok: use-after-close
        file.read()
    # ruleid: use-after-close
    file.read()
    connection = sqlite3.connect(path)
    with connection:
        connection.execute("delete from items")
    # ok: use-after-close
    connection.execute("vacuum")
