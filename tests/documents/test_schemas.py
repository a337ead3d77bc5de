"""The quick pass over a schema agrees with jsonschema, on the shipped files and on damaged copies of them."""

import copy
import random

import pytest
from jsonschema import Draft202012Validator

from pipeproof.documents import read_file
from pipeproof.documents.conforming import plainly_conforms
from pipeproof.documents.schemas import _part, load_schema
from support import ROOT

SAMPLES = {"case": ["examples/*.yaml"], "knowledge": ["examples/company-kb/*.yaml", "kb/fittings/exits.yaml"]}
STRAYS = [None, "x", "true", [], {}, ["x"], {"x": "y"}, [["1", "2", "3"]]]


def containers(data):
    if isinstance(data, dict | list):
        yield data
        for member in data.values() if isinstance(data, dict) else data:
            yield from containers(member)


def damaged(data, chance):
    data = copy.deepcopy(data)
    inside = chance.choice([each for each in containers(data) if each])
    key = chance.choice(list(inside) if isinstance(inside, dict) else range(len(inside)))
    match chance.randrange(3):
        case 0:
            del inside[key]
        case 1:
            inside[key] = chance.choice(STRAYS)
        case _:
            inside.update(stray="x") if isinstance(inside, dict) else inside.append(inside[key])
    return data


@pytest.mark.slow
@pytest.mark.parametrize("name", SAMPLES)
def test_the_quick_pass_agrees_with_jsonschema(name):
    chance, oracle, verdicts = random.Random(1), Draft202012Validator(load_schema(name)), set()
    for path in sorted(path for pattern in SAMPLES[name] for path in ROOT.glob(pattern)):
        sound = read_file(path).data
        for data in [sound, *(damaged(sound, chance) for _ in range(40))]:
            verdicts.add(verdict := oracle.is_valid(data))
            assert plainly_conforms(data, _part(name, "")) == verdict, data
    assert verdicts == {True, False}


def test_an_unknown_keyword_is_left_to_jsonschema():
    assert not plainly_conforms("b", {"type": "string", "pattern": "a"})
