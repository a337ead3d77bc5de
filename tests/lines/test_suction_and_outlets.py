"""NPSH from the suction side alone, a pump's power, and outlets that are not in series."""

import math

import pytest
from fluids.friction import Colebrook

import pipeproof

G, RHO, NU, VAPOUR = 9.80665, 998.21, 1.0034e-6, 2339
WATER = {"name": "water", "temperature": "20 degC"}
PIPE = {"pipe": "S", "length": "10 m", "diameter": "100 mm", "roughness": "0.05 mm"}
SUCTION = [{"fitting": "entrance-sharp", "k": 0.5}, PIPE]
V = 0.02 / (math.pi * 0.1**2 / 4)
NPSH = (101325 - VAPOUR) / (RHO * G) - 3 - (0.5 + Colebrook(V * 0.1 / NU, 5e-4) * 100) * V**2 / (2 * G)


def line(*elements, fluid=WATER, checks=(), **more):
    body = {"flow": "20 L/s", "from": {"level": "0 m"}, "elements": list(elements)} | more
    return pipeproof.calculate({"fluid": fluid, "checks": list(checks), "line": body})


@pytest.mark.parametrize(("required", "verdict"), [("5 m", "pass"), ("7 m", "fail")])
def test_a_line_may_end_at_its_pump(required, verdict):
    calculation = line(*SUCTION, {"pump": "P", "elevation": "3 m", "npsh_required": required})
    assert calculation.results["npsh_available"] == pytest.approx(NPSH, rel=1e-4)
    assert calculation.to_dict()["links"]["P"]["npsh_available"] == pytest.approx(NPSH, rel=1e-4)
    assert calculation.verdict == verdict


def test_its_sheet_verifies_in_every_format(tmp_path):
    pump = {"pump": "P", "npsh_required": [["10 L/s", "2 m"], ["30 L/s", "4 m"]]}
    calculation = line(SUCTION[0], PIPE | {"end_elevation": "3 m"}, pump, checks=["NPSH_a >= NPSH_r + 1 m"])
    assert calculation.to_dict()["links"]["P"]["npsh_required"] == pytest.approx(3)
    for ending in ("html", "json"):
        calculation.save(tmp_path / f"sheet.{ending}")
        assert pipeproof.verify(tmp_path / f"sheet.{ending}")


def test_an_unknown_head_is_not_found_and_the_sheet_says_so():
    calculation = line(*SUCTION, {"pump": "P", "elevation": "3 m", "head": "unknown", "efficiency": "70 %"})
    assert calculation.results["npsh_available"] == pytest.approx(NPSH, rel=1e-4)
    assert [warning[:30] for warning in calculation.warnings] == ["Pump P: its head is not found,"]


def test_a_check_may_ask_for_npsh_at_the_end_of_a_line():
    end, check = {"elevation": "3 m", "pressure": "unknown"}, {"require": "npsh_available >= 4 m", "at": "to"}
    (made,) = (c for c in line(*SUCTION, to=end, checks=[check]).to_dict()["checks"] if c["id"] == "case-1")
    assert made["value"]["value"] == pytest.approx(NPSH, rel=1e-4)


@pytest.mark.parametrize(
    ("pump", "more", "says"),
    [
        ({}, {}, "needs the height of the pump"),
        ({"elevation": "3 m"}, {"flow": "unknown"}, "can have no unknown"),
        ({"elevation": "3 m"}, {"fluid": {"density": "900 kg/m3", "viscosity": "5 cP"}}, "needs the vapour pressure"),
    ],
)
def test_what_a_suction_line_lacks_is_named(pump, more, says):
    with pytest.raises(pipeproof.InputError, match=says):
        line(*SUCTION, {"pump": "P", **pump}, **more)


@pytest.mark.parametrize("height", [{}, {"elevation": "1 m"}])
def test_a_pumps_power_is_given_and_can_be_checked(height):
    pump = {"pump": "P", "head": "unknown", "efficiency": "72 %", **height}
    calculation = line(pump, PIPE, to={"level": "30 m"}, checks=["shaft_power <= 5 kW"])
    results = calculation.results
    assert results["shaft_power"] == pytest.approx(RHO * G * 0.02 * results["pump_head"] / 0.72, rel=1e-4)
    assert calculation.verdict == "fail"


def test_nozzles_are_side_by_side():
    def flow(bore, count):
        nozzle = {"fitting": "exit-nozzle", "nozzle_diameter": bore, "velocity_coefficient": 0.98, "count": count}
        calculation = line(*SUCTION, nozzle, flow="unknown", to={"level": "-5 m"})
        assert not calculation.warnings
        return calculation.results["flow"]

    assert flow("10 mm", 4) == pytest.approx(flow("20 mm", 1))


@pytest.mark.parametrize(
    "fittings",
    [
        [{"fitting": "exit", "count": 3}],
        [{"fitting": "exit"}, {"fitting": "exit"}],
        [{"fitting": "entrance-rounded", "count": 2, "k": 0.05}],
        [{"fitting": "exit-nozzle", "k": 300, "count": 4}],
    ],
)
def test_other_exits_and_entrances_in_series_earn_a_warning(fittings):
    case = {"fluid": WATER, "line": {"flow": "5 L/s", "elements": [PIPE, *fittings]}}
    assert "taken one after another" in " ".join(pipeproof.calculate(case).warnings)


def test_a_line_may_pass_through_a_tank():
    elements = [PIPE, {"fitting": "exit"}, {"fitting": "entrance-sharp"}, PIPE | {"pipe": "T"}, {"fitting": "exit"}]
    assert not pipeproof.calculate({"fluid": WATER, "line": {"flow": "5 L/s", "elements": elements}}).warnings


@pytest.mark.parametrize(
    ("more", "says"),
    [({"to": {"level": "25000 m"}}, "Possible head of a pump"), ({"to": {"level": "25000 m"}}, "Possible elevation")],
)
def test_an_absurd_head_earns_a_warning(more, says):
    assert says in " ".join(line({"pump": "P", "head": "unknown"}, PIPE, **more).warnings)


def test_an_absurd_loss_earns_a_warning():
    given = {"flow": "5 L/s", "length": "1000 km", "diameter": "50 mm", "roughness": "0 mm"}
    (warning,) = pipeproof.calculate({"fluid": WATER, "given": given, "find": "head_loss"}).warnings
    assert warning.startswith("Possible head loss")


def warnings(*elements, **ends):
    return " ".join(line(*elements, **ends).warnings)


def test_the_last_pipe_must_end_at_the_height_of_the_outlet():
    def at(elevation):
        outlet = {"elevation": elevation, "pressure": "unknown"}
        return warnings(SUCTION[0], PIPE | {"end_elevation": "-8 m"}, to=outlet)

    assert "its elevation is not that at which pipe S ends" in at("-3 m")
    assert at("-8 m") == ""


def test_an_inlet_that_is_not_submerged_is_a_warning():
    def at(elevation):
        ends = {"from": {"level": "0 m", "elevation": elevation}, "to": {"elevation": "-8 m", "pressure": "unknown"}}
        return warnings(*SUCTION, **ends)

    assert "would not run full" in at("-0.02 m")
    assert at("-1 m") == ""


def test_a_pumped_main_that_siphons_over_a_summit_is_a_warning():
    def over(summit):
        main = [PIPE | {"pipe": "Up", "end_elevation": summit}, PIPE | {"pipe": "Down"}, {"fitting": "exit"}]
        return warnings(*SUCTION, {"pump": "P", "elevation": "0 m", "head": "unknown"}, *main, to={"level": "10 m"})

    assert "the pump must lift to the summit" in over("15 m")
    assert "summit" not in over("9 m")


def test_a_fitting_of_another_size_than_its_pipe_is_a_warning():
    valve = {"fitting": "globe-valve", "nominal_size": "50 mm"}
    assert "give its `diameter`" in warnings(*SUCTION, valve, to={"elevation": "-8 m", "pressure": "unknown"})
