"""Change each number of a case in turn: a result moves, or the sheet says that no step uses that input."""

import copy
import random
import re

import pytest
import yaml

import pipeproof
from pipeproof.calculation.reading import prepare, read_problem
from pipeproof.calculation.recording import record_of
from pipeproof.documents import from_python
from support import ROOT

NUMBER = re.compile(r"(-?[\d.]+(?:e-?\d+)?)( .*)?")
# Names, a map's coordinates, and whole numbers, which cannot be changed a little.
NOT_VALUES = {"title", "project", "checks", "size", "schedule", "count", "x", "y", "id", "pipe", "source", "units"}
NOT_VALUES |= {"junction", "reservoir", "tank", "format_version"}
WATER = {"name": "water", "temperature": "15 degC"}
FLUIDS = [WATER, WATER, {"density": "870 kg/m3", "viscosity": "3 cP"}, {"density": "900 kg/m3", "viscosity": "400 cP"}]
OF_FLUID = {"vapour_pressure": "2 kPa", "bulk_modulus": "2 GPa", "pressure": "3 barg", "salinity": "3 %"}
OF_PIPE = {
    **{"roughness": "0.1 mm", "hazen_williams_c": "120", "manning_n": "0.012", "friction_factor": "0.023"},
    **{"material": "cast-iron", "width": "300 mm", "youngs_modulus": "200 GPa", "pressure_rating": "16 bar"},
}
OF_QUESTION = {
    "k": "4",
    "kv": "90",
    "elevation": "5 m",
    "static_head": "9 m",
    "pressure": "3 barg",
    "efficiency": "0.7",
}


def numbers(value, path=()):
    if isinstance(value, dict | list):
        for key, member in value.items() if isinstance(value, dict) else enumerate(value):
            is_link_end = key in ("from", "to") and isinstance(member, str)
            yield from numbers(member, (*path, key)) if key not in NOT_VALUES and not is_link_end else ()
    elif (found := NUMBER.fullmatch(value)) and float(found[1]):
        yield path, found


def changed(case, path, found):
    holder = case = copy.deepcopy(case)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = f"{float(found[1]) * 0.997:.9g}{found[2] or ''}"
    return case


def record(case):
    document = from_python(case, "case")
    return record_of(read_problem(document, prepare(document, None, (), None), brief=True))


def outcome(made):
    return made.results, made.links, made.nodes, [(check.value, check.limit) for check in made.checks]


def name_of(path):
    knowledge = pipeproof.load_knowledge()
    key = "fluid_pressure" if path == ("fluid", "pressure") else path[-1]
    return knowledge.quantity(knowledge.identify("quantities", key)).name


def assert_every_input_counts(case):
    before = record(case)
    said = " ".join(text for text in (*before.warnings, *before.notes) if re.search("[Nn]o step (uses|needs)", text))
    for path, found in numbers(case):
        if outcome(record(changed(case, path, found))) == outcome(before):
            assert name_of(path).lower() in said.lower(), (path, said)


def random_case(seed):
    choose = random.Random(seed)

    def some(options, most):
        return dict(choose.sample(sorted(options.items()), choose.randint(0, most)))

    fluid = choose.choice(FLUIDS) | some(OF_FLUID, 1)
    wall = dict([choose.choice([("roughness", "0.1 mm"), ("material", "cast-iron")])])
    pipe = {"length": "80 m", "diameter": "100 mm"} | wall | some(OF_PIPE, 2)
    if seed % 3 == 0:
        find = choose.choice(["head_loss", "pressure_drop", "hydraulic_gradient", "velocity"])
        return {"fluid": fluid, "given": {"flow": "12 L/s"} | pipe | some(OF_QUESTION, 2), "find": [find]}
    fitting = choose.choice([{"fitting": "custom", "k": "2"}, {"fitting": "exit", "angle": "30 deg"}])
    if seed % 3 == 1:
        return {"fluid": fluid, "line": {"flow": "12 L/s", "elements": [{"pipe": "P"} | pipe, fitting]}}
    nodes = [{"reservoir": "R", "level": "90 m"}, {"junction": "J", "elevation": "2 m", "demand": "12 L/s"}]
    links = [{"pipe": "P", "from": "R", "to": "J", "fittings": [fitting]} | pipe]
    return {"fluid": fluid, "network": {"nodes": nodes, "links": links}}


@pytest.mark.parametrize("seed", range(30))
def test_in_a_random_case(seed):
    assert_every_input_counts(random_case(seed))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["gravity-main", "siphon"])
def test_in_an_example(name):
    assert_every_input_counts(yaml.load((ROOT / "examples" / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader))


def test_an_input_that_is_lost_in_silence_would_be_caught(monkeypatch):
    monkeypatch.setattr("pipeproof.explain.examining.idle_inputs", lambda *_: ())
    with pytest.raises(AssertionError, match="length"):
        assert_every_input_counts({"given": {"flow": "1 L/s", "diameter": "50 mm", "length": "9 m"}, "find": ["V"]})
