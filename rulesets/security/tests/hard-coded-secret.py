import os

import psycopg2


def handle():
    # ruleid: hard-coded-secret
    psycopg2.connect(user="shop", password="letmein")
    # ok: hard-coded-secret
    psycopg2.connect(user="shop", password=os.environ["SHOP_PASSWORD"])
