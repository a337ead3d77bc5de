"""A line's transient, as the case states it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..documents import Item
from ..inference.facts import Pin
from ..inference.givens import Givens


@dataclass(frozen=True, slots=True)
class Protection:
    """A tank, a vessel or a relief valve, at one end of a pipe."""

    id: str
    kind: str
    title: str
    pipe: str
    at_end: bool
    givens: Givens
    item: Item


@dataclass(frozen=True, slots=True)
class Surge:
    """`stroke` holds the valve's times and openings; it is empty if the time of closure is the unknown.

    `pins` are those of the case that only the screening formula can follow.
    """

    givens: Givens
    valve: str
    stroke: tuple[tuple[float, float], ...]
    pump: str
    devices: tuple[Protection, ...]
    pins: Mapping[str, Pin]
    item: Item
