"""Each geometric K that `fluids` also has, against it across its range. An entry's notes explain any margin."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import product
from types import SimpleNamespace

import pytest
import yaml
from fluids import fittings as ff
from fluids import flow_meter, friction

from support import ROOT, try_fitting

BORE = 0.1  # of the pipe whose velocity K multiplies
NAMES = {
    "D": "diameter",
    "angle": "angle",
    "r": "radius_ratio",
    "Re": "reynolds",
    "f": "friction_factor",
    "eD": "relative_roughness",
    "l": "fitting_length",
    "t": "wall_thickness",
    "reach": "projection",
    "D1": "upstream_diameter",
    "D2": "downstream_diameter",
    "d": "orifice_diameter",
    "Cd": "discharge_coefficient",
    "q": "branch_flow_ratio",
    "b": "branch_diameter_ratio",
    "coil": "coil_diameter",
    "core": "coil_inner_diameter",
    "pitch": "coil_pitch",
    "turns": "coil_turns",
}


@dataclass(frozen=True)
class Comparison:
    oracle: Callable
    grid: dict
    relative: float
    absolute: float

    def points(self):
        grid = {"D": [BORE], "Re": [1e5], **self.grid}
        return [SimpleNamespace(**dict(zip(grid, values, strict=True))) for values in product(*grid.values())]


def against(oracle, relative=1e-9, absolute=1e-12, **grid):
    """Angles are in degrees, and all else in SI."""
    return Comparison(oracle, grid, relative, absolute)


def span(low, high, count=9):
    return [low + (high - low) * step / (count - 1) for step in range(count)]


def rounded_entrance(method, p):
    return ff.entrance_rounded(p.D, p.r * p.D, method=method)


def reentrant(method, p):
    return ff.entrance_distance(p.D, p.t, getattr(p, "reach", None), method=method)


def cone_down(method, p):
    # fluids takes Hooper's Re in the upstream pipe.
    return ff.contraction_conical(p.D1, p.D2, p.f, angle=p.angle, Re=p.Re * p.D2 / p.D1, method=method)


def step_down(method, p):
    return ff.contraction_sharp(p.D1, p.D2, p.f, Re=p.Re * p.D2 / p.D1, method=method)


def cone_up(method, p):
    return ff.diffuser_conical(p.D1, p.D2, angle=p.angle, fd=p.f, Re=p.Re, method=method)


def step_up(method, p):
    return ff.diffuser_sharp(p.D1, p.D2, p.Re, p.f, method=method)


def without_idelchik_friction(cone, p):
    areas = (min(p.D1, p.D2) / max(p.D1, p.D2)) ** 2
    wall = ff.contraction_conical_friction_Idelchik_obj(min(p.angle, 20), min(max(areas, 0.05), 0.6))
    return cone("Idelchik", p) - float(wall)


def bend(method, p):
    roughness = getattr(p, "eD", 0) * p.D
    fd = getattr(p, "f", None)
    return ff.bend_rounded(p.D, p.angle, fd, None, p.r, p.Re, roughness, 30 * p.D, method)


def mitre(method, p):
    return ff.bend_miter(p.angle, p.D, p.Re, getattr(p, "eD", 0) * p.D, 30 * p.D, method)


def laminar_coil(p):
    length = p.turns * math.hypot(math.pi * p.coil, p.pitch)
    return friction.helical_laminar_fd_White(p.Re, p.D, p.coil) * length / p.D


def iso_plate(p):
    viscosity = 1e-3
    mass_flow = p.Re * viscosity * math.pi * p.D / 4
    discharge = flow_meter.C_Reader_Harris_Gallagher(p.D, p.d, 1000, viscosity, mass_flow, taps="corner")
    return flow_meter.discharge_coefficient_to_K(p.D, p.d, discharge)


def branch_leg(function, p):
    return max(function(1, p.b, 1 - p.q, p.q, p.angle), 0) * (p.b**2 / p.q) ** 2


def run_leg(function, p):
    return max(function(1, p.b, 1 - p.q, p.q, p.angle), 0) / (1 - p.q) ** 2


LARGER = [0.105, 0.125, 0.15, 0.2, 0.3, 0.6]
DOWN = {"D1": LARGER, "D2": [BORE], "f": [0.02]}
UP = {"D1": [BORE], "D2": LARGER, "f": [0.02]}
CONES = [3, 10, 20, 21, 35, 44, 46, 60, 61, 120, 180]
TURBULENT, LAMINAR = [2e4, 1e6], [10, 500, 2500]
BORES = [0.015, 0.05, 0.1, 0.3, 0.6]
SPLITS = {"q": [0.05, 0.3, 0.4, 0.45, 0.55, 0.7, 0.95], "b": [0.3, 0.55, 0.62, 0.75, 0.9, 1]}

COMPARISONS = {
    "entrance-sharp-textbook": against(lambda p: ff.entrance_sharp("Crane")),
    "entrance-sharp-rennels": against(lambda p: ff.entrance_sharp("Rennels")),
    "entrance-rounded-idelchik": against(partial(rounded_entrance, "Idelchik"), absolute=0.01, r=span(0, 0.3, 61)),
    "entrance-rounded-rennels": against(partial(rounded_entrance, "Rennels"), r=span(0, 1.2, 25)),
    "entrance-rounded-crane": against(partial(rounded_entrance, "Crane"), r=span(0, 0.2, 21)),
    "entrance-rounded-swamee": against(partial(rounded_entrance, "Swamee"), r=span(0, 0.3)),
    "entrance-rounded-harris": against(partial(rounded_entrance, "Harris"), absolute=0.005, r=span(0, 0.16, 33)),
    "entrance-rounded-miller": against(partial(rounded_entrance, "Miller"), absolute=0.01, r=span(0, 0.3, 61)),
    "entrance-bevelled-rennels": against(
        lambda p: ff.entrance_beveled(p.D, p.l, p.angle / 2), l=span(0.001, 0.1), angle=span(10, 180)
    ),
    "entrance-bevelled-idelchik": against(
        lambda p: ff.entrance_beveled(p.D, p.l, p.angle / 2, "Idelchik"),
        l=[0.0025, 0.004, 0.005, 0.0075, 0.01, 0.015, 0.03, 0.06],
        angle=[5, 10, 20, 30, 40, 60, 80, 100, 140, 180],
    ),
    "entrance-angled-rennels": against(lambda p: ff.entrance_angled(p.angle), angle=span(20, 90)),
    "entrance-bevelled-orifice-rennels": against(
        lambda p: ff.entrance_beveled_orifice(p.D, p.d, p.l, p.angle / 2) * (p.D / p.d) ** 4,
        d=[0.02, 0.05, 0.09],
        l=[0.001, 0.005, 0.02],
        angle=span(10, 180, 5),
    ),
    "entrance-reentrant-crane": against(lambda p: ff.entrance_distance(p.D, method="Crane")),
    "entrance-reentrant-rennels": against(partial(reentrant, "Rennels"), t=span(1e-4, 0.008, 17)),
    "entrance-reentrant-miller": against(partial(reentrant, "Miller"), absolute=0.01, t=span(1e-4, 0.03, 61)),
    "entrance-reentrant-idelchik": against(
        partial(reentrant, "Idelchik"),
        t=[1e-5, *span(4e-4, 0.0024, 6), 0.003, 0.004, 0.005, 0.01],
        reach=[0, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.2],
    ),
    "exit-textbook": against(lambda p: ff.exit_normal()),
    "sudden-expansion-borda-carnot": against(partial(step_up, "Rennels"), **UP),
    "sudden-expansion-hooper": against(partial(step_up, "Hooper"), Re=[4000, 1e6], **UP),
    "sudden-expansion-hooper-laminar": against(partial(step_up, "Hooper"), Re=[10, 3999], **UP),
    "conical-expansion-rennels": against(partial(cone_up, "Rennels"), angle=CONES, **UP),
    "conical-expansion-crane": against(partial(cone_up, "Crane"), angle=CONES, **UP),
    "conical-expansion-hooper": against(partial(cone_up, "Hooper"), angle=CONES, Re=[4000, 1e6], **UP),
    "conical-expansion-hooper-laminar": against(partial(cone_up, "Hooper"), angle=CONES, Re=[10, 3999], **UP),
    "conical-expansion-idelchik": against(
        partial(without_idelchik_friction, cone_up),
        absolute=0.015,
        angle=[3, 6, 8, 10, 12, 14, 16, 20, 24, 30, 40, 50, 60, 75, 90, 135, 180],
        **UP | {"D2": [BORE / math.sqrt(areas) for areas in (0.01, 0.05, 0.075, *span(0.1, 0.6, 11))]},
    ),
    "curved-expansion-rennels": against(
        lambda p: ff.diffuser_curved(p.D1, p.D2, p.l), D1=[BORE], D2=span(0.106, 0.316, 5), l=span(0.01, 0.4)
    ),
    "sudden-contraction-rennels": against(partial(step_down, "Rennels"), **DOWN),
    "sudden-contraction-crane": against(partial(step_down, "Crane"), **DOWN),
    "sudden-contraction-hooper": against(partial(step_down, "Hooper"), Re=TURBULENT, **DOWN),
    "sudden-contraction-hooper-laminar": against(partial(step_down, "Hooper"), Re=LAMINAR, **DOWN),
    "rounded-contraction-rennels": against(
        lambda p: ff.contraction_round(p.D1, p.D2, p.r * p.D2), r=span(0, 1), **DOWN
    ),
    "rounded-contraction-idelchik": against(
        lambda p: ff.contraction_round(p.D1, p.D2, p.r * p.D2, "Idelchik"), r=span(0, 0.2, 21), **DOWN
    ),
    "bevelled-contraction-rennels": against(
        lambda p: ff.contraction_beveled(p.D1, p.D2, p.l, p.angle),
        D1=[0.15, 0.2, 0.6],
        D2=[BORE],
        l=[0.001, 0.006],
        angle=span(10, 150, 5),
    ),
    "conical-contraction-rennels": against(partial(cone_down, "Rennels"), angle=CONES, **DOWN),
    "conical-contraction-crane": against(partial(cone_down, "Crane"), angle=CONES, **DOWN),
    "conical-contraction-hooper": against(partial(cone_down, "Hooper"), angle=CONES, Re=TURBULENT, **DOWN),
    "conical-contraction-hooper-laminar": against(partial(cone_down, "Hooper"), angle=CONES, Re=LAMINAR, **DOWN),
    "conical-contraction-idelchik": against(
        partial(without_idelchik_friction, cone_down), angle=span(30, 140), **DOWN | {"D1": [0.115, 0.12, 0.13]}
    ),
    "conical-contraction-blevins": against(
        partial(cone_down, "Blevins"), angle=span(125, 179), **DOWN | {"D1": span(0.11, 0.316)}
    ),
    "bend-smooth-rennels": against(
        partial(bend, "Rennels"), angle=span(10, 180), r=[0.5, 1, 3, 10, 50], f=[0.01, 0.04]
    ),
    "bend-smooth-crane": against(
        partial(bend, "Crane"), relative=0.05, D=BORES, angle=[30, 90, 180], r=[1, 1.5, 2, 3, *span(4, 20)]
    ),
    "bend-smooth-ito": against(partial(bend, "Ito"), angle=span(45, 180, 7), r=[1, 3, 10, 16], Re=[1e5, 4e5], eD=[0]),
    "bend-smooth-miller": against(
        partial(bend, "Miller"), relative=0.05, angle=span(30, 120, 7), r=span(2, 6), Re=[1e4, 5e4, 1e6], eD=[0, 1e-3]
    ),
    "bend-smooth-swamee": against(partial(bend, "Swamee"), angle=span(10, 180), r=[1.5, 3, 10]),
    "bend-mitre-rennels": against(partial(mitre, "Rennels"), angle=span(5, 150)),
    "bend-mitre-crane": against(partial(mitre, "Crane"), relative=0.02, D=BORES, angle=span(7.5, 90, 12)),
    "bend-mitre-blevins": against(partial(mitre, "Blevins"), angle=span(5, 120, 24), Re=[1e4, 2e5]),
    "bend-mitre-miller": against(
        partial(mitre, "Miller"), relative=0.06, angle=span(20, 120, 21), Re=[2.1e5, 1e6], eD=[0, 1e-3]
    ),
    "coil-helical-rennels": against(
        lambda p: ff.helix(p.D, p.coil / 2, p.pitch, p.turns, p.f),
        coil=[0.5, 5],
        pitch=[0.1, 1],
        turns=[1, 20],
        f=[0.01, 0.04],
    ),
    "coil-helical-white": against(laminar_coil, coil=[1.6, 20, 250], pitch=[0.2], turns=[3], Re=[10, 300, 2500]),
    "coil-spiral-rennels": against(
        lambda p: ff.spiral(p.D, p.coil / 2, p.core / 2, p.pitch, p.f),
        coil=[2, 5],
        core=[0.3, 1],
        pitch=[0.1, 0.3],
        f=[0.01, 0.04],
    ),
    "orifice-thin-given-cd": against(
        lambda p: flow_meter.discharge_coefficient_to_K(p.D, p.d, p.Cd), d=span(0.01, 0.09), Cd=[0.55, 0.61, 0.8]
    ),
    "orifice-thin-rennels": against(iso_plate, relative=0.06, d=span(0.02, 0.07)),
    "orifice-thin-idelchik": against(iso_plate, relative=0.08, d=span(0.02, 0.07)),
    "junction-converging-branch-crane": against(
        partial(branch_leg, ff.K_branch_converging_Crane), angle=[30, 45, 50, 60, 75, 90], **SPLITS
    ),
    "junction-converging-run-crane": against(
        partial(run_leg, ff.K_run_converging_Crane), angle=[30, 45, 50, 60, 90], **SPLITS
    ),
    "junction-diverging-branch-crane": against(
        partial(branch_leg, ff.K_branch_diverging_Crane), angle=[30, 45, 59, 90], **SPLITS
    ),
    "junction-diverging-run-crane": against(partial(run_leg, ff.K_run_diverging_Crane), angle=[90], **SPLITS),
}


def entries():
    files = sorted((ROOT / "kb" / "fittings").glob("*.yaml"))
    geometric = ("entrances", "exits", "expansions", "contractions", "bends", "junctions", "orifices")
    documents = [yaml.safe_load(file.read_text("utf-8")) for file in files if file.name.startswith(geometric)]
    return {id: entry for document in documents for id, entry in document["fittings"].items()}


def ours(id, point):
    values = {NAMES[name]: math.radians(value) if name == "angle" else value for name, value in vars(point).items()}
    tried = try_fitting(id, **values)
    assert tried.usable, f"{id} does not apply at {point}"
    return tried.value


@pytest.mark.slow
@pytest.mark.parametrize("id", COMPARISONS)
def test_agrees_with_fluids(id):
    comparison = COMPARISONS[id]
    for point in comparison.points():
        expected = pytest.approx(comparison.oracle(point), rel=comparison.relative, abs=comparison.absolute)
        assert ours(id, point) == expected, point


def test_every_margin_is_stated_in_the_entry():
    found = entries()
    for id, comparison in COMPARISONS.items():
        if comparison.relative > 1e-9:
            assert f"within {100 * comparison.relative:g} %" in found[id]["notes"].lower(), id
        if comparison.absolute > 1e-12:
            assert f"within {comparison.absolute:g}" in found[id]["notes"].lower(), id


def test_every_entry_that_cites_fluids_is_compared():
    citing = {
        id
        for id, entry in entries().items()
        if any(example.get("source") == "fluids-fittings" for example in entry.get("examples", ()))
    }
    assert len(citing) > 43
    assert citing <= set(COMPARISONS)


@pytest.mark.parametrize(
    ("id", "cone", "bores", "excess"),
    [
        ("conical-expansion-crane", cone_up, (0.1, 0.2), 0.005),
        ("conical-contraction-crane", cone_down, (0.2, 0.1), 0.01),
    ],
)
def test_fluids_takes_cranes_wide_branch_at_exactly_45_degrees(id, cone, bores, excess):
    point = SimpleNamespace(D1=bores[0], D2=bores[1], angle=45, Re=1e5, f=0.02)
    assert cone("Crane", point) / ours(id, point) - 1 == pytest.approx(excess, abs=5e-4)
