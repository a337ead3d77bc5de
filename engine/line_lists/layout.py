"""Finds a line list's header, and sorts its columns into inputs, earlier results and the rest."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError, Place, either, fold
from ..tables import Column, Dialect, Grid, distinct
from ..tables.grid import MAX_ROWS, best_row, column_letter, too_large
from ..units import read_value
from .headers import FITTINGS, FLOWS, NAME, SIZE, Heading, Vocabulary, is_unit, unbracketed
from .results import FORMAT_VERSION, RESULTS

COUNT, EXTRA = "count", "extra_cells"
_PASS = "To pass it through instead, start its header with #."


@dataclass(frozen=True, slots=True)
class Input:
    """A column that is read. `index` is its place among those kept. One that counts a fitting has its `fitting`."""

    key: str
    unit: str
    index: int
    fitting: str = ""


@dataclass(frozen=True, slots=True)
class LineList:
    """The columns that go on to the output. `letters` place them in the file; `faults` are by row."""

    name: str
    header: list[str]
    header_line: int
    letters: list[str]
    columns: list[Column]
    lines: list[int]
    inputs: list[Input]
    dialect: Dialect
    faults: dict[int, str]
    notes: list[str]
    warnings: list[str] = field(default_factory=list)

    def find(self, key: str) -> Input | None:
        return next((each for each in self.inputs if each.key == key), None)

    def label(self, index: int) -> str:
        return f"column {self.letters[index]} ({' '.join(self.header[index].split())[:60]})"

    def error(self, index: int, message: str, hint: str = "") -> InputError:
        return InputError(f"{self.label(index)}: {message}", Place(self.name, self.header_line), hint)


def lay_out(grid: Grid, words: Vocabulary) -> LineList:
    score, top = best_row(map(grid.row, range(len(grid.lines))), words.score)
    if not score:
        hint = "It names the inputs, such as: line, fluid, temperature [degC], flow [L/s], diameter [mm], length [m]"
        raise InputError("cannot find the header row" if grid.lines else "the table is empty", Place(grid.name), hint)
    header, first, notes = [str(cell) for cell in grid.row(top)], top + 1, list(grid.notes)
    if top:
        notes.append(f"The header is on line {grid.lines[top]}. What stands above it is not in the results.")
    if first < len(grid.lines) and _are_units(grid.row(first), header, words):
        units = [unbracketed(cell) for cell in grid.row(first)]
        header += [""] * (len(units) - len(header))
        for index, unit in enumerate(units):
            if unit.strip("-–") and not _has_unit(header[index], unit, words):
                header[index] = f"{header[index].strip()} [{unit}]".strip()
        first += 1
    if not (lines := grid.lines[first:]):
        raise InputError("the table has no rows below its header", Place(grid.name, grid.lines[top]))
    if len(lines) > MAX_ROWS:
        raise too_large(grid.name, MAX_ROWS, "rows")
    if not grid.dialect.delimiter:
        header += [""] * (grid.widths[first:].max() - len(header))
    extra = _beyond(grid, first, len(header))
    columns = [column.below(first) for column in grid.columns[: len(header)]]
    faults = _overflow(header, columns, extra)
    faults |= {row: grid.faults[line] for row, line in enumerate(lines) if line in grid.faults} if grid.faults else {}
    letters = [column_letter(index) for index in range(len(header))]
    whole = LineList(grid.name, header, grid.lines[top], letters, columns, lines, [], grid.dialect, faults, notes)
    return _with_inputs(_without_results(whole, words), words)


def _are_units(row: list[str], header: list[str], words: Vocabulary) -> bool:
    headings = [words.heading(text) for text in header]
    under = [(h.key, unbracketed(cell)) for h, cell in zip(headings, row, strict=False) if h and h.key in words.parts]
    numeric = [cell for key, cell in under if words.knowledge.quantity(key).kind != "text"]
    return any(map(is_unit, numeric)) and not any(re.match(r"[-+.,]?\d", cell) for cell in numeric)


def _has_unit(text: str, unit: str, words: Vocabulary) -> bool:
    own = heading.unit if (heading := words.heading(text)) else ""
    if is_unit(own) and is_unit(unit):
        return math.isclose(*(read_value(f"1 {each}").si for each in (own, unit))) and (
            read_value(f"1 {own}").datum == read_value(f"1 {unit}").datum
        )
    return text.rstrip(")] ").endswith((f"[{unit}", f"({unit}"))


def _beyond(grid: Grid, first: int, width: int) -> dict[int, str]:
    """What a row has beyond the header's width, where that may mean that its cells have shifted."""
    extra, widths, delimiter = {}, grid.widths[first:], grid.dialect.delimiter
    filled = np.zeros(widths.size, bool)
    for column in grid.columns[width:]:
        filled |= column.where(map(str.strip, column.texts))[first:]
    # An unquoted 0,05 makes one cell too many, which is empty if the row's last one was.
    doubtful = (widths > max(width, widths.min())) & (delimiter == ",")
    for number in np.flatnonzero(filled | doubtful).tolist():
        row = grid.row(first + number)
        if filled[number] or re.search(r"(?:^|,)-?\d+,\d+(?:[ ,]|$)", ",".join(row)):
            extra[number] = delimiter.join(row[width:]) if filled[number] else "(empty)"
    return extra


def _overflow(header: list[str], columns: list[Column], extra: dict[int, str]) -> dict[int, str]:
    """Cells beyond the header get a column of their own, which marks their rows in the results too."""
    if EXTRA in header:
        extra = {row: cell for row, cell in enumerate(columns[header.index(EXTRA)]) if cell.strip()} | extra
    if extra:
        header += [EXTRA] * (EXTRA not in header)
        index, cells = header.index(EXTRA), [extra.get(row, "") for row in range(columns[0].codes.size)]
        columns[index : index + 1] = [Column(*distinct(cells))]
    advice = "Put quotes round any cell that holds the delimiter"
    return dict.fromkeys(extra, f"the row has more cells than the header, so they may have shifted. {advice}")


def _without_results(table: LineList, words: Vocabulary) -> LineList:
    """An earlier run's columns are known by their names and their order around `verdict`."""
    names = [re.sub(r" \[[^\]]*\]$", "", text.strip()) for text in table.header]
    anchor = max((index for index, name in enumerate(names) if name == "verdict"), default=0)
    old = {anchor: "verdict"}
    for step, end in ((-1, -1), (1, len(names))):
        awaited = list(RESULTS[RESULTS.index("verdict") + step :: step])
        for index in range(anchor + step, end, step):
            if names[index] in awaited:
                old[index], awaited = names[index], awaited[awaited.index(names[index]) + 1 :]
            elif words.heading(table.header[index]) and "reynolds" in old.values():
                break
    if names[anchor] != "verdict" or not {"method", "format_version"}.intersection(old.values()):
        return table
    for index in (index for index, name in old.items() if name == "format_version"):
        if any(cell.isdecimal() and float(cell) > FORMAT_VERSION for cell in table.columns[index].texts):
            raise table.error(
                index, "these results are in a newer format than this release reads", "Upgrade pipeproof."
            )
    kept = [index for index in range(len(names)) if index not in old]
    return replace(
        table,
        header=[table.header[index] for index in kept],
        letters=[table.letters[index] for index in kept],
        columns=[table.columns[index] for index in kept],
        notes=[*table.notes, "The results of an earlier run are replaced."],
    )


def _with_inputs(table: LineList, words: Vocabulary) -> LineList:
    inputs: dict[str, Input] = {}
    others = []
    for index, text in enumerate(table.header):
        heading = words.heading(text) or _counted(words, text, table.columns[index].texts)
        if not heading or (heading.key == NAME and NAME in inputs):
            others.append(index)
        elif heading.key == COUNT:
            inputs[f"{COUNT} {index}"] = Input(COUNT, "", index, heading.unit)
        elif earlier := inputs.get(key := words.meant(heading.key, heading.unit)):
            raise table.error(index, f"{table.label(earlier.index)} gives the {key} too", f"Keep one. {_PASS}")
        else:
            inputs[key] = Input(key, heading.unit, index)
    notes = [*table.notes, "Read: " + ", ".join(_read_as(table, each) for each in inputs.values()) + "."]
    if named := [" ".join(table.header[index].split()) for index in others if table.header[index].strip()]:
        notes.append(f"Passed through, and not used: {', '.join(named)}.")
    warnings = []
    for index in others:
        if (text := table.header[index].strip()) and not text.startswith("#"):
            warnings += _doubts(table, index, words, set(inputs))
    if not set(FLOWS).intersection(inputs):
        hint = " ".join(["Head one like flow [L/s].", *notes[len(table.notes) :], *(f"Warning: {w}" for w in warnings)])
        raise InputError("no column gives the flow", Place(table.name, table.header_line), hint)
    return replace(table, inputs=list(inputs.values()), notes=notes, warnings=warnings)


def _counted(words: Vocabulary, text: str, cells: Sequence[str]) -> Heading | None:
    """A column of numbers under a fitting's name counts that fitting."""
    named = fold(text[:80]) in words.knowledge.names("fittings") and not text.lstrip().startswith("#")
    return Heading(COUNT, text.strip()) if named and any(cell.strip().isdecimal() for cell in cells) else None


def _read_as(table: LineList, read: Input) -> str:
    text = " ".join(table.header[read.index].split())
    return text if fold(text).startswith(fold(read.key)) else f"{text} as {read.key}"


def _doubts(table: LineList, index: int, words: Vocabulary, present: set[str]) -> list[str]:
    text = table.header[index].strip()
    if (key := words.misspelt(text)) and key not in present:
        raise table.error(index, "this is not an input's name", f"Did you mean {key}? {_PASS}")
    unused = f"{table.label(index)} is not used."
    if (key := key or words.mentioned(text)) and key not in present:
        unit = "" if key in (SIZE, FITTINGS) or key not in words.parts else words.knowledge.quantity(key).unit.text
        return [f"{unused} If it is the {key}, head it so{', with its unit' if unit else ''}. {_PASS}"]
    fittings = words.knowledge.names("fittings")
    if close := [name for name in (fold(text).removesuffix("s"), fold(text)) if name in fittings]:
        ids = either([entry.id for entry in fittings[close[0]]])
        return [f"{unused} To count fittings, head it {ids} and fill it with whole numbers. {_PASS}"]
    return []
