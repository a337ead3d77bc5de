"""Gathers rows into columns a batch at a time, within the limits on a table's size."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count, zip_longest

import numpy as np

from .columns import Column
from .grid import MAX_CELLS, MAX_COLUMNS, MAX_RAW_ROWS, MAX_ROWS, Grid, Row, too_large

Texts = Sequence[str] | Column
# In a block of more rows than this, a column whose texts seldom repeat is not matched with the earlier blocks.
_FEW = 2000


class _Cells:
    """A column so far. Its rows' codes are negative among the `uncoded`, which were not searched for repeats."""

    def __init__(self, blank: int) -> None:
        self.coder = defaultdict[str, int](count().__next__)
        self.codes = [np.full(blank, self.coder[""], np.intp)]
        self.uncoded: list[str] = []

    def add(self, cells: Texts) -> None:
        if not isinstance(cells, Column):
            self.codes.append(np.fromiter(map(self.coder.__getitem__, cells), np.intp, len(cells)))
        elif 3 * len(cells.texts) > cells.codes.size > _FEW:
            self.codes.append(~(cells.codes + len(self.uncoded)))
            self.uncoded += cells.texts
        else:
            self.add(cells.texts)
            self.codes[-1] = self.codes[-1][cells.codes]

    def column(self) -> Column:
        codes, self.codes = np.concatenate(self.codes), []
        if self.uncoded:
            codes = np.where(codes < 0, ~codes + len(self.coder), codes)
        return Column([*self.coder, *self.uncoded], codes)


class Gathering:
    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: list[int] = []
        self.widths: list[int] = []
        self.columns: list[_Cells] = []

    def add_rows(self, rows: Sequence[Row], lines: Sequence[int]) -> None:
        """Rows that are not empty, of any widths."""
        for row, line in zip(rows, lines, strict=True) if max(map(len, rows), default=0) > MAX_COLUMNS else ():
            if "".join(row[MAX_COLUMNS:]).strip():
                raise too_large(self.name, MAX_COLUMNS, "columns", line)
            del row[MAX_COLUMNS:]
        if len(rows) * max(map(len, rows), default=0) > MAX_CELLS:
            raise too_large(self.name, MAX_CELLS, "cells")
        self.add_columns(list(zip_longest(*rows, fillvalue="")), lines, list(map(len, rows)))

    def add_columns(self, columns: Sequence[Texts], lines: Sequence[int], widths: Sequence[int]) -> None:
        size = len(self.lines) + len(lines)
        if size > MAX_RAW_ROWS:
            raise too_large(self.name, MAX_ROWS, "rows")
        if size * max(len(columns), len(self.columns)) > MAX_CELLS:
            raise too_large(self.name, MAX_CELLS, "cells")
        self.columns += [_Cells(len(self.lines)) for _ in columns[len(self.columns) :]]
        for index, cells in enumerate(self.columns):
            cells.add(columns[index] if index < len(columns) else [""] * len(lines))
        self.lines += lines
        self.widths += widths

    def grid(self) -> Grid:
        columns = [cells.column() for cells in self.columns]
        return Grid(self.name, columns, self.lines, np.array(self.widths, np.intp))
