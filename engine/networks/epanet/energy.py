"""Reads the pumps' efficiencies from [ENERGY], and gives each running pump its power."""

from collections.abc import Iterator, Mapping

import numpy as np

from ...inference import Scope, given
from ..network import NetworkSolution
from .links import LinkList
from .options import Units
from .sections import Table, keyword
from .series import Curve, Curves

_PER_CENT = 100


def read_efficiencies(table: Table, listed: LinkList, curves: Curves, units: Units) -> dict[int, float | Curve]:
    """By pump: a fraction, or a curve of fractions. A fault here spoils only the power, so it is a warning."""
    shared: dict[int, float | Curve] = {}
    own: dict[int, float | Curve] = {}
    for row, words in table.rows():
        first = keyword(words[0], ("GLOB", "PUMP", "DEMAN"))
        what = keyword(words[-2], ("EFFI", "PRICE", "PATT", "CHARGE")) if len(words) > 2 else ""
        link = listed.index.get(words[1], -1) if first == "PUMP" and what else -1
        if not first or not what or (first == "DEMAN") != (what == "CHARGE"):
            # Some programs write a global pattern with no name.
            if not (first and keyword(words[-1], ("PATT",))):
                table.warn_of_keyword(row)
        elif what != "EFFI":
            table.source.skip("[ENERGY]: prices.", table.line[row])
        elif first == "GLOB" and (value := _fraction(words[-1])):
            shared = dict.fromkeys(listed.pumps, value)
        elif link in listed.pumps and (rows := curves.rows.get(words[-1])) and (np.diff(curves.x[rows]) > 0).all():
            own[link] = Curve(curves.x[rows] * units.flow, curves.y[rows] / _PER_CENT)
        else:
            advice = "Write GLOBAL EFFICIENCY and a percentage, or PUMP, its id, EFFICIENCY and the id of a curve."
            table.warn(row, "cannot be read, so it gives no pump its power.", advice)
            own |= {link: 0.0} if link in listed.pumps else {}
    return shared | own


def _fraction(percentage: str) -> float:
    """Zero for what is no efficiency. Below 1, a fraction was typed for a percentage."""
    try:
        value = float(percentage.replace(",", "."))
    except ValueError:
        return 0.0
    return value / _PER_CENT if 1 < value <= _PER_CENT else 0.0


def pump_scopes(
    efficiencies: Mapping[int, float | Curve], solution: NetworkSolution, fluid: Scope
) -> Iterator[tuple[int, Scope]]:
    """A curve of efficiency is read along straight lines, and is not extended."""
    for link, stated in efficiencies.items():
        flow, head, speed = solution.flow.item(link), -solution.head_loss.item(link), solution.setting.item(link)
        if not (flow > 0 and head > 0):
            continue
        values = {"flow": flow, "pump_head": head}
        if not isinstance(stated, Curve):
            values["efficiency"] = stated
        elif len(stated.x) == 1 or stated.x[0] <= flow / speed <= stated.x[-1]:
            on_curve = float(np.interp(flow / speed, stated.x, stated.y))
            values |= {"epanet_curve_efficiency": on_curve, "epanet_speed": speed}
        facts = {name: given(name, value) for name, value in values.items()} | {"machine": given("machine", "pump")}
        efficiency = values.get("efficiency", Scope(fluid.knowledge, "", facts).value("epanet_efficiency"))
        if efficiency and 0 < efficiency <= 1:
            facts["efficiency"] = given("efficiency", efficiency)
            yield link, Scope(fluid.knowledge, f":pump {link}", facts, parent=fluid)
