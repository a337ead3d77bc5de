"""Tables interpolate as numpy and scipy do, and never extrapolate."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from pipeproof.errors import InputError
from pipeproof.expressions.dimensions import kind_of
from pipeproof.expressions.parser import parse
from pipeproof.expressions.tables import OutsideTable
from pipeproof.units import Dimension
from support.formulas import table, value

ROWS = "rows: [[1, 50], [2, 41], [10, 3]]"
GRID = "arguments: [1, deg]\ncolumns: [20, 60, 180]\nrows: [[0.2, 1, 2, 7], [0.4, 3, 5, 4], [1, 0, 9, 8]]"


@pytest.mark.parametrize(
    ("interpolation", "log_argument", "log_value"),
    [("linear", False, False), ("log", False, True), ("log-argument", True, False), ("log-log", True, True)],
)
def test_one_argument(interpolation, log_argument, log_value):
    found = table(f"{ROWS}\ninterpolation: {interpolation}")
    points = np.linspace(1, 10, 37)
    across, up = (np.log if wanted else np.array for wanted in (log_argument, log_value))
    expected = np.interp(across(points), across([1, 2, 10]), up([50, 41, 3]))
    expected = np.exp(expected) if log_value else expected
    assert [found.look_up(point) for point in points] == pytest.approx(expected, rel=1e-13)
    assert found.look_up_array(points) == pytest.approx(expected, rel=1e-13)


def test_two_arguments():
    oracle = RegularGridInterpolator(([0.2, 0.4, 1], np.radians([20, 60, 180])), [[1, 2, 7], [3, 5, 4], [0, 9, 8]])
    rows, columns = (axis.ravel() for axis in np.meshgrid(np.linspace(0.2, 1, 9), np.radians(np.linspace(20, 180, 9))))
    expected = oracle((rows, columns))
    assert list(map(table(GRID).look_up, rows, columns)) == pytest.approx(expected)
    assert table(GRID).look_up_array(rows, columns) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "arguments"),
    [
        *((ROWS, (point,)) for point in (0.999999, 10.00001, 0.0, -5.0, np.inf, np.nan)),
        *((GRID, point) for point in ((0.1, 1.0), (1.1, 1.0), (0.4, 0.3), (0.4, 3.2))),
        (f"{ROWS}\ninterpolation: none", (1.5,)),
        (f"{ROWS}\ninterpolation: log-log", (-1.0,)),
    ],
)
def test_never_extrapolates(text, arguments):
    with pytest.raises(OutsideTable):
        table(text).look_up(*arguments)
    with np.errstate(all="ignore"):
        assert np.isnan(table(text).look_up_array(*(np.array([argument]) for argument in arguments))).all()


def test_units_are_converted_and_the_refusal_uses_them():
    tables = {"nu": table("arguments: [degC]\nunit: cSt\nrows: [[40, 220], [100, 20]]")}
    assert value("nu(158 degF)", tables) == pytest.approx(120e-6)
    assert value("nu(212 degF)", tables) == pytest.approx(20e-6)
    assert kind_of(parse("nu(50 degC)"), {}, tables) == Dimension(length=2, time=-1)
    with pytest.raises(OutsideTable, match="covers 40 °C to 100 °C, not 20 °C"):
        value("nu(20 degC)", tables)
    with pytest.raises(InputError, match="must be a temperature"):
        kind_of(parse("nu(50)"), {}, tables)
    with pytest.raises(InputError, match="takes 1 argument"):
        kind_of(parse("nu(1 K, 2)"), {}, tables)


def test_a_row_may_have_a_decimal_comma():
    assert value("K(2)", {"K": table("rows:\n- [1, 1]\n- [2, 0,5]")}) == 0.5


def test_a_listed_row_is_found_in_another_unit():
    assert value("K(76.2 mm)", {"K": table("arguments: [in]\ninterpolation: none\nrows: [[2, 5], [3, 7]]")}) == 7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rows:\n- [2, 1]\n- [1, 1]", ":3: the table is not in rising order"),
        ("rows:\n- [1, 1]\n- [1, 2]", ":3: the table is not in rising order"),
        ("rows:\n- [1, 1]\n- [2, 0, 5]", ":3: this row has 3 numbers"),
        ("rows:\n- [1, 1 mm]\n- [2, 1]", ":2: a table holds bare numbers"),
        ("rows:\n- [1, 1]\n- [2, 0]\ninterpolation: log", ":3: this number must be greater than zero"),
        (f"{ROWS}\narguments: [m, m]", "one argument, or two"),
    ],
)
def test_a_faulty_table_is_placed(text, message):
    with pytest.raises(InputError, match=message):
        table(text)
