"""Describes a sweep's plots: curves against a number, or bars against names."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from ..record.figures import Axis, Bar, Bars, Chart, Series
from ..record.figures import Point as Spot
from ..sheets.figures.scales import fit
from ..units.showing import with_unit
from .sweep import Change, Choice, Curve, Output, Point, Sweep
from .tables import heading, methods_of, stated, value_of, varies, varying_choices

_MOST_PLOTS = 3
_STYLES = ("solid", "dashed", "dash-dot", "dotted")
_KINDS = ("Method changes", "Limit of a check", "Last result", "Other change")
_GROUPS = {"fail": "Fails a check", "warning": "Warns", "pass": "Passes"}
# Results that span more than this ratio get a logarithmic axis: on a logarithmic range, and on any other.
_WIDE = {True: 10, False: 300}


def plots(sweep: Sweep) -> list[Chart | Bars]:
    """One for each result that is a number, changes, and is no multiple of an earlier one; else for the first."""
    numeric = [o for o in sweep.outputs if any(isinstance(p.results.get(o.key), int | float) for p in sweep.points)]
    distinct = {_shape(sweep, output): output for output in reversed(numeric) if varies(sweep, output)}
    shown = [output for output in numeric if output in distinct.values()] or numeric[:1]
    shown = shown if sweep.is_chosen else shown[:_MOST_PLOTS]
    return [(_chart if sweep.varied[0].numbers else _bars)(sweep, output) for output in shown]


def _shape(sweep: Sweep, output: Output) -> tuple[str, ...]:
    values = [float(point.results.get(output.key, 0)) for point in sweep.points]
    largest = max(map(abs, values))
    return tuple(f"{value / largest:.6g}" for value in values)


def _chart(sweep: Sweep, output: Output) -> Chart:
    first, several = sweep.varied[0], len(sweep.curves) > 1

    def has(point: Point) -> bool:
        return output.key in point.results

    def spots(points: Sequence[Point]) -> tuple[Spot, ...]:
        return tuple((point.number, float(point.results[output.key])) for point in points)

    def runs(curve: Curve, holds: Callable[[Point], object]) -> list[tuple[Spot, ...]]:
        return [spots(list(run)) for kept, run in groupby(curve.traced, lambda p: has(p) and bool(holds(p))) if kept]

    heights = [y for curve in sweep.curves for run in runs(curve, has) for _, y in run]
    wide = min(heights) > 0 and max(heights) / min(heights) > _WIDE[first.logarithmic]
    x = _spanned(Axis(heading(first.name, first.unit), "", first.logarithmic), first.numbers, 9, 0)
    y = _spanned(Axis(output.label, output.unit, wide), heights, 7, 0.02)
    series: list[Series] = []
    for index, curve in enumerate(sweep.curves):
        for run in runs(curve, has):
            if len(sweep.curves) <= len(_STYLES):
                label = stated(sweep.varied[1], curve.points[0].texts[1]) if several else ""
                series.append(Series(label, run, _STYLES[index]))
            else:
                tag = with_unit(value_of(sweep.varied[1], curve.points[0].texts[1]), sweep.varied[1].unit)
                asked = [n for n, (number, _) in enumerate(run) if number in first.numbers] or [0]
                at = asked[(len(asked) - 1) * 7 // 8]
                series.append(Series(f"Each {sweep.varied[1].name}", run, "solid", ("",) * at + (tag,)))
    series += [Series("A check fails", run, "band") for c in sweep.curves for run in runs(c, lambda p: p.failed)]
    if not several:
        series += _without_results(sweep.curves[0], has, y)
    kinds: dict[str, list[tuple[Point, str]]] = {kind: [] for kind in _KINDS}
    for number, alike in enumerate(sweep.changes, 1):
        for change in alike:
            if ends := [point for point in (change.before, change.after) if has(point)]:
                kinds[_kind(change)].append(
                    (ends[-1], _tag(number, change, not several) if change is alike[-1] else "")
                )
    for kind, marked in kinds.items():
        points, tags = [point for point, _ in marked], tuple(tag for _, tag in marked)
        series.append(Series(kind * bool(marked), spots(points), "markers", tags))
    caption = "Straight lines join the calculated points." + " (n) refers to a change below." * bool(sweep.changes)
    return Chart("sweep", f"{output.label} against {first.name}", x, y, tuple(series), caption)


def _kind(change: Change) -> str:
    before, after = change.before, change.after
    ends = bool(before.error or after.error)
    return _KINDS[[change.of_method, not ends and before.failed != after.failed, ends, True].index(True)]


def _tag(number: int, change: Change, names_method: bool) -> str:
    new = [
        choice
        for where, choice in change.after.choices.items()
        if _differs(choice, change.before.choices.get(where, choice))
    ]
    return (
        f"({number}) {new[0].method}{' out of range' * bool(new[0].outside)}" if new and names_method else f"({number})"
    )


def _differs(new: Choice, old: Choice) -> bool:
    return new.method != old.method or {new.outside, old.outside} == {True, False}


def _spanned(axis: Axis, values: Sequence[float], intervals: int, room: float) -> Axis:
    scale = fit(axis, values, intervals, room)
    low, high = (scale.unit.to_si(10**end if axis.logarithmic else end) for end in (scale.low, scale.high))
    return replace(axis, span=(low, high))


def _without_results(curve: Curve, has: Callable[[Point], bool], y: Axis) -> Iterator[Series]:
    assert y.span
    bottom, top = y.span
    for lacking, run in groupby(pairwise(curve.traced), lambda pair: not all(map(has, pair))):
        if lacking:
            pairs = list(run)
            left, right = pairs[0][0].number, pairs[-1][1].number
            yield Series("No result", ((left, bottom), (right, bottom), (right, top), (left, top)), "region")


def _bars(sweep: Sweep, output: Output) -> Bars:
    varying, bars, lacking = varying_choices(sweep), [], []
    for point in sweep.points:
        label = ", ".join(reversed(point.texts))
        if output.key not in point.results:
            lacking.append(label)
            continue
        if (methods := methods_of(point, varying)) and methods not in point.texts:
            label += f" ({methods})"
        bars.append(Bar(label, float(point.results[output.key]), group=list(_GROUPS).index(point.verdict)))
    title = f"{output.label} by {' and '.join(each.name for each in sweep.varied)}"
    caption = f"No result for {'; '.join(lacking)}." if lacking else ""
    return Bars("sweep", title, Axis(output.label, output.unit), tuple(bars), tuple(_GROUPS.values()), caption)
