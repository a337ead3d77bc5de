"""Equations are rearranged, or solved to rounding error."""

import math
from decimal import Decimal

import numpy as np
import pytest

from pipeproof.expressions.algebra import isolate
from pipeproof.expressions.implicit import Implicit
from pipeproof.expressions.parser import parse, parse_equation
from pipeproof.expressions.roots import crossings, grid
from support.formulas import outcome

COLEBROOK = "1 / sqrt(x) = -2 * log10(r / 3.7 + 2.51 / (Re * sqrt(x)))"


def implicit(text, guess="1", span=(1e-6, 1e6)):
    return Implicit(parse_equation(text), "x", parse(guess), span, {})


def colebrook(reynolds, roughness):
    """By plain iteration, in 28-digit decimals."""
    root = Decimal(7)
    for _ in range(35):
        root = -2 * (Decimal(roughness) / Decimal("3.7") + Decimal("2.51") * root / Decimal(reynolds)).log10()
    return float(1 / root**2)


@pytest.mark.parametrize("guess", ["0.25 / log10(r / 3.7 + 5.74 / Re^0.9)^2", "1", "1e-6", "0", "-1"])
def test_colebrook_to_1e_12_from_any_guess(guess):
    reynolds, roughness = (axis.ravel() for axis in np.meshgrid(np.geomspace(4e3, 1e8, 6), [0, 1e-6, 1e-3, 0.05]))
    points = list(zip(reynolds.tolist(), roughness.tolist(), strict=True))
    expected = pytest.approx([colebrook(*point) for point in points], rel=1e-12, abs=0)
    solver = implicit(COLEBROOK, guess)
    assert [solver.solve({"Re": re, "r": r}) for re, r in points] == expected
    assert solver.solve_array({"Re": reynolds, "r": roughness}).tolist() == expected


@pytest.mark.parametrize("text", ["x + exp(x) = -a", "1 / (x - 2) + 0 * x = 0 * a", "(x if x < 1 else x + 9) = 2 * a"])
def test_no_root_a_pole_or_a_jump_is_no_solution(text):
    with pytest.raises(ArithmeticError, match="no solution"):
        implicit(text, "1.5").solve({"a": 1.0})
    assert np.isnan(implicit(text, "1.5").solve_array({"a": np.array([1.0])})).all()


def test_a_point_with_no_solution_leaves_the_others_alone():
    found = implicit("x^2 + x = a").solve_array({"a": np.array([[6, -1], [np.nan, 12]])})
    np.testing.assert_allclose(found, [[2, np.nan], [np.nan, 3]], rtol=1e-13)
    assert implicit("x^2 + x = a").solve_array({"a": 6.0}) == pytest.approx(2)
    assert np.isnan(implicit("x^2 + x = a").solve_array({"a": -1.0}))


def test_a_negative_root_is_found_where_the_span_allows_it():
    assert implicit("x^3 + x = -10", span=(-100, 100)).solve({}) == pytest.approx(-2, rel=1e-13)


def test_two_roots_between_the_same_trial_points_are_both_found():
    found = crossings(lambda x: (x - 5) * (x - 5.2), grid(1e-3, 1e3))
    assert [crossing.best for crossing in found] == pytest.approx([5, 5.2], rel=1e-13)


def test_a_root_beside_the_edge_of_the_domain_is_found():
    found = crossings(lambda x: math.sqrt(3 - x) - 0.01 if x <= 3 else None, grid(1e-3, 1e3))
    assert [crossing.best for crossing in found] == pytest.approx([2.9999], rel=1e-13)


@pytest.mark.parametrize(
    "side",
    [
        *["a + x", "x - a", "a - x", "-x * a", "a / x", "x / a", "x / (a / 2)", "(a / 3) / x", "(a / 3) * x^2"],
        *["x^1.85", "x^-2", "1 / sqrt(x)", "cbrt(x)", "exp(-x)", "ln(a * x)", "2 * log10(x / a) + 1", "atan(x)"],
        *["asin(x)", "acos(x)"],
    ],
)
def test_a_rearranged_equation_gives_back_its_input(side):
    y = outcome(parse(side), {"x": 0.6, "a": 1.7})
    for text in (f"y = {side}", f"{side} = y"):
        assert outcome(isolate(parse_equation(text), "x"), {"y": y, "a": 1.7}) == pytest.approx(0.6, rel=1e-13)


@pytest.mark.parametrize("text", ["y = x + x^2", "y = sin(x)", "y = abs(x)", "y = max(x, 1)", "y = 2"])
def test_what_has_no_single_inverse_is_not_rearranged(text):
    assert isolate(parse_equation(text), "x") is None
