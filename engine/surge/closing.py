"""Finds the shortest linear closure that meets every check, by simulating one closure after another."""

import math
from collections.abc import Callable

from ..errors import NoSolutionError, either
from .building import build
from .context import SurgeContext
from .study import Study, study

_TRIALS = 15
_WITHIN = 0.01
# The names of the checks that a study fails.
Failures = Callable[[Study], list[str]]


def shortest_closure(context: SurgeContext, failures: Failures) -> tuple[float, Study]:
    """It works down from the longest closure, since a short one may pass by a lucky timing of the waves."""

    def trial(time: float) -> Study:
        return study(context, build(context, ((0.0, 1.0), (time, 0.0))), _TRIALS)

    crossing = sum(pipe.travel_time for pipe in build(context, ((0.0, 1.0), (0.0, 0.0))).system.pipes)
    item = context.surge.item
    if context.duration <= 6 * crossing:
        hint = f"Each trial needs {context.seconds(4 * crossing)}, one period of the waves, after the valve shuts."
        raise item["duration"].error("`duration` is too short to search for the closure time", hint)
    safe = _round_down(context.duration - 4 * crossing)
    if failed := failures(best := trial(safe)):
        raise NoSolutionError(
            f"even a closure in {context.seconds(safe)} does not meet: {either(failed, 'and')}",
            item["time"].place,
            "That is the longest closure that `duration` leaves room for. Lengthen it, or protect the line.",
        )
    unsafe = None
    while safe and (unsafe is None or safe - unsafe > _WITHIN * safe):
        time = _round_down(safe / 2 if unsafe is None else (safe + unsafe) / 2)
        time = 0.0 if unsafe is None and time < crossing / 10 else time
        if unsafe is not None and (time <= unsafe or safe < crossing / 100):
            break
        if failures(found := trial(time)):
            unsafe = time
        else:
            safe, best = time, found
    return safe, best


def _round_down(time: float) -> float:
    """To three figures, so that the time on the sheet is the one simulated."""
    places = 2 - math.floor(math.log10(time))
    return round(math.floor(time * 10.0**places) / 10.0**places, places)
