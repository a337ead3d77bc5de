"""Velocity profiles, shear and entrance length, against the notes' tables and against their own integrals."""

import numpy as np
import pytest

import pipeproof
from pipeproof.errors import NotApplicableError
from support import derive

WATER = {"density": 1000.0, "viscosity": 1e-3}


def ask(find, use=None, **given):
    case = {"fluid": {"density": "1000 kg/m^3", "viscosity": "1 cP"}, "given": given, "find": find, "use": use or {}}
    return pipeproof.calculate(case)


@pytest.mark.parametrize(("reynolds", "bores"), [(4e3, 18), (1e4, 20), (1e5, 30), (1e6, 44), (1e7, 65), (1e8, 95)])
def test_entrance_length_matches_the_notes_table(reynolds, bores):
    assert round(derive("entrance_length", reynolds=reynolds, diameter=1.0)) == bores


@pytest.mark.parametrize(
    ("reynolds", "ratio"), [(4e3, 0.791209), (2.3e4, 0.807265), (1.1e5, 0.816667), (1.1e6, 0.849682), (3.2e6, 0.865801)]
)
def test_power_law_matches_the_notes_table(reynolds, ratio):
    use = {"max_velocity": "power-law-max-velocity"}
    calculation = ask("velocity_ratio", use, reynolds=reynolds, diameter="1 m", roughness="0 m")
    assert calculation.results["velocity_ratio"] == pytest.approx(ratio, rel=1e-5)


@pytest.mark.parametrize(
    ("reynolds", "relative_roughness", "printed"),
    # The notes' 0.034 at Re = 20 000 is left out: it is 10 % above Nikuradse's curve.
    [(6e3, 0.0333, 0.050), (7e3, 0.00833, 0.035), (1e4, 0.00833, 0.032), (7e4, 0.00833, 0.034), (2e5, 0.00833, 0.036)],
)
def test_sand_law_matches_the_notes_chart_readings(reynolds, relative_roughness, printed):
    found = derive(
        "friction_factor", reynolds=reynolds, relative_roughness=relative_roughness, wall_type="uniform-sand"
    )
    assert found == pytest.approx(printed, rel=0.04)


@pytest.mark.parametrize(
    ("section", "weight", "velocity", "within"),
    [
        ({"diameter": 0.1}, 1, 0.01, 1e-4),
        ({"shape": "parallel-plates", "height": 0.1}, 0, 0.005, 1e-4),
        ({"diameter": 0.1, "roughness": 0.0}, 1, 10.0, 0.01),
        ({"diameter": 0.1, "roughness": 5e-5}, 1, 10.0, 0.015),
        ({"diameter": 0.1, "roughness": 2e-4}, 1, 10.0, 0.01),
        ({"shape": "parallel-plates", "height": 0.1, "roughness": 0.0}, 0, 10.0, 0.01),
    ],
)
def test_profile_carries_the_mean_velocity(section, weight, velocity, within):
    radii = (np.arange(100) + 0.5) * 0.05 / 100
    local = [derive("local_velocity", radial_position=r, velocity=velocity, **section, **WATER) for r in radii]
    assert np.average(local, weights=radii**weight) == pytest.approx(velocity, rel=within)


@pytest.mark.parametrize("velocity", [0.01, 2.0])
def test_velocity_is_the_mean_at_the_stated_radius(velocity):
    pipe = {"diameter": 0.1, "roughness": 0.0, "velocity": velocity, **WATER}
    radius = derive("mean_velocity_radius", **pipe)
    assert derive("local_velocity", radial_position=radius, **pipe) == pytest.approx(velocity, rel=1e-3)


def test_laminar_shear_is_viscosity_times_the_slope_of_the_profile():
    pipe = {"diameter": 0.1, "velocity": 0.01, **WATER}
    inner, outer = (derive("local_velocity", radial_position=r, **pipe) for r in (0.029, 0.031))
    assert derive("shear_stress", radial_position=0.03, **pipe) == pytest.approx(1e-3 * (inner - outer) / 0.002)


@pytest.mark.parametrize("place", [{"wall_distance": "0.2 mm"}, {"wall_distance": "60 mm"}, {"r": "60 mm"}])
def test_no_velocity_is_given_in_the_buffer_layer_or_outside_the_pipe(place):
    with pytest.raises(NotApplicableError):
        ask("local_velocity", velocity="1.3 m/s", diameter="100 mm", roughness="0 mm", **place)


@pytest.mark.parametrize(("length", "noted"), [("2.9 m", True), ("3.1 m", False)])
def test_pipe_shorter_than_its_entrance_length_earns_a_note(length, noted):
    calculation = ask("head_loss", reynolds=1e5, diameter="100 mm", roughness="0 mm", length=length)
    assert calculation.verdict == "pass"
    assert any("entrance length" in note for note in calculation.to_dict()["notes"]) == noted


def test_stated_regime_that_contradicts_the_reynolds_number_warns():
    calculation = ask("max_velocity", regime="laminar", diameter="100 mm", velocity="3 m/s")
    assert any("Stated regime" in warning for warning in calculation.warnings)
