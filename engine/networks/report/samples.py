"""Picks one link from each set of links that are alike, so that a network is examined as a line is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...explain import Part
from ...explain.input_rules import rule_for
from ...inference import Scope, known
from ...inference.arrays import differ
from ...knowledge.input_rules import input_rules
from ..network import Flags, Indices
from .inlets import with_inlet
from .state import BatchState, NetworkState, greatest_first


def link_samples(state: NetworkState) -> Iterator[Part]:
    """The parts of the link that loses most in each set, with the greatest loss first.

    A trickle is passed over, unless its inputs contradict each other.
    """
    sets, disagreeing = _sets(state)
    wanted = (state.flow != 0) & (sets > 0) & (disagreeing | ~state.trickling)
    order = greatest_first(np.abs(state.fall))
    members: dict[int, list[int]] = {}
    for link in order[wanted[order]].tolist():
        members.setdefault(sets.item(link), []).append(link)
    for links in members.values():
        ids = [state.links.ids[link] for link in links]
        for batch, point, part in state.model.link_parts(links[0], state.flow[links[0]], lenient=True):
            yield replace(with_inlet(state, batch, point, part), links=ids)


def _sets(state: NetworkState) -> tuple[Indices, Flags]:
    """A number for each link, and whether its inputs contradict each other.

    Links share a number if they are in the same batches, and fare the same in each.
    """
    sets, disagreeing = np.zeros(len(state.flow), np.intp), np.zeros(len(state.flow), np.bool_)
    for each in state.evaluated:
        groups = [points for points, _ in each.loss.groups] if each.batch.loss else [np.arange(len(each.flowing))]
        for name, points in (apart := dict(_disagreeing(each, state))).items():
            disagreeing[each.batch.members[points]] |= not each.batch.knowledge.quantity(name).overridable
        for points in (*groups, *apart.values(), *_by_input_rules(each, state)):
            links = each.batch.members[points]
            sets[links] = sets.max() + 1 + np.unique(sets[links], return_inverse=True)[1]
    return sets, disagreeing


def _disagreeing(evaluated: BatchState, state: NetworkState) -> Iterator[tuple[str, Indices]]:
    """For each typed number, the members in which the other inputs imply another."""
    batch, tolerance = evaluated.batch, state.model.fluid_scope.value("input_tolerance") or 0
    for name, stated in batch.values.items() if batch.elements else ():
        if isinstance(stated, np.ndarray):
            rest = replace(batch, values={key: value for key, value in batch.values.items() if key != name})
            other = rest.at(state.flow[batch.members]).resolve(name)
            yield name, np.flatnonzero(other.in_range & differ(stated, other.value, tolerance))


def _by_input_rules(evaluated: BatchState, state: NetworkState) -> Iterator[Indices]:
    """The members whose typed numbers the input rules judge alike."""
    batch = evaluated.batch
    names = [name for name, value in batch.values.items() if isinstance(value, np.ndarray)] if batch.elements else []

    def judge(scope: Scope) -> None:
        for name in (name for name in names if input_rules(scope.knowledge, "given", name)):
            usual = next(iter(known(scope.without(name), name)), None)
            rule_for("given", scope.facts[name], Part(scope, batch.kind, "", ""), usual)

    for group, _ in batch.at(state.flow[batch.members]).ask(judge, remember=False) if names else ():
        yield from () if group.points is None else [group.points]
