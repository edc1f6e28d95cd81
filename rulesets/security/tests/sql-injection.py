import sqlite3

import sqlalchemy
from flask import request


def handle(store):
    name = request.args["name"]
    cursor = sqlite3.connect("shop.db").cursor()
    # ruleid: sql-injection
    cursor.execute(f"select * from items where name = '{name}'")
    # ok: sql-injection
    cursor.execute("select * from items where name = ?", (name,))
    # ok: sql-injection
    cursor.execute("select * from items limit %d" % int(name))
    # ok: sql-injection
    cursor.execute(f"select * from items limit {request.args.get('n', type=int)}")
    # ruleid: sql-injection
    store.execute(sqlalchemy.text("select * from items order by " + name))
    # ok: sql-injection
    store.execute(sqlalchemy.select(store.Item).where(store.Item.name == name))
    # ruleid: sql-injection
    store.objects.raw("select * from items where name = " + name)
