"""The sparse system of one iteration. Its pattern is ordered once, and only its numbers are factorised again."""

from typing import Any

import numpy as np
import qdldl
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import LinearOperator, gmres

from ..network import Flags, Floats, Links
from .topology import Layout

# Keeps a pivot from cancelling to nothing where conductances differ by many orders. It acts on corrections only.
_STIFFENING = 1 + 4e-15


class HeadSystem:
    """Every node has a row. That of a node whose head is known says only that its correction is nothing."""

    def __init__(self, links: Links, sources: Flags) -> None:
        count = len(sources)
        self.start, self.end, self.sources = links.start, links.end, sources
        self.inner = np.flatnonzero(~(sources[links.start] | sources[links.end]))
        low, high = np.minimum(links.start, links.end)[self.inner], np.maximum(links.start, links.end)[self.inner]
        keys = np.concatenate([high.astype(np.int64) * count + low, np.arange(count, dtype=np.int64) * (count + 1)])
        cells, place = np.unique(keys, return_inverse=True)
        self.across, self.diagonal = place[: len(low)], place[len(low) :]
        columns = np.concatenate([[0], self.diagonal + 1])
        self.matrix = csc_matrix((np.zeros(len(cells)), cells % count, columns), shape=(count, count))
        self.factors: Any = None

    def arrange(self, layout: Layout) -> None:
        self.layout = layout
        self.free = ~self.sources
        self.free[layout.held] = self.free[layout.pins] = False
        self.coupling = -1.0 * (self.free[self.start] & self.free[self.end])[self.inner]

    def inflow(self, flow: Floats, at: Any = slice(None)) -> Floats:
        """The net flow into each node through these links."""
        count = len(self.sources)
        return np.subtract(
            np.bincount(self.end[at], flow, count), np.bincount(self.start[at], flow, count), dtype=float
        )

    def solve(self, conductance: Floats, grounding: Floats, surplus: Floats, exact: bool) -> tuple[Floats, Floats]:
        """The corrections to the heads, and to the flows of the valves that hold a head, that remove a surplus."""
        count = len(surplus)
        total = np.bincount(self.start, conductance, count) + np.bincount(self.end, conductance, count) + grounding
        self.matrix.data[:] = np.bincount(self.across, conductance[self.inner] * self.coupling, self.matrix.nnz)
        self.matrix.data[self.diagonal] = np.where(self.free, total * _STIFFENING + 1e-300, 1.0)
        if self.factors is None:
            self.factors = qdldl.Solver(self.matrix, upper=True)
        else:
            self.factors.update(self.matrix, upper=True)
        rise = self._rise(surplus)
        if not (exact and self.layout.valves.size):
            return rise, np.zeros(len(self.layout.valves))
        passed = self._through_valves(conductance, surplus, rise)
        return rise + self._rise(self.inflow(passed, self.layout.valves)), passed

    def _rise(self, surplus: Floats) -> Floats:
        rise: Floats = self.factors.solve(np.where(self.free, surplus, 0.0))
        return rise

    def _through_valves(self, conductance: Floats, surplus: Floats, rise: Floats) -> Floats:
        """Each valve passes what balances its held node. That would spoil the symmetry, so it is solved apart."""
        valves, held = self.layout.valves, self.layout.held
        sign = np.where(self.end[valves] == held, 1.0, -1.0)
        is_held = np.zeros(len(surplus), np.bool_)
        is_held[held] = True
        beside = np.flatnonzero(is_held[self.start] | is_held[self.end])

        def left_over(surplus: Floats, rise: Floats) -> Floats:
            moved = conductance[beside] * (rise[self.start[beside]] - rise[self.end[beside]])
            return sign * (surplus[held] + self.inflow(moved, beside)[held])

        def effect(passed: Floats) -> Floats:
            added = self.inflow(passed, valves)
            return left_over(added, self._rise(added))

        operator = LinearOperator((len(held), len(held)), effect, dtype=float)
        wanted = -left_over(surplus, rise)
        passed: Floats = gmres(operator, wanted, rtol=1e-11, atol=1e-18, restart=min(len(held), 60), maxiter=2)[0]
        return passed
