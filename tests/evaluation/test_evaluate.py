"""`pipeproof.evaluate`: what it takes, what it marks, and that each point is as `calculate` finds it."""

import gc
import subprocess
import sys
import weakref

import fluids
import numpy as np
import pint
import pytest

import pipeproof
from pipeproof import InputError, NotApplicableError, PipeproofError, evaluate
from support import ROOT

UNITS = pint.UnitRegistry()
WATER = {"fluid": "water", "temperature": "20 degC"}
PIPE = {"diameter": "100 mm", "length": "50 m", "material": "commercial-steel"}


def decades(random, low, high, count):
    return np.exp(random.uniform(np.log(low), np.log(high), count))


def test_colebrook_to_1e_12_across_chunks():
    random = np.random.default_rng(1)
    reynolds, roughness = decades(random, 4e3, 1e8, 140_000), decades(random, 1e-9, 0.05, 140_000)
    roughness[::7] = 0
    root = np.full(reynolds.size, 7.0)
    for _ in range(30):
        root = -2 * np.log10(roughness / 3.7 + 2.51 * root / reynolds)
    reynolds[[5, 135_000]], root[[5, 135_000]] = 1600, 5
    out = evaluate("friction_factor", reynolds=reynolds, relative_roughness=roughness)
    np.testing.assert_allclose(out.value, root**-2, rtol=1e-12)
    assert np.flatnonzero(out.method != "colebrook").tolist() == [5, 135_000]
    assert out.in_range.all()


@pytest.mark.slow
def test_a_point_with_no_method_or_an_impossible_input_has_no_number():
    out = evaluate("f", Re=[1000, 3000, 1e5, 1e9, -5, np.nan, np.inf, None], relative_roughness=1e-4)
    assert out.method.tolist() == ["laminar", "transition-bridge", "colebrook", *[""] * 5]
    assert out.value[[0, 2]] == pytest.approx([0.064, fluids.Colebrook(1e5, 1e-4)], rel=1e-12)
    assert np.isnan(out.value[3:]).all()
    assert out.in_range.tolist() == [True] * 3 + [False] * 5
    assert np.flatnonzero(out.warned).tolist() == [1]
    assert "transitional" in " ".join(out.explain(1).warnings)
    with pytest.raises(NotApplicableError, match="Not colebrook"):
        out.explain(3)
    with pytest.raises(InputError, match="must be greater than zero"):
        out.explain(-4)


def water_pipes(random, count):
    return {
        "fluid": "water",
        "temperature": random.uniform(265, 400, count),
        "flow": decades(random, 1e-6, 0.5, count),
        "diameter": decades(random, 0.005, 0.5, count),
        "length": decades(random, 1, 500, count),
    }


def air_ducts(random, count):
    return water_pipes(random, count) | {"fluid": "air", "diameter": decades(random, 0.004, 0.05, count)}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("quantity", "points", "more", "use"),
    [
        ("head_loss", water_pipes, {"material": "commercial-steel"}, None),
        ("head_loss", water_pipes, {"hazen_williams_c": 120}, None),
        ("head_loss", water_pipes, {"material": "cast-iron"}, {"friction_factor": "haaland"}),
        ("head_loss", water_pipes, {"roughness": 0}, {"f": {"method": "blasius", "override": "by contract"}}),
        ("pressure_drop", air_ducts, {"roughness": "0.1 mm"}, None),
    ],
)
def test_each_point_is_as_its_own_calculation(quantity, points, more, use):
    count, seen = 24, set()
    out = evaluate(quantity, use=use, **points(np.random.default_rng(2), count), **more)
    for index in range(count):
        try:
            traced = out.explain(index)
        except PipeproofError:
            assert np.isnan(out.value[index]) and not (out.method[index] or out.in_range[index] or out.warned[index])
            seen.add("none")
            continue
        record = traced.to_dict()
        assert out.value[index] == pytest.approx(traced.results[quantity], rel=1e-12, abs=0)
        assert out.method[index] == record["methods"][quantity]
        assert out.warned[index] == (traced.verdict != "pass")
        met = all(each["met"] is not False for decision in record["decisions"] for each in decision["conditions"])
        assert out.in_range[index] == (met and traced.verdict != "fail")
        seen.add(traced.verdict)
    assert len(seen) > 1


def test_any_shape_broadcasts():
    reynolds, roughness = np.array([[1e4], [1e5], [1e6]]), [0, 1e-3]
    out = evaluate("friction_factor", reynolds=reynolds, relative_roughness=roughness)
    assert out.value.shape == out.method.shape == out.in_range.shape == out.warned.shape == (3, 2)
    assert out.value[2, 1] == pytest.approx(fluids.Colebrook(1e6, 1e-3), rel=1e-12)
    assert out.explain((2, 1)).results["friction_factor"] == pytest.approx(out.value[2, 1], rel=1e-12)
    with pytest.raises(InputError, match="not one point"):
        out.explain(1)
    single = evaluate("friction_factor", reynolds=1000)
    assert (single.value, single.method, single.in_range) == (0.064, "laminar", True)
    assert single.explain().results["friction_factor"] == 0.064
    assert evaluate("friction_factor", reynolds=np.empty((0, 3))).method.shape == (0, 3)
    assert evaluate("regime", Re=[10, 3000, 1e5, 0]).value.tolist() == ["laminar", "transitional", "turbulent", ""]


@pytest.mark.parametrize(
    "flow",
    [
        [0.01, 0.02],
        (0.01, "72 m3/h"),
        np.array(["10 L/s", "1200 L/min"]),
        UNITS.Quantity([36, 72], "m^3/h"),
        [UNITS.Quantity(10, "L/s"), UNITS.Quantity(0.02, "m^3/s")],
    ],
)
def test_numbers_strings_and_pint_quantities(flow):
    out = evaluate("velocity", flow=flow, diameter=UNITS.Quantity(10, "cm"))
    assert out.value == pytest.approx(np.array([0.01, 0.02]) / (np.pi * 0.05**2), rel=1e-12)


def test_offsets_masses_bare_units_and_masks():
    out = evaluate("density", fluid="water", temperature=UNITS.Quantity([4.0, 60.0], "degC"))
    assert out.value == pytest.approx([1000.0, 983.2], rel=2e-4)
    out = evaluate("kinematic_viscosity", density=UNITS.Quantity([1, 2], "g/cm^3"), viscosity="1 cP")
    assert out.value == pytest.approx([1e-6, 5e-7])
    by_kv = evaluate("K", kv=[100, 200], diameter=0.1)
    assert by_kv.value[0] == pytest.approx(fluids.Kv_to_K(100, 0.1), rel=2e-3)
    assert by_kv.explain(1).results["loss_coefficient"] == pytest.approx(by_kv.value[1])
    masked = evaluate("f", Re=np.ma.array([1000, 1000], mask=[False, True]))
    assert masked.in_range.tolist() == [True, False]
    assert evaluate("p_abs", pressure=[-2e5, 1e5]).value == pytest.approx([np.nan, 201325], nan_ok=True)


def test_the_result_does_not_share_the_input():
    given = np.array([0.1, 0.2])
    assert not np.shares_memory(evaluate("hydraulic_diameter", diameter=given).value, given)


def test_names_may_differ_from_point_to_point():
    sizes, materials = [["2 in"], ["DN100"]], ["commercial-steel", "cast-iron", "commercial-steel"]
    shared = {"flow": "5 L/s", "length": "10 m", "schedule": 40}
    out = evaluate("head_loss", size=sizes, material=materials, **shared, **WATER)
    for (row, column), found in np.ndenumerate(out.value):
        given = {"size": sizes[row][0], "material": materials[column], **shared, **WATER}
        assert found == pytest.approx(pipeproof.calculate({"given": given, "find": "head_loss"}).results["head_loss"])


def test_a_pin_is_refused_outside_its_range_unless_overridden():
    inputs = {"reynolds": [1e4, 1e6], "relative_roughness": 0}
    pinned = evaluate("friction_factor", use="blasius", **inputs)
    assert pinned.value == pytest.approx([0.03164, np.nan], nan_ok=True)
    forced = evaluate("f", use={"f": {"method": "blasius", "override": "to compare"}}, **inputs)
    assert forced.value == pytest.approx([0.03164, 0.3164 / 1e6**0.25])
    assert (forced.in_range.tolist(), forced.warned.tolist()) == ([True, False], [False, True])
    assert np.isnan(evaluate("head_loss", use="laminar", flow=[0.01], **PIPE, **WATER).value).all()


def test_own_knowledge():
    inputs = {"fluid": "company-coolant", "temperature": "30 degC", "flow": "15 L/s"}
    inputs["material"] = "company-lined-steel"
    folder = ROOT / "examples" / "company-kb"
    out = evaluate("friction_factor", kb=folder, diameter=[0.1], **inputs)
    traced = pipeproof.calculate({"given": {"diameter": "0.1 m", **inputs}, "find": "f"}, folder).to_dict()
    assert out.method[0] == traced["methods"]["friction_factor"] != "colebrook"
    assert out.value[0] == pytest.approx(traced["results"]["friction_factor"], rel=1e-12)


def test_a_given_property_replaces_the_tabulated_one():
    out = evaluate("reynolds", velocity=1, diameter=0.1, density=1000, viscosity=[0.002, 0.004], **WATER)
    assert out.value == pytest.approx([5e4, 2.5e4])


@pytest.mark.parametrize(
    ("quantity", "inputs", "message"),
    [
        ("f", {"Re": [1000, 1e5]}, r"(?s)point \[1\]: there is not enough to find friction_factor.*roughness"),
        ("head_loss", {"flow": [0.01], "diameter": 0.1, "roughness": 0, **WATER}, "length"),
        ("flow", {"head_loss": [1, 2], **PIPE, **WATER}, "only backwards"),
        ("Re", {"flow": 0.01, "velocity": [1.273, 2], "diameter": 0.1, **WATER}, r"point \[1\]: contradictory"),
        ("frction_factor", {}, "Did you mean friction_factor"),
        ("f", {"reynold": [1e3]}, "Did you mean reynolds"),
        ("f", {"Re": [1e3], "reynolds": [1e3]}, "given twice"),
        ("f", {"Re": [1e3], "use": "halland"}, "Did you mean haaland"),
        ("f", {"Re": [1e3], "use": ["haaland"]}, "use"),
        ("f", {"Re": [1, 2], "relative_roughness": [0, 0, 0]}, "do not broadcast"),
        ("f", {"Re": [[1, 2], [3]]}, "cannot read reynolds"),
        ("f", {"Re": [1j]}, "cannot read reynolds"),
        ("f", {"Re": None}, "cannot read reynolds"),
        ("f", {"Re": "unknown"}, "cannot be `unknown`"),
        ("V", {"flow": ["10"], "diameter": 0.1}, "needs a unit"),
        ("V", {"flow": UNITS.Quantity([1], "m"), "diameter": 0.1}, "must be a volume flow"),
        ("V", {"flow": [1], "diameter": -0.1}, "greater than zero"),
        ("V", {"flow": 1, "diameter": [0.1], "size": "2 in", "schedule": 40}, "not both"),
        ("density", {"fluid": ["water", "watr"], "temperature": 300}, "Did you mean water"),
    ],
)
def test_clear_errors(quantity, inputs, message):
    with pytest.raises(InputError, match=message):
        evaluate(quantity, **inputs)


@pytest.mark.slow
def test_importing_pipeproof_does_not_import_numpy():
    script = "import sys, pipeproof; pipeproof.Evaluation; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


@pytest.mark.slow
def test_the_inputs_are_not_kept_after_the_result_is_dropped():
    # No other test gives these inputs, so their plan is recorded here.
    reynolds = np.linspace(1e4, 1e6, 50)
    out = evaluate("friction_factor", reynolds=reynolds, relative_roughness=1e-4, length=3.0, Kv=1.0)
    assert out.in_range.all()
    held = weakref.ref(reynolds)
    del reynolds, out
    gc.collect()
    assert held() is None
