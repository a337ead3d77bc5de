"""A compiled law gives what the formula gives, for numbers and for arrays."""

import numpy as np
import pytest
from fluids.friction import Churchill_1977, Colebrook

from pipeproof.inference import Law, law_of
from pipeproof.knowledge import load_knowledge
from support import scope_of

TERMS = """\
quantities:
  first: {name: First, symbol: X_1}
  second: {name: Second, symbol: X_2}
methods:
  one: {formula: X_1 = t + Re, where: {t: 2 * count}, source: test}
  two: {formula: X_2 = t * X_1 if Re > 1 else X_1, where: {t: ln(Re - 1)}, source: test}
"""


@pytest.mark.parametrize(("id", "oracle"), [("colebrook", Colebrook), ("churchill-1977", Churchill_1977)])
def test_numbers_and_arrays_agree_with_fluids(id, oracle):
    method, reynolds = load_knowledge().method(id), np.geomspace(5e3, 1e7, 7)
    scalar, array = (Law([method], {"relative_roughness": 1e-3}, ["reynolds"], arrays=each) for each in (False, True))
    expected = [oracle(each, 1e-3) for each in reynolds.tolist()]
    assert [scalar(each) for each in reynolds.tolist()] == pytest.approx(expected, rel=1e-10)
    assert array(reynolds) == pytest.approx(expected, rel=1e-10)


def test_a_law_follows_the_methods_behind_a_fact():
    pipe = scope_of(flow=0.01, diameter=0.1, length=50, roughness=1e-4, kinematic_viscosity=1e-6)
    law, velocity = law_of(pipe.resolve("head_loss"), "flow"), 0.03 / (np.pi / 4 * 0.1**2)
    assert law(0.03) == pytest.approx(Colebrook(velocity * 1e5, 1e-3) * 500 * velocity**2 / (2 * 9.80665), rel=1e-10)


@pytest.mark.parametrize("arrays", [False, True])
def test_terms_stay_with_their_method_and_fail_only_where_they_are_used(tmp_path, arrays):
    (tmp_path / "own.yaml").write_text(TERMS)
    knowledge = load_knowledge(tmp_path)
    law = Law([knowledge.method("one"), knowledge.method("two")], {"count": 3.0}, ["reynolds"], arrays=arrays)
    with np.errstate(all="ignore"):
        found = law(np.array([0.5, 5.0])) if arrays else [law(0.5), law(5.0)]
    assert found == pytest.approx([6.5, np.log(4) * 11])


def test_no_value_is_an_error_for_a_number_and_nan_in_an_array():
    methods, fixed = [load_knowledge().method("haaland")], {"relative_roughness": 0.0}
    with pytest.raises(ArithmeticError):
        Law(methods, fixed, ["reynolds"])(-1.0)
    with np.errstate(all="ignore"):
        assert np.isnan(Law(methods, fixed, ["reynolds"], arrays=True)(np.array([-1.0, 1e5]))).tolist() == [True, False]
