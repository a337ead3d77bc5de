"""Solves a network by the global gradient method, and looks for a second answer where a curve allows one."""

import numpy as np

from ...errors import NoSolutionError
from ..network import Floats, Network, NetworkSolution
from .newton import Run
from .opening import OpeningRun

# Two answers differ if a flow differs by this share of the largest.
_DISTINCT = 1e-3


def solve_network(network: Network) -> NetworkSolution:
    """Where a curve allows several answers, this is the one with the greatest flow along it.

    Raises InputError for a part with no source, and NoSolutionError where there is no answer to give.
    """
    with np.errstate(all="ignore"):
        return (OpeningRun(network, network.opening) if network.opening else Run(network)).solve()


def other_flows(network: Network, solution: NetworkSolution) -> dict[int, float]:
    """The flows of the links with a dip that differ in the answer with the least flow along them."""
    if not network.dips:
        return {}
    try:
        with np.errstate(all="ignore"):
            other: Floats = Run(network, greatest=False).solve().flow
    except NoSolutionError:
        return {}
    differs = np.abs(other - solution.flow) > _DISTINCT * np.abs(solution.flow).max() + 1e-9
    return {dip.link: float(other[dip.link]) for dip in network.dips if differs[dip.link]}
