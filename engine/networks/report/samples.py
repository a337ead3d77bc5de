"""Picks one link from each set of links that are alike, so that a network is examined as a line is."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...explain.parts import Part
from ..network import Indices
from .listing import greatest_first
from .survey import SolvedBatch, Survey


def link_samples(survey: Survey) -> Iterator[Part]:
    """The parts of the link that loses most in each set, with the greatest loss first."""
    sets = _sets(survey)
    order = greatest_first(np.abs(survey.fall))
    members: dict[int, list[int]] = {}
    for link in order[(survey.flow[order] != 0) & (sets[order] > 0)].tolist():
        members.setdefault(sets.item(link), []).append(link)
    for links in members.values():
        ids = [survey.links.ids[link] for link in links]
        for _, _, part in survey.model.link_parts(links[0], survey.flow[links[0]], lenient=True):
            yield replace(part, links=ids)


def _sets(survey: Survey) -> Indices:
    """A number for each link. Links share one if they are in the same batches, and fare the same in each."""
    sets = np.zeros(len(survey.flow), np.intp)
    for seen in survey.seen:
        groups = [points for points, _ in seen.loss.groups] if seen.batch.loss else [np.arange(len(seen.flowing))]
        for points in (*groups, *_disagreeing(seen, survey)):
            links = seen.batch.members[points]
            sets[links] = sets.max() + 1 + np.unique(sets[links], return_inverse=True)[1]
    return sets


def _disagreeing(seen: SolvedBatch, survey: Survey) -> Iterator[Indices]:
    """For each typed number, the members in which the other inputs imply another."""
    batch, tolerance = seen.batch, survey.model.fluid_scope.value("input_tolerance") or 0
    for name, stated in batch.values.items() if batch.elements else ():
        if isinstance(stated, np.ndarray):
            rest = replace(batch, values={key: value for key, value in batch.values.items() if key != name})
            other = rest.at(survey.flow[batch.members]).resolve(name)
            apart = np.abs(other.value - stated) > tolerance * np.fmax(np.abs(other.value), np.abs(stated))
            yield np.flatnonzero(other.in_range & apart)
