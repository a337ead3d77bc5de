"""The array path equals the traced path, in value and in chosen method."""

import itertools

import numpy as np
import pytest

from pipeproof.inference.arrays.scope import ArrayScope
from pipeproof.inference.facts import Fact, Pin, given
from pipeproof.inference.scope import Scope
from pipeproof.knowledge import load_knowledge

KNOWLEDGE = load_knowledge()


def spread(random, low, high, count, edges=()):
    """Evenly over the decades, with a third of the points on or just beside an edge."""
    values = np.exp(random.uniform(np.log(low), np.log(high), count))
    if not edges:
        return values
    beside = random.choice(edges, count) * (1 + random.choice([0, 3e-13, -3e-13, 3e-12, -3e-12, 1e-6, -1e-6], count))
    return np.where(random.random(count) < 1 / 3, beside, values)


def listings_of(knowledge, values):
    return [knowledge.listing(f"{key}s", values[key]) for key in ("fitting", "material", "fluid") if key in values]


def compare(column, quantity, values, knowledge=KNOWLEDGE, parent=None, **options):
    """Asserts that each point is as a scope of its own finds it, and returns the methods seen."""

    def scope(values, index, **options):
        facts = {name: given(name, v.item(index) if np.ndim(v) else v) for name, v in values.items()}
        return Scope(knowledge, "", facts, listings_of(knowledge, values), **options)

    has_value, methods = column.where(lambda answer: isinstance(answer, Fact)), [""] * column.size
    for points, answer in column.groups:
        for index in points if isinstance(answer, Fact) and answer.attempt else ():
            methods[index] = answer.attempt.method.id
    for index in range(column.size):
        traced = scope(values, index, parent=parent and scope(parent, index), **options)
        found, point = traced.resolve(quantity), {name: fact.value for name, fact in traced.facts.items()}
        assert has_value[index] == isinstance(found, Fact), point
        if isinstance(found, Fact):
            expected = found.value if isinstance(found.value, str) else pytest.approx(found.value, rel=1e-12, abs=0)
            assert column.value[index] == expected, point
            assert methods[index] == (found.attempt.method.id if found.attempt else ""), point
            # A lenient value is in range just where a strict scope gives the same one.
            strict = scope(values, index).resolve(quantity) if options.get("lenient") else found
            assert column.in_range[index] == (isinstance(strict, Fact) and strict.value == found.value), point
        else:
            assert column.value[index] == "" or np.isnan(column.value[index]), point
            assert (methods[index], column.in_range[index]) == ("", False), point
    return set(methods)


def agree(quantity, values, knowledge=KNOWLEDGE, **options):
    column = ArrayScope(knowledge, values, listings_of(knowledge, values), **options).resolve(quantity)
    return compare(column, quantity, values, knowledge, **options)


def moody(seed, count):
    random = np.random.default_rng(seed)
    return {
        "reynolds": spread(random, 10, 1e9, count, [2000, 3000, 4000, 5000, 1e5, 1e8]),
        "relative_roughness": spread(random, 1e-8, 0.2, count, [0, 1e-6, 0.05]),
    }


def pipes(seed, count):
    random = np.random.default_rng(seed)
    return {
        "flow": spread(random, 1e-6, 1, count),
        "diameter": spread(random, 0.003, 2.5, count, [0.0508]),
        "length": spread(random, 1, 1e3, count),
        "temperature": spread(random, 265, 435, count, [273.15, 277.15, 303.15, 423.15]),
        "fluid": "water",
    }


@pytest.mark.parametrize("lenient", [False, True])
def test_friction_factor_in_every_regime(lenient):
    seen = agree("friction_factor", moody(1, 400), **({"lenient": True} if lenient else {}))
    assert seen - {""} == {"laminar", "transition-bridge", "colebrook"}


def walls_and_sections(method, count):
    """What a law needs besides Re and ε/D, if it is not for a round commercial pipe."""
    random = np.random.default_rng(8)
    sand, plates = {"wall_type": "uniform-sand"}, {"shape": "parallel-plates"}
    rectangle = {"shape": "rectangular", "width": spread(random, 0.02, 2, count), "height": 0.2}
    # The laminar law of an annulus has another form for the thinnest gaps.
    annulus = {"shape": "annular", "diameter": 0.2, "inner_diameter": 0.2 * (1 - spread(random, 1e-3, 0.9, count))}
    return {
        "cheng-2008": sand,
        "transition-bridge-sand": sand,
        "laminar-plates": plates,
        "transition-bridge-plates": plates,
        "laminar-rectangle": rectangle,
        "transition-bridge-rectangle": rectangle,
        "laminar-annulus": annulus,
        "transition-bridge-annulus": annulus,
    }.get(method, {})


# Ranges of Re and ε/D that points spread over the whole chart seldom hit: transitional, smooth and fully rough.
NARROW_ZONES = [((2000, 4000), (1e-6, 0.05)), ((1e4, 1e5), (1e-5, 1e-4)), ((1e6, 1e7), (3e-3, 0.04))]


@pytest.mark.slow
@pytest.mark.parametrize("method", KNOWLEDGE.method_ids("friction_factor"))
def test_every_friction_law_pinned(method):
    random, values, pins = np.random.default_rng(2), moody(2, 25), {"friction_factor": Pin(method)}
    for zone in NARROW_ZONES:
        for name, (low, high) in zip(("reynolds", "relative_roughness"), zone, strict=True):
            values[name] = np.append(values[name], spread(random, low, high, 5))
    values |= walls_and_sections(method, len(values["reynolds"]))
    column = ArrayScope(KNOWLEDGE, values, [], pins=pins).resolve("friction_factor")
    assert compare(column, "friction_factor", values, pins=pins) - {""} == {method}
    assert np.isfinite(column.value).sum() >= 5, "too few of the points are inside this law's range"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("wall", "expected"),
    [
        ({"material": "commercial-steel"}, "darcy-weisbach"),
        ({"hazen_williams_c": 120.0}, "hazen-williams"),
        ({"manning_n": 0.013, "hazen_williams_c": 120.0}, "manning"),
        ({"roughness": 1e-4, "wall_type": "uniform-sand"}, "darcy-weisbach"),
    ],
)
@pytest.mark.parametrize("options", [{}, {"lenient": True}])
def test_head_loss(wall, expected, options):
    assert expected in agree("head_loss", pipes(3, 100) | wall, **options)


@pytest.mark.parametrize("quantity", ["density", "kinematic_viscosity", "vapour_pressure", "regime"])
def test_water(quantity):
    assert len(agree(quantity, pipes(4, 60))) == 2


@pytest.mark.slow
def test_every_fitting():
    random, count, seen = np.random.default_rng(5), 5, set()
    for fitting in KNOWLEDGE.entries["fittings"]:
        shape = {
            "upstream_diameter": spread(random, 0.02, 0.3, count),
            "downstream_diameter": spread(random, 0.02, 0.3, count),
            "angle": spread(random, 0.1, 3.2, count, [np.pi / 2]),
            "radius_ratio": spread(random, 0.05, 10, count),
        }
        flow = {"diameter": spread(random, 0.01, 0.6, count), "reynolds": spread(random, 500, 1e7, count)}
        some = {name: values for name, values in shape.items() if random.random() < 0.8}
        seen |= agree("loss_coefficient", {"fitting": fitting, "roughness": 5e-5, **flow, **some})
    assert len(seen) > 60


def worked_inputs(fitting):
    """The givens of the first worked example of a fitting, of the one it assumes, or of one of its sources."""
    entries = KNOWLEDGE.entries["fittings"]
    fitting = entries[fitting].item.string("assume", fitting)
    sources = (entry for entry in entries.values() if fitting in entry.item.strings("of"))
    for entry in itertools.chain([entries[fitting]], sources):
        for example in entry.item.each("examples"):
            ids = {KNOWLEDGE.identify("quantities", key): item.data for key, item in example.pairs("given")}
            return {id: KNOWLEDGE.quantity(id).read(text) for id, text in ids.items()}
    return {"custom-kv": {"kv": 0.01}}.get(fitting, {})


@pytest.mark.slow
def test_every_fitting_near_its_worked_example():
    """Random shapes lack the inputs of a quarter of the fittings, or miss their ranges."""
    random, without_value = np.random.default_rng(9), set()
    for fitting in KNOWLEDGE.entries["fittings"]:
        values = {"fitting": fitting, "diameter": 0.1, "reynolds": 1e5, "roughness": 5e-5} | worked_inputs(fitting)
        for name, value in values.items():
            if not isinstance(value, str):
                values[name] = value * np.append(1, random.uniform(0.97, 1.03, 2))
        if not agree("loss_coefficient", values) - {""}:
            without_value.add(fitting)
    assert without_value == {"custom"}  # its K is given, not worked out


def test_a_fitting_inherits_from_its_pipe():
    pipe, fitting = pipes(6, 40) | {"material": "commercial-steel"}, {"fitting": "elbow-90", "count": 3.0}
    parent = ArrayScope(KNOWLEDGE, pipe, listings_of(KNOWLEDGE, pipe))
    column = ArrayScope(KNOWLEDGE, fitting, listings_of(KNOWLEDGE, fitting), parent=parent).resolve("local_loss")
    assert "local-loss" in compare(column, "local_loss", fitting, parent=pipe)


def test_a_changing_flow():
    steady = pipes(7, 40) | {"material": "commercial-steel"}
    scope = ArrayScope(KNOWLEDGE, steady, listings_of(KNOWLEDGE, steady), lenient=True)
    for seed in range(3):
        flow = {"flow": pipes(seed, 40)["flow"]}
        now = scope.changing(flow)
        for quantity in ("head_loss", "friction_factor", "density"):
            assert compare(now.resolve(quantity), quantity, steady | flow, lenient=True) - {""}
