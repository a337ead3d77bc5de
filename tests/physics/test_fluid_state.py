"""Fluids that cannot be, phases that are in doubt, a gas's volume flow, and pumps on other fluids than water."""

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import pipeproof
from pipeproof.errors import InputError
from support.checks import ask, message, unmet

PIPE = {"length": "10 m", "diameter": "100 mm", "roughness": "0.05 mm"}
AIR = {"name": "air", "temperature": "20 degC", "pressure": "7 barg"}
PROPANE = {"name": "propane", "temperature": "20 degC"}
CURVE = [["0 m3/h", "40 m"], ["50 m3/h", "35 m"], ["120 m3/h", "15 m"]]


def as_question(fluid, flow="10 L/s"):
    return ask(fluid, "pressure_drop", flow=flow, **PIPE)


def as_line(fluid, flow="10 L/s"):
    return pipeproof.calculate({"fluid": fluid, "line": {"flow": flow, "elements": [{"pipe": "P", **PIPE}]}}).to_dict()


def as_network(fluid, *more):
    nodes = [{"reservoir": "R", "level": "0 m", "pressure": fluid.get("pressure", "0.05 bar")}]
    nodes += [{"junction": "A", "elevation": "0 m"}, {"junction": "B", "elevation": "0 m", "demand": "10 L/s"}]
    first = more[0] if more else {"pipe": "Q", **PIPE}
    links = [{**first, "from": "R", "to": "A"}, {"pipe": "P", "from": "A", "to": "B", **PIPE}]
    return pipeproof.calculate({"fluid": fluid, "network": {"nodes": nodes, "links": links}}).to_dict()


@pytest.mark.parametrize("case", [as_question, as_line, as_network])
@pytest.mark.parametrize(
    ("fluid", "check"),
    [
        ({"name": "diesel", "specific_gravity": 850, "viscosity": "3 cP"}, "possible-density"),
        ({"specific_gravity": 8.5, "viscosity": "3 cP"}, "usual-liquid-density"),
        ({"density": "62.4 kg/m3", "viscosity": "1 cP", "phase": "liquid"}, "usual-liquid-density"),
        ({"density": "0.85 kg/m3", "viscosity": "3 cP"}, "usual-gas-viscosity"),
        ({"density": "0.85 kg/m3", "viscosity": "3 cSt"}, "usual-gas-viscosity"),
        ({"density": "1.2 kg/m3", "viscosity": "1.8e-5 cP"}, "usual-gas-viscosity"),
        ({"density": "850 kg/m3", "viscosity": "0.003 cP"}, "usual-liquid-viscosity"),
        ({"density": "998 kg/m3", "viscosity": "1 m2/s"}, "usual-liquid-viscosity"),
        ({"specific_gravity": 0.6, "viscosity": "0.011 cP"}, "usual-liquid-viscosity"),
        ({"name": "water", "temperature": "90 degC", "phase": "gas"}, "usual-gas-density"),
    ],
)
def test_an_absurd_fluid_is_flagged(case, fluid, check):
    assert check in unmet(case(fluid))


@pytest.mark.parametrize(
    ("density", "viscosity"), [(13546, 1.55), (1840, 25), (422, 0.12), (1260, 1400), (1.2, 0.018), (0.084, 0.0088)]
)
def test_real_fluids_pass(density, viscosity):
    assert not unmet(as_question({"density": f"{density} kg/m3", "viscosity": f"{viscosity} cP"}))


def test_propane_with_no_pressure_says_that_it_is_a_gas():
    (warning,) = as_question(PROPANE)["warnings"]
    assert "taken as a gas" in warning and f"{PropsSI('P', 'T', 293.15, 'Q', 1, 'Propane') / 1e3:.1f} kPa" in warning


@pytest.mark.parametrize(
    "fluid", [PROPANE | {"pressure": "0 bar"}, PROPANE | {"name": "nitrogen"}, PROPANE | {"name": "toluene"}]
)
def test_a_phase_beyond_doubt_has_no_warning(fluid):
    assert not as_question(fluid)["warnings"]


def test_a_saturated_fluid_is_the_liquid(tmp_path):
    calculation = pipeproof.calculate({"fluid": PROPANE | {"pressure": "saturated"}, "find": ["density"]})
    assert calculation.to_dict()["results"]["density"] == approx(PropsSI("D", "T", 293.15, "Q", 0, "Propane"))
    assert calculation.to_dict()["verdict"] == "pass"
    calculation.save(tmp_path / "sheet.json")
    assert pipeproof.verify(tmp_path / "sheet.json")


@pytest.mark.parametrize(("pressure", "phase"), [("7.2 barg", "gas"), ("7.5 barg", "liquid")])
def test_a_fluid_near_saturation_says_its_phase(pressure, phase):
    record = as_question(PROPANE | {"pressure": pressure}, "0.1 kg/s")
    assert f"taken as a {phase}" in message(record, "near-saturation")


def test_a_phase_that_coolprop_does_not_find_is_refused():
    with pytest.raises(InputError, match="is a gas at this temperature and pressure"):
        as_question(PROPANE | {"phase": "liquid"})


def test_hot_water_with_no_pressure_says_that_it_is_a_liquid():
    record = as_question({"name": "water", "temperature": "120 degC"})
    assert "taken as a liquid" in message(record, "liquid-at-atmospheric-pressure")


@pytest.mark.parametrize("case", [as_question, as_line])
def test_a_compressed_gas_by_volume_gives_both_readings(case):
    assert f"{10 * 101.325 / 801.325:.3f} L/s" in message(case(AIR), "gas-flow-is-actual")
    for record in (case(AIR, "0.1 kg/s"), case(AIR | {"flow_basis": "actual"}), case(AIR | {"pressure": "5 kPa"})):
        assert record["verdict"] == "pass"
        assert any("volume flow is actual" in each["text"] for each in record["assumptions"])


def test_a_velocity_or_a_flow_that_is_found_leaves_no_doubt():
    assert not unmet(ask(AIR, "pressure_drop", velocity="5 m/s", **PIPE))
    assert not unmet(ask(AIR, "flow", pressure_drop="1 kPa", **PIPE))
    ends = {"from": {"pressure": "7 bar"}, "to": {"pressure": "6.99 bar"}}
    line = {"flow": "unknown", **ends, "elements": [{"pipe": "P", **PIPE}]}
    assert not unmet(pipeproof.calculate({"fluid": AIR, "line": line}).to_dict())


def test_demands_of_a_compressed_gas():
    assert unmet(as_network(AIR)) == {"gas-demand-is-actual": "warning"}
    assert not unmet(as_network(AIR | {"flow_basis": "actual"}))


def test_a_line_list_tells_a_volume_from_a_mass(tmp_path):
    header = "fluid,temperature [degC],pressure [barg],diameter [mm],length [m],roughness [mm],flow\n"
    rows = "".join(f"air,20,7,100,10,0.05,{flow}\n" for flow in ("10 L/s", "0.1 kg/s", "20 L/s"))
    (path := tmp_path / "lines.csv").write_text(header + rows)
    assert [row["verdict"] for row in pipeproof.batch(path).rows] == ["warning", "pass", "warning"]


def test_a_rarefied_gas_is_flagged():
    thin = {"density": "1.2e-5 kg/m3", "viscosity": "0.018 cP", "pressure": "1 Pa abs"}
    assert "gas-not-rarefied" in unmet(ask(thin, "pressure_drop", velocity="1 m/s", diameter="25 mm", length="1 m"))


@pytest.mark.parametrize(("viscosity", "warned"), [("1 cP", False), ("3 cP", False), ("500 cP", True)])
@pytest.mark.parametrize("pump", [{"curve": CURVE}, {"head": "30 m", "efficiency": "70 %"}])
def test_a_pump_on_a_viscous_liquid(viscosity, warned, pump):
    oil, pump = {"density": "950 kg/m3", "viscosity": viscosity}, {"pump": "P-1", **pump}
    ends = {"from": {"level": "0 m"}, "to": {"level": "25 m"}}
    line = {"flow": "unknown", **ends, "elements": [pump, {"pipe": "P", **PIPE}]}
    assert ("viscous-pump" in unmet(pipeproof.calculate({"fluid": oil, "line": line}).to_dict())) == warned
    assert ("viscous-pump" in unmet(as_network(oil, pump))) == warned


@pytest.mark.parametrize("head", [{"pump_head": "70 m"}, {"static_head": "60 m", "head_loss": "10 m"}])
def test_the_factors_are_those_of_the_standards_example(head):
    oil = {"specific_gravity": 0.9, "viscosity": "120 cSt"}
    said = message(ask(oil, "shaft_power", flow="100 m3/h", efficiency="68 %", **head), "viscous-pump")
    assert "93.3" in said and "72.8" in said
    assert not unmet(ask(oil, "hydraulic_power", flow="100 m3/h", **head))


def test_npsh_required_on_a_viscous_liquid():
    oil = {"specific_gravity": 0.9, "viscosity": "300 cSt", "vapour_pressure": "1 kPa"}
    record = ask(oil, "npsh_available", suction_head="1 m", elevation="0 m", npsh_required="3 m")
    assert unmet(record) == {"viscous-npsh": "warning"}
    elements = [{"pipe": "S", **PIPE}, {"pump": "P-1", "elevation": "0 m", "npsh_required": "3 m"}]
    line = {"flow": "10 L/s", "from": {"level": "2 m"}, "elements": elements}
    assert unmet(pipeproof.calculate({"fluid": oil, "line": line}).to_dict()) == {"viscous-pump": "warning"}


def test_a_pump_on_a_gas():
    air = AIR | {"pressure": "0 bar"}
    assert unmet(ask(air, "hydraulic_power", flow="100 L/s", pump_head="30 m")) == {"machine-on-gas": "warning"}
    assert "machine-on-gas" in unmet(as_network(air, {"pump": "P-1", "curve": CURVE}))
