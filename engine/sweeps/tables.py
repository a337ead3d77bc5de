"""Lays a sweep out for people: its table, its changes and its notes, worded and rounded."""

import re
from dataclasses import dataclass

from ..errors import either
from ..sheets.sheet import Column, Grid, Row
from ..units import show_number, show_unit
from ..units.showing import in_unit, with_unit
from .changes import reason
from .sweep import Change, Output, Point, Sweep, Varied, Where

_MOST_RESULTS = 4
_MOST_METHODS = 2
_VALUE = re.compile(r"(?<![\w-])[-−]?\d[\d.]*(?: × 10)?[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*")


@dataclass(frozen=True, slots=True)
class Layout:
    title: str
    summary: str
    table: Grid
    changes: tuple[str, ...]
    notes: tuple[str, ...]
    methods: str
    assumptions: tuple[str, ...]


def lay_out(sweep: Sweep, narrow: bool = False) -> Layout:
    """`narrow` heads each result with its key in place of its name, and may leave some out."""
    outputs = sweep.outputs if sweep.is_chosen or not narrow else sweep.outputs[:_MOST_RESULTS]
    left_out = [output.key for output in sweep.outputs[len(outputs) :]]
    varying, notes = varying_choices(sweep), dict[str, tuple[int, str, str]]()
    columns = [
        Column(heading(each.name, each.unit), "number" if each.numbers else "text") for each in sweep.varied[::-1]
    ]
    for output in outputs:
        is_text = any(isinstance(point.results.get(output.key), str) for point in sweep.points)
        columns.append(
            Column(heading(output.key if narrow else output.label, output.unit), "text" if is_text else "number")
        )
    columns += [Column("Method"), Column("Verdict"), Column("Notes")]
    rows = []
    for point in sweep.points:
        cited = []
        for remark in remarks(point):
            # Remarks that differ only in their values share a note.
            number, first, where = notes.setdefault(key := _VALUE.sub("#", remark), (len(notes) + 1, remark, ""))
            if not where:
                notes[key] = number, first, "" if first == remark else _first_at(sweep, first)
            cited.append(number)
        stated = [value_of(each, text) for each, text in zip(sweep.varied, point.texts, strict=True)][::-1]
        found = [_cell(point, output) for output in outputs]
        verdict = "FAIL" if point.verdict == "fail" else point.verdict
        cells = (*stated, *found, methods_of(point, varying), verdict, ", ".join(map(str, sorted(set(cited)))))
        rows.append(Row(cells, "fail" * (point.verdict == "fail")))
    kept = [i for i, column in enumerate(columns) if column.kind == "number" or any(row.cells[i] for row in rows)]
    table = Grid("", tuple(columns[i] for i in kept), tuple(Row(tuple(r.cells[i] for i in kept), r.mark) for r in rows))
    return Layout(
        title=sweep.title,
        summary=summary(sweep) + (f" Use --show for {either(left_out)}." if left_out else ""),
        table=table,
        changes=tuple(f"{_where(sweep, alike)}: {' '.join(alike[0].texts)}" for alike in sweep.changes),
        notes=tuple(f"{where}{text}" for _, text, where in notes.values()),
        methods=_steady_methods(sweep, varying),
        assumptions=sweep.assumptions,
    )


def summary(sweep: Sweep) -> str:
    verdicts = [point.verdict for point in sweep.points]
    words = {"pass": "passed", "warning": "warned", "fail": "failed a check", "no result": "gave no result"}
    counts = [f"{verdicts.count(verdict)} {said}" for verdict, said in words.items() if verdict in verdicts]
    text = f"Of {len(verdicts)} point{'s' * (len(verdicts) != 1)}, {either(counts, 'and')}."
    solved = sum(not point.error for point in sweep.points)
    return text + " No result shown changes." * (solved > 1 and not any(varies(sweep, o) for o in sweep.outputs))


def varies(sweep: Sweep, output: Output) -> bool:
    values = [point.results[output.key] for point in sweep.points if output.key in point.results]
    return len({value if isinstance(value, str) else f"{value:.7g}" for value in values}) > 1


def remarks(point: Point) -> list[str]:
    failed = [f"Check failed: {check}." for check in point.failed]
    return [reason(point.error)] if point.error else [*failed, *point.warnings]


def heading(label: str, unit: str) -> str:
    return f"{label} ({show_unit(unit)})" if unit else label


def value_of(varied: Varied, text: str) -> str:
    return show_number(varied.numbers[varied.texts.index(text)], 7) if varied.numbers else text


def stated(varied: Varied, text: str) -> str:
    return f"{varied.name} = {with_unit(value_of(varied, text), varied.unit)}"


def varying_choices(sweep: Sweep) -> list[Where]:
    seen: dict[Where, set[str]] = {}
    for point in (point for curve in sweep.curves for point in curve.traced):
        for where, choice in point.choices.items():
            seen.setdefault(where, set()).add(choice.method)
    return [where for where, methods in seen.items() if len(methods) > 1]


def methods_of(point: Point, varying: list[Where]) -> str:
    used = list(dict.fromkeys(point.choices[where].method for where in varying if where in point.choices))
    return ", ".join(used if len(used) <= _MOST_METHODS else [used[0], f"{len(used) - 1} more"])


def _cell(point: Point, output: Output) -> str:
    value = point.results.get(output.key, "")
    return value if isinstance(value, str) else show_number(in_unit(value, output.unit))


def _first_at(sweep: Sweep, remark: str) -> str:
    point = next(point for point in sweep.points if remark in remarks(point))
    return f"The values are for {', '.join(map(stated, sweep.varied, point.texts))}. "


def _where(sweep: Sweep, alike: list[Change]) -> str:
    change, second = alike[0], sweep.varied[-1]
    first, (low, high) = sweep.varied[0], (change.before.number, change.after.number)
    place = f"{show_number(low, 6)} and {with_unit(show_number(high, 6), first.unit)}"
    if change.at is not None:
        place = with_unit(show_number(change.at, 10), first.unit)
    others = ""
    if len(alike) < len(sweep.curves):
        values = [value_of(second, each.before.texts[-1]) for each in alike]
        others = f", with {second.name} = {with_unit(either(values), second.unit)}"
    return f"{'Between' if change.at is None else 'At'} {first.name} = {place}{others}"


def _steady_methods(sweep: Sweep, varying: list[Where]) -> str:
    used = {c.method: None for point in sweep.points for where, c in point.choices.items() if where not in varying}
    return f"Methods that do not change: {', '.join(used)}." if used else ""
