"""The built-in fluids against CoolProp, the limits on gases, and fluids taken from CoolProp."""

import subprocess
import sys

import numpy as np
import pytest

import pipeproof
from pipeproof.errors import InputError, PipeproofError
from support import derive

CoolProp = pytest.importorskip("CoolProp.CoolProp")
PropsSI = CoolProp.PropsSI
ATM, ZERO = 101325, 273.15
PIPE = {"diameter": "50 mm", "length": "100 m", "material": "commercial-steel"}
AIR = {"name": "air", "temperature": "20 degC"}


def ask(fluid, find="pressure_drop", **given):
    return pipeproof.calculate({"fluid": fluid, "given": {"velocity": "2 m/s", **PIPE, **given}, "find": [find]})


def line(fluid, flow, inlet=None, outlet_level="0 m"):
    body = {"flow": flow, "elements": [{"pipe": "A", **PIPE}]}
    if inlet:
        body["from"] = {"elevation": "0 m", "pressure": inlet}
        body["to"] = {"elevation": outlet_level, "pressure": "unknown"}
    return pipeproof.calculate({"fluid": fluid, "line": body})


def checks(calculation, verdict="fail"):
    return {check["id"] for check in calculation.to_dict()["checks"] if check["verdict"] == verdict}


@pytest.mark.slow
def test_water_is_within_a_thousandth_of_iapws():
    for t in [ZERO + 0.01, *(ZERO + np.arange(0.5, 150.1, 0.5))]:
        boiling = PropsSI("P", "T", t, "Q", 0, "Water")
        state = ("P", ATM) if boiling < ATM * 0.999 else ("Q", 0)
        density, viscosity, sound = (PropsSI(key, "T", t, *state, "Water") for key in "DVA")
        expected = {"density": density, "viscosity": viscosity, "bulk_modulus": density * sound**2}
        for quantity, value in (expected | {"vapour_pressure": boiling}).items():
            assert derive(quantity, fluid="water", temperature=t) == pytest.approx(value, rel=1e-3), (quantity, t)


@pytest.mark.parametrize("salinity", [0, 0.018, 0.035, 0.048, 0.075, 0.1, 0.12])
def test_seawater(salinity):
    name = f"INCOMP::MITSW[{salinity}]"
    for t in ZERO + np.clip(np.arange(0, 120.1, 2.5), 0.01, 119.99):
        for quantity, expected, within in [
            ("density", PropsSI("D", "T", t, "P", 3e5, name), 5e-4),
            ("viscosity", PropsSI("V", "T", t, "P", 3e5, name), 5e-3),
            ("vapour_pressure", PropsSI("P", "T", t, "Q", 0, name), 5e-3),
        ]:
            found = derive(quantity, fluid="seawater", temperature=t, salinity=salinity)
            assert found == pytest.approx(expected, rel=within), (quantity, t)


@pytest.mark.slow
@pytest.mark.parametrize(("fluid", "fit"), [("ethylene-glycol", "MEG"), ("propylene-glycol", "MPG")])
def test_glycols_down_to_their_freezing_point(fluid, fit):
    for share in np.linspace(0, 0.6, 25):
        name, state = f"INCOMP::{fit}[{share:.3f}]", {"fluid": fluid, "concentration": share}
        freezing = PropsSI("T_freeze", "T", 300, "P", ATM, name)
        assert derive("freezing_point", **state) == pytest.approx(freezing, abs=0.3)
        assert derive("viscosity", temperature=freezing - 0.5, **state) is None
        for t in np.linspace(max(freezing + 0.5, ZERO - 40), ZERO + 99.99, 31):
            for quantity, key, within in [("density", "D", 1e-3), ("viscosity", "V", 1e-2)]:
                expected = PropsSI(key, "T", t, "P", 3e5, name)
                assert derive(quantity, temperature=t, **state) == pytest.approx(expected, rel=within), (share, t)


@pytest.mark.parametrize("pressure", [2e3, ATM, 5e5, 1.5e6, 2.5e6, 3.5e6, 4e6])
def test_air(pressure):
    for t in ZERO + np.arange(-50, 400.1, 12.5):
        for quantity, key, within in [
            ("density", "D", 1e-3),
            ("viscosity", "V", 3e-3),
            ("speed_of_sound", "A", 1.5e-3),
        ]:
            found = derive(quantity, fluid="air", temperature=t, fluid_pressure=pressure - ATM)
            assert found == pytest.approx(PropsSI(key, "T", t, "P", pressure, "Air"), rel=within), (quantity, t)


@pytest.mark.parametrize(
    ("fluid", "reason"),
    [
        ({"name": "water", "temperature": "151 degC"}, "150"),
        ({"name": "seawater", "temperature": "20 degC", "salinity": 35}, "120 g/kg"),
        ({"name": "meg", "temperature": "-20 degC", "concentration": "20 %"}, "freezing"),
        ({"name": "mpg", "temperature": "20 degC", "concentration": "70 %"}, "60 %"),
        ({"name": "mpg", "temperature": "20 degC"}, "concentration"),
        (AIR | {"pressure": "50 bar"}, "4 MPa"),
        ({"specific_gravity": 0.6, "phase": "gas", "viscosity": "0.011 cP"}, "density"),
    ],
)
def test_a_state_out_of_range_is_refused(fluid, reason):
    with pytest.raises(PipeproofError, match=reason):
        ask(fluid)


def test_specific_gravity_stands_for_density():
    assert ask({"name": "our oil", "specific_gravity": 0.9}, "density").results["density"] == pytest.approx(900)


@pytest.mark.slow
@pytest.mark.parametrize("fluid", [AIR, {"density": "1.2 kg/m^3", "viscosity": "0.018 cP"}, AIR | {"name": "nitrogen"}])
@pytest.mark.parametrize(
    ("velocity", "length", "failing"),
    [(10, 100, set()), (120, 0.1, {"gas-mach-number"}), (30, 100, {"gas-pressure-drop"})],
)
def test_a_gas_is_accepted_only_while_incompressible(fluid, velocity, length, failing):
    question = ask(fluid, velocity=f"{velocity} m/s", length=f"{length} m")
    pipe = {"pipe": "A", **PIPE, "length": f"{length} m"}
    body = {"flow": f"{velocity * np.pi * 0.025**2} m^3/s", "elements": [pipe]}
    for calculation in (question, pipeproof.calculate({"fluid": fluid, "line": body})):
        assert checks(calculation) == failing
        assert (calculation.verdict == "fail") == bool(failing)


def test_the_pressure_drop_is_judged_against_the_absolute_pressure():
    assert checks(ask(AIR | {"pressure": "7 bar"}, velocity="15 m/s")) == set()
    assert ask(AIR | {"pressure": "7 bar"}, velocity="15 m/s").results["pressure_drop"] > 0.1 * ATM


def test_a_gas_must_have_the_pressure_of_its_line():
    assert checks(line(AIR | {"pressure": "atmospheric"}, "20 L/s", "7 bar")) == {"gas-pressure-at-point"}
    assert line(AIR | {"pressure": "7 bar", "flow_basis": "actual"}, "20 L/s", "7 bar").verdict == "pass"


def test_a_rising_gas_line_is_warned_of_buoyancy():
    assert checks(line(AIR, "5 L/s", "2 kPa", outlet_level="30 m"), "warning") == {"gas-buoyancy"}


def test_only_a_liquid_is_checked_for_boiling():
    water = {"name": "water", "temperature": "90 degC"}
    assert checks(line(water, "1 L/s", "60 kPa abs")) == {"above-vapour-pressure", "liquid-at-stated-pressure"}
    assert not any("vapour" in check["id"] for check in line(AIR, "5 L/s", "2 kPa").to_dict()["checks"])


def test_hot_water_needs_pressure():
    hot = {"name": "water", "temperature": "120 degC"}
    verdicts = [ask(hot | more).verdict for more in ({}, {"pressure": "1.5 bar abs"}, {"pressure": "3 bar"})]
    assert verdicts == ["warning", "fail", "pass"]


@pytest.mark.parametrize(
    ("fluid", "name", "pressure", "phase"),
    [
        ({"name": "toluene"}, "Toluene", ATM, "liquid"),
        ({"name": "CO2", "pressure": "5 bar"}, "CarbonDioxide", ATM + 5e5, "gas"),
        ({"coolprop": "Propane", "pressure": "20 bar abs"}, "n-Propane", 20e5, "liquid"),
    ],
)
def test_a_fluid_from_coolprop_is_on_the_sheet_with_its_version(fluid, name, pressure, phase):
    record = ask(fluid | {"temperature": "40 degC"}, "kinematic_viscosity").to_dict()
    density, viscosity = (PropsSI(key, "T", ZERO + 40, "P", pressure, name) for key in "DV")
    assert record["results"]["kinematic_viscosity"] == pytest.approx(viscosity / density, rel=1e-6)
    sources = {step["quantity"]: step["source"] for step in record["steps"]}
    assert sources["density"] == sources["viscosity"] == f"CoolProp {CoolProp.get_global_param_string('version')}"
    assert any(f"a {phase} at 40" in assumption["text"] for assumption in record["assumptions"])


@pytest.mark.parametrize(
    ("fluid", "reason"),
    [
        ({"name": "watr"}, "Did you mean water"),
        ({"name": "tolune"}, "Did you mean Toluene"),
        ({"coolprop": "Water&Ethanol"}, "unknown fluid"),
        ({"coolprop": "Water", "name": "water"}, "not both"),
        ({"coolprop": "Water", "temperature": "100 degC"}, "two-phase"),
        ({"coolprop": "R407C", "pressure": "9.5 bar abs"}, "two-phase"),
        ({"coolprop": "Benzene", "temperature": "0 degC"}, "equation of state covers"),
        ({"coolprop": "Nitrogen", "pressure": "0 bar abs"}, "above zero"),
        ({"coolprop": "Toluene", "temperature": "unknown"}, "known temperature"),
        ({"coolprop": "Neon", "pressure": "unknown"}, "known temperature"),
    ],
)
def test_coolprop_refusals(fluid, reason):
    with pytest.raises(InputError, match=reason):
        ask({"temperature": "20 degC"} | fluid)


def test_coolprop_values_do_not_follow_a_pressure_given_elsewhere():
    with pytest.raises(PipeproofError, match="no density here"):
        ask({"name": "nitrogen", "temperature": "20 degC"}, "density", fluid_pressure="5 bar")


def test_without_coolprop_the_error_says_where_and_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    case = tmp_path / "case.yaml"
    case.write_text("find: [density]\nfluid: {name: toluene, temperature: 40 degC}\n")
    with pytest.raises(InputError, match=r"(?s)case\.yaml:2: .*pipeproof\[coolprop\]"):
        pipeproof.calculate(case)


@pytest.mark.slow
def test_a_built_in_fluid_does_not_import_coolprop():
    case = {"fluid": AIR, "find": ["density"]}
    code = f"import sys, pipeproof; pipeproof.calculate({case}); sys.exit('CoolProp' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
