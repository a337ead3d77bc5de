"""Puts a caller's question to the array engine, and any one point of it to the traced one."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ..calculation.recording import record_case
from ..cases import Case
from ..cases.parts import read_pins
from ..cases.reader import read_case_with
from ..documents import from_python, validate
from ..errors import InputError, PipeproofError
from ..knowledge import Knowledge
from ..record import Record
from .arguments import read_points
from .evaluating import find
from .evaluation import Evaluation

if TYPE_CHECKING:
    from ..api import Calculation


def ask(
    knowledge: Knowledge,
    name: str,
    use: str | Mapping[str, Any] | None,
    inputs: Mapping[str, Any],
    wrap: Callable[[Record, Case], "Calculation"],
) -> Evaluation:
    quantity = knowledge.quantity(knowledge.identify("quantities", name))
    if isinstance(use, str):
        gives = quantity.id
        with suppress(InputError):
            gives = knowledge.gives[knowledge.identify("methods", use)]
        use = {gives: use}
    heading = from_python({"use": use or {}}, "argument")
    if use:
        validate(heading["use"], "case", "use")
    pins, points = read_pins(knowledge, heading), read_points(knowledge, inputs)

    def traced(point: int) -> "Calculation":
        case = {"title": quantity.name, **heading.data, "given": points.typed(point), "find": [quantity.id]}
        read = read_case_with(from_python(case, "case"), knowledge)
        return wrap(record_case(read), read)

    def solves(point: int) -> bool:
        with suppress(PipeproofError):
            return bool(traced(point))
        return False

    return Evaluation(find(quantity, points, pins, solves), lambda index: traced(points.flat(index)))
