"""Reads CSV however it was saved, and writes it a column at a time."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..documents.decoding import decode
from ..errors import InputError, Place
from ..sheets.cells import inert
from .columns import Codes, Column
from .digits import joined_rows
from .gathering import Gathering
from .grid import HEADER_WITHIN, MAX_COLUMNS, MAX_ROWS, Cells, Dialect, Grid, Numbers, Row, Score, best_row, too_large
from .splitting import split_plain

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([,;\t|:^~])"?[,;\t ]*\n', re.IGNORECASE)
_BATCH, _WRITTEN = 500, 2000
_SHORTEST_BLOCK, _LONGEST_BLOCK = 20_000, 600_000
_LONGEST_LINE = 100_000
_MOST_BROKEN = 100
_MOST_LINES = 3 * MAX_ROWS
_HARMLESS = re.compile(r"\s*(?:[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?|-)\s*")
# A cell that starts with one of these cannot be a formula.
_PLAIN_START = re.compile(r"[0-9A-Za-z]*")


class _Position(NamedTuple):
    """The characters and the lines that have been read."""

    offset: int
    line: int


def read_delimited(raw: bytes, name: str, score: Score) -> Grid:
    text, guessed = decode(raw, name)
    # Fixed-width exports pad their cells with these.
    padded, text = "\0" in text, text.replace("\0", "")
    if text.count("\n") > _MOST_LINES:
        raise too_large(name, MAX_ROWS, "rows")
    declared = _DECLARED.match(text)
    lines = [line.removesuffix("\n") for line in islice(_lines(text, 0), _BATCH)]
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda each: best_row(_top(lines, each), score)[0])
    if padded and not best_row(_top(lines, delimiter), score)[0]:
        raise InputError("this is neither a CSV file nor a workbook", Place(name), "Save it as CSV or .xlsx.")
    notes = [f"The file is not UTF-8, and was read as {guessed}. Check any accented text."] if guessed else []
    notes += ["The file holds NUL characters, which are left out."] * padded
    # Excel reads UTF-8 only if it is marked. A file that came as plain UTF-8 is most likely a program's.
    marked = bool(guessed) or raw.startswith(codecs.BOM_UTF8) or 0 in raw[:4]
    # In `a, "b, c"` the quotes are meant, though CSV has them start a cell.
    top = [kept for line in lines[:HEADER_WITHIN] if delimiter in (kept := line.rstrip(f"{delimiter} "))]
    spaced = 2 * sum(line.count(delimiter) == line.count(f"{delimiter} ") for line in top) >= len(top) > 0
    gathering, faults, size = Gathering(name), dict[int, str](), _SHORTEST_BLOCK
    at = _Position(declared.end(), 1) if declared else _Position(0, 0)
    while at.offset < len(text):
        # Longer and longer blocks are split, for as long as the lines are plain.
        if after := _add_plain(gathering, text, at, size, delimiter):
            at, size = after, min(8 * size, _LONGEST_BLOCK)
        else:
            at, size = _add_any(gathering, text, at, delimiter, spaced, faults), _SHORTEST_BLOCK
    del text
    dialect = Dialect(delimiter, bool(declared), marked)
    return replace(gathering.grid(), dialect=dialect, faults=faults, notes=tuple(notes))


def _top(lines: list[str], delimiter: str) -> Iterator[Row]:
    filled = islice((line for line in lines if line.strip(",;\t ")), HEADER_WITHIN)
    for line in (line for line in filled if delimiter in line):
        with suppress(csv.Error):
            yield next(csv.reader([line[:20_000]], delimiter=delimiter, skipinitialspace=True))


def _lines(text: str, start: int) -> Iterator[str]:
    while start < len(text):
        yield text[start : (start := text.find("\n", start) + 1 or len(text))]


def _add_plain(gathering: Gathering, text: str, at: _Position, size: int, delimiter: str) -> _Position | None:
    """Full rows without quotes need only be split, which is several times as fast as parsing them."""
    end = text.rfind("\n", at.offset, at.offset + size) + 1
    if not end or not (columns := split_plain(text[at.offset : end], delimiter, MAX_COLUMNS)):
        return None
    rows = columns[0].codes.size
    empty = np.ones(rows, bool)
    for column in columns:
        filled = all(map(str.strip, column.texts)) or column.where(map(str.strip, column.texts))
        if not (empty := empty & np.logical_not(filled)).any():
            gathering.add_columns(columns, range(at.line + 1, at.line + 1 + rows), [len(columns)] * rows)
            return _Position(end, at.line + rows)
    return None


def _add_any(
    gathering: Gathering, text: str, start: _Position, delimiter: str, spaced: bool, faults: dict[int, str]
) -> _Position:
    """Reads a batch, and returns where it ended. A stray quotation mark spoils its own line only."""
    fed: list[str] = []

    def feed() -> Iterator[str]:
        for line in _lines(text, start.offset):
            fed.append(line)
            if len(line.removesuffix("\n")) > _LONGEST_LINE:
                raise too_large(gathering.name, _LONGEST_LINE, "characters on a line", start.line + len(fed))
            yield line

    reader = csv.reader(feed(), delimiter=delimiter, strict=True, skipinitialspace=spaced)
    rows, numbers, done, cells = [], [], 0, 0
    try:
        for row in reader:
            if row and (row[0].strip() or "".join(row).strip()):
                rows.append(row)
                numbers.append(start.line + done + 1)
            done, cells = reader.line_num, cells + len(row)
            if done >= _BATCH or cells > _BATCH * MAX_COLUMNS:
                break
    except csv.Error:
        number = start.line + done + 1
        if len(faults) >= _MOST_BROKEN:
            message, hint = "too many rows have stray quotation marks", "Save the table again as CSV."
            raise InputError(message, Place(gathering.name, number), hint) from None
        rows.append(fed[done].removesuffix("\n").split(delimiter))
        numbers.append(number)
        faults[number], done = "a quotation mark opens a cell, and none closes it at the cell's end", done + 1
    gathering.add_rows(rows, numbers)
    return _Position(start.offset + sum(map(len, fed[:done])), start.line + done)


def write_delimited(header: Sequence[str], columns: Sequence[Cells], dialect: Dialect) -> bytes:
    delimiter, point = dialect.delimiter, "," if dialect.decimal_comma else "."
    runs: list[tuple[NDArray[Any], Codes | None]] = []
    for _, run in groupby(columns, type):
        alike = list(run)
        if numbers := [column.values for column in alike if isinstance(column, Numbers)]:
            runs.append((np.column_stack(numbers), None))
        written = [Column(_texts(each.texts, delimiter), each.codes) for each in alike if isinstance(each, Column)]
        runs += [(np.array(each.texts, object), each.codes) for each in _merged(written, delimiter)]
    top = [f"sep={delimiter}"] * dialect.declared + [delimiter.join(_texts(list(header), delimiter)), ""]
    file = io.BytesIO()
    file.write("\r\n".join(top).encode("utf-8-sig" if dialect.marked else "utf-8", "replace"))
    size = len(runs[0][0] if runs[0][1] is None else runs[0][1])
    # A batch at a time stays in the processor's cache.
    for rows in (slice(start, start + _WRITTEN) for start in range(0, size, _WRITTEN)):
        cells = [joined_rows(v[rows], delimiter, point) if c is None else v[c[rows]].tolist() for v, c in runs]
        file.write("\r\n".join([*map(delimiter.join, zip(*cells, strict=True)), ""]).encode("utf-8", "replace"))
    return file.getvalue()


def _merged(columns: Sequence[Column], delimiter: str) -> list[Column]:
    """Neighbours with few different cells are joined once for each pairing, not once for each row."""
    merged: list[Column] = []
    for column in columns:
        if merged and 10 * len((last := merged[-1]).texts) * len(column.texts) < column.codes.size:
            texts = [f"{first}{delimiter}{second}" for first in last.texts for second in column.texts]
            merged[-1] = Column(texts, last.codes * len(column.texts) + column.codes)
        else:
            merged.append(column)
    return merged


def _texts(cells: list[str], delimiter: str) -> list[str]:
    whole = "".join(cells)
    if any(mark in whole for mark in (delimiter, '"', "\n", "\r")):
        return [_text(cell, delimiter) for cell in cells]
    if whole.isascii() and not any(sign in whole for sign in "=+-@\t"):
        return cells
    plain = _PLAIN_START.fullmatch("".join({cell[:1] for cell in cells}))
    return cells if plain else [_text(cell, delimiter) for cell in cells]


def _text(cell: str, delimiter: str) -> str:
    if (guarded := inert(cell)) != cell and not _HARMLESS.fullmatch(cell):
        cell = guarded
    if delimiter in cell or '"' in cell or "\n" in cell or "\r" in cell:
        return '"' + cell.replace('"', '""') + '"'
    return cell
