"""How a long job reports its progress."""

from collections.abc import Iterable, Sequence
from typing import Protocol, TypeVar

T = TypeVar("T")


class Progress(Protocol):
    def __call__(self, work: Sequence[T], doing: str, /) -> Iterable[T]: ...


def quietly(work: Sequence[T], doing: str, /) -> Iterable[T]:
    return work
