"""The forms of one law agree with each other, and share its conditions and its pin. Equivalent pipes are equivalent."""

import math

import pytest

import pipeproof
from pipeproof.errors import InputError, NotApplicableError
from support import derive

PIPE = {"diameter": "500 mm", "roughness": "2 mm", "C": 110, "n": 0.015, "chezy_c": "50 m^0.5/s"}
LAWS = ["darcy-weisbach", "hazen-williams", "hazen-williams-us", "manning", "manning-us", "chezy"]


def ask(find, law, temperature="15 degC", **given):
    fluid = {"name": "water", "temperature": temperature}
    return pipeproof.calculate({"fluid": fluid, "use": {"head_loss": law}, "given": PIPE | given, "find": find})


@pytest.mark.parametrize("law", LAWS)
def test_pinned_law_gives_the_same_gradient_without_a_length(law):
    loss = ask("head_loss", law, velocity="2 m/s", length="100 m").results["head_loss"]
    calculation = ask("velocity", law, hydraulic_gradient=loss / 100)
    assert calculation.results["velocity"] == pytest.approx(2)
    # The pipe has the coefficients of every law, and one law uses only its own.
    assert [warning[:12] for warning in calculation.warnings] == ["No step uses"] * 3


@pytest.mark.parametrize(
    ("law", "quantity"),
    [
        ("hazen-williams", "hazen_williams_friction_factor"),
        ("manning", "manning_friction_factor"),
        ("chezy", "chezy_friction_factor"),
    ],
)
def test_equivalent_friction_factor_gives_the_same_loss(law, quantity):
    results = ask(["head_loss", quantity], law, velocity="2 m/s", length="100 m").results
    assert results[quantity] * 200 * 2**2 / (2 * 9.80665) == pytest.approx(results["head_loss"])


@pytest.mark.parametrize("law", ["darcy-weisbach", "manning"])
def test_wall_shear_and_chezy_follow_the_pinned_law(law):
    results = ask(["head_loss", "pressure_drop", "tau_w", "C_eq"], law, velocity="2 m/s", length="100 m").results
    assert results["wall_shear_stress"] == pytest.approx(results["pressure_drop"] * 0.125 / 100)
    assert results["equivalent_chezy_c"] == pytest.approx(2 / math.sqrt(0.125 * results["head_loss"] / 100))


@pytest.mark.parametrize("law", ["hazen-williams", "hazen-williams-us"])
@pytest.mark.parametrize("loss", [{"hydraulic_gradient": 0.01}, {"head_loss": "1 m", "length": "100 m"}])
def test_every_form_of_hazen_williams_refuses_hot_water(law, loss):
    with pytest.raises(NotApplicableError, match="90 °C"):
        ask("flow", law, "90 degC", **loss)


def test_overridden_law_is_solved_backwards():
    law = {"method": "hazen-williams", "override": "the client's specification"}
    calculation = ask("velocity", law, "90 degC", head_loss="1 m", length="100 m")
    assert calculation.results["velocity"] == pytest.approx(0.849 * 110 * 0.125**0.63 * 0.01**0.54)
    assert calculation.verdict == "warning"


@pytest.mark.parametrize(("restated", "message"), [("ours", "restates itself"), ("maning", "Did you mean manning")])
def test_bad_restatement_is_placed(tmp_path, restated, message):
    entry = f"methods:\n  ours: {{formula: S = 0.01, source: Ours, restates: {restated}}}\n"
    (tmp_path / "ours.yaml").write_text(entry)
    with pytest.raises(InputError, match=rf"(?s)ours.yaml:2.*{message}"):
        pipeproof.applies("ours", kb=tmp_path)


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("arrangement", ["series", "parallel"])
def test_equivalent_pipe_has_the_same_resistance(arrangement, count):
    pipes = dict(zip("abc"[:count], [(800.0, 0.5, 0.018), (500.0, 0.4, 0.02), (400.0, 0.3, 0.025)], strict=False))
    given = {"arrangement": arrangement, "equivalent_friction_factor": 0.021}
    for name, values in pipes.items():
        given |= dict(zip((f"length_{name}", f"diameter_{name}", f"friction_factor_{name}"), values, strict=True))
    each = [f * length / bore**5 for length, bore, f in pipes.values()]
    together = sum(each) if arrangement == "series" else sum(r**-0.5 for r in each) ** -2
    bore = derive("equivalent_diameter", equivalent_pipe_length=1000.0, **given)
    assert 0.021 * 1000 / bore**5 == pytest.approx(together)
    assert derive("equivalent_pipe_length", equivalent_diameter=bore, **given) == pytest.approx(1000)
