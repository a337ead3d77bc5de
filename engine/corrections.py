"""Lets `verify` solve a stored sheet's case as the release that wrote it did.

A correction made in `kb/` or `rules/` needs nothing here, since a sheet embeds its knowledge. A correction made in
Python asks `in_force` and keeps the old behaviour beside the new. All are listed in `audit/corrections/`.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# A record stores this. It goes up with each release that makes corrections.
REVISION = 3

_undone: ContextVar[frozenset[str]] = ContextVar("undone", default=frozenset())
_asked: ContextVar[set[str] | None] = ContextVar("asked", default=None)


def in_force(correction: str) -> bool:
    if (asked := _asked.get()) is not None:
        asked.add(correction)
    return correction not in _undone.get()


@contextmanager
def undoing(corrections: Iterable[str]) -> Iterator[None]:
    token = _undone.set(frozenset(corrections))
    try:
        yield
    finally:
        _undone.reset(token)


@contextmanager
def asking() -> Iterator[set[str]]:
    """Gathers the corrections that `in_force` is asked about. No other one in Python can bear on the work inside."""
    token = _asked.set(asked := set[str]())
    try:
        yield asked
    finally:
        _asked.reset(token)
