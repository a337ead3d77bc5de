"""Pumps in a transient."""

import math

import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import pipeproof
from pipeproof.errors import InputError
from support import ROOT, cli
from support.surge import LIQUID, G, area, closure, curve, head_at, main, pipe, run

PUMP = {"pump": "PU", "curve": [["0.2 m^3/s", "150 m"]], "efficiency": "80 %"}
TRIP = {"trip": "PU", "inertia": "10 kg*m^2", "speed": "1500 rpm", "duration": "4 s"}
IMPEDANCE = 1000 / (G * area(0.5))


def rising_main(surge=TRIP, pump=PUMP, flow="0.2 m^3/s"):
    ends = {"from": {"level": "10 m", "elevation": "0 m"}, "to": {"level": "unknown", "elevation": "0 m"}}
    return {"fluid": LIQUID, "line": {"flow": flow, **ends, "elements": [pump, pipe()]}, "surge": surge}


def test_the_run_down_follows_the_rotors_equation_until_the_wave_returns():
    def flow(speed):
        return brentq(lambda q: 200 * speed**2 - 50 * (q / 0.2) ** 2 - 150 + IMPEDANCE * (0.2 - q), 0, 1)

    def acceleration(_, state):
        speed, omega = state[0], 50 * math.pi
        torque = 1000 * G * 0.2 * 150 / 0.8 / omega * speed * (0.7 * speed + 0.3 * flow(speed) / 0.2)
        return [-torque / (10 * omega)]

    times = [0.2, 0.4, 0.6]
    speeds = solve_ivp(acceleration, (0, 0.6), [1], t_eval=times, rtol=1e-9).y[0]
    record = run(rising_main({**TRIP, "shutoff_torque": "70 %", "duration": "1 s", "time_step": "0.002 s"}))
    assert [head_at(record, t) for t in times] == approx([160 - IMPEDANCE * (0.2 - flow(s)) for s in speeds], abs=0.1)


def test_a_pump_with_no_inertia_gives_joukowsky_down_and_up_against_its_check_valve():
    record = run(rising_main({**TRIP, "inertia": "1e-9 kg*m^2"}))
    assert 160 - record["results"]["min_head"] == approx(0.2 * IMPEDANCE, rel=1e-6)
    assert record["results"]["max_head"] - 160 == approx(0.2 * IMPEDANCE, rel=1e-6)
    assert curve(record, "surge-pump", "Flow")[1].min() == 0


@pytest.mark.slow
def test_two_pumps_in_parallel_trip_as_one_of_twice_the_size():
    pair = {**PUMP, "curve": [["0.1 m^3/s", "150 m"]], "count": 2, "arrangement": "parallel"}
    one, two = run(rising_main()), run(rising_main({**TRIP, "inertia": "5 kg*m^2"}, pair))
    assert two["results"]["min_head"] == approx(one["results"]["min_head"])


def test_a_slowed_pump_trips_as_one_with_the_scaled_curve():
    fast = {**PUMP, "curve": [["0.4 m^3/s", "600 m"]], "speed": "1500 rpm", "rated_speed": "3000 rpm"}
    surge = {key: value for key, value in TRIP.items() if key != "speed"}
    assert run(rising_main(surge, fast))["results"]["min_head"] == approx(run(rising_main())["results"]["min_head"])


@pytest.mark.parametrize("points", [[[0, 90], [150, 70], [300, 20]], [[50, 90], [120, 80], [250, 60], [300, 20]]])
def test_a_running_pump_stays_steady_on_any_curve(points):
    pump = {"pump": "PU", "curve": [[f"{flow} L/s", f"{head} m"] for flow, head in points]}
    record = run(rising_main({"duration": "2 s"}, pump))
    assert (record["results"]["min_head"], record["results"]["max_head"]) == approx([record["nodes"]["to"]["head"]] * 2)
    assert any("extended to no flow" in text for text in record["warnings"]) == bool(points[0][0])


@pytest.mark.slow
def test_a_slow_closure_takes_a_running_pump_to_shut_off():
    record = run(main(closure(200, 205, time_step="0.1 s"), [PUMP, pipe()], level=10))
    assert record["results"]["max_head"] == approx(10 + 200, abs=1.5)


def test_a_pump_driven_past_its_curve_is_a_warning():
    low_lift = {**PUMP, "curve": [["0.2 m^3/s", "15 m"]]}
    warnings = " ".join(run(rising_main({**TRIP, "inertia": "0.1 kg*m^2"}, low_lift))["warnings"])
    assert "runs beyond its curve" in warnings
    assert "still passes flow" in warnings


@pytest.mark.slow
def test_the_example_uses_the_pipes_own_wall_and_verifies(tmp_path):
    example = (ROOT / "examples" / "pump-trip.yaml").read_text("utf-8")
    calculation = pipeproof.calculate(cli.write_case(tmp_path, example.replace("80 s", "3 s")))
    stretch = 2.147e9 * 300 / (24e6 * 6894.757 * 7)
    assert calculation.to_dict()["links"]["RM1"]["wave_speed"] == approx(1466 / math.sqrt(1 + stretch), rel=1e-3)
    calculation.save(sheet := tmp_path / "sheet.json")
    assert cli.run("verify", sheet).status == 0


@pytest.mark.parametrize(
    ("case", "text"),
    [
        (rising_main(pump={"pump": "PU", "head": "150 m", "efficiency": 0.8}), "needs the `curve`"),
        (rising_main(pump={"pump": "PU", "curve": PUMP["curve"]}), "needs the `efficiency`"),
        (rising_main(pump={**PUMP, "rated_speed": "1500 rpm"}), "speed once"),
        (rising_main({"trip": "PU", "inertia": "1 kg*m^2", "duration": "4 s"}), "speed once"),
        (rising_main({"trip": "PU", "duration": "4 s"}), "needs `inertia`"),
        (rising_main({**TRIP, "speed": "157 rad/s"}), "counted in turns"),
        (rising_main({**TRIP, "trip": "P1"}), 'no pump "P1"'),
        (rising_main({"duration": "4 s"}, {"turbine": "T", "head": "5 m"}), "a turbine"),
    ],
)
def test_refusals(case, text):
    with pytest.raises(InputError, match=text):
        pipeproof.calculate(case)
