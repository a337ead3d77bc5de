"""Sorts the pipes and fittings of a case into batches."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...cases.case import Element
from ...elements.scopes import changes_bore
from ...inference.facts import Fact, Pin
from ...inference.scope import Scope
from ...knowledge.quantities import Value
from ..batches import Batch
from ..network import Floats
from .layout import Link

Values = dict[str, Value]
_LOSSES = {"pipe": "head_loss", "fitting": "local_loss"}


def batches_of(links: Sequence[Link], fluid: Batch) -> list[Batch]:
    bodies: dict[Hashable, list[tuple[int, Element, Values]]] = defaultdict(list)
    fittings: dict[Hashable, list[tuple[int, Element, Values]]] = defaultdict(list)
    own: dict[int, Values] = {}
    for position, link in enumerate(links):
        if link.kind == "pump":
            continue
        own[position] = _values(link.body)
        # The solver asks for the laws of control valves apart from the rest.
        key = link.kind, bool(link.control), _likeness(link.body, own[position])
        bodies[key].append((position, link.body, own[position]))
        for fitting in link.fittings:
            values = _fitting_values(link, fitting, fluid)
            fittings[key, _likeness(fitting, values)].append((position, fitting, values))
    batches = [_batch(links[rows[0][0]].kind, rows, fluid) for rows in bodies.values()]
    for rows in fittings.values():
        hosts = _batch("pipe", [(position, links[position].body, own[position]) for position, _, _ in rows], fluid)
        batch = _batch("fitting", rows, fluid if "diameter" in rows[0][2] else hosts)
        slots, titles = [each.number for _, each, _ in rows], [each.title for _, each, _ in rows]
        batches.append(replace(batch, slots=slots, titles=titles))
    return batches


def _values(element: Element) -> Values:
    return {name: fact.value for name, fact in element.givens.facts.items()}


def _fitting_values(link: Link, fitting: Element, fluid: Batch) -> Values:
    """A change of bore takes its pipe's for the side whose velocity K multiplies."""
    assert fitting.listing
    values = {"fitting": fitting.listing.entry.id, **_values(fitting)}
    side = f"{fitting.listing.velocity}_diameter"
    own_bore = values.get("diameter") or values.get(side)
    if not own_bore and not changes_bore(fitting):
        return values
    pipe = Scope(fluid.knowledge, link.id, link.givens.facts, link.givens.listings)
    if changes_bore(fitting) and isinstance(bore := pipe.resolve("diameter"), Fact):
        values.setdefault(side, own_bore or bore.value)
    if own_bore:
        # With a bore of its own, a fitting shares only the wall of its pipe.
        values["diameter"] = own_bore
        if isinstance(wall := pipe.resolve("roughness"), Fact):
            values["roughness"] = wall.value
    return values


def _likeness(element: Element, values: Values) -> Hashable:
    shape = frozenset((name, value if isinstance(value, str) else None) for name, value in values.items())
    listings = [*element.givens.listings, *filter(None, [element.listing])]
    pins = frozenset((quantity, pin.method, pin.override) for quantity, pin in element.pins.items())
    return shape, tuple((each.entry, each.name, each.velocity, bool(each.methods)) for each in listings), pins


def _batch(kind: str, rows: Sequence[tuple[int, Element, Values]], parent: Batch) -> Batch:
    _, first, sample = rows[0]
    columns: dict[str, Floats | str] = {
        name: value if isinstance(value, str) else np.array([values[name] for _, _, values in rows], float)
        for name, value in sample.items()
    }
    members = np.array([position for position, _, _ in rows], np.intp)
    listings = [*first.givens.listings, *filter(None, [first.listing])]
    # The members' pins stand on different lines, so a refusal points at the member instead.
    pins: Mapping[str, Pin] = {quantity: replace(pin, place=None) for quantity, pin in first.pins.items()}
    givens = [element.givens for _, element, _ in rows]
    return Batch(parent.knowledge, kind, members, columns, listings, pins, parent, givens, loss=_LOSSES.get(kind, ""))
