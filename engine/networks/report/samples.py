"""Picks one link from each set of links that are alike, so that a network is examined as a line is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...explain import Part
from ...inference.arrays import differ
from ..network import Indices
from .state import BatchState, NetworkState, greatest_first


def link_samples(state: NetworkState) -> Iterator[Part]:
    """The parts of the link that loses most in each set, with the greatest loss first."""
    sets = _sets(state)
    order = greatest_first(np.abs(state.fall))
    members: dict[int, list[int]] = {}
    for link in order[(state.flow[order] != 0) & (sets[order] > 0)].tolist():
        members.setdefault(sets.item(link), []).append(link)
    for links in members.values():
        ids = [state.links.ids[link] for link in links]
        for _, _, part in state.model.link_parts(links[0], state.flow[links[0]], lenient=True):
            yield replace(part, links=ids)


def _sets(state: NetworkState) -> Indices:
    """A number for each link. Links share one if they are in the same batches, and fare the same in each."""
    sets = np.zeros(len(state.flow), np.intp)
    for each in state.evaluated:
        groups = [points for points, _ in each.loss.groups] if each.batch.loss else [np.arange(len(each.flowing))]
        for points in (*groups, *_disagreeing(each, state)):
            links = each.batch.members[points]
            sets[links] = sets.max() + 1 + np.unique(sets[links], return_inverse=True)[1]
    return sets


def _disagreeing(evaluated: BatchState, state: NetworkState) -> Iterator[Indices]:
    """For each typed number, the members in which the other inputs imply another."""
    batch, tolerance = evaluated.batch, state.model.fluid_scope.value("input_tolerance") or 0
    for name, stated in batch.values.items() if batch.elements else ():
        if isinstance(stated, np.ndarray):
            rest = replace(batch, values={key: value for key, value in batch.values.items() if key != name})
            other = rest.at(state.flow[batch.members]).resolve(name)
            yield np.flatnonzero(other.in_range & differ(stated, other.value, tolerance))
