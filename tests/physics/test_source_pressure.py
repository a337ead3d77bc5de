"""The fluid's pressure and that of its source. Expected values come from CoolProp and fluids."""

import math

import pytest
from CoolProp.CoolProp import PropsSI
from fluids.friction import Colebrook
from pytest import approx

import pipeproof

AIR = {"name": "air", "temperature": "20 degC"}
WATER = {"name": "water", "temperature": "40 degC"}
PIPE = {"length": "100 m", "diameter": "80 mm", "roughness": "0.05 mm"}


def pressure_drop(mass_flow, *state):
    density, viscosity = (PropsSI(name, *state) for name in "DV")
    velocity = mass_flow / density / (math.pi * 0.08**2 / 4)
    return Colebrook(density * velocity * 0.08 / viscosity, 0.05 / 80) * 100 / 0.08 * density * velocity**2 / 2


def line(fluid, start, flow="0.4 kg/s"):
    elements = [{"fitting": "entrance-sharp"}] * ("level" in start) + [{"pipe": "P", **PIPE}]
    ends = {"from": start, "to": {"elevation": "0 m", "pressure": "unknown"}}
    return pipeproof.calculate({"fluid": fluid, "line": {"flow": flow, **ends, "elements": elements}})


def network(fluid, source, flow):
    nodes = [{"reservoir": "R", **source}, {"junction": "J", "elevation": "0 m", "demand": flow}]
    links = [{"pipe": "P", "from": "R", "to": "J", **PIPE}]
    return pipeproof.calculate({"fluid": fluid, "network": {"nodes": nodes, "links": links}})


@pytest.mark.parametrize(("kind", "height"), [(line, "elevation"), (network, "level")])
def test_a_gas_is_taken_at_the_pressure_of_its_source(kind, height):
    state = ("T", 293.15, "P", 801325, "Air")
    calculation = kind(AIR, {height: "0 m", "pressure": "7 barg"}, "40 L/s")
    assert calculation.results["pressure_drop"] == approx(pressure_drop(0.04 * PropsSI("D", *state), *state), 5e-3)
    assert "The fluid's properties are taken at its source" in calculation.render()


def test_a_fluids_own_pressure_outranks_that_of_its_source():
    calculation = line(AIR | {"pressure": "6.9 barg"}, {"elevation": "0 m", "pressure": "7 barg"})
    assert calculation.results["pressure_drop"] == approx(pressure_drop(0.4, "T", 293.15, "P", 791325, "Air"), 5e-3)


def test_a_liquefied_gas_is_a_liquid_in_its_vessel():
    start = {"level": "9 m", "pressure": "15 barg"}
    record = line({"name": "propane", "temperature": "20 degC"}, start, "2 kg/s").to_dict()
    velocity = 2 / PropsSI("D", "T", 293.15, "P", 1601325, "Propane") / (math.pi * 0.08**2 / 4)
    assert (record["links"]["P"]["velocity"], record["verdict"]) == (approx(velocity, 1e-4), "pass")


@pytest.mark.parametrize("kind", [line, network])
@pytest.mark.parametrize("pressure", ["saturated", "0.2 bar abs"])
def test_a_vacuum_given_only_for_the_fluid_is_a_warning(kind, pressure):
    fluid = WATER | {"pressure": pressure}
    assert "open to the atmosphere" in " ".join(kind(fluid, {"level": "9 m"}, "5 L/s").warnings)
    stated = kind(fluid, {"level": "9 m", "pressure": "atmospheric"}, "5 L/s")
    assert "open to the atmosphere" not in " ".join(stated.warnings)


def steam(**state):
    given = {"mass_flow": "2000 kg/h", **PIPE}
    return pipeproof.calculate({"fluid": {"coolprop": "Water", **state}, "given": given, "find": "pressure_drop"})


def test_saturated_steam(tmp_path):
    calculation = steam(temperature="184 degC", pressure="saturated", phase="gas")
    assert calculation.results["pressure_drop"] == approx(
        pressure_drop(2000 / 3600, "T", 457.15, "Q", 1, "Water"), 1e-4
    )
    assert calculation.verdict == "pass"
    calculation.save(tmp_path / "sheet.json")
    assert pipeproof.verify(tmp_path / "sheet.json")


@pytest.mark.parametrize("temperature", ["170 degC", "180 degC", "183 degC"])
def test_steam_typed_a_little_too_cold_says_that_it_is_taken_as_water(temperature):
    (warning,) = (each for each in steam(temperature=temperature, pressure="10 barg").warnings if "a liquid" in each)
    assert "`pressure: saturated`" in warning
