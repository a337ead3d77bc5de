"""Sorts the pipes and fittings of a case into batches."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from ...cases import Case
from ...elements import Element, Stream, Trial, fitting_scope, pipe_scope
from ...inference import Scope, given
from ...knowledge import Value
from ..batches import Batch
from ..network import Floats
from .links import Link

Values = dict[str, Value]


def batches_of(case: Case, links: Sequence[Link], fluid: Batch, scope: Scope) -> list[Batch]:
    trial, stream = Trial(case), Stream(scope, given("flow", np.nan))  # no flow is known yet
    bodies: dict[Hashable, list[tuple[int, Element, Values]]] = defaultdict(list)
    fittings: dict[Hashable, list[tuple[int, Element, Values]]] = defaultdict(list)
    own: dict[int, Values] = {}
    for position, link in enumerate(links):
        if link.kind == "pump":
            continue
        pipe = pipe_scope(trial, link.body, stream)
        own[position] = _values(pipe)
        # The solver asks for the laws of control valves apart from the rest.
        key = link.kind, bool(link.control), _likeness(link.body, own[position])
        bodies[key].append((position, link.body, own[position]))
        for fitting in link.fittings:
            # A change of bore has its pipe on the side whose velocity K multiplies.
            before, after = (pipe, None) if fitting.listing and fitting.listing.velocity == "upstream" else (None, pipe)
            values = _values(fitting_scope(trial, fitting, stream, before, after, pipe))
            fittings[key, _likeness(fitting, values)].append((position, fitting, values))
    batches = [_batch(links[rows[0][0]].kind, rows, fluid) for rows in bodies.values()]
    for rows in fittings.values():
        hosts = _batch("pipe", [(position, links[position].body, own[position]) for position, _, _ in rows], fluid)
        batches.append(_batch("fitting", rows, fluid if "diameter" in rows[0][2] else hosts))
    return batches


def _values(scope: Scope) -> Values:
    return {name: fact.value for name, fact in scope.facts.items() if name != "flow"}


def _likeness(element: Element, values: Values) -> Hashable:
    shape = frozenset((name, value if isinstance(value, str) else None) for name, value in values.items())
    pins = frozenset((quantity, pin.method, pin.override) for quantity, pin in element.pins.items())
    return shape, tuple((each.entry, each.name, each.velocity, bool(each.methods)) for each in element.listings), pins


def _batch(kind: str, rows: Sequence[tuple[int, Element, Values]], parent: Batch) -> Batch:
    _, first, sample = rows[0]
    columns: dict[str, Floats | str] = {
        name: value if isinstance(value, str) else np.array([values[name] for _, _, values in rows], float)
        for name, value in sample.items()
    }
    members = np.array([position for position, _, _ in rows], np.intp)
    # Where a pin was typed makes no difference to the arrays.
    pins = {quantity: replace(pin, place=None) for quantity, pin in first.pins.items()}
    elements, loss = [element for _, element, _ in rows], "" if kind == "valve" else first.loss
    return Batch(parent.knowledge, kind, members, columns, first.listings, pins, parent, elements, loss)
