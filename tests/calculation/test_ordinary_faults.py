"""Ordinary inputs that invite a wrong number under PASS. The right values are from fluids, CoolProp or EPANET."""

import pytest

import pipeproof
from support import ROOT

FOLDER = ROOT / "tests" / "calculation" / "faults"
FOOT = 0.3048
# The verdict, the right results, and what a warning or a failed check says.
EXPECTED = {
    "absurd-head.inp": ("warning", {}, "Usual pressure"),
    "choked-liquid-valve.yaml": ("warning", {}, "a globe valve chokes at a loss of 1645 kPa"),
    "closed-loop.yaml": ("pass", {"flow": 9.30e-3}, ""),
    "density-as-specific-gravity.yaml": ("fail", {}, "No liquid is this dense"),
    "drooping-pump-in-network.yaml": ("warning", {"flow": 25.02e-3}, "reached from rest"),
    "four-nozzles.yaml": ("pass", {"flow": 9.38e-3}, ""),
    "gas-through-a-valve.yaml": ("fail", {}, "calculated as for a liquid"),
    "k-jump.yaml": ("warning", {}, "transitional"),
    "line-pack.yaml": ("fail", {"max_pressure": 45.5e5}, "stronger pipe"),
    "npsh-question.yaml": ("warning", {}, "No step uses the flow (6.309 L/s) or the length"),
    "one-atmosphere.yaml": ("pass", {"density": 1.205, "pressure_drop": 519}, ""),
    "ordinary-sewer.yaml": ("warning", {"flow": 21.64e-3}, "Darcy-Weisbach gives"),
    "orifice-meter-reading.yaml": ("warning", {}, "13.08 L/s"),
    "plastic-with-steel-sizes.yaml": ("warning", {}, "table for another material"),
    "power-pump-behind-prv.inp": ("warning", {}, "Usual pressure"),
    "pump-power-missing.yaml": ("warning", {"shaft_power": 23.4e3}, "no entrance"),
    "slow-check-valve.yaml": ("warning", {}, "V_open = 1.4"),
    "typed-c-dropped.yaml": ("fail", {"head_loss": 31.9}, ""),
    "typed-f-in-laminar-flow.yaml": ("warning", {}, "the pressure loss would be 110.5 kPa"),
    "typed-k-dropped.yaml": ("warning", {}, "That part is `local_pressure_drop`"),
    "typed-n-dropped.yaml": ("pass", {"head_loss": 3.40}, ""),
    "unknown-options.inp": ("warning", {}, "[DEMANDSFUTURE] is not used"),
    "vacuum-in-torr.yaml": ("fail", {"npsh_available": 5.98 * FOOT}, "would cavitate"),
    "valve-curve-with-a-dip.inp": ("warning", {"min_pressure": 70.80 * 9806.65}, "its curve falls"),
    "vapour-pressure-datum.yaml": ("warning", {}, "901.3 kPa abs. If it is meant as absolute, it is only 800 kPa abs"),
    "viscous-on-water-curve.yaml": ("warning", {}, "makers give them for water"),
}


def test_every_file_is_tested():
    assert {path.name for path in FOLDER.iterdir()} == {*EXPECTED, "two-values-with-a-slash.yaml"}


@pytest.mark.parametrize("name", EXPECTED)
def test_it_is_right_or_flagged(name):
    verdict, results, says = EXPECTED[name]
    record = pipeproof.calculate(FOLDER / name).to_dict()
    assert record["verdict"] == verdict
    assert {key: record["results"][key] for key in results} == pytest.approx(results, rel=2e-3)
    assert says in " ".join([*record["warnings"], *(check["message"] for check in record["checks"])])


def changed(name, old, new):
    return pipeproof.calculate_text((FOLDER / name).read_text().replace(old, new, 1))


def test_two_values_with_a_slash_are_refused_at_their_line():
    with pytest.raises(pipeproof.InputError, match=r'slash.yaml:2: "60/80 degC" is ambiguous'):
        pipeproof.calculate(FOLDER / "two-values-with-a-slash.yaml")


def test_a_saturated_vessel_fails_on_npsh():
    calculation = changed(
        "vapour-pressure-datum.yaml", "level: 2 m, pressure: 8 bar", "level: 2 m, pressure: saturated"
    )
    assert (calculation.results["npsh_available"], calculation.verdict) == (pytest.approx(1.56, abs=0.005), "fail")


def test_the_loss_rises_through_re_4000():
    slower, faster = (changed("k-jump.yaml", "3.7 L/s", flow).results["head_loss"] for flow in ("3.74 L/s", "3.76 L/s"))
    assert 1 < faster / slower < (3.76 / 3.74) ** 2.5


def test_the_drooping_pump_at_a_lower_lift():
    assert changed("drooping-pump-in-network.yaml", "45 m", "40 m").results["flow"] == pytest.approx(31.47e-3, rel=1e-3)


def test_a_rating_that_a_check_reads_is_not_called_unused():
    assert "No step uses" not in " ".join(pipeproof.calculate(FOLDER / "line-pack.yaml").warnings)
