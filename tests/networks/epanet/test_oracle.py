"""Answers agree with EPANET's: on the reference networks, on each feature of the format, and on random networks."""

import csv

import numpy as np
import pytest

from pipeproof.documents.decoding import decode
from pipeproof.errors import NoSolutionError
from support import ROOT, SHARED, needs_shared
from support.epanet import epanet, gaps, solved
from support.random_networks import as_inp, random_model, wrong_statuses

FOLDER = SHARED / "networks"
BASE = (ROOT / "tests" / "cases" / "epanet" / "features.inp").read_text("utf-8")


def rows(path):
    return list(csv.DictReader(path.read_text("utf-8").splitlines())) if path.exists() else []


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("entry", rows(FOLDER / "index.csv"), ids=lambda entry: entry["name"])
def test_a_reference_network(entry):
    network, solution = solved(decode((FOLDER / f"{entry['name']}.inp").read_bytes(), entry["name"])[0])
    expected = rows(FOLDER / f"{entry['name']}.expected.csv")
    head, flow = ({row["id"]: float(row["value"]) for row in expected if row["kind"] == k} for k in ("node", "link"))
    assert wrong_statuses(network, solution) == []
    assert np.abs(solution.energy_residual).max() < 1e-5
    assert solution.iterations <= 12
    if entry["name"] == "ky10":
        # EPANET leaves this pump stopped, although the valve beyond it is below its setting.
        assert solution.flow[network.links.ids.index("~@Pump-11")] > 0
        return
    assert (set(head), set(flow)) == (set(network.nodes.ids), set(network.links.ids))
    head_gap, flow_gap = gaps(network, solution, head, flow, entry["isolated_nodes"].split())
    assert head_gap <= 0.03
    assert flow_gap <= 1e-3


FEATURES = [
    "",
    *(f"[OPTIONS],UNITS {unit},DEMAND MULTIPLIER {factor}" for unit, factor in [
        ("LPM", 50), ("MLD", 0.1), ("CMH", 3), ("CMD", 80), ("CMS", 0.001), ("SI", 1), ("GPM", 90), ("CFS", 0.5),
        ("MGD", 0.3), ("IMGD", 0.3), ("AFD", 1),
    ]),
    *(f"[OPTIONS],PRESSURE {unit},SPECIFIC GRAVITY 1.1,[STATUS],PRV {setting},[EMITTERS],F 0.4" for unit, setting in [
        ("KPA", 250), ("BAR", 2.5), ("PSI", 35), ("FEET", 80), ("METERS", 25),
    ]),
    "[OPTIONS],UNITS GPM,SPECIFIC GRAVITY 0.9,EMITTER EXPONENT 0.8,[EMITTERS],B 20,[LEAKAGE],2 900 30",
    "[OPTIONS],UNITS CFS,[PUMPS],P2 Low B POWER 20 SPEED 0.9",
    "[OPTIONS],HEADLOSS D-W,VISCOSITY 30",
    "[OPTIONS],HEADLOSS D-W,VISCOSITY 1.5e-5",
    "[OPTIONS],DEMAND MODEL PDA,MINIMUM PRESSURE 25,REQUIRED PRESSURE 70,PRESSURE EXPONENT 0.7",
    "[OPTIONS],DEMAND MODEL PDA,MINIMUM PRESSURE 28",
    "[OPTIONS],BACKFLOW ALLOWED NO,[EMITTERS],Hill 1",
    "[EMITTERS],Hill 1",
    "[OPTIONS],PATTERN tide",
    "[OPTIONS],PATTERN none",
    "[TIMES],PATTERN TIMESTEP 30 MIN,PATTERN START 2:10",
    "[DEMANDS],B 3,B 4 tide,C -2",
    "[PUMPS],P2 Low B HEAD lift PATTERN day,[STATUS],P2 CLOSED",
    *(f"[STATUS],{line}" for line in [
        "P 0.9", "P CLOSED", "PRV OPEN", "TCV OPEN", "TCV 300", "TCV CLOSED", "2 3 CLOSED",
    ]),
    "[CONTROLS],LINK 3 CLOSED IF NODE T ABOVE 3,LINK P 1.1 IF NODE T BELOW 3.5,LINK 2 CLOSED IF NODE T BELOW 1",
    "[CONTROLS],LINK PRV 20 AT TIME 0,LINK P CLOSED AT TIME 1,LINK 3 CLOSED AT TIME 0 DISABLED",
    "[TIMES],START CLOCKTIME 1:30 PM,[CONTROLS],LINK P CLOSED AT CLOCKTIME 13:30,LINK 3 CLOSED AT CLOCKTIME 1:30 AM",
    "[CONTROLS],LINK 3 CLOSED IF NODE A ABOVE 20,LINK PRV 40 IF NODE B BELOW 200",
    "[CONTROLS],LINK 3 CLOSED IF NODE Low ABOVE 500",
    "[TANKS],Full 20 5 0 5 9,Spills 20 5 0 5 9 0 * YES,Dry 99 1 1 5 9,"
    "[PIPES],a B Full 900 80 90,b B Spills 900 80 90,c B Dry 900 80 90",
]  # fmt: skip


@pytest.mark.parametrize("more", FEATURES)
def test_a_feature_of_the_format(more, tmp_path):
    pytest.importorskip("epanet")
    (path := tmp_path / "model.inp").write_text(text := BASE + more.replace(",", "\n") + "\n")
    theirs = epanet(path)
    head_gap, flow_gap = gaps(*solved(text), theirs.head, theirs.flow)
    assert theirs.sound
    assert head_gap < 2e-3
    assert flow_gap < 1e-4


@pytest.mark.slow
def test_random_networks(tmp_path):
    pytest.importorskip("epanet")
    compared = 0
    for seed in range(100, 160):
        (path := tmp_path / f"{seed}.inp").write_text(text := as_inp(random_model(seed, devices=0.3)))
        theirs = epanet(path)
        # EPANET shows a demand that cannot be met as a head far below the ground.
        possible = theirs.sound and min(theirs.head.values()) > -1000
        try:
            network, solution = solved(text)
        except NoSolutionError:
            assert not possible, seed
            continue
        if possible:
            isolated = {network.nodes.ids[at] for at in np.flatnonzero(solution.isolated)}
            head_gap, flow_gap = gaps(network, solution, theirs.head, theirs.flow, isolated)
            assert head_gap <= 0.03 and flow_gap <= 1e-3, seed
            compared += 1
    assert compared >= 45
