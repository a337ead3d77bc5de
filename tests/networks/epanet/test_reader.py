"""EPANET files as they really come give the same network; faulty ones give an error with its line."""

import random
import re

import numpy as np
import pytest

from pipeproof.documents.decoding import decode
from pipeproof.errors import InputError, PipeproofError
from pipeproof.knowledge import load_knowledge
from pipeproof.networks.epanet import reader
from pipeproof.networks.epanet.reader import read_inp
from pipeproof.networks.gradient.iteration import solve_network
from support import ROOT
from support.epanet import read, solved

BASE = (ROOT / "tests" / "cases" / "epanet" / "features.inp").read_text("utf-8")


def said(remarks):
    return " ".join(remark.message for remark in remarks)


def renamed(name):
    return re.sub(r"\bHill\b", name, BASE)


@pytest.mark.parametrize(
    "raw",
    [
        BASE.replace("\n", "\r\n").encode() + b"\x1a",
        BASE.encode() + b"[END]\r\n" + b"\0" * 500 + b"left over",
        BASE.encode("utf-16"),
        BASE.lower().encode(),
        re.sub(" +", "\t", BASE).replace("\n", " ; note [1]\n").encode(),
        BASE.replace(".", ",").encode(),
        renamed("Côte-Ñ").encode("cp1252"),
        renamed("水库节点").encode(),
        renamed('"Hill top"').encode(),
        BASE.replace("[JUNCTIONS]", "  [Junction]").replace("LPS", "SI").encode(),
        "".join(reversed(re.split(r"(?m)^(?=\[)", BASE))).encode(),
        (BASE + "DEMAND MULTIPLIER 3\n[DEMANDS]\nMULTIPLY 1\n").encode(),
        BASE.replace("HEAD lift", "70 55 30 20 60").encode(),
        BASE.replace("0    CV", "CV").replace("0    Open", "").encode(),
    ],
    ids=range(14),
)
def test_another_way_to_write_the_same_file(raw):
    assert solved(decode(raw, "model.inp")[0])[1].head == pytest.approx(solved(BASE)[1].head, abs=1e-6)


def test_labels_stay_as_typed():
    assert read(renamed('"水库 Côte"')).network.nodes.ids[6] == "水库 Côte"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("7     C  Hill", "7     C  hill", 27, '(?s)undefined node "hill".*Did you mean Hill'),
        ("F     3 ", "E     3 ", 11, 'two nodes called "E"'),
        ("TCV   A", "1   A", 34, 'two links called "1"'),
        ("350", "35O", 22, 'the length must be a number, not "35O"'),
        ("350", "nan", 22, "must be a number"),
        ("350", "3_50", 22, "must be a number"),
        ("350", "1e999", 22, "too large"),
        ("350", "-350", 22, 'the length of "2" must be positive'),
        ("350", "1,350", 22, 'cannot tell if the mark in "1,350"'),
        ("350  150  110  0    Open", "350", 22, "too short"),
        ("CV", "CHECK", 25, "not a pipe's status"),
        ("6.25    tide", "6.25 tides", 8, 'undefined pattern "tides"'),
        ("HEAD lift", "HEAD left", 30, 'undefined curve "left"'),
        ("HEAD lift", "SPEED 1", 30, "needs a HEAD curve"),
        ("60  20", "60  58", 30, "not that of a pump"),
        ("60  20", "25  20", 45, "must rise"),
        ("60    3", "60    7", 18, "initial level"),
        ("LPS", "LTS", 48, "not a choice for UNITS"),
        ("UNITS  ", "UNTIS  ", 48, 'unknown option "UNTIS"'),
        ("[VALVES]", "[VAVLES]", 32, "unknown section"),
        ("H-W\n", "H-W\n[STATUS]\n5 CLOSED", 51, "has a check valve"),
        ("H-W\n", "H-W\n[CONTROLS]\nLINK 1 OPEN AT TIME noon", 51, "not a time"),
    ],
)
def test_a_fault_is_placed(old, new, line, words):
    with pytest.raises(InputError, match=words) as raised:
        read(BASE.replace(old, new))
    assert (raised.value.place.file, raised.value.place.line) == ("model.inp", line)


def test_what_is_not_used_is_named():
    more = "TRIALS 40\n[RULES]\nRULE 1\n[QUALITY]\nA 1\n[MIXING]\n;none\n[TIMES]\nDURATION 2 DAYS\n"
    unused = said(read(BASE + more + "[CONTROLS]\nLINK 1 CLOSED AT TIME 5\n[COORDINATES]\nZ 1 2").unused)
    for words in ("TRIALS", "[RULES]", "[QUALITY]", "48 h", "Controls that do not act", "Coordinates"):
        assert words in unused
    assert "MIXING" not in unused


def test_defaults_and_old_forms_are_noted():
    notes = said(read(BASE.replace("HEADLOSS  H-W", "").replace("LPS", "SI").replace(".", ",")).notes)
    for words in ("no HEADLOSS option", "UNITS SI", "decimal marks", 'pattern "1", which is 1.2'):
        assert words in notes


def test_a_kilowatt_is_a_kilowatt():
    text = "[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n[PUMPS]\nP R J POWER 10\n[OPTIONS]\nUNITS LPS"
    assert solved(text)[1].head[0] == pytest.approx(10e3 / (1000 * 9.80665 * 0.01), rel=1e-3)
    assert "EPANET 2.3.5" in said(read(text).notes)


def test_a_user_can_replace_a_law(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "methods:\n  linear: {formula: h_ep = Q * 1000 s/m^2, source: a test}\n"
        "preferences:\n  own: {for: epanet_friction_loss, prefer: [linear], because: it is a test}\n"
    )
    text = "[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 1 100 100\n[OPTIONS]\nUNITS LPS"
    found = read_inp(text, "model.inp", load_knowledge([tmp_path]))
    assert found.pipe_method == "linear"
    assert solve_network(found.network).head[0] == pytest.approx(40, abs=1e-3)


def test_the_rule_set_gives_only_the_formats_own_quantities():
    knowledge = load_knowledge()
    ours = [id for id in knowledge.entries["methods"] if id.startswith("epanet-")]
    assert len(ours) > 20
    assert [id for id in ours if not knowledge.gives[id].startswith("epanet_")] == []


def test_the_number_of_links_is_limited(monkeypatch):
    monkeypatch.setattr(reader, "MOST_LINKS", 9)
    with pytest.raises(InputError, match="more than 9 links"):
        read(BASE)


@pytest.mark.slow
def test_a_damaged_file_gives_a_result_or_a_named_error():
    more = (
        "DEMAND MODEL PDA\nREQUIRED PRESSURE 20\n[EMITTERS]\nF 0.3\n[LEAKAGE]\n2 1 0.1\n[DEMANDS]\nB 2 day\n"
        "[VALVES]\nG B C 80 GPV loss\nV C D 80 PCV 40 2 loss\n[CURVES]\nloss 0 0\nloss 50 9\n[STATUS]\nP 0.9\n"
        "[CONTROLS]\nLINK 3 CLOSED IF NODE T ABOVE 5\nLINK P OPEN AT CLOCKTIME 1:30 PM\n"
        "[TIMES]\nPATTERN START 1:00\n[COORDINATES]\nA 1 2\n"
    )
    words = re.split(r"(\s+)", BASE + more)
    odd = [
        "",
        "0",
        "-1",
        "1e25",
        "1e-300",
        "inf",
        "\n",
        ";",
        '"',
        '""',
        "[",
        "{}",
        "1,5",
        "\0",
        "٣",
        "\xa0",
        *words[::7],
    ]
    outcomes = []
    for seed in range(150):
        rng, damaged = random.Random(seed), list(words)
        for _ in range(rng.randint(1, 2)):
            damaged[rng.randrange(0, len(words), rng.choice([1, 2, 2]))] = rng.choice(odd[: rng.choice([5, 16, 999])])
        try:
            _, solution = solved("".join(damaged))
        except PipeproofError as error:
            assert str(error).startswith("model.inp"), seed
            outcomes.append(False)
        else:
            assert np.isfinite(solution.flow).all() and np.isfinite(solution.head[~solution.isolated]).all(), seed
            outcomes.append(True)
    assert 0.1 < np.mean(outcomes) < 0.9
