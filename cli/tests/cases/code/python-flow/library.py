import json
import queue
import threading
from concurrent.futures import ThreadPoolExecutor


def containers():
    options = {"mode": "r", "path": source()}
    sink(options.get("mode"))
    for key, value in options.items():
        sink(key)
        sink(value)  # @hit taint
    for index, part in enumerate(source().split(",")):
        sink(index)
        sink(part)  # @hit taint
    extra = {}
    extra.update(path=source())
    sink(json.dumps(extra))  # @hit taint
    sink(len(extra))


def work(first, second):
    sink(first)
    sink(second)  # @hit taint


def concurrency():
    threading.Thread(target=work, args=("a", source())).start()
    jobs = queue.Queue()
    jobs.put(source())
    sink(jobs.get())  # @hit taint
    with ThreadPoolExecutor() as pool:
        sink(pool.submit(lambda text: text, source()).result())  # @hit taint


def control(items):
    value = source()
    try:
        risky()
    except KeyError:
        sink(value)  # @hit taint
        value = "fixed"
    else:
        value = "other"
    sink(value)
    for item in items:
        value = source()
        if item:
            break
    else:
        value = "none"
        sink(value)
    sink(value)  # @hit taint
