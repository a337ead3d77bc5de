"""The catalogue's K against the fluids library, over sizes, seats and Reynolds numbers."""

from itertools import product
from math import radians

import pytest

from pipeproof.knowledge import load_knowledge
from support import derive, try_fitting

oracle = pytest.importorskip("fluids.fittings")

INCH = 0.0254
SIZES = [0.5, 1, 2, 4, 8, 12, 24]
REYNOLDS = [1, 100, 2000, 1e4, 1e7]
F_T = 0.017

# Our fittings, in the order of the rows of fluids' tables. One row may serve several.
DARBY = """
    elbow-90-threaded elbow-90-long-radius-threaded elbow-90-flanged elbow-90-2d elbow-90-4d elbow-90-6d
    elbow-90-mitred-1-weld elbow-90-mitred-2-weld elbow-90-mitred-3-weld
    elbow-45-threaded elbow-45-long-radius elbow-45-mitred-1-weld elbow-45-mitred-2-weld
    return-bend-threaded return-bend-flanged return-bend-long-radius
    tee-branch-threaded tee-branch-long-radius tee-branch-flanged tee-branch-stub-in
    tee-run-threaded tee-run-flanged tee-run-stub-in
    globe-valve-y-pattern angle-valve globe-valve plug-valve-three-way-branch plug-valve plug-valve-three-way-run
    gate-valve ball-valve diaphragm-valve-weir swing-check-valve lift-check-valve
"""
HOOPER = """
    elbow-90-threaded elbow-90-flanged elbow-90-long-radius-threaded,elbow-90-long-radius-flanged
    elbow-90-mitred-1-weld elbow-90-mitred-2-weld elbow-90-mitred-3-weld elbow-90-mitred-4-weld elbow-90-mitred-5-weld
    elbow-45-threaded,elbow-45-flanged elbow-45-long-radius elbow-45-mitred-1-weld elbow-45-mitred-2-weld
    return-bend-threaded return-bend-flanged return-bend-long-radius
    tee-branch-threaded tee-branch-long-radius tee-branch-flanged tee-branch-stub-in
    tee-run-threaded tee-run-flanged tee-run-stub-in
    gate-valve,ball-valve,plug-valve valve-reduced-trim-90 valve-reduced-trim-80
    globe-valve angle-valve,globe-valve-y-pattern diaphragm-valve-weir butterfly-valve
    lift-check-valve swing-check-valve tilting-disc-check-valve-5
"""


def rows(ours, theirs, suffix):
    pairs = zip(ours.split(), theirs, strict=True)
    return {f"{id}-{suffix}": name for ids, name in pairs for id in ids.split(",")}


DARBY_ROWS = rows(DARBY, oracle.Darby, "3k")
HOOPER_ROWS = rows(HOOPER, oracle.Hooper, "2k")

# Each takes the seat, the bore, the cone angle in degrees, and fT.
SEATED = {
    "gate-valve": oracle.K_gate_valve_Crane,
    "ball-valve": oracle.K_ball_valve_Crane,
    "plug-valve": lambda d, D, a, f: oracle.K_plug_valve_Crane(d, D, a, f, 0),
    "plug-valve-three-way-run": lambda d, D, a, f: oracle.K_plug_valve_Crane(d, D, a, f, 1),
    "plug-valve-three-way-branch": lambda d, D, a, f: oracle.K_plug_valve_Crane(d, D, a, f, 2),
    "globe-valve": lambda d, D, a, f: oracle.K_globe_valve_Crane(d, D, f),
    "globe-valve-y-pattern": lambda d, D, a, f: oracle.K_angle_valve_Crane(d, D, f, 0),
    "angle-valve": lambda d, D, a, f: oracle.K_angle_valve_Crane(d, D, f, 1),
    "lift-check-valve": lambda d, D, a, f: oracle.K_lift_check_valve_Crane(d, D, f, False),
    "lift-check-valve-angled": lambda d, D, a, f: oracle.K_lift_check_valve_Crane(d, D, f, True),
    "stop-check-valve-globe": lambda d, D, a, f: oracle.K_globe_stop_check_valve_Crane(d, D, f, 0),
    "stop-check-valve-globe-restricted": lambda d, D, a, f: oracle.K_globe_stop_check_valve_Crane(d, D, f, 1),
    "stop-check-valve-globe-clear": lambda d, D, a, f: oracle.K_globe_stop_check_valve_Crane(d, D, f, 2),
    "stop-check-valve-angle": lambda d, D, a, f: oracle.K_angle_stop_check_valve_Crane(d, D, f, 0),
    "stop-check-valve-angle-restricted": lambda d, D, a, f: oracle.K_angle_stop_check_valve_Crane(d, D, f, 1),
    "stop-check-valve-angle-clear": lambda d, D, a, f: oracle.K_angle_stop_check_valve_Crane(d, D, f, 2),
}
OTHER_CONTRACTION_TERM = {"globe-valve", "globe-valve-y-pattern", "angle-valve"}


def standard_bend(angle):
    return lambda D: oracle.bend_rounded(D, angle, method="Crane standard")


# Each takes the bore, and uses fluids' own fT.
FULL_BORE = {
    **{id: lambda D, K=K: K(D, D, 0, None) for id, K in SEATED.items()},
    "swing-check-valve": lambda D: oracle.K_swing_check_valve_Crane(D, angled=True),
    "swing-check-valve-straight": lambda D: oracle.K_swing_check_valve_Crane(D, angled=False),
    "tilting-disc-check-valve-5": lambda D: oracle.K_tilting_disk_check_valve_Crane(D, 5),
    "tilting-disc-check-valve-15": lambda D: oracle.K_tilting_disk_check_valve_Crane(D, 15),
    "foot-valve-poppet": lambda D: oracle.K_foot_valve_Crane(D, style=0),
    "foot-valve-hinged": lambda D: oracle.K_foot_valve_Crane(D, style=1),
    "diaphragm-valve-weir": lambda D: oracle.K_diaphragm_valve_Crane(D, style=0),
    "diaphragm-valve-straight": lambda D: oracle.K_diaphragm_valve_Crane(D, style=1),
    "butterfly-valve": lambda D: oracle.K_butterfly_valve_Crane(D, style=0),
    "butterfly-valve-double-offset": lambda D: oracle.K_butterfly_valve_Crane(D, style=1),
    "butterfly-valve-triple-offset": lambda D: oracle.K_butterfly_valve_Crane(D, style=2),
    "elbow-45-threaded": standard_bend(45),
    "elbow-90-threaded": standard_bend(90),
    "return-bend-threaded": standard_bend(180),
    "elbow-45-mitred-1-weld": lambda D: oracle.bend_miter(45, D, method="Crane"),
    "elbow-90-mitred-1-weld": lambda D: oracle.bend_miter(90, D, method="Crane"),
}
RADIUS_RATIOS = {
    "elbow-90-flanged": 1,
    "elbow-90-long-radius-flanged": 1.5,
    "elbow-90-2d": 2,
    "elbow-90-4d": 4,
    "elbow-90-6d": 6,
}


def ours(id, **values):
    tried = try_fitting(id, **{"reynolds": 1e6, **values})
    assert tried.verdict, f"{id} does not apply at {values}"
    return tried.value


def explains_fluids(id):
    return "fluids" in load_knowledge().entry("fittings", id).item.string("notes")


@pytest.mark.parametrize(("id", "name"), DARBY_ROWS.items())
def test_darby(id, name):
    for size, reynolds in product(SIZES, REYNOLDS):
        expected = oracle.Darby3K(NPS=size, Re=reynolds, name=name)
        assert ours(id, nominal_size=size * INCH, reynolds=reynolds) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(("id", "name"), HOOPER_ROWS.items())
def test_hooper(id, name):
    for size, reynolds in product(SIZES, REYNOLDS):
        expected = oracle.Hooper2K(Di=size, Re=reynolds, name=name)
        if id == "return-bend-threaded-2k":
            assert explains_fluids(id)
            expected -= (0.7 - 0.6) * (1 + 1 / size)
        assert ours(id, diameter=size * INCH, reynolds=reynolds) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("id", FULL_BORE)
def test_crane_multiples(id):
    for bore in (size * INCH for size in (2, 4, 8, 10, 14, 16, 24)):
        found = ours(f"{id}-crane", diameter=bore, crane_friction_factor=oracle.ft_Crane(bore))
        assert found == pytest.approx(FULL_BORE[id](bore), rel=1e-12)


@pytest.mark.parametrize(("id", "ratio"), RADIUS_RATIOS.items())
def test_crane_welded_elbows(id, ratio):
    """fluids fits a polynomial to Crane's rows; the entries are the rows themselves."""
    multiple = oracle.bend_rounded_Crane_fds[oracle.bend_rounded_Crane_ratios.index(ratio)]
    assert ours(f"{id}-crane", diameter=0.1, crane_friction_factor=F_T) == pytest.approx(multiple * F_T)
    for bore in (size * INCH for size in SIZES[1:]):
        expected = oracle.bend_rounded_Crane(bore, 90, bend_diameters=ratio)
        assert ours(f"{id}-crane", diameter=bore) == pytest.approx(expected, rel=0.04)


@pytest.mark.parametrize("id", SEATED)
def test_crane_reduced_bores(id):
    entry = f"{id}-reduced-bore-crane"
    for beta, angle in product([0.4, 0.6, 0.8, 0.95, 1], [5, 20, 45, 46, 90, 180]):
        expected = SEATED[id](0.1 * beta, 0.1, angle, F_T)
        if id in OTHER_CONTRACTION_TERM:
            assert explains_fluids(entry)
            expected += 0.5 * ((1 - beta**2) - (1 - beta) ** 2) / beta**3
        found = ours(entry, diameter=0.1, seat_diameter=0.1 * beta, angle=radians(angle), crane_friction_factor=F_T)
        assert found == pytest.approx(expected, rel=1e-9)


def test_crane_friction_factor():
    for bore in (0.015, 0.025, 0.05, 0.1, 0.2, 0.4, 0.6, 0.9):
        assert derive("crane_friction_factor", diameter=bore) == pytest.approx(oracle.ft_Crane(bore), rel=0.015)


@pytest.mark.parametrize(("kv", "bore"), [(2.3, 0.015), (40, 0.05), (500, 0.154), (20000, 0.6)])
def test_flow_coefficients(kv, bore):
    gallon_a_minute = 231 * INCH**3 / 60
    assert derive("cv", kv=kv / 3600) / gallon_a_minute == pytest.approx(oracle.Kv_to_Cv(kv), rel=1e-6)
    for name, unit, to_k in (("kv", 1 / 3600, oracle.Kv_to_K), ("cv", gallon_a_minute, oracle.Cv_to_K)):
        found = derive("loss_coefficient", diameter=bore, reynolds=1e6, **{name: kv * unit})
        assert found == pytest.approx(to_k(kv, bore), rel=1e-5)
