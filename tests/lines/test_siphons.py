"""Pressures along a line, and the limits on a summit, against the energy equation written out."""

import pytest
from fluids.atmosphere import ATMOSPHERE_1976
from scipy.optimize import brentq

import pipeproof
from support import ROOT
from support.lines import DENSITY, FLUID, G, calculate, failed, loss, pipe, velocity_head

TANKS = {"from": {"level": "0 m", "elevation": "-2 m"}, "to": {"level": "-6 m", "elevation": "-7 m"}}
FLOW = brentq(lambda q: loss(q, 0.1, 100, k=3.5) - 6, 1e-3, 1, xtol=1e-15)
# The hydraulic grade line just after the valve on the crest.
GRADE = -loss(FLOW, 0.1, 20, k=2.5) - velocity_head(FLOW, 0.1)


def siphon(crest, ends=TANKS, **heading):
    legs = [pipe("up", 0.1, 20, end_elevation=f"{crest} m"), {"valve": "V", "k": 2}, pipe("down", 0.1, 80)]
    return calculate([{"fitting": "entrance-sharp"}, *legs, {"fitting": "exit"}], "unknown", ends, **heading)


def test_the_pressure_at_every_point():
    record, speed = siphon(3), velocity_head(FLOW, 0.1)
    heads = {"up.start": 2 - 1.5 * speed, "up.end": GRADE + 2 * speed - 3, "down.start": GRADE - 3, "down.end": 1}
    found = {id: node["pressure"] / (DENSITY * G) for id, node in record["nodes"].items()}
    assert found == pytest.approx({"from": 0, "to": 0, **heads})
    assert record["results"]["summit_pressure"] == record["nodes"]["down.start"]["pressure"]
    assert record["verdict"] == "pass" and not record["notes"]


@pytest.mark.parametrize(
    ("heading", "atmosphere", "limit"),
    [
        ({}, 101325, 2.5),
        ({"atmospheric_pressure": "90 kPa"}, 90e3, 2.5),
        ({"altitude": "1500 m"}, ATMOSPHERE_1976(1500).P, 2.5),
        ({"fluid": FLUID | {"vapour_pressure": "4 mH2O"}}, 101325, 4),
        ({"fluid": FLUID | {"gas_release_pressure": "3 mH2O"}}, 101325, 3),
    ],
)
def test_the_greatest_elevation_of_the_summit(heading, atmosphere, limit):
    greatest = GRADE + atmosphere / (DENSITY * G) - limit
    assert siphon(1, **heading)["results"]["greatest_elevation"] == pytest.approx(greatest, abs=1e-4)


@pytest.mark.parametrize(
    ("absolute", "verdict", "fails"),
    [
        (2.51, "pass", set()),
        (2.49, "warning", set()),
        (0.23, "fail", {"above-vapour-pressure"}),
        (-0.01, "fail", {"above-vapour-pressure", "above-vacuum"}),
    ],
)
def test_gas_release_warns_and_boiling_fails(absolute, verdict, fails):
    record = siphon(GRADE + 101325 / (DENSITY * G) - absolute)
    assert (record["verdict"], failed(record)) == (verdict, fails)


def test_a_pipe_that_joins_above_the_level_is_pointed_out():
    record = siphon(1, TANKS | {"to": {"level": "-6 m", "elevation": "-5 m"}})
    assert "joins above the liquid's level" in record["warnings"][0]


def test_a_pipe_cannot_rise_by_more_than_its_length():
    assert "Pipe up: its ends differ in elevation by more than its length." in siphon(19)["warnings"]


def test_a_free_outlet_is_no_summit():
    record = calculate([pipe("A", 0.1, 50, end_elevation="3 m")], "unknown", {"from": {"level": "9 m"}, "to": {}})
    assert record["nodes"]["A.end"]["pressure"] == pytest.approx(0, abs=1e-6)
    assert "greatest_elevation" not in record["nodes"]["A.end"]


def test_the_elevations_at_tanks_serve_the_profile():
    record = pipeproof.calculate(ROOT / "examples/gravity-main.yaml").to_dict()
    assert not record["notes"] and record["nodes"]["M1.start"]["elevation"] == 139


def test_an_absolute_pressure_is_converted_with_the_altitude():
    ends = TANKS | {"from": {"level": "0 m", "pressure": "1 bar abs"}}
    gauge = siphon(1, ends, altitude="3000 m")["nodes"]["from"]["pressure"]
    assert gauge == pytest.approx(1e5 - ATMOSPHERE_1976(3000).P, abs=1)


@pytest.mark.parametrize(
    ("heading", "message"),
    [
        ({"altitude": "12 km"}, "no atmosphere is known"),
        ({"altitude": "unknown"}, "cannot be the unknown"),
        ({"altitude": "1 km", "atmospheric_pressure": "1 bar"}, "not both"),
    ],
)
def test_bad_sites(heading, message):
    with pytest.raises(pipeproof.InputError, match=message):
        siphon(1, **heading)
