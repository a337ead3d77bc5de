"""The screening formulas for water hammer, against the notes' own forms and against elasticity."""

import math

import pytest
from pytest import approx

import pipeproof
from pipeproof.errors import NoSolutionError, NotApplicableError

LIQUID = {"density": "1000 kg/m^3", "bulk_modulus": "2.2 GPa", "vapour_pressure": "2 kPa"}
MAIN = {"velocity": "2 m/s", "length": "600 m", "wave_speed": "1200 m/s"}


def ask(find, use=None, **given):
    return pipeproof.calculate({"fluid": LIQUID, "given": given, "find": find, "use": use or {}}).to_dict()


def verdicts(record):
    return {check["id"]: check["verdict"] for check in record["checks"]}


def test_sudden_closure_of_a_rigid_pipe_is_v_root_k_rho():
    record = ask("surge_pressure", velocity="2 m/s", restraint="rigid")
    assert record["results"]["surge_pressure"] == approx(2 * math.sqrt(2.2e9 * 1000))
    assert not record["warnings"]
    assert any("stopped at once" in each["text"] for each in record["assumptions"])


def test_a_pipe_with_no_wall_is_taken_as_rigid_with_a_warning():
    record = ask("wave_speed", diameter="1 m")
    assert record["results"]["wave_speed"] == approx(math.sqrt(2.2e6))
    assert "wall_thickness" in record["warnings"][0]


@pytest.mark.parametrize(("wall", "warned"), [(0.01, False), (0.05, True)])
def test_sudden_closure_of_an_elastic_pipe_is_the_notes_formula(wall, warned):
    record = ask(
        "surge_pressure", velocity="2 m/s", diameter="0.5 m", wall_thickness=f"{wall} m", youngs_modulus="200 GPa"
    )
    notes = math.sqrt(1000) * 2 * math.sqrt(2.2e9) / math.sqrt(1 + 0.5 * 2.2e9 / (200e9 * wall))
    assert record["results"]["surge_pressure"] == approx(notes)
    assert bool(record["warnings"]) == warned


@pytest.mark.parametrize("restraint", ["expansion-joints", "anchored-upstream", "anchored"])
@pytest.mark.parametrize(("wall", "method", "within"), [(0.02, "thick-wall", 1e-9), (0.0005, "thin-wall", 0.01)])
def test_wave_speed_follows_from_the_strain_of_a_cylinder(restraint, wall, method, within):
    inner, outer, modulus, poisson = 0.05, 0.05 + wall, 3e9, 0.4
    hoop, radial = (outer**2 + inner**2) / (outer**2 - inner**2), -1
    axial = {"anchored-upstream": inner**2 / (outer**2 - inner**2), "anchored": poisson * (hoop + radial)}
    strain = (hoop - poisson * (radial + axial.get(restraint, 0))) / modulus
    record = ask(
        ["wave_speed", "hoop_stress"],
        diameter="0.1 m",
        wall_thickness=f"{wall} m",
        youngs_modulus="3 GPa",
        poisson_ratio=poisson,
        restraint=restraint,
        max_pressure="1 MPa",
    )
    assert record["methods"]["wave_speed"] == method
    assert record["results"]["wave_speed"] == approx((1000 * (1 / 2.2e9 + 2 * strain)) ** -0.5, rel=within)
    assert record["results"]["hoop_stress"] == approx(hoop * 1e6)


@pytest.mark.parametrize(
    ("time", "method", "rise"), [(0.2, "joukowsky", 2.4e6), (1, "joukowsky", 2.4e6), (1.001, "michaud", 2.4e6 / 1.001)]
)
def test_the_surge_has_no_jump_at_the_critical_time(time, method, rise):
    record = ask("surge_pressure", closure_time=f"{time} s", **MAIN)
    assert (record["methods"]["surge_pressure"], record["results"]["surge_pressure"]) == (method, approx(rise))


def test_the_rigid_column_stands_beside_michaud():
    (decision,) = ask("surge_pressure", closure_time="4 s", **MAIN)["decisions"]
    beside = {other["method"]: other["value"] for other in decision["alternatives"] if other["applies"]}
    assert beside == {"rigid-column": approx(1000 * 600 * 2 / 4)}


def test_the_rigid_column_may_be_pinned_for_gradual_closure_only():
    pin = {"surge_pressure": "rigid-column"}
    record = ask("surge_pressure", pin, closure_time="4 s", **MAIN)
    assert record["results"]["surge_pressure"] == approx(3e5)
    assert "not the peak" in record["warnings"][0]
    with pytest.raises(NotApplicableError):
        ask("surge_pressure", pin, closure_time="0.5 s", **MAIN)


@pytest.mark.parametrize("limit", [{"surge_pressure": "6 bar"}, {"max_pressure": "16 bar", "pressure": "10 bar"}])
def test_closure_time_is_found_backwards(limit):
    assert ask("closure_time", **MAIN, **limit)["results"]["closure_time"] == approx(4)


def test_no_closure_gives_more_than_joukowsky():
    with pytest.raises(NoSolutionError):
        ask("closure_time", surge_pressure="30 bar", **MAIN)


@pytest.mark.parametrize(("steady", "rating", "time"), [(10, 16, 4), (2, 16, 24 / 2.99325), (30, 60, 0)])
def test_safe_closure_time_heeds_the_rating_and_the_vapour_pressure(steady, rating, time):
    record = ask("safe_closure_time", pressure=f"{steady} bar", pressure_rating=f"{rating} bar", **MAIN)
    assert record["results"]["safe_closure_time"] == approx(time)


@pytest.mark.parametrize(("time", "verdict"), [("0.5 s", "fail"), ("20 s", "pass")])
def test_checks_on_a_surge(time, verdict):
    wall = {"diameter": "0.5 m", "wall_thickness": "5 mm", "allowable_stress": "100 MPa"}
    record = ask("surge_pressure", closure_time=time, pressure="5 bar", pressure_rating="10 bar", **wall, **MAIN)
    assert verdicts(record) == dict.fromkeys(
        ["surge-within-rating", "surge-hoop-stress", "surge-above-vapour-pressure"], verdict
    )


def test_a_steady_question_gets_no_check_on_surge():
    assert not verdicts(ask("velocity_head", velocity="3 m/s", pressure="1 bar"))


def test_a_tank_is_sized_for_a_swing():
    record = ask(["tank_area", "tank_period"], tank_swing="4 m", velocity="2 m/s", length="980.665 m", area="1 m^2")
    assert (record["results"]["tank_area"], record["results"]["tank_period"]) == approx((25, 100 * math.pi))
