"""Line packing in a screened surge, against the simulation of the same line."""

import pytest
from pytest import approx

from support.checks import ask, unmet
from support.surge import run

WATER = {"name": "water", "temperature": "15 degC"}
PIPE = {"size": "12 in", "schedule": 40, "material": "commercial-steel"}
MAIN = {"flow": "100 L/s", "length": "20 km", **PIPE}


def simulated(length, time, pressure):
    """The line whose pressure before the valve is `pressure`, in bar."""
    friction = ask(WATER, "head_loss", **MAIN | {"length": length})["results"]["head_loss"]
    start = {"level": f"{pressure * 1e5 / (999.1 * 9.80665) + friction + 0.098} m", "elevation": "0 m"}
    elements = [{"pipe": "P", "length": length, **PIPE}, {"valve": "V", "k": "unknown"}]
    line = {"flow": "100 L/s", "from": start, "to": {"level": "0 m", "elevation": "0 m"}, "elements": elements}
    return run({"fluid": WATER, "line": line, "surge": {"close": "V", "time": f"{time} s", "duration": "100 s"}})


def test_a_long_main_passes_its_rating():
    record = ask(WATER, "max_pressure", pressure="18 bar", pressure_rating="40 bar", **MAIN)
    assert record["results"]["max_pressure"] == approx(45e5, rel=0.02)
    assert unmet(record)["surge-within-rating"] == "fail"


@pytest.mark.parametrize(("length", "within"), [("5 km", 0.005), ("20 km", 0.01), ("50 km", 0.06)])
def test_the_screened_peak_is_just_above_the_simulated(length, within):
    screened = ask(WATER, ["max_pressure", "min_pressure"], pressure="18 bar", **MAIN | {"length": length})["results"]
    record = simulated(length, 0, 18)
    assert 0.999 < screened["max_pressure"] / record["results"]["max_pressure"] < 1 + within
    assert screened["min_pressure"] < record["results"]["min_pressure"]
    (table,) = (each for each in record["tables"] if each["title"] == "Formula and simulation")
    rises = {row[0]: row[1] for row in table["rows"]}
    assert rises["Joukowsky, with line packing"] == approx(screened["max_pressure"] - 18e5)
    assert not {"down-surge-with-friction", "line-pack-unknown"} & set(unmet(record))


def test_the_safe_closure_time_leaves_room_for_it():
    given = {"pressure": "18 bar", "pressure_rating": "40 bar", **MAIN}
    time = ask(WATER, "safe_closure_time", **given)["results"]["safe_closure_time"]
    assert ask(WATER, "max_pressure", closure_time=f"{time} s", **given)["results"]["max_pressure"] == approx(40e5)


@pytest.mark.parametrize(("length", "warned"), [("1 km", False), ("20 km", True)])
def test_a_surge_that_leaves_it_out_says_so(length, warned):
    assert ("surge-without-line-pack" in unmet(ask(WATER, "surge_pressure", **MAIN | {"length": length}))) == warned
    bare = ask(WATER, "max_pressure", velocity="1.4 m/s", length=length, wave_speed="1200 m/s", pressure="25 bar")
    assert ("line-pack-unknown" in unmet(bare)) == warned
    assert any("line packing, which can add as much" in each["text"] for each in bare["assumptions"])


@pytest.mark.parametrize(("pressure", "warned"), [("18 bar", True), ("30 bar", False)])
def test_friction_may_deepen_the_down_surge(pressure, warned):
    assert ("down-surge-with-friction" in unmet(ask(WATER, "max_pressure", pressure=pressure, **MAIN))) == warned


def test_a_surge_needs_a_full_pipe_and_a_likely_wave_speed():
    sewer = {"shape": "circular-channel", "diameter": "1 m", "depth": "0.5 m"}
    assert "surge-in-full-pipe" in unmet(ask(WATER, "surge_pressure", velocity="1 m/s", **sewer))
    wall = {"diameter": "0.5 m", "wall_thickness": "10 mm", "youngs_modulus": "200 MPa"}
    assert "usual-wave-speed" in unmet(ask(WATER, "surge_pressure", velocity="1 m/s", **wall))
