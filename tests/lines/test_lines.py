"""Lines against the energy equation written out with fluids and scipy."""

import math

import pytest
from fluids.friction import Colebrook
from scipy.optimize import brentq

import pipeproof

G, DENSITY, NU = 9.80665, 900, 2e-6
FLUID = {"density": f"{DENSITY} kg/m^3", "kinematic_viscosity": f"{NU} m^2/s"}
ENTRANCE, EXIT = {"fitting": "entrance-sharp"}, {"fitting": "exit"}
PIPE = {"pipe": "A", "length": "100 m", "diameter": "100 mm", "roughness": "0.05 mm"}
TANKS = {"from": {"level": "10 m"}, "to": {"level": "0 m"}}

# A closed tank feeds two pipes, the second wider, which end at a section under pressure.
# Each value that can be the unknown: its trial value, its unit, its name in the results, and a bracket for the oracle.
VALUES = {
    "flow": (0.02, "m^3/s", "flow", (1e-3, 1)),
    "bore": (0.1, "m", "diameter", (0.02, 0.149)),
    "length": (100, "m", "length", (1, 1e4)),
    "k": (3, "", "loss_coefficient", (0, 1e3)),
    "level": (20, "m", "elevation", (-100, 100)),
    "tank_pressure": (5e4, "Pa", "pressure", (-1e6, 1e6)),
    "elevation": (4, "m", "elevation", (-100, 100)),
    "pressure": (1e5, "Pa", "pressure", (-1e6, 1e6)),
}


def velocity_head(flow, bore):
    return (4 * flow / (math.pi * bore**2)) ** 2 / (2 * G)


def friction_loss(flow, bore, length):
    return Colebrook(4 * flow / (math.pi * bore * NU), 5e-5 / bore) * length / bore * velocity_head(flow, bore)


def spare_head(flow, bore, length, k, level, tank_pressure, elevation, pressure):
    local = (0.5 + 2 * k + (1 - (bore / 0.15) ** 2) ** 2) * velocity_head(flow, bore)
    lost = local + friction_loss(flow, bore, length) + friction_loss(flow, 0.15, 50)
    return level - elevation + (tank_pressure - pressure) / (DENSITY * G) - velocity_head(flow, 0.15) - lost


def solve(elements, flow="unknown", ends=TANKS, fluid=FLUID):
    return pipeproof.calculate({"fluid": fluid, "line": {"flow": flow, **ends, "elements": elements}})


def solve_for(sought, numbers):
    typed = {name: f"{value!r} {VALUES[name][1]}" for name, value in numbers.items()} | {sought: "unknown"}
    elements = [
        ENTRANCE,
        PIPE | {"length": typed["length"], "diameter": typed["bore"]},
        {"fitting": "custom", "k": typed["k"], "count": 2, "source": "data sheet"},
        {"fitting": "sudden-expansion"},
        PIPE | {"pipe": "B", "length": "50 m", "diameter": "150 mm"},
    ]
    ends = {
        "from": {"level": typed["level"], "pressure": typed["tank_pressure"]},
        "to": {"elevation": typed["elevation"], "pressure": typed["pressure"]},
    }
    return solve(elements, typed["flow"], ends).to_dict()["answers"][0]["variable"]["value"]


@pytest.mark.parametrize("sought", VALUES)
def test_each_kind_of_unknown(sought):
    numbers = {name: entry[0] for name, entry in VALUES.items()}
    expected = brentq(lambda value: spare_head(**numbers | {sought: value}), *VALUES[sought][3], xtol=1e-14)
    assert solve_for(sought, numbers) == pytest.approx(expected, rel=1e-8)


@pytest.mark.slow
@pytest.mark.parametrize("sought", [name for name in VALUES if name != "flow"])
def test_a_solved_flow_gives_back_each_input(sought):
    numbers = {name: entry[0] for name, entry in VALUES.items()}
    numbers["flow"] = solve_for("flow", numbers)
    assert solve_for(sought, numbers) == pytest.approx(numbers[sought], rel=1e-8)


def test_without_ends_only_losses_are_computed():
    calculation = solve([PIPE, {"valve": "V1", "k": 2}], "20 L/s", {})
    expected = friction_loss(0.02, 0.1, 100) + 2 * velocity_head(0.02, 0.1)
    assert calculation.results["head_loss"] == pytest.approx(expected)
    assert calculation.results["pressure_drop"] == pytest.approx(DENSITY * G * expected)
    assert not calculation.warnings


def test_laminar_flow_between_sections_is_poiseuilles():
    ends = {"from": {"pressure": "50 kPa"}, "to": {"pressure": "0 kPa"}}
    calculation = solve([PIPE], ends=ends, fluid={"density": "900 kg/m^3", "viscosity": "0.5 Pa*s"})
    assert calculation.results["flow"] == pytest.approx(math.pi * 0.1**4 * 5e4 / (128 * 0.5 * 100))


def test_absolute_and_gauge_pressures_can_be_mixed():
    ends = {"from": {"pressure": "3 bar abs"}, "to": {"pressure": "unknown"}}
    expected = 3e5 - 101325 - DENSITY * G * friction_loss(0.02, 0.1, 100)
    assert solve([PIPE], "20 L/s", ends).to_dict()["nodes"]["to"]["pressure"] == pytest.approx(expected)


def test_a_contraction_takes_the_velocity_of_the_smaller_pipe():
    elements = [PIPE | {"pipe": "B", "diameter": "200 mm"}, {"fitting": "sudden-contraction", "id": "R"}, PIPE]
    link = solve(elements, "20 L/s", {}).to_dict()["links"]["R"]
    # Published values of K at half the bore lie in this band; on the upstream velocity they are 16 times as large.
    assert 0.3 < link["head_loss"] / velocity_head(0.02, 0.1) < 0.55


@pytest.mark.parametrize(
    ("elements", "k", "said"), [([PIPE, EXIT], 1, "no entrance"), ([ENTRANCE, PIPE], 0.5, "no exit")]
)
def test_an_omitted_end_loss_is_warned_of_and_not_added(elements, k, said):
    calculation = solve(elements)
    expected = brentq(lambda flow: 10 - friction_loss(flow, 0.1, 100) - k * velocity_head(flow, 0.1), 1e-3, 1)
    assert calculation.results["flow"] == pytest.approx(expected)
    assert sum(said in warning for warning in calculation.warnings) == 1


def test_an_omitted_change_of_bore_is_warned_of_and_not_added():
    calculation = solve([PIPE, PIPE | {"pipe": "B", "diameter": "150 mm"}], "20 L/s", {})
    assert calculation.results["head_loss"] == pytest.approx(sum(friction_loss(0.02, d, 100) for d in (0.1, 0.15)))
    assert any("bore changes between pipes A and B" in warning for warning in calculation.warnings)


def test_an_exit_with_no_tank_is_warned_of():
    calculation = solve([ENTRANCE, PIPE, EXIT], ends={"from": {"level": "10 m"}, "to": {"elevation": "0 m"}})
    assert any("counted twice" in warning for warning in calculation.warnings)


def test_water_does_not_run_uphill():
    with pytest.raises(pipeproof.NoSolutionError):
        solve([ENTRANCE, PIPE, EXIT], ends={"from": TANKS["to"], "to": TANKS["from"]})


def test_a_siphon_too_high_to_run_fails():
    elements = [ENTRANCE, PIPE | {"end_elevation": "25 m"}, PIPE | {"pipe": "B"}, EXIT]
    assert solve(elements, fluid={"name": "water", "temperature": "20 degC"}).verdict == "fail"
    assert solve(elements).verdict == "fail"


def test_a_line_with_nothing_unknown_must_balance():
    needed = friction_loss(0.2, 0.1, 100) + 1.5 * velocity_head(0.2, 0.1)
    with pytest.raises(pipeproof.InputError, match=f"differ by 10 m of head, but this flow needs {needed:.1f} m"):
        solve([ENTRANCE, PIPE, EXIT], "200 L/s")


@pytest.mark.parametrize(("flow", "verdict"), [("35 L/s", "pass"), ("37 L/s", "warning")])
def test_a_very_fast_liquid_earns_a_warning_and_no_more(flow, verdict):
    # 15 ft/s in a bore of 100 mm is 35.9 L/s.
    pipe = {"pipe": "P", "length": "50 m", "diameter": "100 mm", "material": "commercial-steel"}
    case = {"fluid": {"name": "water", "temperature": "20 degC"}, "line": {"flow": flow, "elements": [pipe]}}
    calculation = pipeproof.calculate(case)
    assert calculation.verdict == verdict
    assert any("rule of thumb" in warning for warning in calculation.warnings) == (verdict == "warning")
