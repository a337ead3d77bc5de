"""Conditions are true, false or unknown; arrays give what scalars give, and no number where they give none."""

import itertools

import numpy as np
import pytest
from hypothesis import given

from pipeproof.expressions.arrays import compile_array
from pipeproof.expressions.logic import compile_judge, constant_limits
from pipeproof.expressions.parser import parse
from pipeproof.expressions.plain import source
from support.formulas import NAMES, outcome, random_condition, random_formula, randoms, seeded

POINTS = [-2.0, -1.0, 0.0, 0.5, 1.0, 2.0, 3.7, 40.0]


def judge(text, **values):
    return compile_judge(parse(text), {})(values)


@pytest.mark.parametrize(("a", "b"), list(itertools.product([False, None, True], repeat=2)))
def test_kleenes_tables(a, b):
    order = [False, None, True]
    values = {name: float(truth) for name, truth in (("a", a), ("b", b)) if truth is not None}
    low, high = sorted([order.index(a), order.index(b)])
    assert judge("a > 0 and b > 0", **values) is order[low]
    assert judge("a > 0 or b > 0", **values) is order[high]
    assert judge("not (a > 0 and b > 0)", **values) is order[2 - low]
    assert judge("not (a > 0 or b > 0)", **values) is order[2 - high]


def test_one_false_link_decides_a_chain():
    assert judge("4e3 < Re < limit", Re=100) is False
    assert judge("4e3 < Re < limit", Re=5e3) is None
    assert judge("not 4e3 < Re < limit", Re=100) is True


@pytest.mark.parametrize("text", ["sqrt(x) > 1", "not sqrt(x) > 1", "sqrt(x) != 1", "not (x < 0 and sqrt(x) > 1)"])
def test_a_condition_with_no_value_is_not_met(text):
    assert judge(text, x=-1.0) is False
    assert not compile_array(parse(text), {})({"x": np.array([-1.0])})[0]


def test_constant_limits_are_those_required_outright():
    tree = parse("4e3 < Re <= 1e5 and D >= 2 in and (V < 1 or V > 2) and L < D")
    assert constant_limits(tree, {}) == [("Re", ">", 4e3), ("Re", "<=", 1e5), ("D", ">=", 0.0508)]


def columns(random):
    rows = [{name: random.choice(POINTS) for name in NAMES} for _ in range(8)]
    return rows, {name: np.array([row[name] for row in rows]) for name in NAMES}


@pytest.mark.slow
@seeded(80)
@given(randoms)
def test_arrays_equal_scalars(random):
    rows, arrays = columns(random)
    for tree in (random_formula(random, 3) for _ in range(10)):
        expected = np.array([outcome(tree, row) for row in rows], dtype=float)
        found = np.broadcast_to(compile_array(tree, {})(arrays), expected.shape)
        np.testing.assert_allclose(found, expected, rtol=1e-10, atol=1e-14, err_msg=source(tree))


@seeded(60)
@given(randoms)
def test_array_conditions_equal_the_verdicts(random):
    rows, arrays = columns(random)
    for tree in (random_condition(random, 3) for _ in range(10)):
        found = np.broadcast_to(compile_array(tree, {})(arrays), len(rows))
        assert list(found) == list(map(compile_judge(tree, {}), rows)), source(tree)


@pytest.mark.parametrize(
    "text",
    ["1 / (1 / x)", "1 / ln(x)^2", "min(1 / x, 5)", "sqrt(x - 1)^0", "1^sqrt(x - 1)", "1 if ln(x) > 0 else 2"],
)
def test_a_missing_value_never_turns_back_into_a_number(text):
    found = compile_array(parse(text), {})({"x": np.array([0.0, 2.0])})
    assert np.isnan(found[0])
    assert found[1] == pytest.approx(outcome(parse(text), {"x": 2.0}))


def test_categories_in_arrays():
    regime = compile_array(parse("'laminar' if Re < 2000 else 'turbulent'"), {})({"Re": np.array([10, 1e5, np.nan])})
    assert list(regime) == ["laminar", "turbulent", ""]
    assert list(compile_array(parse("r != 'laminar'"), {})({"r": regime})) == [False, True, False]
