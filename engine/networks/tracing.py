"""Finds the links whose full steps are asked for."""

from collections.abc import Iterable, Sequence

from ..documents import Item
from ..errors import did_you_mean

PATH = "path"


def asked_for(items: Iterable[Item], ids: Sequence[str]) -> tuple[list[int], bool]:
    """Their positions, and whether the whole of the governing path is wanted."""
    found, whole = [], False
    for item in items:
        if item.text in ids:
            found.append(ids.index(item.text))
        elif item.text == PATH:
            whole = True
        else:
            hint = did_you_mean(item.text, ids) or f"Name a link, or `{PATH}` for the whole governing path."
            raise item.error(f'there is no link "{item.text}" to trace', hint)
    return found, whole
