"""Simulated surges against the heads that TSNet 0.3.1 and rthym-moc 0.4.1 gave for the lines of benchmarks/surge.py."""

import math

import pytest
from pytest import approx

from support import ROOT
from support.surge import G, closure, run

FLUID = {"density": "1000 kg/m^3", "viscosity": "1.022 mPa*s"}
OUTLET = {"level": "0 m", "elevation": "0 m"}


def pipe(id, length):
    return {"pipe": id, "length": f"{length} m", "diameter": "0.5 m", "roughness": "1 mm", "wave_speed": "1000 m/s"}


def gravity_main(surge):
    elements = [pipe("P1", 880), pipe("P2", 100), {"valve": "V1", "k": 1500}, pipe("P3", 20)]
    line = {"flow": "unknown", "from": {**OUTLET, "level": "150 m"}, "to": OUTLET, "elements": elements}
    return run({"fluid": FLUID, "line": line, "surge": surge})


def test_closure_with_friction_agrees_with_tsnet():
    link = gravity_main(closure(3, 20))["links"]["P2"]
    assert (link["max_head"], link["min_head"]) == approx((227.47, 83.05), abs=0.002 * 82)


@pytest.mark.slow
def test_a_surge_tank_agrees_with_tsnet():
    tank = gravity_main(closure(3, 45, {"tank": "T", "at": "P1.end", "area": "0.3 m^2"}))["nodes"]["T"]
    assert tank["max_level"] == approx(158.03, abs=0.005 * 12)


@pytest.mark.slow
def test_an_air_vessel_agrees_with_tsnet():
    link = gravity_main(closure(3, 20, {"vessel": "A", "at": "P1.end", "air_volume": "3 m^3"}))["links"]["P1"]
    assert (link["max_head"], link["min_head"]) == approx((198.02, 117.33), abs=0.005 * 52)


def test_a_wide_open_relief_valve_agrees_with_a_burst_in_tsnet():
    relief = {"relief": "R", "at": "P1.end", "set_pressure": "152 mH2O", "overpressure": "1 %", "kv": 100}
    found = gravity_main(closure(0, 0.9, relief))["nodes"]["R"]
    assert found["max_flow"] == approx(100 / 3600 * math.sqrt(251.05 * G / 100 * 0.9993), rel=0.001)


@pytest.mark.slow
@pytest.mark.parametrize(("knowledge", "within"), [([], 0.025), ([ROOT / "benchmarks/surge_peer_pump.yaml"], 0.001)])
def test_a_pump_trip_differs_from_rthym_moc_only_by_its_affinity_law(knowledge, within):
    pump = {"pump": "PU", "curve": [["0.2 m^3/s", "100 m"]], "efficiency": 0.8, "rated_speed": "1480 rpm"}
    line = {
        "flow": "0.2 m^3/s",
        "from": {**OUTLET, "level": "30 m"},
        "to": {**OUTLET, "level": "unknown"},
        "elements": [pipe("P0", 20), pump, pipe("P1", 20), pipe("P2", 960)],
    }
    surge = {"trip": "PU", "inertia": "8 kg*m^2", "duration": "4.5 s", "time_step": "0.005 s"}
    link = run({"fluid": FLUID, "line": line, "surge": surge, "knowledge": knowledge})["links"]["P2"]
    assert (link["max_head"], link["min_head"]) == approx((200.71, 43.65), abs=within * 86)
