import os.path
import os.errno
import typing as t
from contextlib import contextmanager
from ..models import Order as Model


@app.route("/")
@cached
def view(a: t.Optional["Model"], /, b: list[Model] | None = None, *, c: t.Annotated[int, Query(max=len(d))], **rest):
    global seen
    seen = later

    def inner(a=a):
        nonlocal later
        later = a

    later = lambda *parts: parts


def lines(source):
    yield from source
    return done()


@contextmanager
def session():
    yield connect()
