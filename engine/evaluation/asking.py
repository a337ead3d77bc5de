"""Puts a caller's question to the array engine, and any one point of it to the traced one."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..calculation.calculation import Calculation
from ..calculation.reading import read_problem
from ..cases.parts import read_pins
from ..documents import from_python, validate
from ..errors import InputError, PipeproofError
from ..knowledge import Knowledge
from .arguments import read_points
from .evaluating import find
from .evaluation import Evaluation


def ask(knowledge: Knowledge, name: str, use: str | Mapping[str, Any] | None, inputs: Mapping[str, Any]) -> Evaluation:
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

    def traced(point: int) -> Calculation:
        case = {"title": quantity.name, **heading.data, "given": points.typed(point), "find": [quantity.id]}
        return Calculation(read_problem(from_python(case, "case"), knowledge))

    def solves(point: int) -> bool:
        with suppress(PipeproofError):
            return bool(traced(point))
        return False

    return Evaluation(find(quantity, points, pins, solves), lambda index: traced(points.flat(index)))
