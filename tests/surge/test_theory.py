"""Simulated transients against what theory gives exactly, and against a rigid column integrated by scipy."""

import gc
import math
import tracemalloc

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import pipeproof
from support.surge import LIQUID, G, area, closure, crossings, curve, head_at, main, pipe, run

JOUKOWSKY = 1000 * 1 / G
WATER = {"name": "water", "temperature": "20 degC"}
DEVICES = [
    {"tank": "T", "at": "P1.end", "area": "2 m^2"},
    {"vessel": "A", "at": "P2.start", "air_volume": "1 m^3"},
    {"relief": "R", "at": "P2.end", "set_pressure": "20 bar", "kv": 100},
]


@pytest.mark.slow
@pytest.mark.parametrize("fluid", [WATER, {"density": "900 kg/m^3", "viscosity": "2 Pa*s", "bulk_modulus": "1.5 GPa"}])
@pytest.mark.parametrize("outlet", [{"level": "20 m", "elevation": "5 m"}, {"elevation": "5 m", "pressure": "1 bar"}])
def test_an_undisturbed_line_stays_steady(fluid, outlet):
    steel = {"material": "commercial-steel", "schedule": 40}
    elements = [
        {"fitting": "entrance-sharp"},
        {"pipe": "P1", "length": "730 m", "size": "8 in", "end_elevation": "30 m", **steel},
        {"fitting": "sudden-contraction"},
        {"fitting": "swing-check-valve"},
        {"pipe": "P2", "length": "410 m", "size": "6 in", **steel},
        {"valve": "V1", "kv": 150},
    ]
    line = {"flow": "unknown", "from": {"level": "90 m", "elevation": "70 m"}, "to": outlet, "elements": elements}
    record = run({"fluid": fluid, "line": line, "surge": {"duration": "4 s", "devices": DEVICES}})
    links = record["links"]
    assert record["results"]["max_head"] == approx(90 - links["entrance-sharp"]["head_loss"], abs=1e-7)
    assert record["results"]["min_head"] == approx(record["nodes"]["to"]["head"] + links["V1"]["head_loss"], abs=1e-7)
    assert links["P1"]["min_head"] == approx(record["nodes"]["P1.end"]["head"], abs=1e-7)
    assert links["P1"]["max_pressure"] == approx(record["nodes"]["P1.end"]["pressure"], abs=1e-2)
    assert np.ptp(curve(record)[1]) <= 1


def test_instant_closure_gives_joukowsky_with_a_period_of_4l_over_c():
    record = run(main(closure(0, 21)))
    assert record["results"]["max_head"] - 300 == approx(JOUKOWSKY, rel=1e-9)
    assert 300 - record["results"]["min_head"] == approx(JOUKOWSKY, rel=1e-9)
    rises = crossings(*curve(record), 350 * 1000 * G)
    assert len(rises) == 6
    assert np.diff(rises) == approx(4, rel=0.005)


def test_a_change_of_bore_reflects_by_the_impedances():
    record = run(main(closure(0, 12), [pipe("P1", 2400, 0.8, 1200), pipe("P2", 500, 0.5, 1000)]))
    wide, narrow = 1200 / area(0.8), 1000 / area(0.5)
    reflected = (wide - narrow) / (wide + narrow)
    assert head_at(record, 0.5) - 300 == approx(JOUKOWSKY, rel=0.002)
    assert head_at(record, 1.5) - 300 == approx(JOUKOWSKY * (1 + 2 * reflected), abs=0.2)
    assert head_at(record, 2.5) - 300 == approx(JOUKOWSKY * (1 + 2 * reflected + 2 * reflected**2), abs=0.2)


@pytest.mark.slow
def test_many_short_pipes_act_as_one():
    elbow = {"fitting": "custom", "k": 2}
    pieces = [each for n in range(10) for each in (pipe(f"P{n}", 100, friction=0.02), elbow)][:-1]
    whole = pipe(friction=0.02 + 9 * 2 * 0.5 / 1000)
    split, one = (run(main(closure(1, 8), elements))["results"] for elements in (pieces, [whole]))
    assert (split["max_head"], split["min_head"]) == approx((one["max_head"], one["min_head"]), abs=0.1)


def allievi(opening, steps, level=300):
    """Heads at the valve of a frictionless pipe, at whole multiples of 2L/c, by Allievi's chain of equations."""
    heads, velocity = [level], opening(0)
    for step in range(1, steps + 1):
        arriving = 2 * level - heads[-1] + JOUKOWSKY * velocity
        share = opening(2 * step)
        heads.append(brentq(lambda h, a=arriving, s=share: h + JOUKOWSKY * s * math.sqrt(h / level) - a, 0, 1000))
        velocity = share * math.sqrt(heads[-1] / level)
    return heads[1:]


@pytest.mark.parametrize(
    ("event", "times", "openings"),
    [
        ({"close": "V1", "time": "7 s"}, [0, 7], [1, 0]),
        ({"open": "V1", "time": "5 s"}, [0, 5], [0, 1]),
        ({"close": "V1", "opening": [["1 s", "100 %"], ["3 s", 0.3], ["9 s", 0]]}, [1, 3, 9], [1, 0.3, 0]),
        ({"open": "V1", "opening": [["0 s", "40 %"], ["3 s", "90 %"]]}, [0, 3], [0.4, 0.9]),
    ],
)
def test_a_stroke_follows_allievis_equations(event, times, openings):
    record = run(main({**event, "duration": "11 s", "time_step": "0.02 s"}))
    expected = allievi(lambda time: np.interp(time, times, openings), 5)
    assert [head_at(record, time) for time in (2, 4, 6, 8, 10)] == approx(expected, abs=0.06)


def test_a_valve_at_the_inlet_sends_a_down_surge():
    case = main(closure(0, 5), level=400)
    case["line"]["elements"].reverse()
    case["line"]["to"]["level"] = "300 m"
    record = run(case)
    assert head_at(record, 1) == approx(300 - JOUKOWSKY, abs=1e-3)


def test_a_check_valve_locks_the_surge_in():
    record = run(main(closure(0, 10), [{"fitting": "swing-check-valve", "k": 0}, pipe()]))
    assert head_at(record, 3) == approx(300 + JOUKOWSKY, abs=1e-3)


@pytest.mark.slow
def test_a_frictionless_tank_swings_as_theory_says():
    record = run(main(closure(0, 420, {"tank": "T", "at": "P1.end", "area": "4 m^2"}, time_step="0.1 s")))
    swing, period = math.sqrt(1000 * area(0.5) / (G * 4)), 2 * math.pi * math.sqrt(1000 * 4 / (G * area(0.5)))
    assert record["nodes"]["T"]["max_level"] - 300 == approx(swing, rel=0.001)
    assert 300 - record["nodes"]["T"]["min_level"] == approx(swing, rel=0.001)
    assert np.diff(crossings(*curve(record, "surge-device-1", ""), 301)) == approx([period], rel=0.001)


def rigid_column(head, duration, friction):
    """The least and greatest volume that a device takes, given its head by volume and velocity."""

    def rates(_, state):
        velocity, volume = state
        loss = friction * 1000 / 0.5 * velocity * abs(velocity) / (2 * G)
        return G / 1000 * (50 - loss - head(volume, velocity)), velocity * area(0.5)

    volumes = solve_ivp(rates, (0, duration), [1, 0], rtol=1e-8, atol=1e-9, max_step=duration / 500).y[1]
    return volumes.min(), volumes.max()


@pytest.mark.slow
def test_a_throttled_tank_with_friction_follows_a_rigid_column():
    throttle = {"throttle_diameter": "250 mm", "inflow_k": 2, "outflow_k": 1}
    tank = {"tank": "T", "at": "P1.end", "diameter": "1 m", **throttle}
    record = run(main(closure(0, 120, tank), [pipe(friction=0.02)], level=50))
    start = 50 - 40 / (2 * G)
    volumes = rigid_column(
        lambda w, v: start + w / area(1) + (2 if v > 0 else 1) * 16 * v * abs(v) / (2 * G), 120, 0.02
    )
    assert record["nodes"]["T"]["max_level"] - start == approx(volumes[1] / area(1), rel=0.005)


@pytest.mark.slow
def test_an_air_vessel_with_friction_follows_a_rigid_column():
    vessel = {"vessel": "A", "at": "P1.end", "air_volume": "8 m^3", "exponent": 1.3}
    record = run(main(closure(0, 45, vessel), [pipe(friction=0.02)], level=50))
    start, air = 50 - 40 / (2 * G), 101325 / (1000 * G)
    least, most = rigid_column(lambda w, _: (start + air) * (8 / (8 - w)) ** 1.3 - air, 45, 0.02)
    assert 8 - record["nodes"]["A"]["min_air_volume"] == approx(most, rel=0.01)
    assert 8 - record["nodes"]["A"]["max_air_volume"] == approx(least, rel=0.02)


@pytest.mark.slow
def test_a_vessel_of_the_estimated_size_holds_the_pressure_asked_for():
    given = {"length": "1000 m", "diameter": "0.5 m", "velocity": "1 m/s", "pressure": "50 mH2O"}
    asked = {"fluid": LIQUID, "given": {**given, "vessel_pressure": "60 mH2O"}, "find": "air_volume"}
    vessel = {"vessel": "A", "at": "P1.end", "air_volume": f"{pipeproof.calculate(asked).results['air_volume']} m^3"}
    assert run(main(closure(0, 30, vessel), level=50))["results"]["max_head"] - 50 == approx(10, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize("kv", [20, 400])
def test_a_relief_valve_meets_the_characteristic_of_the_pipe(kv):
    record = run(main(closure(0, 6, {"relief": "R", "at": "P1.end", "set_pressure": "320 mH2O", "kv": kv})))

    def relieved(head):
        return min((head - 320) / 32, 1) * kv / 3600 * math.sqrt(head * G / 100 * 0.9993)

    peak = brentq(lambda head: 300 + JOUKOWSKY * (1 - relieved(head) / area(0.5)) - head, 320, 500)
    assert record["results"]["max_head"] == approx(peak, rel=1e-8)
    assert record["nodes"]["R"]["max_flow"] == approx(relieved(peak), rel=1e-6)


def test_two_vessels_on_one_joint_act_as_one():
    def vessel(id, place, volume):
        return {"vessel": id, "at": place, "air_volume": f"{volume} m^3"}

    pipes = [pipe("P1", 800), pipe("P2", 200)]
    one, two = (
        run(main(closure(1, 4, *devices, time_step="0.05 s"), pipes))["links"]["P1"]["max_head"]
        for devices in ([vessel("A", "P1.end", 3)], [vessel("A", "P1.end", 1), vessel("B", "P2.start", 2)])
    )
    assert one > 305
    assert two == approx(one, rel=1e-8)


@pytest.mark.slow
def test_memory_does_not_grow_with_reaches_times_steps():
    def peak(duration):
        gc.collect()  # so that both runs collect their garbage at the same moments
        tracemalloc.start()
        run(main(closure(0, duration, time_step="0.001 s")))
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    peak(0.1)
    # Keeping every node would take 16 kB for each of these 1,500 further steps.
    assert peak(2) - peak(0.5) < 1500 * 200
