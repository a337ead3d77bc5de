"""A printed formula, read back, has the value of the one that was computed."""

import itertools
import math

import pytest
from hypothesis import given

from pipeproof.expressions.latex import Latex
from pipeproof.expressions.mathml import MathML
from pipeproof.expressions.parser import parse
from pipeproof.expressions.plain import plain, source
from pipeproof.expressions.tree import Binary, Text, substitute
from pipeproof.expressions.typst import Typst, Wrapping
from support.formulas import NAMES, outcome, random_condition, random_formula, randoms, seeded
from support.latex_reader import read_latex
from support.mathml_reader import read_mathml
from support.printed import value_of
from support.typst_reader import read_typst

NUMBERS = ["0.73", "1.9", "-2.3", "-0.6", "3", "-4", "1e2", "-1e2", "1e-3", "1.08e5", "-2.5e-4", "0.4 m", "-1.7 m"]
NOTATIONS = ["plain", "source", "latex", "mathml", "typst", "wrapped typst"]
TYPESET = {
    "latex": (Latex(), read_latex),
    "mathml": (MathML(), read_mathml),
    "typst": (Typst(), read_typst),
    "wrapped typst": (Wrapping(9), read_typst),
}


def read_back(notation, tree, values):
    if notation in ("plain", "source"):
        return outcome(parse({"plain": plain, "source": source}[notation](tree)), values)
    writer, read = TYPESET[notation]
    marks = read(writer.write(tree))
    return value_of(marks, {NAMES[name]: value for name, value in values.items()})


def check(notation, tree, numbers):
    values = {name: outcome(number, {}) for name, number in numbers.items()}
    if (expected := outcome(tree, values)) is None:
        return
    for printed, known in ((tree, values), (substitute(tree, numbers), {})):
        try:
            found = read_back(notation, printed, known)
        except (ArithmeticError, ValueError):
            # Python stops at a comparison with no value, where the engine lets the other parts decide.
            assert any(word in source(tree) for word in (" and ", " or ", "<", ">", "=")), source(printed)
        else:
            assert found == pytest.approx(expected, rel=1e-7, abs=1e-300), source(printed)


@pytest.mark.slow
@pytest.mark.parametrize("notation", NOTATIONS)
@seeded(60)
@given(randoms)
def test_a_random_formula_reads_back_in_symbols_and_in_numbers(notation, random):
    for make in [random_formula] * 8 + [random_condition] * 2:
        check(notation, make(random, 3), {name: parse(random.choice(NUMBERS)) for name in NAMES})


@pytest.mark.slow
@pytest.mark.parametrize("notation", NOTATIONS)
def test_every_pair_of_operators_reads_back(notation):
    operands = [parse(text) for text in ("7", "-3", "1e-1", "sqrt(2)", "-1.5e1 m")]
    for first, second in itertools.product("+-*/^", repeat=2):
        for a, b, c in itertools.permutations(operands, 3):
            check(notation, Binary(second, Binary(first, a, b), c), {})
            check(notation, Binary(first, a, Binary(second, b, c)), {})


def test_the_readers_notice_a_lost_bracket():
    assert value_of(read_latex(r"x \, \left(x + 1\right)"), {"x": 3}) == 12
    assert value_of(read_latex(r"x \, x + 1"), {"x": 3}) == 10
    assert value_of(read_latex(r"-2^{2} + \frac{\pi}{\sqrt{4}}"), {}) == -4 + math.pi / 2
    assert value_of(read_mathml("<mn>2</mn><mo>×</mo><mrow><mn>3</mn><mo>+</mo><mn>1</mn></mrow>"), {}) == 7
    assert value_of(read_mathml("<msup><mrow><mn>−2</mn></mrow><mn>2</mn></msup>"), {}) == -4


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("f * (L / D) * V^2 / (2 * g)", "f · (L / D) · V² / (2 · g)"),
        ("a - (b - c)", "a − (b − c)"),
        ("(-2)^2", "(−2)²"),
        ("a - -2", "a − (−2)"),
        ("Delta_p / rho", "Δp / ρ"),
        ("4e3 < Re <= 1e5", "4 × 10³ < Re ≤ 10⁵"),
        ("T > -10 degC", "T > −10 °C"),
        ("x^7 * 1e5", "x^7 × (10⁵)"),
        ("sqrt(2) * 1e5", "√2 × (10⁵)"),
        ("-2 m * x", "−2 m × x"),
    ],
)
def test_plain_text(typed, printed):
    assert plain(parse(typed)) == printed


def test_an_exponent_loses_its_padding():
    assert "<mn>−5</mn>" in MathML().write(parse("1e-05"))


def test_a_category_cannot_become_markup():
    assert MathML().write(Text("<b>&")) == "<mtext>&lt;b&gt;&amp;</mtext>"
    assert Latex().write(Text(r"}\x$")) == r"\text{  x }"
