"""Reading and evaluating formulas: precedence, functions, literals, dimensions, and bad text."""

import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pipeproof.errors import InputError
from pipeproof.expressions.algebra import derivative
from pipeproof.expressions.arrays import compile_array
from pipeproof.expressions.dimensions import kind_of
from pipeproof.expressions.functions import FUNCTIONS
from pipeproof.expressions.latex import Latex
from pipeproof.expressions.mathml import MathML
from pipeproof.expressions.parser import MAX_BRACKETS, MAX_DEPTH, parse, parse_equation
from pipeproof.expressions.plain import plain
from pipeproof.expressions.tree import Name, names
from pipeproof.units import NONE, Dimension
from support.formulas import outcome, seeded, value

KINDS = {"L": Dimension(length=1), "V": Dimension(length=1, time=-1), "g": Dimension(length=1, time=-2)}
KINDS |= {"T": Dimension(temperature=1), "T_0": Dimension(temperature=1), "x": NONE, "fluid": "text"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("(2 + 3) * 4", 20),
        ("10 - 4 - 3", 3),
        ("24 / 4 / 3", 2),
        ("24 / 4 * 3", 18),
        ("2^3^2", 512),
        ("2 ** 3", 8),
        ("-2^2", -4),
        ("(-2)^2", 4),
        ("2^-1 * 6", 3),
        ("2^-2^2", 1 / 16),
        ("2 - -3", 5),
        ("+2 * -3", -6),
        ("3² − 2 × 4 · 1", 1),
        ("√16 / 2", 2),
        ("4e3 + .5 + 1. + 1E-1", 4001.6),
        ("1.5 × 10⁻² + 10³", 1000.015),
        ("2 * pi", math.tau),
        ("min(3, 1, 2) + max(4, 5) + abs(-2)", 8),
        ("cbrt(-27) + log10(1000) + ln(exp(2))", 2),
        ("sin(30 deg) + cos(60°) + tan(pi / 4)", 2),
        ("asin(1) + acos(0) + 4 * atan(1)", math.tau),
        ("cosh(2)^2 - sinh(2)^2 + tanh(0)", 1),
        ("10 ft/s", 3.048),
        ("10 ft / 2", 1.524),
        ("2 m^2", 2),
        ("(2 m)^2", 4),
        ("5 % * 200", 10),
        ("3 [s^2/ft]", 3 / 0.3048),
        ("68 degF", 293.15),
        ("-40 degF", 233.15),
        ("30 degC - 20 degC", 10),
        ("1 + 1 if 2 < 1 else 3 + 4", 7),
        ("1 if 1 > 2 else 2 if 1 > 3 else 3", 3),
        ("1 / 0 if 1 > 2 else 5", 5),
    ],
)
def test_value(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 < 2 < 3", True),
        ("1 < 3 < 2", False),
        ("3 > 2 > 1", True),
        ("1 < 2 <= 2 != 3", True),
        ("1 ≤ 1 and 2 ≥ 1 and 1 ≠ 2 and 1 = 1", True),
        ("1 < 2 or 1 < 2 and 2 < 1", True),
        ("not 1 < 2 or 1 < 2", True),
        ("not 2 < 1 and 2 < 1", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("1 + 1e-10 > 1", True),
        ("50.8 mm >= 2 in and 68 degF == 20 degC", True),
        ("\"water\" == 'water' != 'oil'", True),
    ],
)
def test_condition(text, expected):
    assert value(text) is expected


def test_greek_letters_are_their_spelled_names():
    assert names(parse("ρ * Δp + k⁺ + µ + ε_r")) == ("rho", "Delta_p", "k_plus", "mu", "epsilon_r")


def test_an_equation_splits_at_its_first_equals_sign():
    equation = parse_equation("f = 1 if x = 2 else 3")
    assert equation.left == Name("f")
    assert outcome(equation.right, {"x": 2}) == 1


@pytest.mark.parametrize(
    "text", ["1 / 0", "sqrt(-1)", "ln(0)", "(-8)^(1/3)", "0^-1", "asin(2)", "9**9**9", "exp(1000)", "1e200 * 1e200"]
)
def test_no_value_is_an_error_and_never_a_number(text):
    with pytest.raises(ArithmeticError, match="the formula"):
        value(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "at its end"),
        ("(1 + 2", r'expected "\)"'),
        ("1 + * 2", "expected a number"),
        ("2x", "Write products with"),
        ("2 (x + 1)", "Write products with"),
        ("2 Re", "A word after a number is its unit"),
        ("0, 5", "expected an operator"),
        ("1,200 m", "ambiguous"),
        ("max(x, 0,5)", "ambiguous"),
        ("1 if x > 0", 'expected "else"'),
        ("1e999", "out of range"),
        ("1e308 km", "out of range"),
        ("x.real", "expected an operator"),
        ("__import__('math')", "expected a number"),
        pytest.param("(" * 100_000 + "1" + ")" * 100_000, "longer than", id="100,000 brackets"),
        pytest.param("(" * 5000 + "1" + ")" * 5000, "nested more than", id="5000 brackets"),
        pytest.param("-" * 5000 + "1", "nested more than", id="signs"),
        pytest.param("√" * 5000 + "1", "nested more than", id="roots"),
        pytest.param("9^" * 5000 + "9", "nested more than", id="powers"),
        pytest.param("not " * 4000 + "x", "operations deep", id="negations"),
        pytest.param("1+" * 5000 + "1", "operations deep", id="sums"),
        pytest.param("min(" + "x," * 5000 + "x)", "arguments", id="arguments"),
        pytest.param("(1 if 0 < " * 18 + "1" + " < 2 else 0)" * 18, "chained comparisons", id="chains"),
    ],
)
def test_bad_text_is_named(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


@pytest.mark.parametrize("text", ["x" + " / x" * (MAX_DEPTH - 1), "abs(" * (MAX_BRACKETS - 1) + "x" + ")" * 39])
def test_the_largest_formula_passes_every_stage(text):
    tree = parse(text)
    assert kind_of(tree, KINDS, {}) == NONE
    assert outcome(tree, {"x": 1.0}) == compile_array(tree, {})({"x": 1.0}) == 1
    assert outcome(derivative(tree, "x"), {"x": 1.0}) == (1 if "abs" in text else 2 - MAX_DEPTH)
    assert all("x" in write(tree) for write in (plain, Latex().write, MathML().write))


PIECES = [*"+-*/^()(),<=>.[]\"'²⁻√°%  ", "x", "L", "T", "fluid", "2", "0", "1e5", " m", " degC", "==", "'a'"]
PIECES += [" if ", " else ", " and ", " or ", "not ", *(f"{name}(" for name in ("min", "sqrt", "abs", "ln"))]


@pytest.mark.slow
@seeded(800)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_gives_a_tree_or_a_named_error(text):
    with suppress(InputError):
        parse_equation(text)
    try:
        tree = parse(text)
        kind_of(tree, dict.fromkeys(names(tree), NONE) | KINDS, {})
    except InputError as error:
        assert error.message
    else:
        values = dict.fromkeys(names(tree), 2.0) | {"fluid": "a"}
        assert outcome(parse(plain(tree)), values) == pytest.approx(outcome(tree, values))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("V^2 / (2 * g)", KINDS["L"]),
        ("sqrt(g * L)", KINDS["V"]),
        ("(L^(1/3))^3", KINDS["L"]),
        ("cbrt(L) * L^(2/3)", KINDS["L"]),
        ("max(0, L - 2 in)", KINDS["L"]),
        ("0 if V > 0 else L", KINDS["L"]),
        ("x^x", NONE),
        ("(T - 20 degC) / (1 K)", NONE),
        ("20 degC + 5 K", KINDS["T"]),
        ("abs(T - 60 degF) < 5 K", "truth"),
        ("T - 5 K > 0 degC", "truth"),
        ("fluid == 'water' and not V > 10 ft/s", "truth"),
    ],
)
def test_dimension(text, kind):
    assert kind_of(parse(text), KINDS, {}) == kind


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("L + V", "L is a length, but V is a velocity"),
        ("V < 3", "3 is a pure number"),
        ("0 < V < 3 m", "3 m is a length"),
        ("ln(L)", "must be a pure number"),
        ("2^L", "must be a pure number"),
        ("L^x", "small constant"),
        ("min(L, V)", "dimension error"),
        ("L if x > 1 else V", "dimension error"),
        ("1 if x else 2", "must be a condition"),
        ("(x > 1) + 1", "a condition"),
        ("(x > 1) == (x > 2)", "a number is needed"),
        ("fluid < 'water'", "a number is needed"),
        ("fluid == 0", "dimension error"),
        ("log(x)", "log10 or ln"),
        ("sqr(x)", "Did you mean sqrt"),
        ("sqrt(x, x)", "one argument"),
        ("min(x)", "two or more"),
        ("T / 20 degC", "point on a scale"),
        ("T + 5 degC", "point on a scale"),
        ("T - T_0 - 5 degC", "point on a scale"),
        ("T - T_0 < 5 degC", "point on a scale"),
        ("abs(T - 60 degF) < 10 degF", "point on a scale"),
    ],
)
def test_dimension_error(text, message):
    with pytest.raises(InputError, match=message):
        kind_of(parse(text), KINDS, {})


@pytest.mark.parametrize(
    "text",
    [f"{name}(x / 2)" for name, function in FUNCTIONS.items() if not function.variadic]
    + ["x^x", "2^-x", "x / (1 + x^2)", "min(x, x^2, 3)", "max(x, x^2)", "x^3 if x < 1 else x"],
)
def test_a_slope_matches_a_central_difference(text):
    difference = (value(text, x=0.7 + 1e-6) - value(text, x=0.7 - 1e-6)) / 2e-6
    assert outcome(derivative(parse(text), "x"), {"x": 0.7}) == pytest.approx(difference, rel=1e-8)
