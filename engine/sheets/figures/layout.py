"""Places the nodes of a network that has no coordinates, so that distances on paper follow those along the links."""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix, csr_matrix, diags
from scipy.sparse.csgraph import connected_components, shortest_path
from scipy.sparse.linalg import splu

from ...record.figures import NetworkMap

Floats = NDArray[np.float64]
_PIVOTS = 40
_MOST_REFINED, _ROUNDS = 500, 150


def positions(figure: NetworkMap) -> Floats:
    """A row of x and y for each node, with y upwards."""
    count = max(len(figure.x), max(figure.starts + figure.ends, default=0) + 1, figure.governing + 1)
    count = max([count, *(node + 1 for node in figure.reservoirs + figure.tanks)])
    joins = coo_matrix((np.ones(len(figure.starts)), (figure.starts, figure.ends)), (count, count))
    graph = csr_matrix((joins + joins.T) > 0, dtype=float)
    return _between_known(graph, np.array([figure.x, figure.y], float).T) if figure.x else _laid_out(graph)


def _between_known(graph: csr_matrix, points: Floats) -> Floats:
    """Each missing node at the mean of its neighbours. A slight pull to the middle holds those that have none."""
    missing = np.isnan(points).any(axis=1)
    if missing.any():
        middle, rows = points[~missing].mean(axis=0), graph[missing]
        matrix = diags(np.asarray(rows.sum(axis=1)).ravel() + 1e-9) - rows[:, missing]
        points[missing] = middle + splu(matrix.tocsc()).solve(rows[:, ~missing] @ (points[~missing] - middle))
    return points


def _laid_out(graph: csr_matrix) -> Floats:
    """Separate parts are put in rows."""
    _, labels = connected_components(graph, directed=False)
    order = np.argsort(labels, kind="stable")
    parts = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
    drawn = [_part(graph[part][:, part]) for part in parts]
    sizes = [np.ptp(points, axis=0) + 1 for points in drawn]
    widest = 1.3 * np.sqrt(sum(width * height for width, height in sizes))
    found, (left, top, deepest) = np.zeros((len(labels), 2)), (0.0, 0.0, 0.0)
    for part, points, (width, height) in zip(parts, drawn, sizes, strict=True):
        if left > widest:
            left, top, deepest = 0.0, top - deepest, 0.0
        found[part] = points - points.min(axis=0) + (left, top - height)
        left, deepest = left + width, max(deepest, height)
    return found


def _part(graph: csr_matrix) -> Floats:
    """Scaling on the distances to a few far-apart nodes, then, for a small part, stress majorisation."""
    count = graph.shape[0]
    if count < 3:
        return np.array([[0.0, 0.0], [1.0, 0.0]][:count])
    rows, nearest = [], np.full(count, np.inf)
    for _ in range(min(_PIVOTS, count)):
        rows.append(shortest_path(graph, unweighted=True, indices=int(nearest.argmax())))
        nearest = np.minimum(nearest, rows[-1])
    squares = np.array(rows).T ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    points: Floats = centred @ np.linalg.eigh(centred.T @ centred)[1][:, [-1, -2]]
    points *= np.max(rows) / np.ptp(points[:, 0])
    if count <= _MOST_REFINED:
        points = _relaxed(points, shortest_path(graph, unweighted=True))
    # The first node, which is usually a source, goes to the upper left.
    turned: Floats = points * np.where((points[0] - points.mean(axis=0)) * (1, -1) > 0, -1, 1)
    return turned


def _relaxed(points: Floats, distances: Floats) -> Floats:
    # Twin nodes start on one spot, and must be nudged apart.
    turns = np.arange(len(points)) * 2.4
    points = points + 0.1 * np.column_stack([np.cos(turns), np.sin(turns)])
    np.fill_diagonal(distances, np.inf)
    weights = distances**-2
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1)
    for _ in range(_ROUNDS):
        apart = np.hypot(*(column[:, None] - column for column in points.T))
        pulls = 1 / (distances * np.maximum(apart, 1e-9))
        points = inverse @ (pulls.sum(axis=1, keepdims=True) * points - pulls @ points)
    return np.asarray(points, np.float64)
