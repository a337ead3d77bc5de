"""The record's `links` and `nodes`, kept as columns until they are read."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...inference import ancestry
from ..network import Floats, Indices, LinkKind, NodeKind, Status
from .checks import Checked
from .state import NetworkState
from .validity import Validity

_STATUSES = {
    Status.OPEN: "open",
    Status.ACTIVE: "active",
    Status.CLOSED: "closed",
    Status.CHECKED: "shut",
    Status.STALLED: "stalled",
    Status.TANK_LIMIT: "tank-limit",
}
_CONTROLS = (LinkKind.PRV, LinkKind.PSV, LinkKind.FCV, LinkKind.PBV)


class Rows(Mapping[str, Mapping[str, Any]]):
    """NaN and empty text are left out of a row, except under the keys in `always`, where they are None."""

    def __init__(self, ids: Sequence[str], columns: Mapping[str, NDArray[Any]], always: Sequence[str]) -> None:
        self.ids, self.columns, self._always = ids, columns, always

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {id: position for position, id in enumerate(self.ids)}

    def cell(self, key: str, position: int) -> Any:
        value = self.columns[key].item(position)
        return value if value == value and value != "" else None

    def __getitem__(self, id: str) -> Mapping[str, Any]:
        position = self._positions[id]
        cells = ((key, self.cell(key, position)) for key in self.columns)
        return {key: value for key, value in cells if value is not None or key in self._always}

    def __iter__(self) -> Iterator[str]:
        return iter(self.ids)

    def __len__(self) -> int:
        return len(self.ids)


def link_rows(state: NetworkState, validity: Validity, checked: Checked) -> Rows:
    links, flow, size = state.links, state.flow, len(state.flow)
    kinds, nodes = np.array(state.model.kinds, object), np.array(state.nodes.ids, object)
    is_pump, flowing = kinds == "pump", flow != 0
    status = state.solved.solution.status
    status = np.where((status == Status.ACTIVE) & ~np.isin(links.kind, _CONTROLS), Status.OPEN, status)
    breaches = [(f"{name}: {needs}", at) for (name, needs, _), where in validity.breaches.items() for at in where]
    columns = {
        "kind": kinds,
        "from": nodes[links.start],
        "to": nodes[links.end],
        "status": np.array([_STATUSES[each] for each in Status], object)[status],
        "flow": flow,
        "velocity": np.where(flowing | is_pump, state.velocity, 0.0),
        "head_loss": state.head_loss,
        "length": links.length,
        "diameter": links.diameter,
        "reynolds": np.where(flowing | is_pump, state.reynolds, 0.0),
        "friction_factor": state.of_links("friction_factor", if_used=True),
        "method": _methods(state),
        "local_loss": np.where(kinds == "pipe", state.losses("fitting"), np.nan),
        "head": np.where(is_pump, np.where(flowing, -state.fall, 0.0), np.nan),
        "power": _of_pumps(state, "shaft_power"),
        "efficiency": _of_pumps(state, "efficiency"),
        "npsh_available": _of_pumps(state, "npsh_available"),
        "out_of_range": _remarks(breaches, size),
        "head_at_stake": validity.stake,
        "checks_not_met": _remarks(checked.links, size),
    }
    return Rows(links.ids, columns, ("flow", "velocity", "head_loss"))


def node_rows(state: NetworkState, checked: Checked) -> Rows:
    solution = state.solved.solution
    columns = {
        "kind": np.array([kind.name.lower() for kind in NodeKind], object)[state.nodes.kind],
        "elevation": state.nodes.elevation,
        "demand": np.where(state.junctions, solution.demand, state.received) + 0.0,
        "emitter_flow": np.where(solution.emitted != 0, solution.emitted, np.nan),
        "leak_flow": np.where(solution.leaked != 0, solution.leaked, np.nan),
        "head": state.head,
        "pressure": state.pressure,
        "checks_not_met": _remarks(checked.nodes, len(state.head)),
    }
    return Rows(state.nodes.ids, columns, ("head", "pressure"))


def _of_pumps(state: NetworkState, quantity: str) -> Floats:
    found = np.full(len(state.flow), np.nan)
    found[list(state.pump_scopes)] = np.array([scope.value(quantity) for scope in state.pump_scopes.values()], float)
    return found


def _methods(state: NetworkState) -> NDArray[np.object_]:
    """The id of each pipe's law: that of its friction factor, if a method gave one, else that of its loss."""
    found = np.full(len(state.flow), "", object)
    for evaluated in (evaluated for evaluated in state.losing if evaluated.batch.kind == "pipe"):
        for points, answer in evaluated.loss.groups:
            used = {fact.quantity: fact.attempt.method.id for fact in ancestry(answer) if fact.attempt}
            links = evaluated.batch.members[points[evaluated.flowing[points]]]
            found[links] = next(filter(None, map(used.get, state.laws)), "")
    return found


def _remarks(said: Iterable[tuple[str, Indices]], size: int) -> NDArray[np.object_]:
    places: dict[str, list[Indices]] = {}
    for text, where in said:
        places.setdefault(text, []).append(where)
    found = np.full(size, "", object)
    for text, wheres in places.items():
        at = np.unique(np.concatenate(wheres))
        found[at] = [f"{before}; {text}" if before else text for before in found[at]]
    return found
