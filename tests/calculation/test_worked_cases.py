"""Runs every case under tests/cases/ against answers that come from outside pipeproof.

To add one, put `NAME.yaml` in any folder there, and an entry `NAME` in that folder's `expected.yaml`:

    source           where the problem and its answers come from
    expect           values by key of `results`, or by dotted path in the record: `links.L1.velocity: 2 m/s`
    within           their tolerance: a share (`0.1 %`; 0.02 % if omitted), or an amount (`0.01 m`)
    printed          the source's own, rounded answers, and
    printed_within   their tolerance
    says             text that a warning or a note must hold
"""

from functools import cache, reduce

import pint
import pytest
import yaml

import pipeproof
from support import ROOT

CASES = ROOT / "tests" / "cases"
KEYS = {"source", "expect", "within", "printed", "printed_within", "says"}
EXPECTED = {
    listing.with_name(f"{name}.yaml"): entry
    for listing in sorted(CASES.rglob("expected.yaml"))
    for name, entry in yaml.safe_load(listing.read_text(encoding="utf-8")).items()
}


@cache
def units():
    """pint's own definitions, so that a wrong factor in ours cannot cancel out."""
    registry = pint.UnitRegistry()
    registry.define("gpm = gallon / minute")
    return registry


def in_si(typed):
    number, _, unit = str(typed).partition(" ")
    return units().Quantity(float(number), unit).to_base_units().magnitude


def compare(record, values, within):
    path_of = {key: ["results", key] if key in record["results"] else key.split(".") for key in values}
    found = {key: reduce(dict.__getitem__, path, record) for key, path in path_of.items()}
    tolerance = {"rel" if within.endswith("%") else "abs": in_si(within)}
    assert found == {
        key: value if isinstance(found[key], str) else pytest.approx(in_si(value), **tolerance)
        for key, value in values.items()
    }


@pytest.mark.slow
@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case_gives_the_expected_answers(path):
    entry = EXPECTED[path]
    assert entry["source"] and entry["expect"] and set(entry) <= KEYS
    record = pipeproof.calculate(path).to_dict()
    compare(record, entry["expect"], entry.get("within", "0.02 %"))
    if "printed" in entry:
        compare(record, entry["printed"], entry["printed_within"])
    for text in entry.get("says", ()):
        assert text in "\n".join([*record["warnings"], *record["notes"]])
    assert record["verdict"] == entry["expect"].get("verdict") or record["verdict"] != "fail"


def test_every_case_has_expected_answers():
    assert {path for path in CASES.rglob("*.yaml") if path.name != "expected.yaml"} == set(EXPECTED)
