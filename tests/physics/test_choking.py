"""Valves and orifices that choke, flash or carry a gas, and an orifice meter's reading, against fluids."""

import math

import numpy as np
import pytest
from fluids.control_valve import FF_critical_pressure_ratio_l, is_choked_turbulent_l
from fluids.flow_meter import dP_orifice, flow_meter_discharge
from pytest import approx

import pipeproof
from support.checks import ask, message, unmet

WATER = {"name": "water", "temperature": "20 degC"}
AIR = {"name": "air", "temperature": "20 degC", "pressure": "7 barg"}
PIPE = {"length": "100 m", "diameter": "100 mm", "roughness": "0.05 mm"}
PLATE = {"fitting": "orifice-plate", "diameter": "100 mm", "orifice_diameter": "60 mm", "discharge_coefficient": 0.61}
HOT = {"name": "water", "temperature": "90 degC", "pressure": "20 barg"}
LET_DOWN = {"flow": "50 m3/h", "local_pressure_drop": "20 bar"}


def limit_of(record, id):
    return next(check["limit"]["value"] for check in record["checks"] if check["id"] == id)


def line(*elements, start="150 m"):
    ends = {"from": {"level": start}, "to": {"level": "0 m"}}
    listed = [{"fitting": "entrance-sharp"}, {"pipe": "P", **PIPE}, *elements]
    return pipeproof.calculate({"fluid": WATER, "line": {"flow": "unknown", **ends, "elements": listed}}).to_dict()


def network(link):
    nodes = [{"reservoir": "R", "level": "150 m"}, {"junction": "A", "elevation": "0 m"}]
    nodes.append({"junction": "B", "elevation": "0 m", "demand": "10 L/s"})
    links = [{"pipe": "P", "from": "R", "to": "A", **PIPE}, {"from": "A", "to": "B", "diameter": "100 mm", **link}]
    return pipeproof.calculate({"fluid": WATER, "network": {"nodes": nodes, "links": links}}).to_dict()


def test_hot_water_let_down_to_atmosphere_warns_of_choking():
    record = ask(HOT, "cv", **LET_DOWN)
    assert unmet(record) == {"valve-may-choke": "warning"}
    assert "a globe valve chokes at a loss of 1645 kPa" in message(record, "valve-may-choke")


@pytest.mark.parametrize(("fl", "cv"), [(0.9, 14.0), (0.7, 18.0)])
def test_the_loss_at_choking_gives_the_choked_cv(fl, cv):
    record = ask(HOT, "cv", fl=fl, **LET_DOWN)
    assert unmet(record) == {"valve-choking": "fail"}
    choked = ask(HOT, "cv", flow="50 m3/h", local_pressure_drop=f"{limit_of(record, 'valve-choking')} Pa")
    assert choked["results"]["cv"] / (3.785411784e-3 / 60) == approx(cv, abs=0.05)


@pytest.mark.parametrize("fl", [0.6, 0.8, 0.9])
@pytest.mark.parametrize("outlet", [100e3, 220e3, 400e3, 600e3])
def test_choking_agrees_with_iec_60534(fl, outlet):
    liquid = {"density": "965.4 kg/m3", "vapour_pressure": "70.1 kPa"}
    ends = {"inlet_pressure": "680 kPa abs", "outlet_pressure": f"{outlet} Pa abs"}
    record = ask(liquid, "kv", flow="360 m3/h", fl=fl, **ends)
    factor = FF_critical_pressure_ratio_l(70.1e3, 22120e3)
    assert (record["verdict"] == "fail") == is_choked_turbulent_l(680e3 - outlet, 680e3, 70.1e3, factor, fl)


@pytest.mark.parametrize(
    ("fluid", "more"),
    [(WATER | {"pressure": "3 bar"}, {}), (WATER, {"pressure": "3 bar"}), (WATER, {"inlet_pressure": "3 bar"})],
)
def test_a_loss_beyond_the_absolute_pressure_fails(fluid, more):
    assert unmet(ask(fluid, "flow", kv=10, local_pressure_drop="5 bar", **more))["valve-outlet-liquid"] == "fail"


@pytest.mark.parametrize(("loss", "found"), [("1 bar", {}), ("9 bar", {"valve-needs-pressure": "warning"})])
def test_a_large_loss_needs_a_pressure(loss, found):
    assert unmet(ask(WATER, "flow", kv=10, local_pressure_drop=loss)) == found


def test_the_last_of_several_valves_chokes_first():
    # Each loses 2 bar. The last has 4 bar abs at its inlet, and chokes at 0.49 of that.
    given = {"kv": 10, "fl": 0.7, "count": 3, "inlet_pressure": "8 bar abs"}
    liquid = {"density": "1000 kg/m3"}
    assert ask(liquid, "flow", local_pressure_drop="6 bar", **given)["verdict"] == "fail"
    assert ask(liquid, "flow", local_pressure_drop="5.9 bar", **given)["verdict"] == "pass"


def test_an_impossible_fl_fails():
    assert "fl-possible" in unmet(ask(HOT, "cv", fl=90, **LET_DOWN))


@pytest.mark.parametrize(
    ("loss", "found"),
    [("0.1 bar", {}), ("0.5 bar", {"gas-expands-in-fitting": "warning"}), ("6 bar", {"gas-through-fitting": "fail"})],
)
def test_air_through_a_valve(loss, found):
    record = ask(AIR, "mass_flow", cv=5, local_pressure_drop=loss)
    assert unmet(record) == found
    assert record["verdict"] != "fail" or "560.9 kPa" in message(record, "gas-through-fitting")


def test_a_gas_needs_the_pressure_of_the_inlet():
    record = ask(AIR | {"pressure": "0 bar"}, "mass_flow", cv=5, inlet_pressure="7 bar", outlet_pressure="6.99 bar")
    assert unmet(record) == {"gas-pressure-at-inlet": "fail"}


@pytest.mark.parametrize(
    ("element", "found"),
    [
        ({"valve": "V", "kv": 10}, {"valve-may-choke": "warning"}),
        ({"valve": "V", "kv": 10, "fl": 0.9}, {"valve-choking": "fail"}),
        ({"fitting": "orifice-plate", "orifice_diameter": "20 mm"}, {"valve-may-choke": "warning"}),
        ({"parallel": [[{"valve": "V", "kv": 5}], [{"valve": "W", "kv": 5}]]}, {"valve-may-choke": "warning"}),
    ],
)
def test_a_line_knows_the_pressure_at_a_valve(element, found):
    assert unmet(line(element, {"fitting": "exit"})) == found
    assert not unmet(line(element, {"fitting": "exit"}, start="4 m"))


def test_back_pressure_keeps_a_valve_from_choking():
    assert not unmet(line({"valve": "V", "kv": 20}, {"pipe": "Q", **PIPE, "length": "8 km"}, {"fitting": "exit"}))


def test_a_free_jet_does_not_choke():
    assert not unmet(line({"fitting": "exit-nozzle", "nozzle_diameter": "20 mm", "velocity_coefficient": 0.98}))


@pytest.mark.parametrize(
    ("link", "found"),
    [
        ({"valve": "V", "type": "pressure-reducing", "setting": "1 bar"}, {"valve-may-choke": "warning"}),
        ({"valve": "V", "type": "pressure-reducing", "setting": "10 bar"}, {}),
        ({"valve": "V", "kv": 9.8}, {"valve-may-choke": "warning"}),
        ({"valve": "V", "kv": 12, "fl": 0.6}, {"valve-choking": "fail"}),
        ({"valve": "V", "kv": 30, "fl": 0.6}, {}),
        ({"pipe": "Q", **PIPE, "fittings": [{"valve": "V", "kv": 9.8}]}, {"valve-may-choke": "warning"}),
        ({"pipe": "Q", **PIPE, "from": "B", "to": "A", "fittings": [{"valve": "V", "kv": 20}]}, {}),
    ],
)
def test_a_network_knows_the_pressure_at_a_valve(link, found):
    assert unmet(network(link)) == found


@pytest.mark.parametrize(("valve", "warned"), [("PRV 10", True), ("PRV 100", False), ("TCV 1700", True)])
def test_valves_of_an_epanet_file(tmp_path, valve, warned):
    sections = "[JUNCTIONS]\nA 0 0\nB 0 10\n[RESERVOIRS]\nR 150\n[PIPES]\nP R A 100 100 130\n[OPTIONS]\nUNITS LPS\n"
    (path := tmp_path / "valve.inp").write_text(f"{sections}[VALVES]\nV A B 100 {valve} 0\n[END]\n")
    record = pipeproof.calculate(path).to_dict()
    assert sum("may choke" in text for text in record["warnings"]) == warned


def test_valves_of_a_line_list(tmp_path):
    rows = [("10", "Kv=30"), ("10", "Kv=11"), ("", "Kv=11"), ("10", '"custom(kv=14, fl=0.6)"'), ("", "Kv=100")]
    header = "fluid,temperature [degC],flow [L/s],diameter [mm],length [m],roughness [mm],pressure [barg],fittings\n"
    (path := tmp_path / "lines.csv").write_text(header + "".join(f"water,20,10,100,1,0.05,{p},{f}\n" for p, f in rows))
    found = pipeproof.batch(path).rows
    assert [row["verdict"] == "fail" for row in found] == [False, False, False, True, False]
    assert ["choke" in str(row["warnings"]) for row in found] == [False, True, True, False, False]


def test_arrays_mark_the_points_that_choke():
    found = pipeproof.evaluate(
        "local_pressure_drop", density=1000, kv=10, fl=0.9, inlet_pressure=5e5, flow=np.array([10, 23, 30]) / 3600
    )
    assert found.in_range.tolist() == [True, False, False]


@pytest.mark.parametrize(("viscosity", "found"), [("1 cP", {}), ("500 cP", {"viscous-valve": "warning"})])
def test_kv_on_a_viscous_liquid(viscosity, found):
    assert unmet(ask({"density": "900 kg/m3", "viscosity": viscosity}, "local_loss", kv=10, flow="5 m3/h")) == found


def test_kv_gives_the_same_loss_in_an_annulus():
    annulus = {"shape": "annular", "diameter": "100 mm", "inner_diameter": "60 mm"}
    record = ask(
        {"density": "999.3 kg/m3", "viscosity": "1 cP"}, "local_pressure_drop", kv=50, flow="25 m3/h", **annulus
    )
    assert record["results"]["local_pressure_drop"] == approx(25e3)


def test_a_loss_that_may_be_a_reading_gives_both_flows():
    record = ask(WATER, "flow", local_pressure_drop="25 kPa", **PLATE)
    assert "13.08 L/s, not 16.52 L/s" in message(record, "meter-or-loss")
    stated = ask(WATER, "flow", permanent_loss="25 kPa", **PLATE)
    assert (stated["verdict"], stated["results"]["flow"]) == ("pass", approx(record["results"]["flow"]))
    assert any("permanent" in each["text"] for each in stated["assumptions"])


def test_a_meter_reading_gives_the_flow_and_the_loss():
    record = ask(WATER, ["flow", "permanent_loss"], differential_pressure="25 kPa", **PLATE)
    assert record["verdict"] == "pass"
    assert record["results"]["flow"] == approx(flow_meter_discharge(0.1, 0.06, 1e5, 75e3, 998.21, 0.61) / 998.21)
    assert record["results"]["flow"] == approx(13.1e-3, abs=5e-5)
    assert record["results"]["permanent_loss"] == approx(dP_orifice(0.1, 0.06, 1e5, 75e3, 0.61))


def test_a_line_may_check_the_differential():
    elements = [{"pipe": "P", **PIPE}, {**PLATE, "id": "FE"}]
    checks = [{"require": "differential_pressure <= 20 kPa", "at": "FE"}]
    case = {"fluid": WATER, "line": {"flow": "13.083 L/s", "elements": elements}, "checks": checks}
    assert pipeproof.calculate(case).to_dict()["checks"][-1]["value"]["value"] == approx(25e3, rel=1e-3)


def test_a_gas_expands_in_a_meter():
    assert "gas-in-meter" in unmet(ask(AIR, "mass_flow", differential_pressure="60 kPa", **PLATE))


@pytest.mark.parametrize(
    "fitting",
    [
        {"kv": 50},
        {"kv": 50, "fitting": "globe-valve"},
        *({"fitting": "orifice-plate", "orifice_diameter": bore} for bore in (0.02, 0.05, 0.08, 0.95e-1)),
        {"fitting": "orifice-plate", "orifice_diameter": 0.06, "discharge_coefficient": 0.61},
        *({"fitting": "orifice-thick", "orifice_diameter": 0.05, "plate_thickness": t} for t in (0.01, 0.05, 0.2)),
    ],
)
def test_the_loss_rises_with_the_flow_and_has_no_jump(fitting):
    step = 1.01
    flow = np.geomspace(100, 1e6, round(math.log(1e4, step))) * 1e-6 * math.pi * 0.1 / 4
    loss = pipeproof.evaluate("local_loss", flow=flow, diameter=0.1, kinematic_viscosity=1e-6, **fitting).value
    power = np.log(loss[1:] / loss[:-1]) / math.log(step)
    assert power.min() > 0.3 and power.max() < 3
