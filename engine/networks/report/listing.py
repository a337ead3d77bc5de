"""Ranks the members of a network, and names a few of many."""

from typing import Any

import numpy as np

from ..network import Floats, Indices

# A network with no more nodes, or links, than this has all of them on its sheet.
MOST_ROWS = 60
IN_TABLES = "The CSV tables and the JSON record hold them all."


def greatest_first(values: Floats) -> Indices:
    """Values that differ only by rounding keep their order, so that a sheet is the same on every machine."""
    with np.errstate(over="ignore"):
        return np.argsort(-values.astype(np.float32), kind="stable")


def counted(count: int | np.integer[Any], noun: str) -> str:
    return f"{count} {noun}{'s' * (int(count) != 1)}"
