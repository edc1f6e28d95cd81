from dataclasses import dataclass
from typing import ClassVar, Generic, NamedTuple


class Cart(Base, Generic[T]):
    limit = limit
    owner: "User"

    class Line:
        pass

    def __init__(self, line: Line, size=limit):
        super().__init__(size)
        Base.__init__(self, limit)

    @property
    def total(self):
        return super().total

    @total.setter
    def total(self, value): ...

    @classmethod
    def empty(cls):
        return cls()

    @staticmethod
    def tax(amount):
        pass


@dataclass
class Item:
    count: ClassVar[int] = 0
    name: str = "none"


@dataclass
class Book(Item):
    pages: int


class Point(NamedTuple):
    x: int
