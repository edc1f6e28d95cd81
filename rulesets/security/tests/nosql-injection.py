import pymongo
from flask import request


def handle(db):
    users = pymongo.MongoClient()["shop"]["users"]
    # ruleid: nosql-injection
    users.find(request.json)
    # ruleid: nosql-injection
    db.users.find_one({"name": request.json["name"]})
    # ok: nosql-injection
    users.find({"age": int(request.json["age"])})
