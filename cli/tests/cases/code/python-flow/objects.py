# @check taint: query Taint<CallExpression<"source">, CallExpression<"clean">, CallExpression<"sink">>
from contextlib import contextmanager

import shop.records
from shop.records import *


def records():
    gift = shop.records.Gift(source(), card="hello")
    sink(gift.note)  # @hit taint
    sink(gift.card)
    left, right = Pair("a", source())
    sink(left)
    sink(right)  # @hit taint
    sink(Range(source()).first)  # @hit taint
    sink(end_of(Span(source(), "z")))
    sink(end_of(Span("a", source())))  # @hit taint


class Lease:
    def __init__(self, owner, value):
        self.owner, self.value = owner, value

    def __enter__(self):
        return self.value


@contextmanager
def borrowed(value):
    yield value


def managers():
    with Lease(source(), "fixed") as value:
        sink(value)
    with Lease("me", source()) as value, borrowed(source()) as other:
        sink(value)  # @hit taint
        sink(other)  # @hit taint


def reflection(target):
    setattr(target, "name", source())
    sink(getattr(target, "name"))  # @hit taint
    sink(getattr(target, "size", 0))
