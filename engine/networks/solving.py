"""Solves the network of a case or of an EPANET file, with laws from the knowledge base. It loads numpy and scipy."""

from ..cases.case import Case, NetworkBody
from .cases.solving import solve_case
from .epanet.solving import solve_epanet
from .solved import Solved

__all__ = ["Solved", "solve_body"]


def solve_body(case: Case, body: NetworkBody) -> Solved:
    return (solve_epanet if body.is_epanet else solve_case)(case, body)
