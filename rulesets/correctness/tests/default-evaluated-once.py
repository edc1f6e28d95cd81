import time
import uuid
from datetime import datetime, timedelta


# ruleid: default-evaluated-once
def stamp(when=datetime.now()):
    return when


# ruleid: default-evaluated-once
def create(key=uuid.uuid4()):
    return key


# ok: default-evaluated-once
def stamp_each_time(when=None):
    return when or datetime.now()


# ok: default-evaluated-once
def expire(after=timedelta(days=1), clock=time.time):
    return clock() + after.total_seconds()
