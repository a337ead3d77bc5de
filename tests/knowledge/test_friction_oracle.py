"""The friction methods against the fluids library, the experiments and the lecture notes."""

import csv
from functools import cache

import numpy as np
import pytest
from fluids import friction

import pipeproof
from pipeproof.knowledge import load_knowledge
from support import SHARED, derive, needs_shared, scope_of, try_method

SAME = {
    "altshul-1952": friction.Alshul_1952,
    "avci-karagoz-2009": friction.Avci_Karagoz_2009,
    "barr-1981": friction.Barr_1981,
    "blasius": lambda re, _: friction.Blasius(re),
    "brkic-2011-1": friction.Brkic_2011_1,
    "brkic-2011-2": friction.Brkic_2011_2,
    "buzzelli-2008": friction.Buzzelli_2008,
    "chen-1979": friction.Chen_1979,
    "churchill-1973": friction.Churchill_1973,
    "churchill-1977": friction.Churchill_1977,
    "clamond-2009": friction.Clamond,
    "colebrook": lambda re, rr: friction.Colebrook(re, rr, tol=1e-13),
    "eck-1973": friction.Eck_1973,
    "fang-2011": friction.Fang_2011,
    "fully-rough": lambda _, rr: friction.von_Karman(rr),
    "haaland": friction.Haaland,
    "jain-1976": friction.Jain_1976,
    "laminar": lambda re, _: friction.friction_laminar(re),
    "manadilli-1997": friction.Manadilli_1997,
    "moody-1947": friction.Moody,
    "romeo-2002": friction.Romeo_2002,
    "round-1980": friction.Round_1980,
    "serghides-1": friction.Serghides_1,
    "serghides-2": friction.Serghides_2,
    "shacham-1980": friction.Shacham_1980,
    "sonnad-goudar-2006": friction.Sonnad_Goudar_2006,
    "tsal-1989": friction.Tsal_1989,
    "zigrang-sylvester-1": friction.Zigrang_Sylvester_1,
    "zigrang-sylvester-2": friction.Zigrang_Sylvester_2,
}
# fluids rounds a constant otherwise: its function, and the difference that the entry's notes state.
ROUNDED = {
    "swamee-jain": (friction.Swamee_Jain_1976, 1e-5),
    "prandtl-smooth": (lambda re, _: friction.Prandtl_von_Karman_Nikuradse(re), 3e-4),
}
# fluids has another formula: its function, and our error against Colebrook, which the entry's notes state.
DISPUTED = {"wood-1966": (friction.Wood_1966, 0.063), "papaevangelou-2010": (friction.Papaevangelo_2010, 0.006)}
# Not in fluids: the error against Colebrook.
FURTHER = {"chen-1987": 0.003, "ghanbari-2011": 0.03, "goudar-sonnad-2008": 1e-8, "vatankhah-2008": 0.0005}
SMOOTH = ["blasius", "mckeon-2005", "nikuradse-smooth", "petukhov-1970", "prandtl-smooth"]
COMMERCIAL = sorted({*SAME, *ROUNDED, *DISPUTED, *FURTHER} - {*SMOOTH, "laminar", "fully-rough"})

REYNOLDS = [10, 500, 2000, 3000, 4000, 5000, 5245, 1e4, 3e4, 9e4, 5e5, 1e6, 1e7, 5e7, 1e8, 4e8]
ROUGHNESSES = [0, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.04, 0.05]


@cache
def values_in_range(id):
    tried = {(re, rr): try_method(id, reynolds=re, relative_roughness=rr) for re in REYNOLDS for rr in ROUGHNESSES}
    values = {point: attempt.value for point, attempt in tried.items() if attempt.usable}
    assert len(values) >= 15
    return values


def worst_error(id, reference):
    return max(abs(value / reference(*point) - 1) for point, value in values_in_range(id).items())


def colebrook_or_same(id):
    """Colebrook where it holds; elsewhere, the method's own value, so that those points count for nothing."""
    return lambda re, rr: friction.Clamond(re, rr) if re >= 4000 else values_in_range(id)[re, rr]


def notes(id):
    return load_knowledge().method(id).entry.item.string("notes")


def test_every_method_of_fluids_is_compared_but_the_one_that_the_docs_leave_out():
    compared = {oracle.__name__ for oracle in [*SAME.values(), *(pair[0] for pair in (ROUNDED | DISPUTED).values())]}
    assert set(friction.fmethods) - compared == {"Colebrook", "Rao_Kumar_2007"}  # Colebrook is inside a lambda


@pytest.mark.parametrize(
    ("id", "reynolds", "warns"),
    [
        ("laminar", 1e3, False),
        ("colebrook", 5e4, False),
        ("blasius", 5e4, False),
        ("churchill-1977", 5e4, False),
        ("haaland", 5e4, True),
        ("swamee-jain", 5e4, True),
    ],
)
def test_a_fixed_id_can_be_pinned_on_a_smooth_pipe(id, reynolds, warns):
    calculation = pipeproof.calculate(
        {
            "title": "Smooth pipe",
            "fluid": {"density": "1000 kg/m^3", "viscosity": "1 cP"},
            "use": {"friction_factor": id},
            "given": {"velocity": f"{reynolds / 5e4} m/s", "diameter": "50 mm", "roughness": "0 mm"},
            "find": ["friction_factor"],
        }
    )
    assert calculation.results["friction_factor"] == pytest.approx(friction.friction_factor(reynolds), rel=0.015)
    assert bool(calculation.to_dict()["warnings"]) == warns


@pytest.mark.slow
@pytest.mark.parametrize("id", SAME)
def test_agrees_with_fluids(id):
    assert worst_error(id, SAME[id]) < 1e-9


@pytest.mark.parametrize("id", ROUNDED)
def test_a_rounded_constant_is_explained(id):
    oracle, stated = ROUNDED[id]
    assert 1e-9 < worst_error(id, oracle) < stated
    assert "fluids" in notes(id)


@pytest.mark.parametrize("id", DISPUTED)
def test_where_fluids_has_another_formula_ours_is_nearer_colebrook(id):
    theirs, stated = DISPUTED[id]
    assert worst_error(id, friction.Clamond) < stated
    assert max(abs(theirs(*point) / friction.Clamond(*point) - 1) for point in values_in_range(id)) > 0.4
    assert "fluids" in notes(id)


@pytest.mark.parametrize("id", FURTHER)
def test_fits_that_fluids_lacks_follow_colebrook(id):
    assert worst_error(id, friction.Clamond) < FURTHER[id]


@pytest.mark.parametrize("id", COMMERCIAL)
def test_a_fit_warns_if_it_strays_five_per_cent_from_colebrook(id):
    assert bool(load_knowledge().method(id).warning) == (worst_error(id, colebrook_or_same(id)) > 0.05)


@pytest.mark.parametrize("id", COMMERCIAL)
def test_commercial_laws_refuse_sand(id):
    point = {"reynolds": 1e5, "relative_roughness": 5e-4}
    assert try_method(id, **point).verdict is True
    assert try_method(id, **point, wall_type="uniform-sand").usable is False


@pytest.mark.parametrize("id", [*SMOOTH, "fully-rough"])
def test_smooth_and_rough_laws_refuse_the_wall_between(id):
    reynolds = 5e4 if id == "blasius" else 2e5
    tried = try_method(id, reynolds=reynolds, relative_roughness=0.003)
    assert [test.condition.names for test in tried.tests if not test.verdict] == [("roughness_reynolds",)]


@pytest.mark.parametrize("id", ["haaland", "swamee-jain"])
def test_a_smooth_wall_only_warns_and_is_no_less_accurate(id):
    tried = try_method(id, reynolds=1e5, relative_roughness=0)
    assert (tried.usable, tried.verdict) == (True, False)
    errors = {point: abs(value / friction.Clamond(*point) - 1) for point, value in values_in_range(id).items()}
    smooth = max(error for (_, rr), error in errors.items() if rr == 0)
    assert smooth < 0.015
    assert smooth < 1.02 * max(error for (_, rr), error in errors.items() if rr >= 1e-6)


@pytest.mark.parametrize(
    ("reynolds", "wall", "id"),
    [
        (1000, "commercial", "laminar"),
        (3000, "commercial", "transition-bridge"),
        (1e7, "commercial", "colebrook"),
        (1000, "uniform-sand", "laminar"),
        (3000, "uniform-sand", "transition-bridge-sand"),
        (1e7, "uniform-sand", "cheng-2008"),
    ],
)
def test_the_rules_choose(reynolds, wall, id):
    found = scope_of(reynolds=reynolds, relative_roughness=0.002, wall_type=wall).resolve("friction_factor")
    assert found.attempt.method.id == id


@pytest.mark.parametrize(
    ("wall", "roughness"),
    [("commercial", 0), ("commercial", 1e-3), ("commercial", 0.05), ("uniform-sand", 1e-3), ("uniform-sand", 0.0333)],
)
def test_the_default_choice_is_continuous(wall, roughness):
    # A jump shows as a steep slope between the close neighbours of a change of method.
    edges = [edge * shift for edge in (2000, 4000) for shift in (1 - 1e-7, 1, 1 + 1e-7)]
    reynolds = np.array(sorted([*np.geomspace(100, 1e8, 200), *edges]))
    f = [derive("friction_factor", reynolds=float(re), relative_roughness=roughness, wall_type=wall) for re in reynolds]
    assert None not in f
    assert np.abs(np.diff(np.log(f)) / np.diff(np.log(reynolds))).max() < 2


# The notes' 0.034 at Re = 2e4 is left out: Nikuradse's own measurements there are near 0.031.
@pytest.mark.parametrize(
    ("reynolds", "roughness", "printed"),
    [
        (8e4, 0.002, 0.021),
        (6e3, 0.0333, 0.050),
        (7e3, 0.00833, 0.035),
        (1e4, 0.00833, 0.032),
        (7e4, 0.00833, 0.034),
        (2e5, 0.00833, 0.036),
    ],
)
def test_sand_follows_the_lecture_notes(reynolds, roughness, printed):
    found = derive("friction_factor", reynolds=reynolds, relative_roughness=roughness, wall_type="uniform-sand")
    assert found == pytest.approx(printed, rel=0.03)


def measurements(name, low=0, high=np.inf):
    with (SHARED / "friction" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        rows = [(float(row["Re"]), float(row["rel_roughness"]), float(row["f_darcy"])) for row in csv.DictReader(file)]
    return [row for row in rows if low <= row[0] <= high]


def default_errors(rows, wall="commercial"):
    return np.array(
        [derive("friction_factor", reynolds=re, relative_roughness=rr, wall_type=wall) / f - 1 for re, rr, f in rows]
    )


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


@needs_shared
@pytest.mark.parametrize("name", ["mckeon_2004_oregon", "mckeon_2004_princeton", "stanton_pannell_1914"])
def test_the_default_follows_smooth_pipe_experiments(name):
    turbulent = default_errors(measurements(name, low=4000))
    assert rms(turbulent) < 0.026
    assert np.abs(turbulent).max() < 0.07


@needs_shared
@pytest.mark.parametrize("name", ["mckeon_2004_oregon", "stanton_pannell_1914"])
def test_the_default_follows_laminar_experiments(name):
    assert rms(default_errors(measurements(name, high=2000))) < 0.06


@needs_shared
def test_the_sand_law_follows_nikuradse_where_colebrook_does_not():
    rows = measurements("nikuradse_1933")
    sand = default_errors(rows, "uniform-sand")
    assert rms(sand) < 0.02
    assert np.abs(sand).max() < 0.075
    assert default_errors(rows).max() > 0.35


@needs_shared
@pytest.mark.parametrize(
    ("id", "name", "limit"),
    [
        ("blasius", "stanton_pannell_1914", 0.03),
        ("prandtl-smooth", "mckeon_2004_princeton", 0.025),
        ("nikuradse-smooth", "mckeon_2004_princeton", 0.04),
        ("petukhov-1970", "mckeon_2004_princeton", 0.025),
        ("mckeon-2005", "mckeon_2004_princeton", 0.01),
        ("fully-rough", "nikuradse_1933", 0.02),
    ],
)
def test_smooth_and_rough_laws_follow_their_experiments(id, name, limit):
    tried = [(try_method(id, reynolds=re, relative_roughness=rr), f) for re, rr, f in measurements(name)]
    errors = [attempt.value / f - 1 for attempt, f in tried if attempt.verdict]
    assert len(errors) >= 20
    assert rms(errors) < limit
