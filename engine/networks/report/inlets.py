"""Tells a network's valves and fittings the head at their inlets, for the checks on choking."""

import numpy as np

from ...corrections import in_force
from ...explain import Part
from ...inference import solved
from ...inference.arrays import ArrayScope
from ..batches import Batch
from ..network import Floats
from .state import BatchState, NetworkState

# A valve throttles if this share of its fall in head is more than its own K explains.
_THROTTLED = 1e-3


def with_inlets(state: NetworkState, evaluated: BatchState) -> ArrayScope:
    values = _values(state, evaluated)
    return evaluated.scope.changing(values) if values else evaluated.scope


def with_inlet(state: NetworkState, batch: Batch, point: int, part: Part) -> Part:
    values = _values(state, next(each for each in state.evaluated if each.batch is batch))
    facts = {name: solved(name, column.item(point)) for name, column in values.items()}
    return part.knowing(facts) if facts else part


def _values(state: NetworkState, evaluated: BatchState) -> dict[str, Floats]:
    """A fitting may be at either end of its link, and is taken at the one with more pressure.

    A valve gets the whole fall across it as its loss, if it throttles. Otherwise its fitting is checked.
    """
    batch = evaluated.batch
    if batch.kind not in ("fitting", "valve") or not in_force("choking"):
        return {}
    links, fall = batch.members, np.maximum(state.head_loss[batch.members], 0)
    if batch.kind == "valve":
        by_fittings = np.nan_to_num(state.losses("fitting")[links])
        loss = np.where(fall - by_fittings > _THROTTLED * fall, fall, 0.0)
    else:
        loss = np.nan_to_num(evaluated.loss.value)
    ends = state.links.start[links], state.links.end[links]
    upstream, downstream = np.where(state.flow[links] < 0, ends[::-1], ends)
    above = np.nan_to_num(state.head - state.nodes.elevation)
    found = {"inlet_head": np.maximum(above[upstream], above[downstream] + loss)}
    return found | {"local_loss": loss} if batch.kind == "valve" else found
