"""Finds where a method changes or stops applying, or a check starts to fail, by halving the gap between points."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ..errors import NoSolutionError, PipeproofError, either
from .sweep import Change, Curve, Point, Varied


def follow(points: Sequence[Point], varied: Varied, solve: Callable[[float], Point | None]) -> Curve:
    """`solve` gives the point at another value of the first input, or None if there is to be no such point."""
    traced, changes = list(points[:1]), []

    def between(before: Point, after: Point, interval: float) -> None:
        if texts := tuple(_differences(before, after)):
            low, high = before.number, after.number
            halfway = math.sqrt(low) * math.sqrt(high) if varied.logarithmic else (low + high) / 2
            # Three figures, and more if the points are close together; fewer beside zero.
            decimals = -math.floor(math.log10(max(min(interval / 10, abs(halfway) / 100), interval / 1e4)))
            located = high - low < 10.0**-decimals / 4
            if not (located or before.unread or after.unread) and (middle := solve(halfway)):
                between(before, middle, interval)
                between(middle, after, interval)
                return
            at = round(halfway, decimals) if located else None
            changes.append(Change(before, after, texts, any(_of_methods(before, after)), at))
        traced.append(after)

    if not varied.numbers:  # names have no order, so nothing changes between them
        return Curve(tuple(points), tuple(points), ())
    for before, after in pairwise(points):
        between(before, after, after.number - before.number)
    return Curve(tuple(points), tuple(traced), tuple(changes))


def reason(error: PipeproofError) -> str:
    """An error on one line, with the part of its hint that says why rather than what to do."""
    why = error.reasons or error.advice.splitlines()[: int(isinstance(error, NoSolutionError))]
    return " ".join([f"{error.message[0].upper()}{error.message[1:]}.", *why])


def _differences(before: Point, after: Point) -> Iterator[str]:
    if before.error or after.error:
        if not (before.error and after.error):
            yield "There is no result above this." if after.error else "There is no result below this."
        return
    yield from _of_methods(before, after)
    # A result that is a name, such as a size or a valve's status, changes by a jump.
    for key, old in before.results.items():
        repeats = key.endswith(".method") or ("." in key and key.rpartition(".")[2] in before.results)
        if isinstance(old, str) and not repeats and (new := after.results.get(key, old)) != old:
            yield f"{key}: from {old} to {new}."
    yield from (f"Check starts to fail: {check}." for check in after.failed if check not in before.failed)
    yield from (f"Check starts to pass: {check}." for check in before.failed if check not in after.failed)


def _of_methods(before: Point, after: Point) -> Iterator[str]:
    parts: dict[tuple[str, str], list[str]] = {}
    for (part, quantity), old in before.choices.items():
        if (new := after.choices.get((part, quantity), old)).method != old.method:
            what = f"from {old.name} to {new.name}" + ", outside its range" * bool(new.outside)
        elif {new.outside, old.outside} == {True, False}:
            what = f"{new.name} {'leaves' if new.outside else 'enters'} its range"
        else:
            continue
        parts.setdefault((old.subject, what), []).append(part)
    for (subject, what), where in parts.items():
        yield f"{subject}{' of ' + either(where, 'and') if any(where) else ''}: {what}."
