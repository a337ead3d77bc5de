"""Geometric fittings as a case names them: the K chosen, the velocity it multiplies, and what is asked for."""

import math

import pytest
from fluids import fittings as ff

import pipeproof

WATER = {"name": "water", "temperature": "20 degC"}
OIL = {"density": "900 kg/m^3", "viscosity": "0.3 Pa*s"}
FLOW, GRAVITY = 0.01, 9.80665
VELOCITY_HEAD = (FLOW / (math.pi * 0.1**2 / 4)) ** 2 / (2 * GRAVITY)  # in the 100 mm pipe
OIL_REYNOLDS = 4 * 900 * FLOW / (math.pi * 0.1 * 0.3)
FIRST, LAST, LEVEL, WIDER, NARROWER = (None, 100), (100, None), (100, 100), (100, 200), (200, 100)
BEVEL = {"bevel_length": "5 mm", "angle": "90 deg"}
SPLIT = {"branch_flow_ratio": 0.4, "branch_diameter_ratio": 0.5}
TEE = {**SPLIT, "angle": "90 deg"}


def pipe(id, bore, **more):
    return {"pipe": id, "length": "10 m", "diameter": f"{bore} mm", "friction_factor": 0.02, **more}


def solved(elements, fluid=WATER, **line):
    case = {"title": "A fitting", "fluid": fluid, "line": {"flow": f"{FLOW} m^3/s", "elements": elements, **line}}
    return pipeproof.calculate(case).to_dict()


def loss(fitting, bores, parameters, fluid=WATER):
    """The fitting's loss, in velocity heads of the 100 mm pipe."""
    before, after = ([pipe(id, bore)] if bore else [] for id, bore in zip("AB", bores, strict=True))
    record = solved([*before, {"fitting": fitting, "id": "X", **parameters}, *after], fluid)
    return record["links"]["X"]["head_loss"] / VELOCITY_HEAD


TURBULENT = [
    ("entrance-sharp", FIRST, {}, 0.5),
    ("entrance-reentrant", FIRST, {}, 0.8),
    ("entrance-slightly-rounded", FIRST, {}, 0.2),
    ("entrance-bell-mouth", FIRST, {}, 0.04),
    ("entrance-rounded", FIRST, {"radius_ratio": 0.1}, 0.12),
    ("entrance-bevelled", FIRST, BEVEL, ff.entrance_beveled(0.1, 0.005, 45)),
    ("entrance-angled", FIRST, {"angle": "45 deg"}, ff.entrance_angled(45)),
    (
        "entrance-bevelled-orifice",
        FIRST,
        {"orifice_diameter": "50 mm", **BEVEL},
        16 * ff.entrance_beveled_orifice(0.1, 0.05, 0.005, 45),
    ),
    ("exit", LAST, {}, 1),
    ("exit-nozzle", LAST, {"nozzle_diameter": "50 mm", "velocity_coefficient": 0.98}, 16 / 0.98**2),
    ("sudden-expansion", WIDER, {}, 0.5625),
    ("pipe-expander", WIDER, {}, 0.5625),
    ("conical-expansion", WIDER, {"angle": "20 deg"}, ff.diffuser_conical(0.1, 0.2, angle=20, fd=0.02)),
    ("conical-expansion", WIDER, {"fitting_length": "0.4 m"}, ff.diffuser_conical(0.1, 0.2, l=0.4, fd=0.02)),
    ("curved-expansion", WIDER, {"fitting_length": "0.2 m"}, ff.diffuser_curved(0.1, 0.2, 0.2)),
    ("sudden-contraction", NARROWER, {}, 0.41 - 0.11 / 4),
    ("sudden-contraction", NARROWER, {"contraction_coefficient": 0.625}, 0.36),
    ("rounded-contraction", NARROWER, {"radius_ratio": 0.1}, ff.contraction_round(0.2, 0.1, 0.01)),
    ("bevelled-contraction", NARROWER, BEVEL, ff.contraction_beveled(0.2, 0.1, 0.005, 90)),
    ("conical-contraction", NARROWER, {"angle": "30 deg"}, ff.contraction_conical(0.2, 0.1, 0.02, angle=30)),
    ("conical-contraction", NARROWER, {"fitting_length": "0.1 m"}, ff.contraction_conical(0.2, 0.1, 0.02, l=0.1)),
    ("nozzle", NARROWER, {"velocity_coefficient": 0.98}, 1 / 0.98**2 - 1),
    ("bend-smooth", LEVEL, {"angle": "90 deg", "radius_ratio": 2}, ff.bend_rounded(0.1, 90, 0.02, 0.2)),
    ("bend-smooth", LEVEL, {"angle": "45 deg", "radius_ratio": 2}, ff.bend_rounded(0.1, 45, 0.02, 0.2)),
    ("bend-mitre", LEVEL, {"angle": "90 deg"}, 1.1),
    ("bend-mitre", LEVEL, {"angle": "45 deg"}, ff.bend_miter(45)),
    ("bend-mitre-vaned", LEVEL, {}, 0.2),
    (
        "coil-helical",
        LEVEL,
        {"coil_diameter": "2 m", "coil_pitch": "0.2 m", "coil_turns": 3},
        ff.helix(0.1, 1, 0.2, 3, 0.02),
    ),
    (
        "coil-spiral",
        LEVEL,
        {"coil_diameter": "2 m", "coil_pitch": "0.2 m", "coil_inner_diameter": "1 m"},
        ff.spiral(0.1, 1, 0.5, 0.2, 0.02),
    ),
    # The junctions' K is given on the combined flow, whose velocity is 1/1.6 of the branch's and 1/0.6 of the run's.
    ("junction-converging-branch", WIDER, TEE, ff.K_branch_converging_Crane(0.2, 0.1, 0.6, 0.4) / 1.6**2),
    ("junction-diverging-branch", NARROWER, TEE, ff.K_branch_diverging_Crane(0.2, 0.1, 0.6, 0.4) / 1.6**2),
    ("junction-diverging-branch", FIRST, TEE, ff.K_branch_diverging_Crane(0.2, 0.1, 0.6, 0.4) / 1.6**2),
    ("junction-converging-run", LAST, TEE, ff.K_run_converging_Crane(0.1, 0.05, 0.6, 0.4) / 0.6**2),
    ("junction-diverging-run", FIRST, SPLIT, ff.K_run_diverging_Crane(0.1, 0.05, 0.6, 0.4) / 0.6**2),
]


@pytest.mark.slow
@pytest.mark.parametrize(("fitting", "bores", "parameters", "expected"), TURBULENT)
def test_turbulent_loss_is_on_the_right_velocity(fitting, bores, parameters, expected):
    assert loss(fitting, bores, parameters) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fitting", "bores", "expected"),
    [
        ("entrance-sharp", FIRST, 0.5 + 160 / OIL_REYNOLDS),
        ("exit", LAST, 2),
        ("sudden-expansion", WIDER, ff.diffuser_sharp(0.1, 0.2, OIL_REYNOLDS, method="Hooper")),
        ("sudden-contraction", NARROWER, ff.contraction_sharp(0.2, 0.1, Re=OIL_REYNOLDS / 2, method="Hooper")),
    ],
)
def test_laminar_flow_takes_a_laminar_k(fitting, bores, expected):
    assert loss(fitting, bores, {}, OIL) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fitting", "bores", "parameters", "wanted"),
    [
        ("entrance-rounded", FIRST, {}, "radius_ratio"),
        ("conical-expansion", WIDER, {}, "angle"),
        ("bend-smooth", LEVEL, {"radius_ratio": 2}, "angle"),
        ("bend-smooth", LEVEL, {"angle": "90 deg"}, "radius_ratio"),
        ("orifice-thin", LEVEL, {}, "orifice_diameter"),
        ("orifice-thick", LEVEL, {"orifice_diameter": "50 mm"}, "fitting_length"),
        ("junction-diverging-branch", FIRST, SPLIT, "angle"),
    ],
)
def test_a_missing_parameter_is_asked_for(fitting, bores, parameters, wanted):
    with pytest.raises(pipeproof.InputError, match=wanted):
        loss(fitting, bores, parameters)


def test_an_expansion_into_a_smaller_pipe_is_refused():
    with pytest.raises(pipeproof.NotApplicableError, match="the bore increases"):
        loss("sudden-expansion", NARROWER, {})


def test_a_given_projection_is_used():
    record = solved(
        [{"fitting": "entrance-reentrant", "id": "X", "projection": "20 mm"}, pipe("A", 100, wall_thickness="2 mm")]
    )
    expected = ff.entrance_distance(0.1, 0.002, 0.02, "Idelchik")
    assert record["links"]["X"]["loss_coefficient"] == pytest.approx(expected)


def test_a_restriction_orifice_is_sized_for_its_loss():
    # An ISO 5167 plate of half the bore loses 29.8 velocity heads; the pipe loses 2, and its ends 1.5.
    elements = [
        {"fitting": "entrance-sharp"},
        pipe("A", 100),
        {"fitting": "orifice-thin", "orifice_diameter": "unknown"},
        {"fitting": "exit"},
    ]
    record = solved(elements, **{"from": {"level": f"{33.3 * VELOCITY_HEAD} m"}, "to": {"level": "0 m"}})
    assert record["results"]["orifice_diameter"] == pytest.approx(0.05, rel=0.01)
