"""Gives every row of a line list its results, or its own message."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Protocol, TypeVar

import numpy as np

from ..calculation.recording import record_case
from ..calculation.subjects import solve
from ..documents import from_python
from ..errors import PipeproofError
from ..explain.assumptions import assumptions
from ..explain.solution import Solution
from ..explain.steps import Trace
from ..inference.givens import Givens, Typed
from ..inference.wording import Wording
from ..record import Record
from .arrays import ArrayRun
from .headers import NAME
from .inputs import Inputs, read_column, read_listings
from .results import BETWEEN, NUMBERS, OF_PIPE, Results, failure
from .rows import PIPE, RowReader

T = TypeVar("T")


class Progress(Protocol):
    def __call__(self, work: Sequence[T], doing: str, /) -> Iterable[T]: ...


def quietly(work: Sequence[T], doing: str, /) -> Iterable[T]:
    return work


def compute(reader: RowReader, progress: Progress = quietly) -> Results:
    table = reader.table
    inputs, results = Inputs(len(table.lines)), Results.empty(len(table.lines))
    for read in progress(table.inputs, "Reading columns"):
        read_column(reader, read, inputs)
    read_listings(reader, inputs)
    inputs.problems.update({row: [f": {fault}."] for row, fault in table.faults.items()})
    filled = np.zeros(inputs.size, bool)
    for column in (
        *(texts.codes for texts in inputs.texts.values()),
        *(~np.isnan(values) for values in inputs.values.values()),
    ):
        filled |= column > 0
    filled[np.concatenate([np.array(list(inputs.problems), np.intp), *(uses.rows for uses in inputs.uses)])] = True
    results.set(np.flatnonzero(~filled), verdict="skipped", message="The row has no inputs.")
    for row in reader.totals():
        filled[row] = False
        inputs.problems.pop(row, None)
        results.set(row, verdict="skipped", message="The row is a total.")
    inputs.uses = [uses.within(filled) for uses in inputs.uses]
    filled[[*inputs.problems, *inputs.traced]] = False

    run = ArrayRun(reader, inputs, results)
    for rows in progress(run.groups(np.flatnonzero(filled)), "Computing pipes"):
        run.pipes(rows)
    for uses in progress(inputs.uses, "Computing fittings"):
        run.fittings(uses)
    run.totals()
    _trace(reader, inputs, results, progress)

    bad = np.array(list(inputs.problems), np.intp)
    results.set(bad, **dict.fromkeys(NUMBERS, np.nan), method="", verdict="error", warnings="")
    for row, problems in inputs.problems.items():
        results.set(row, message=BETWEEN.join(f"line {table.lines[row]}{problem}" for problem in problems))
    results.assumptions.update(dict.fromkeys(_of_units(reader)))
    results.assumptions.pop("", None)
    return results


def _trace(reader: RowReader, inputs: Inputs, results: Results, progress: Progress) -> None:
    """The rows that the arrays left, one by one. Rows that are alike are done once."""
    columns = [reader.table.columns[read.index] for read in reader.table.inputs if read.key != NAME]
    done: dict[Hashable, PipeproofError | dict[str, object] | None] = {}
    results.status = 2 if inputs.problems else 0
    for row in progress(sorted(set(inputs.traced).difference(inputs.problems)), "Solving other rows"):
        if (key := inputs.traced[row]) is not None and key not in done:
            done[key] = _pipe_error(reader, row)
        if not (outcome := done.get(key) or done.get(cells := tuple(column[row] for column in columns))):
            outcome = done[cells] = _outcome(reader, row, results)
        if isinstance(outcome, PipeproofError):
            inputs.problems[row].append(reader.problem(outcome))
            results.status = max(results.status, outcome.exit_status)
        else:
            results.set(row, **outcome)


def _pipe_error(reader: RowReader, row: int) -> PipeproofError | None:
    try:
        solve(reader.case(row, with_fittings=False))
    except PipeproofError as error:
        return error.with_traceback(None)
    return None


def _outcome(reader: RowReader, row: int, results: Results) -> PipeproofError | dict[str, object]:
    try:
        record = record_case(reader.case(row))
    except PipeproofError as error:
        return error.with_traceback(None)
    results.assumptions.update(dict.fromkeys(assumption.text for assumption in record.assumptions))
    return cells_of(record)


def cells_of(record: Record) -> dict[str, object]:
    pipe = record.links[PIPE]
    methods = {step.quantity: step.method for step in record.steps if step.part == PIPE}
    return {
        **{name: pipe.get(NUMBERS[name], np.nan) for name in OF_PIPE},
        "fittings_loss": sum(float(link["head_loss"]) for id, link in record.links.items() if id != PIPE),
        **{name: record.results.get(name, np.nan) for name in ("head_loss", "pressure_drop")},
        "method": ("friction_factor" in pipe and methods.get("friction_factor")) or methods.get("head_loss", ""),
        "verdict": record.verdict,
        "warnings": BETWEEN.join(record.warnings),
        "message": BETWEEN.join({failure(check): None for check in record.checks if check.verdict == "fail"}),
    }


def _of_units(reader: RowReader) -> list[str]:
    """What a sheet says of the units that were used, such as which gallon."""
    knowledge, item = reader.words.knowledge, from_python("", "")
    typed = [
        Typed("", f"1 {unit}", knowledge.quantity(read.key), None, item)
        for read, column in reader.numeric.items()
        for unit in sorted(column.units_seen)
    ]
    solution = Solution((), (), {}, (("", Givens(typed)),))
    return [assumption.text for assumption in assumptions(solution, Trace((), Wording(knowledge)))]
