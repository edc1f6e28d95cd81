from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass
class Order:
    note: str
    lines: list[str] = field(default_factory=list)


@dataclass
class Gift(Order):
    card: str = ""


class Pair(NamedTuple):
    left: str
    right: str


class Span:
    __match_args__ = ("start", "end")

    def __init__(self, start, end):
        self.start, self.end = start, end

    @property
    def first(self):
        return self.start


class Range(Span):
    def __init__(self, start):
        Span.__init__(self, start, "")


def end_of(span):
    match span:
        case Span(_, end):
            return end
