# @check m: scan --rules rules
import inbox
from shell import run


class Feed:
    def next(self):
        raise NotImplementedError


class News(Feed):
    def next(self):
        return input()


def log(text, level):
    pass


def main(flag):
    run(inbox.read(), True)  # @hit m
    run(inbox.read(), False)
    run(f"ls {News().next()}", flag)  # @hit m
    log(level="info", text=News().next())  # @hit m
    log(level=1, text=News().next())
    log(inbox.read(), "info")
