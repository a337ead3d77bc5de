"""The spread beside the answer."""

import math

import fluids
import pytest

import pipeproof

WATER = {"density": "1000 kg/m^3", "viscosity": "1 cP"}
KNOWLEDGE = """
materials:
  lined: {source: test, roughness: {value: 0.5 mm, range: [0.1 mm, 3 mm]}}
fittings:
  trap: {name: Trap, k: 5, source: test}
  trap-a: {of: trap, name: A, k: 4, source: test}
  trap-b: {of: trap, name: B, k: 9, source: test}
"""


@pytest.fixture
def kb(tmp_path):
    (tmp_path / "own.yaml").write_text(KNOWLEDGE)
    return tmp_path


def line(flow, *elements, **ends):
    return {"fluid": WATER, "line": {"flow": flow, **ends, "elements": list(elements)}}


def test_the_sources_of_a_k_bound_an_unknown_flow(kb):
    pipe = {"pipe": "P", "length": "10 m", "diameter": "100 mm", "friction_factor": 0.02}
    case = line("unknown", pipe, {"fitting": "trap"}, **{"from": {"level": "5 m"}, "to": {"level": "0 m"}})
    spread = pipeproof.calculate(case, kb).to_dict()["spread"]
    (found,) = spread["ranges"]
    for end, k in (("low", 9), ("high", 4)):
        assert found[end]["value"] == pytest.approx(math.pi / 400 * math.sqrt(2 * 9.80665 * 5 / (2 + k)), rel=1e-6)
    assert spread["matters_most"] == "the K of Trap"


def test_a_wide_range_of_roughness_matters_most(kb):
    pipe = {"pipe": "P", "length": "500 m", "diameter": "100 mm", "material": "lined"}
    calculation = pipeproof.calculate(line("15 L/s", pipe, {"fitting": "trap"}), kb)
    spread = calculation.to_dict()["spread"]
    assert "roughness" in spread["matters_most"]
    velocity = 0.015 / (math.pi / 400)
    for end, roughness in (("low", 1e-3), ("high", 3e-2)):
        loss = (fluids.Colebrook(velocity * 1e5, roughness) * 5000 + 5) * velocity**2 / (2 * 9.80665)
        assert spread["range_from_that"][end]["value"] == pytest.approx(loss, rel=1e-6)
    whole = spread["ranges"][0]
    assert whole["low"]["value"] < spread["range_from_that"]["low"]["value"]
    assert whole["high"]["value"] > spread["range_from_that"]["high"]["value"]
    sheet = calculation.render()
    assert "Spread" in sheet
    assert "confidence" not in sheet


def test_with_nothing_to_choose_there_is_no_spread():
    pipe = {"pipe": "P", "length": "10 m", "diameter": "100 mm", "friction_factor": 0.02}
    assert pipeproof.calculate(line("5 L/s", pipe)).to_dict()["spread"] is None
