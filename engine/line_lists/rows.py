"""Turns one row into the case that it stands for, and a case's error into the row's message."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..calculation.reading import Problem, read_problem
from ..documents.items import Document, Item, Marks
from ..elements import OWN_K
from ..errors import InputError, PipeproofError
from ..inference import read_atmosphere
from ..units import NONE
from . import numbers
from .fittings import OWN, Fitting, entries, read_fitting
from .headers import FITTINGS, NAME, SCHEDULE, SIZE, Vocabulary, is_unit
from .layout import COUNT, Input, LineList
from .numbers import NumberColumn, cleaned

PIPE = "1"
_TOTAL = re.compile(r"\n *(?:(?:sub|grand)[ -]?)?(?:totals?|sum):? *\n")


@dataclass(frozen=True)
class RowReader:
    table: LineList
    words: Vocabulary
    system: str

    @cached_property
    def _numeric(self) -> list[Input]:
        quantity = self.words.knowledge.quantity
        known = [read for read in self.table.inputs if read.key in self.words.parts or read.key == COUNT]
        return [read for read in known if quantity(read.key).kind != "text"]

    @cached_property
    def marks(self) -> numbers.Marks:
        return numbers.Marks.of([self.table.columns[read.index].texts for read in self._numeric], self.table.dialect)

    @cached_property
    def atmosphere(self) -> float:
        return read_atmosphere(self.words.knowledge, None)

    @cached_property
    def numeric(self) -> dict[Input, NumberColumn]:
        for read in self._numeric:
            self._check_unit(read)
        return {r: NumberColumn(self.words, r.key, r.unit, self.marks, self.atmosphere) for r in self._numeric}

    def _check_unit(self, read: Input) -> None:
        """A fault that every row would have is the header's."""
        quantity = self.words.knowledge.quantity(read.key)
        try:
            quantity.read(f"1 {read.unit}".strip(), self.atmosphere)
        except InputError as error:
            filled = (cell for cell in set(self.table.columns[read.index].texts) if re.search("[1-9]", cell))
            bare = [not re.search(r"[^\d\s.,eE+-]", cell) for cell in filled]
            if read.unit and any(bare):
                raise self.table.error(read.index, error.message.replace('"1 ', '"'), error.hint) from None
            if bare and all(bare):
                unit = quantity.shown_in(self.system) if quantity.kind != NONE else "deg"
                hint = f"Put it in the header, as in {read.key} [{unit}], or in each cell."
                raise self.table.error(read.index, "its numbers have no unit", hint) from None

    def name(self, row: int) -> str:
        read = self.table.find(NAME)
        text = self.table.columns[read.index][row] if read else ""
        return " ".join(re.sub(r"^'(?=\s*[=+@-])", "", text).split()) or f"Row {self.table.lines[row]}"

    def totals(self) -> list[int]:
        """The rows whose first cell or name says that they sum others."""
        named, found = self.table.find(NAME), set[int]()
        for column in (self.table.columns[index] for index in {0, named.index if named else 0}):
            if _TOTAL.search("\n".join(["", *column.texts, ""]).lower()):
                found.update(
                    column.where(_TOTAL.fullmatch(f"\n{t.lower()}\n") for t in column.texts).nonzero()[0].tolist()
                )
        return sorted(found)

    def text(self, read: Input, cell: str) -> str:
        """A size in a column headed DN, NPS or with a unit is a bare number."""
        if read.key != SIZE or not re.fullmatch(r"[\d .,/½¼¾-]+", text := cleaned(cell)):
            return cleaned(cell)
        unit = "in" if read.unit.upper() == "NPS" else read.unit
        return f"DN{text}" if unit.upper() == "DN" else f"{text} {unit * is_unit(unit)}".strip()

    def problem_of(self, row: int, *, with_fittings: bool = True, brief: bool = False) -> Problem:
        """Each value is placed at its column, counted from 1, so that an error can name that."""
        parts: dict[str, dict[str, Any]] = {"fluid": {}, "pipe": {"pipe": PIPE}, "line": {}}
        columns: dict[tuple[str, str], int] = {}
        for read in self.table.inputs:
            part = "pipe" if read.key in (SIZE, SCHEDULE) else self.words.parts.get(read.key, "")
            if part in parts:
                cell, column = self.table.columns[read.index][row], self.numeric.get(read)
                key, text = column.typed(cell) if column else (read.key, self.text(read, cell))
                if text:
                    key = "name" if key == "fluid" else key
                    parts[part][key], columns[part, key] = text, read.index
        fittings = self.fittings(row) if with_fittings else []
        listings = [self.words.knowledge.listing("fittings", fitting.id) for fitting, _ in fittings]
        leading = [n for n, each in enumerate(listings, 1) if each.role == "entrance" or each.velocity == "downstream"]
        position = max(leading, default=0)
        elements = [({"fitting": fitting.id, **dict(fitting.values)}, index) for fitting, index in fittings]
        elements.insert(position, (parts["pipe"], -1))
        paths = {"fluid": ("fluid",), "line": ("line",), "pipe": ("line", "elements", position)}
        marks: Marks = {(): (0, -1), **{(*paths[part], key): (0, index) for (part, key), index in columns.items()}}
        marks |= {("line", "elements", number): (number + 1, index) for number, (_, index) in enumerate(elements)}
        data = {"title": self.name(row), "units": self.system, "fluid": parts["fluid"]}
        data["line"] = parts["line"] | {"elements": [element for element, _ in elements]}
        if not parts["fluid"]:
            del data["fluid"]
        return read_problem(Item(data, Document(self.table.name, [""], marks)), self.words.knowledge, brief=brief)

    def fittings(self, row: int) -> list[tuple[Fitting, int]]:
        """Those that a cell lists, then those with columns of their own, each with its column."""
        found: list[tuple[Fitting | None, int]] = []
        if read := self.table.find(FITTINGS):
            listed = entries(self.table.columns[read.index][row])
            found += [(read_fitting(self.words.knowledge, entry, self.marks), read.index) for entry in listed]
        for read, column in self.numeric.items():
            if read.key in (COUNT, *OWN_K) and (
                text := column.typed(self.filled(read, self.table.columns[read.index][row]))[1]
            ):
                found.append((Fitting(self.fitting_of(read), ((read.key, text),)), read.index))
        return [(fitting, index) for fitting, index in found if fitting]

    def fitting_of(self, read: Input) -> str:
        return self.words.knowledge.identify("fittings", read.fitting or OWN)

    def filled(self, read: Input, cell: str) -> str:
        return "" if read.key == COUNT and cell.strip() == "0" else cell

    def message(self, error: PipeproofError, index: int | None = None) -> str:
        """The column, the fault and the hint. A row cannot pin a method, so advice to do so is left out."""
        index = index if index is not None else error.place.column - 1 if error.place else -1
        known = 0 <= index < len(self.table.header) and (not error.place or error.place.file == self.table.name)
        # A list of choices goes on one line.
        hint = " ".join([*error.reasons, error.advice.replace(":\n  - ", ": ").replace("\n  - ", "; ")])
        hint = " ".join(hint.split())
        elsewhere = f" ({error.place})" if error.place and error.place.file != self.table.name else ""
        column = f", {self.table.label(index)}" if known else ""
        return f"{column}: {error.message}{elsewhere}. {hint}".rstrip()
