"""A line hands the fluid's state from each element to the next."""

import math

import pytest

from pipeproof.calculation.reading import read_problem
from pipeproof.documents import from_python
from pipeproof.elements import Stream, Trial, fluid_scope
from pipeproof.inference import given
from pipeproof.knowledge import load_knowledge
from pipeproof.lines import series
from pipeproof.lines.energy import evaluate_line
from support.lines import pipe

FLUID = {"density": "1000 kg/m3", "viscosity": "1 cP"}


def evaluated(elements, monkeypatch, expanding_in):
    """No built-in fluid changes its state, so one is made to halve its density in some elements."""

    def leaving(stream, scope):
        if scope.id not in expanding_in:
            return stream
        fluid = stream.fluid.supposing(given("density", stream.fluid.value("density") / 2))
        return Stream(fluid, given("flow", 2 * stream.flow.number))

    monkeypatch.setattr(series, "leaving", leaving)
    line = {"flow": "10 L/s", "from": {"level": "50 m"}, "to": {"level": "0 m"}, "elements": elements}
    problem = read_problem(from_python({"fluid": FLUID, "line": line}, "case"), load_knowledge())
    return evaluate_line(Trial(problem.case), problem.body, fluid_scope(problem.case))


def test_every_kind_of_element_meets_the_state_that_the_one_before_left(monkeypatch):
    elements = [{"fitting": "entrance-sharp"}, pipe("A", 0.1, 10), {"valve": "V", "k": 2}, {"pump": "P", "head": "5 m"}]
    state = evaluated([*elements, pipe("B", 0.1, 10)], monkeypatch, {"entrance-sharp", "A", "V", "P.duty"})
    densities = [state.scopes[id].value("density") for id in ("from", "entrance-sharp", "A", "V", "P", "B", "to")]
    assert densities == [1000, 1000, 500, 250, 125, 62.5, 62.5]
    # The valve sits on pipe A, but in the stream that has left it: at four times the first flow.
    velocity = 0.04 / (math.pi / 4 * 0.1**2)
    assert state.losses["V"].number == pytest.approx(2 * velocity**2 / (2 * 9.80665))


def test_branches_start_from_the_state_before_them_and_hand_theirs_on(monkeypatch):
    branches = {"parallel": [[pipe("X", 0.1, 10)], [pipe("Y", 0.1, 10)]]}
    state = evaluated([pipe("A", 0.1, 10), branches, pipe("B", 0.1, 10)], monkeypatch, {"A", "X", "Y"})
    assert [state.scopes[id].value("density") for id in "AXYB"] == [1000, 500, 500, 250]
    assert [state.scopes[id].value("flow") for id in "AXYB"] == pytest.approx([0.01, 0.01, 0.01, 0.04])


def test_an_unchanged_stream_lets_a_fitting_share_its_pipe(monkeypatch):
    state = evaluated([{"fitting": "entrance-sharp"}, pipe("A", 0.1, 10), {"fitting": "exit"}], monkeypatch, ())
    assert state.scopes["entrance-sharp"].parent is state.scopes["A"] is state.scopes["exit"].parent
