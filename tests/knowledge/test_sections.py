"""Ducts and channels: their geometry, and laminar friction against numerical solutions of the equations of motion."""

import numpy as np
import pytest
from scipy.fft import dstn, idstn
from scipy.linalg import solve_banded

import pipeproof
from pipeproof.errors import NotApplicableError
from support import derive

WATER = {"name": "water", "temperature": "20 degC"}


def rectangle_f_re(width, height, cells=400):
    """Five-point differences for ∇²u = −1, whose mean gives f Re = 2 D_h² / u."""
    waves = 4 * cells**2 * np.sin(np.arange(1, cells) * np.pi / (2 * cells)) ** 2
    spectrum = dstn(np.ones((cells - 1, cells - 1)), type=1) / np.add.outer(waves / width**2, waves / height**2)
    mean = idstn(spectrum, type=1).sum() / cells**2
    return 2 * (2 * width * height / (width + height)) ** 2 / mean


def annulus_f_re(inner, outer, cells=4000):
    """The same, across the radius."""
    step = (outer - inner) / 2 / cells
    radii = inner / 2 + step * np.arange(1, cells)
    bands = np.array([radii - step / 2, -2 * radii, radii + step / 2])
    velocities = solve_banded((1, 1), bands, -radii * step**2)
    mean = 8 * (velocities * radii).sum() * step / (outer**2 - inner**2)
    return 2 * (outer - inner) ** 2 / mean


@pytest.mark.parametrize(("width", "height"), [(1, 1), (2, 1), (1, 4), (10, 1)])
def test_laminar_rectangle_solves_the_equations_of_motion(width, height):
    found = derive("friction_factor", shape="rectangular", width=width, height=height, reynolds=1)
    assert found == pytest.approx(rectangle_f_re(width, height), rel=2e-4)


@pytest.mark.parametrize("inner", [0.02, 0.25, 0.5, 0.9, 0.989, 0.99, 0.9999])
def test_laminar_annulus_solves_the_equations_of_motion(inner):
    found = derive("friction_factor", shape="annular", diameter=1.0, inner_diameter=inner, reynolds=1)
    assert found == pytest.approx(annulus_f_re(inner, 1.0), rel=1e-5)


def test_laminar_plates_are_the_limit_of_a_narrow_annulus():
    found = derive("friction_factor", shape="parallel-plates", reynolds=1)
    assert found == pytest.approx(annulus_f_re(0.9999, 1.0), rel=1e-5)


@pytest.mark.parametrize("edge", [2000, 4000])
@pytest.mark.parametrize(
    "section",
    [
        {"shape": "rectangular", "width": 1.0, "height": 3.0},
        {"shape": "annular", "diameter": 1.0, "inner_diameter": 0.4},
        {"shape": "parallel-plates"},
    ],
)
def test_friction_has_no_jump_between_regimes(section, edge):
    below, above = (derive("friction_factor", reynolds=edge + d, relative_roughness=1e-3, **section) for d in (-1, 1))
    assert below == pytest.approx(above, rel=2e-3)


def test_no_method_applies_to_laminar_flow_in_another_shape():
    given = {"shape": "other", "section_area": "1 cm^2", "section_perimeter": "5 cm", "velocity": "1 cm/s", "L": "1 m"}
    with pytest.raises(NotApplicableError, match="no method for friction_factor applies"):
        pipeproof.calculate({"fluid": WATER, "given": given, "find": "head_loss"})


ACROSS = np.linspace(-1, 1, 2001)
ARC = np.linspace(-1, 1, 2001) * np.pi


@pytest.mark.parametrize(
    ("shape", "sizes", "x", "z"),
    [
        ("rectangular", {"width": 3.0, "depth": 2.0}, [0, 0, 3, 3], [2, 0, 0, 2]),
        ("trapezoidal", {"width": 3.0, "depth": 2.0, "side_slope": 1.5}, [-3, 0, 3, 6], [2, 0, 0, 2]),
        ("triangular", {"depth": 2.0, "side_slope": 1.5}, [-3, 0, 3], [2, 0, 2]),
        ("circular", {"diameter": 2.0, "depth": 1.5}, np.sin(ARC * 2 / 3), -np.cos(ARC * 2 / 3)),
        ("semicircular", {"diameter": 2.0}, np.sin(ARC / 2), -np.cos(ARC / 2)),
        ("parabolic", {"top_width": 2.0, "depth": 2.0}, ACROSS, 2 * ACROSS**2),
    ],
)
def test_channel_matches_a_polygon_of_its_bed(shape, sizes, x, z):
    area = abs(np.dot(x, np.roll(z, 1)) - np.dot(z, np.roll(x, 1))) / 2
    perimeter = np.hypot(np.diff(x), np.diff(z)).sum()
    found = [derive(name, shape=f"{shape}-channel", **sizes) for name in ("hydraulic_radius", "hydraulic_depth")]
    assert found == pytest.approx([area / perimeter, area / (x[-1] - x[0])], rel=1e-5)


def test_nearly_full_sewer_has_two_depths():
    given = {"shape": "circular-channel", "diameter": "1 m", "flow": "1.14 m^3/s", "manning_n": 0.02, "slope": 0.005}
    calculation = pipeproof.calculate({"fluid": WATER, "given": given, "find": "depth"})
    angle = 2 * np.arccos(1 - 2 * calculation.results["depth"])
    area = (angle - np.sin(angle)) / 8
    assert area * (2 * area / angle) ** (2 / 3) * 0.005**0.5 / 0.02 == pytest.approx(1.14)
    assert any("also satisfies" in warning for warning in calculation.warnings)


def test_depth_of_a_full_pipe_warns():
    calculation = pipeproof.calculate({"given": {"diameter": "1 m", "depth": "0.3 m"}, "find": "hydraulic_radius"})
    assert any("circular-channel" in warning for warning in calculation.warnings)


def test_annulus_in_a_line_warns_of_a_fitting_for_circular_pipe():
    pipe = {"pipe": "A", "shape": "annular", "diameter": "100 mm", "inner_diameter": "60 mm", "length": "10 m"}
    elements = [{**pipe, "friction_factor": 0.02}, {"fitting": "elbow-90"}]
    calculation = pipeproof.calculate({"fluid": WATER, "line": {"flow": "10 L/s", "elements": elements}})
    velocity = 0.01 / (np.pi * (0.1**2 - 0.06**2) / 4)
    assert calculation.to_dict()["links"]["A"]["head_loss"] == pytest.approx(0.02 * 250 * velocity**2 / 19.6133)
    assert any("circular pipe" in warning for warning in calculation.warnings)


def test_sheet_of_a_circular_pipe_leaves_out_the_laws_of_ducts():
    record = pipeproof.calculate({"given": {"reynolds": 1e5, "relative_roughness": 1e-3}, "find": "f"}).to_dict()
    rivals = {other["method"] for decision in record["decisions"] for other in decision["alternatives"]}
    assert "laminar" in rivals and "laminar-annulus" not in rivals
