"""Pumps and turbines in a line, against the energy equation written out with fluids and scipy."""

import numpy as np
import pytest
from fluids.atmosphere import ATMOSPHERE_1976
from scipy.optimize import brentq

import pipeproof
from support.lines import DENSITY, FLUID, VAPOUR, G, calculate, failed, loss, pipe, velocity_head

LIFT = {"from": {"level": "0 m"}, "to": {"level": "20 m"}}
ENTRANCE, EXIT = {"fitting": "entrance-sharp"}, {"fitting": "exit"}
TABLE = [(0, 50), (0.01, 48), (0.02, 43), (0.03, 34), (0.04, 20)]


def curve(points, unit="m"):
    return [[f"{flow} m^3/s", f"{value} {unit}"] for flow, value in points]


def parabola(flow):
    return 50 - 20000 * flow**2


def tabulated(flow):
    return np.interp(flow, *zip(*TABLE, strict=True))


PARABOLA = curve((flow, parabola(flow)) for flow in (0, 0.02, 0.04))


def needed(flow, lift=20):
    return lift + loss(flow, 0.1, 200, k=1.5)


def run(*machines, flow="unknown", ends=LIFT, **heading):
    return calculate([ENTRANCE, *machines, pipe("D", 0.1, 200), EXIT], flow, ends, **heading)


def pump(**keys):
    return {"pump": "P", **keys}


def test_required_head_and_powers():
    record = run(pump(head="unknown", efficiency="70 %", motor_efficiency=0.9), flow="20 L/s")
    hydraulic = DENSITY * G * 0.02 * needed(0.02)
    link = record["links"]["P"]
    assert [link[key] for key in ("head", "hydraulic_power", "power", "electrical_power")] == pytest.approx(
        [needed(0.02), hydraulic, hydraulic / 0.7, hydraulic / 0.63]
    )
    assert record["results"]["head_loss"] == pytest.approx(needed(0.02, lift=0))
    assert record["results"]["pump_head"] == link["head"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "head"),
    [
        ({"head": "35 m"}, lambda q: 35),
        ({"hydraulic_power": "6 kW"}, lambda q: 6000 / (DENSITY * G * q)),
        ({"power": "8 kW", "efficiency": "75 %"}, lambda q: 6000 / (DENSITY * G * q)),
        ({"curve": PARABOLA}, parabola),
        ({"curve": curve((q, parabola(q)) for q in (0.01, 0.02, 0.04))}, parabola),
        ({"curve": curve(TABLE)}, tabulated),
        ({"curve": curve([(0, 50), (0.04, 10)])}, lambda q: 50 - 1000 * q),
        ({"curve": curve([(0.02, 36)])}, lambda q: 48 - 30000 * q**2),
        ({"curve": curve(TABLE), "speed": "80 %"}, lambda q: 0.64 * tabulated(q / 0.8)),
        ({"curve": PARABOLA, "speed": "1305 rpm", "rated_speed": "1450 rpm"}, lambda q: 0.81 * parabola(q / 0.9)),
        ({"curve": curve(TABLE), "count": 2, "arrangement": "parallel"}, lambda q: tabulated(q / 2)),
        ({"curve": curve(TABLE), "count": 2, "arrangement": "series"}, lambda q: 2 * tabulated(q)),
    ],
)
def test_operating_point(keys, head):
    flow = brentq(lambda q: head(q) - needed(q), 1e-3, 0.04, xtol=1e-14)
    record = run(pump(**keys))
    assert (record["results"]["flow"], record["links"]["P"]["head"]) == pytest.approx((flow, head(flow)))
    assert not failed(record) and not any("beyond" in text for text in record["warnings"])


@pytest.mark.slow
def test_unknown_speed():
    ratio = ((needed(0.02) + 20000 * 0.02**2) / 50) ** 0.5
    in_turns = run(pump(curve=PARABOLA, speed="unknown", rated_speed="1500 rpm"), flow="20 L/s")
    assert in_turns["results"]["pump_speed"] == pytest.approx(25 * ratio)
    assert run(pump(curve=PARABOLA, speed="unknown"), flow="20 L/s")["results"]["speed_ratio"] == pytest.approx(ratio)
    assert "faster than its curves" in run(pump(curve=PARABOLA, speed="unknown"), flow="35 L/s")["warnings"][0]


def test_a_booster_makes_up_what_another_pump_lacks():
    record = run(pump(curve=PARABOLA), {"pump": "B", "head": "unknown"}, flow="35 L/s")
    assert record["links"]["B"]["head"] == pytest.approx(needed(0.035) - parabola(0.035))


def test_an_end_may_be_the_unknown():
    record = run(pump(curve=PARABOLA), flow="20 L/s", ends={"from": {"level": "unknown"}, "to": LIFT["to"]})
    assert record["results"]["level"] == pytest.approx(needed(0.02) - parabola(0.02))


def test_a_duty_beyond_the_curves_is_flagged():
    short = curve([(0, 50), (0.005, 49), (0.01, 47), (0.015, 44)])
    efficiency, npsh = curve([(0, 0), (0.015, 70)], "%"), curve([(0, 1), (0.015, 3)])
    record = run(pump(curve=short, efficiency=efficiency, npsh_required=npsh, elevation="0 m"))
    said = " ".join(record["warnings"])
    assert "head is extrapolated" in said and "no shaft power" in said and "cavitation is not checked" in said
    assert "power" not in record["links"]["P"]
    (chart,) = (figure for figure in record["figures"] if figure["id"] == "pump-curves")
    assert [each["points"][0][0] for each in chart["series"] if each["style"] == "dotted"] == [0.015]


def test_a_pump_that_only_obstructs_fails():
    assert "pump-adds-head" in failed(run(pump(curve=PARABOLA), ends={"from": {"level": "200 m"}, "to": LIFT["to"]}))


def test_a_drooping_curve_runs_at_its_stable_crossing():
    points = [(0, 19), (0.01, 26), (0.02, 24), (0.03, 15)]
    flow = brentq(lambda q: np.interp(q, *zip(*points, strict=True)) - needed(q), 0.01, 0.03)
    record = run(pump(curve=curve(points)))
    assert record["results"]["flow"] == pytest.approx(flow)
    assert "runs stably" in record["warnings"][0]


@pytest.mark.parametrize(("height", "fails"), [(2, set()), (5, {"npsh"})])
def test_npsh_at_altitude(height, fails):
    machine = pump(head="unknown", elevation=f"{height} m", npsh_required=curve([(0.01, 2), (0.03, 4)]))
    record = run(pipe("S", 0.15, 10), machine, flow="20 L/s", altitude="2000 m")
    available = (ATMOSPHERE_1976(2000).P - VAPOUR) / (DENSITY * G) - height - loss(0.02, 0.15, 10, k=0.5)
    assert record["links"]["P"]["npsh_available"] == pytest.approx(available, rel=1e-5)
    assert record["links"]["P"]["npsh_required"] == pytest.approx(3)
    assert failed(record) == fails and not record["warnings"]


def test_a_suction_lift_beyond_a_vacuum_fails_without_a_vapour_pressure():
    fluid = {key: value for key, value in FLUID.items() if key != "vapour_pressure"}
    record = run(pipe("S", 0.15, 20), pump(head="unknown", elevation="14 m"), flow="20 L/s", fluid=fluid)
    assert "above-vacuum" in failed(record)


def test_a_fitting_after_a_pump_is_on_the_delivery_pipe():
    record = run(pipe("S", 0.15, 10), pump(head="unknown"), {"valve": "V", "k": 2}, flow="20 L/s")
    assert record["links"]["V"]["head_loss"] == pytest.approx(2 * velocity_head(0.02, 0.1))


FALL = {"from": {"level": "60 m"}, "to": {"level": "0 m"}}


def test_a_turbine_takes_what_is_left():
    link = run({"turbine": "T", "head": "unknown", "efficiency": "85 %"}, flow="20 L/s", ends=FALL)["links"]["T"]
    head = -needed(0.02, lift=-60)
    assert (link["head"], link["power"]) == pytest.approx((head, 0.85 * DENSITY * G * 0.02 * head))


def test_a_turbine_of_given_power_has_two_flows():
    record = run({"turbine": "T", "hydraulic_power": "8 kW"}, ends=FALL)
    flow = brentq(lambda q: 8000 / (DENSITY * G * q) + needed(q, lift=-60), 1e-3, 0.025)
    assert record["results"]["flow"] == pytest.approx(flow)
    assert "also satisfies" in record["warnings"][0]


def test_a_pump_and_a_turbine_together():
    record = run(pump(head="unknown"), {"turbine": "T", "head": "7 m"}, flow="20 L/s")
    assert record["links"]["P"]["head"] == pytest.approx(needed(0.02) + 7)


def test_the_chart_holds_the_true_curves():
    record = run(pump(curve=PARABOLA, count=2, arrangement="parallel"))
    (chart,) = (figure for figure in record["figures"] if figure["id"] == "pump-curves")
    series = {each["label"]: each["points"] for each in chart["series"]}
    for label, head in (("System", needed), ("Pumps together", lambda q: parabola(q / 2))):
        flows, heads = zip(*series[label][1:], strict=True)
        assert len(flows) > 15 and heads == pytest.approx(list(map(head, flows)), rel=1e-4)


@pytest.mark.parametrize(
    ("machine", "keys", "message"),
    [
        (pump(curve=PARABOLA), {"ends": {"from": {"level": "0 m"}, "to": {"level": "60 m"}}}, "10 m or more short"),
        (pump(head="unknown"), {"flow": "1 L/s", "ends": FALL}, "needs no pump"),
        ({"turbine": "T", "head": "unknown"}, {"flow": "1 L/s"}, "no head for the turbine"),
    ],
)
def test_no_solution(machine, keys, message):
    with pytest.raises(pipeproof.NoSolutionError, match=message):
        run(machine, **keys)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({}, "a pump needs"),
        ({"head": "9 m", "curve": PARABOLA}, "give one of"),
        ({"head": "-9 m"}, "greater than zero"),
        ({"power": "5 kW"}, "needs `efficiency`"),
        ({"head": "30 m", "efficiency": 70}, "between 0 and 100 %"),
        ({"head": "30 m", "efficiency": "unknown"}, "cannot be the unknown"),
        ({"head": "30 m", "speed": "90 %"}, "needs `curve`"),
        ({"head": "30 m", "count": 2}, "need `arrangement`"),
        ({"head": "30 m", "eficiency": "70 %"}, "Did you mean efficiency"),
        ({"curve": PARABOLA, "speed": "1400 rpm"}, "needs `rated_speed`"),
        ({"curve": PARABOLA, "speed": 1400}, "needs a unit"),
        ({"curve": PARABOLA, "speed": "20 Hz", "rated_speed": "1450 rpm"}, "supply frequency"),
        ({"curve": PARABOLA[::-1]}, "must rise"),
        ({"curve": [["50 m", "0 L/s"]]}, "flow must be"),
        ({"curve": [[10, 50]]}, "needs a unit"),
        ({"curve": [["1 L/s"]]}, "at least 2"),
        ({"curve": curve([(0, 10), (1, 20)])}, "must fall"),
        ({"curve": curve([(0, 10)])}, "above zero"),
        ({"curve": PARABOLA, "efficiency": curve([(0, 0), (1, 70)], "")}, "between 0 and 100 %"),
    ],
)
def test_bad_pumps(keys, message):
    with pytest.raises(pipeproof.InputError, match=message) as raised:
        run(pump(**keys))
    assert "elements[1]" in str(raised.value.place)


def test_a_curve_and_a_flow_together_fix_too_much():
    with pytest.raises(pipeproof.InputError, match="the ends and the machines provide 22 m"):
        run(pump(curve=PARABOLA), flow="20 L/s")
