"""Choosing methods, solving backwards, and saying what is missing or contradictory."""

import math

import pint
import pytest
from fluids.friction import Colebrook, Haaland

import pipeproof
from pipeproof import InputError, NotApplicableError
from support.cli import unwrapped

PIPE = {"diameter": "0.1 m", "length": "200 m", "roughness": "0.05 mm"}
FLUID = {"density": "1000 kg/m^3", "kinematic_viscosity": "1 cSt"}


def ask(find, given, **more):
    return pipeproof.calculate({"given": given, "find": [find], **more})


def friction(reynolds, **more):
    return ask("friction_factor", {"Re": reynolds, "relative_roughness": 5e-4}, **more)


def expected_friction(reynolds):
    if 2000 < reynolds < 4000:
        return 0.032 + (Colebrook(4000, 5e-4) - 0.032) * (reynolds - 2000) / 2000
    return 64 / reynolds if reynolds <= 2000 else Colebrook(reynolds, 5e-4)


@pytest.mark.parametrize(
    ("values", "verdict", "conditions"),
    [
        ({"reynolds": 2e5}, False, [False, None]),
        ({"reynolds": 5e4}, None, [True, None]),
        ({}, None, [None, None]),
        ({"reynolds": 5e4, "relative_roughness": 0}, True, [True, True]),
        ({"reynolds": 5e4, "relative_roughness": 0.01}, False, [True, False]),
        ({"reynolds": 1e5, "relative_roughness": 0}, False, [False, True]),
    ],
)
def test_a_condition_is_true_false_or_unknown(values, verdict, conditions):
    judged = pipeproof.applies("blasius", **values)
    assert judged.verdict is verdict
    assert [found.met for found in judged.conditions] == conditions
    assert bool(judged) is (verdict is True)
    assert judged or judged.reasons


@pytest.mark.parametrize("bore", [0.1, "100 mm", pint.Quantity(10, "cm")], ids=["SI", "text", "pint"])
def test_applies_takes_numbers_text_and_quantities(bore):
    judged = pipeproof.applies("blasius", velocity=0.5, diameter=bore, kinematic_viscosity=1e-6, roughness=0)
    assert judged.value == pytest.approx(0.3164 / 5e4**0.25)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, True),
        ({"temperature": "80 degC"}, False),
        ({"diameter": "1.5 in"}, False),
        ({"diameter": "7 ft"}, False),
        ({"velocity": "11 ft/s"}, False),
        ({"fluid": "air"}, False),
    ],
)
def test_the_limits_of_hazen_williams(change, verdict):
    usual = {"fluid": "water", "temperature": "60 degF", "diameter": "6 in", "velocity": "10 ft/s", "length": "100 m"}
    assert pipeproof.applies("hazen-williams", hazen_williams_c=130, **usual | change).verdict is verdict


REGIMES = [(500, "laminar"), (2500, "transition-bridge"), (4100, "colebrook"), (1e6, "colebrook")]


@pytest.mark.slow
@pytest.mark.parametrize(("reynolds", "method"), REGIMES)
@pytest.mark.parametrize("sought", ["head_loss", "flow", "diameter", "length", "roughness"])
def test_forwards_and_backwards_with_the_method_of_the_solution(reynolds, method, sought):
    velocity = reynolds * 1e-6 / 0.1
    values = {
        "head_loss": (expected_friction(reynolds) * 2000 * velocity**2 / (2 * 9.80665), "m"),
        "flow": (velocity * math.pi * 0.1**2 / 4, "m^3/s"),
        "diameter": (0.1, "m"),
        "length": (200, "m"),
        "roughness": (5e-5, "m"),
    }
    given = {name: f"{value!r} {unit}" for name, (value, unit) in values.items() if name != sought}
    if (sought, method) == ("roughness", "laminar"):  # any roughness would do, so none may be reported
        with pytest.raises(pipeproof.PipeproofError):
            ask(sought, given, fluid=FLUID)
        return
    calculation = ask(sought, given, fluid=FLUID)
    assert calculation.results[sought] == pytest.approx(values[sought][0], rel=1e-7)
    assert calculation.to_dict()["methods"]["friction_factor"] == method


def test_a_pin_inside_its_range_is_used():
    calculation = friction(2e5, use={"friction_factor": "haaland"})
    assert calculation.results["friction_factor"] == pytest.approx(Haaland(2e5, 5e-4))
    assert calculation.verdict == "pass"


@pytest.mark.slow
def test_a_pin_outside_its_range_is_refused_by_condition():
    with pytest.raises(NotApplicableError, match=r"(?s)Re.*10⁵.*override"):
        friction(2e5, use={"friction_factor": "blasius"})


def test_a_pin_is_judged_at_the_solution():
    def flow(head):
        given = PIPE | {"roughness": "0 mm", "head_loss": head}
        return ask("flow", given, fluid=FLUID, use={"friction_factor": "blasius"}).results["flow"]

    velocity = (0.5 * 2 * 9.80665 * 0.1**1.25 / (0.3164 * 200 * 1e-6**0.25)) ** (1 / 1.75)
    assert flow("0.5 m") == pytest.approx(velocity * math.pi * 0.1**2 / 4)
    with pytest.raises(NotApplicableError, match="Re"):
        flow("50 m")


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_an_override_is_shown_ahead_of_the_inputs(format):
    calculation = friction(2e5, use={"friction_factor": {"method": "blasius", "override": "clause four says so"}})
    assert calculation.results["friction_factor"] == pytest.approx(0.3164 / 2e5**0.25)
    assert calculation.verdict == "warning"
    sheet = unwrapped(calculation.render(format))
    assert sheet.index("clause four says so") < sheet.index("As typed")


@pytest.mark.parametrize("reason", ["", "yes", True])
def test_an_override_needs_a_reason(reason):
    with pytest.raises(InputError, match="override"):
        friction(2e5, use={"friction_factor": {"method": "blasius", "override": reason}})


@pytest.mark.parametrize("limit", [2000, 4000])
def test_the_bridge_has_no_jump(limit):
    for reynolds in (limit * (1 - 1e-9), limit, limit * (1 + 1e-9)):
        assert friction(reynolds).results["friction_factor"] == pytest.approx(expected_friction(limit), rel=1e-7)


def test_the_bridge_warns_and_gives_both_bounds():
    calculation = friction(3000)
    bounds = [bound["answers"][0]["variable"]["value"] for bound in calculation.to_dict()["bounds"]]
    assert bounds == pytest.approx([64 / 3000, Colebrook(3000, 5e-4)])
    assert calculation.verdict == "warning" and "transition" in " ".join(calculation.warnings).lower()
    for format in ("text", "md", "html"):
        assert all(f"{bound:.4g}" in calculation.render(format) for bound in bounds)


@pytest.mark.slow
def test_nothing_is_extrapolated():
    with pytest.raises(NotApplicableError):
        ask("friction_factor", {"Re": 1e5, "relative_roughness": 0.3})


@pytest.mark.parametrize("missing", ["flow", *PIPE])
def test_an_underdetermined_question_names_what_would_settle_it(missing):
    given = {name: value for name, value in (PIPE | {"flow": "10 L/s"}).items() if name != missing}
    with pytest.raises(InputError) as caught:
        ask("head_loss", given, fluid=FLUID)
    assert missing in str(caught.value)


@pytest.mark.parametrize(
    ("extra", "named"),
    [({"velocity": "3 m/s"}, "velocity"), ({"Re": 5000}, "reynolds"), ({"viscosity": "9 cP"}, "visc")],
)
def test_contradictory_inputs_are_reported(extra, named):
    with pytest.raises(InputError, match=f"(?i){named}"):
        ask("head_loss", PIPE | {"flow": "10 L/s"} | extra, fluid=FLUID)


def test_inputs_that_agree_are_accepted():
    given = PIPE | {"flow": "7.854 L/s", "velocity": "1 m/s"}
    expected = Colebrook(1e5, 5e-4) * 2000 / (2 * 9.80665)
    assert ask("head_loss", given, fluid=FLUID).results["head_loss"] == pytest.approx(expected, rel=1e-4)
