"""`applies` says how far a method is from the one that the rules prefer."""

import json

import pytest
from fluids import fittings as ff
from fluids.friction import Blasius, Colebrook

import pipeproof
from support.cli import run

STEEL = ("Re=8e4", "D=52.5 mm", "roughness=0.045 mm")
WATER = {"fluid": "water", "temperature": "15 degC", "diameter": 0.1, "flow": 0.01, "material": "commercial-steel"}


def test_blasius_in_steel_pipe_is_15_per_cent_low():
    done = run("applies", "blasius", *STEEL)
    assert done.status == 0
    assert "The rules prefer colebrook here." in done.out and "blasius is 15 % lower" in done.out
    said = json.loads(run("applies", "blasius", *STEEL, "--format", "json").out)
    colebrook = Colebrook(8e4, 0.045 / 52.5)
    assert (said["verdict"], said["instead"], said["preferred"]) == (True, None, "colebrook")
    assert said["preferred_value"] == pytest.approx(colebrook)
    assert said["difference"] == pytest.approx(Blasius(8e4) / colebrook - 1)


def test_outside_its_range_too():
    judged = pipeproof.applies("blasius", reynolds=1e6, relative_roughness=0)
    assert not judged and judged.instead == judged.preferred == "colebrook"
    assert judged.difference == pytest.approx(Blasius(1e6) / Colebrook(1e6, 0) - 1)


def test_the_preferred_method_says_so():
    assert pipeproof.applies("colebrook", reynolds=8e4, relative_roughness=1e-3).difference == 0
    assert "The rules prefer this method" in run("applies", "colebrook", *STEEL).out
    assert pipeproof.applies("darcy-weisbach", **WATER).preferred == "darcy-weisbach"  # though it lacks a length


def test_a_fittings_k():
    judged = pipeproof.applies("ball-valve-2k", diameter=0.05, reynolds=1e5)
    expected = ff.Hooper2K(0.05 / 0.0254, 1e5, K1=300, Kinfty=0.1) / (3 * ff.ft_Crane(0.05))
    assert judged.preferred == "ball-valve-crane"
    assert 1 + judged.difference == pytest.approx(expected, rel=0.02)


def test_it_asks_for_what_the_comparison_lacks():
    judged = pipeproof.applies("hazen-williams", **WATER)
    assert judged and (judged.preferred, judged.difference, judged.difference_needs) == (
        "darcy-weisbach",
        None,
        "length",
    )
