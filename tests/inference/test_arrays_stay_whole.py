"""No built-in condition sends an everyday call to the loop over single points, which is a hundred times slower."""

from pathlib import Path

import numpy as np
import pytest

import pipeproof
from pipeproof.inference.arrays import kernels

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture
def looped(monkeypatch):
    conditions, loop = [], kernels._point_by_point

    def noting(condition, terms, values):
        conditions.append(condition.names)
        return loop(condition, terms, values)

    monkeypatch.setattr(kernels, "_point_by_point", noting)
    return conditions


def test_the_friction_factor(looped):
    pipeproof.evaluate("friction_factor", reynolds=np.geomspace(100, 1e8, 50), relative_roughness=1e-4)
    assert looped == []


def test_a_head_loss(looped):
    pipe = {"diameter": 0.1, "length": 100, "material": "commercial-steel", "fluid": "water", "temperature": 293.15}
    pipeproof.evaluate("head_loss", flow=np.geomspace(1e-5, 0.1, 50), **pipe)
    assert looped == []


def test_a_line_list(looped):
    pipeproof.batch(EXAMPLES / "line-list.csv")
    assert looped == []
