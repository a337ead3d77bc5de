"""The record's links and nodes in full, as CSV files in the sheet's units."""

import csv
import io
from collections.abc import Callable, Mapping
from typing import Any

from ..errors import printable
from ..record import Record
from ..units import parse_unit
from .cells import inert


def tables(record: Record, unit_of: Callable[[str], str]) -> dict[str, bytes]:
    """By file name. The mark at the start tells a spreadsheet that the text is UTF-8."""
    groups = {"links.csv": record.links, "nodes.csv": record.nodes}
    return {name: _table(rows, unit_of).encode("utf-8-sig", "replace") for name, rows in groups.items()}


def _table(rows: Mapping[str, Mapping[str, Any]], unit_of: Callable[[str], str]) -> str:
    keys: list[str] = []
    for shape in dict.fromkeys(tuple(row) for row in rows.values()):
        for before, key in zip((None, *shape), shape, strict=False):
            if key not in keys:
                keys.insert(keys.index(before) + 1 if before else 0, key)
    units = {key: parse_unit(unit_of(key)) for key in keys}

    def cell(key: str, value: Any) -> str:
        if value is None or isinstance(value, str):
            return inert(printable(value or ""))
        return f"{units[key].from_si(value):.10g}"

    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["id", *(f"{key} [{unit.text}]" if unit.text else key for key, unit in units.items())])
    writer.writerows([cell("id", id), *(cell(key, row.get(key)) for key in keys)] for id, row in rows.items())
    return text.getvalue()
