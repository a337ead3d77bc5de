"""A material with the table of sizes of another."""

import pytest

import pipeproof
from support.checks import ask, unmet

WATER = {"name": "water", "temperature": "15 degC"}
WRONG = [("hdpe", 40), ("pex", "L"), ("pex", 40), ("cpvc", "L"), ("ductile-iron", 40), ("cast-iron", "STD")]
WRONG += [("copper", 40), ("steel", "K"), ("steel", "pe-ips-sdr-11"), ("pvc", "10S"), ("concrete", 80)]
RIGHT = [("galvanised", 40), ("stainless", 40), ("steel", "10S"), ("pvc", 40), ("pvc", "pvc-sdr-21"), ("cpvc", 80)]
RIGHT += [("hdpe", "pe-ips-sdr-11"), ("copper", "L"), ("drawn-tubing", "K"), ("smooth", 40), ("wrought-iron", 40)]
PAIRS = [(*pair, pair in WRONG) for pair in WRONG + RIGHT]
CHECK = "sizes-of-the-material"


@pytest.mark.parametrize(("material", "schedule", "warned"), PAIRS)
def test_a_question(material, schedule, warned):
    record = ask(WATER, "head_loss", flow="10 L/s", length="1 km", size="4 in", schedule=schedule, material=material)
    assert unmet(record) == ({CHECK: "warning"} if warned else {})


def test_a_line_and_a_network():
    pipe = {"pipe": "P", "length": "100 m", "size": "4 in", "schedule": 40, "material": "hdpe"}
    nodes = [{"reservoir": "R", "level": "50 m"}, {"junction": "J", "elevation": "0 m", "demand": "10 L/s"}]
    network = {"nodes": nodes, "links": [{**pipe, "from": "R", "to": "J"}]}
    for body in ({"line": {"flow": "10 L/s", "elements": [pipe]}}, {"network": network}):
        assert unmet(pipeproof.calculate({"fluid": WATER, **body}).to_dict()) == {CHECK: "warning"}


def test_a_line_list(tmp_path):
    rows = "".join(f"water,15,10,100,4 in,{schedule},{material}\n" for material, schedule, _ in PAIRS)
    (path := tmp_path / "lines.csv").write_text(
        f"fluid,temp [degC],flow [L/s],length [m],size,schedule,material\n{rows}"
    )
    assert [row["verdict"] for row in pipeproof.batch(path).rows] == ["warning" if w else "pass" for *_, w in PAIRS]


@pytest.mark.parametrize(("material", "schedule"), [("ours", 40), ("hdpe", "our-table")])
def test_entries_that_name_no_family_suit_any(tmp_path, material, schedule):
    (tmp_path / "own.yaml").write_text(
        "materials: {ours: {roughness: 0.01 mm, source: Survey}}\n"
        "pipe_sizes: {our-table: {source: Maker, unit: mm, sizes: [{size: 4 in, outside: 110, wall: 10}]}}\n"
    )
    given = {"flow": "10 L/s", "length": "1 km", "size": "4 in", "schedule": schedule, "material": material}
    record = pipeproof.calculate({"fluid": WATER, "given": given, "find": "head_loss"}, kb=[tmp_path]).to_dict()
    assert record["verdict"] == "pass"
