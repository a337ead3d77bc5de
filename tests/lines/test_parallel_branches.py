"""Parallel branches, against nested root finding with fluids and scipy."""

import math
import random

import pytest
from scipy.optimize import brentq

import pipeproof
from pipeproof.lines.flow_split import share
from support.lines import DENSITY, G, calculate, loss, pipe, velocity_head

TANKS = {"from": {"level": "30 m"}, "to": {"level": "0 m"}}
LIFT = {"from": {"level": "0 m"}, "to": {"level": "20 m"}}
BRANCHES = [
    [pipe("A", 0.08, 250), {"valve": "V", "k": 6}],
    [pipe("B", 0.15, 100)],
    [{"fitting": "custom", "k": 2, "source": "data sheet"}, pipe("C", 0.05, 40)],
]
FALLS = [lambda q: loss(q, 0.08, 250, 6), lambda q: loss(q, 0.15, 100), lambda q: loss(q, 0.05, 40, 2)]


def flows_at(head, falls=FALLS):
    return [brentq(lambda q, fall=fall: fall(q) - head, 1e-4, 5, xtol=1e-15) for fall in falls]


def pump(id, shut_off):
    return {"pump": id, "curve": [[f"{q} m^3/s", f"{shut_off - 20000 * q * q} m"] for q in (0, 0.01, 0.03)]}


def test_a_given_flow_divides():
    head = brentq(lambda h: sum(flows_at(h)) - 0.05, 0.5, 50, xtol=1e-13)
    record = calculate([{"parallel": BRANCHES}], "50 L/s", {})
    assert [record["links"][id]["flow"] for id in "ABC"] == pytest.approx(flows_at(head), rel=1e-9)
    assert record["results"]["head_loss"] == pytest.approx(head, rel=1e-9)


@pytest.mark.slow
def test_the_flow_through_a_main_and_its_branches():
    head = brentq(lambda h: h + loss(sum(flows_at(h)), 0.2, 500) - 30, 0.5, 30, xtol=1e-13)
    record = calculate([pipe("M", 0.2, 500), {"parallel": BRANCHES}], "unknown", TANKS)
    assert record["results"]["flow"] == pytest.approx(sum(flows_at(head)))
    figures = {figure["id"]: figure for figure in record["figures"]}
    assert [len(branch) for branch in figures["schematic"]["symbols"][2]["branches"]] == [2, 1, 2]
    assert figures["grade-lines"]["series"][0]["points"][-2] == pytest.approx([750, 0], abs=1e-6)
    assert record["spread"]["complete"]


@pytest.mark.slow
def test_a_bore_in_a_branch_may_be_the_unknown():
    second = pipe("B", 0.1, 100) | {"diameter": "unknown"}
    record = calculate([{"parallel": [BRANCHES[0], [second]]}], "60 L/s", TANKS)
    assert loss(0.06 - flows_at(30)[0], record["results"]["diameter"], 100) == pytest.approx(30)


def test_the_equivalent_pipe_loses_the_same():
    links = calculate([{"parallel": BRANCHES, "id": "loop"}], "50 L/s", {})["links"]
    bore, length = links["loop"]["equivalent_diameter"], links["loop"]["equivalent_length"]
    alone = links["A"]["friction_factor"] * length / bore * velocity_head(0.05, bore)
    assert alone == pytest.approx(links["loop"]["head_loss"])


def test_keys_in_a_branch_are_read_as_elsewhere():
    capitals = {key.capitalize(): value for key, value in pipe("B", 0.1, 10).items()}
    links = calculate([{"parallel": [[pipe("A", 0.1, 10)], [capitals]]}], "20 L/s", {})["links"]
    assert links["B"]["flow"] == pytest.approx(0.01)


def test_laminar_branches_share_by_the_fourth_power_of_the_bore():
    oil = {"density": "900 kg/m^3", "kinematic_viscosity": "400 cSt"}
    links = calculate([{"parallel": [[pipe("A", 0.05, 10)], [pipe("B", 0.1, 10)]]}], "1.7 L/s", {}, fluid=oil)["links"]
    assert links["A"]["flow"] == pytest.approx(1e-4)


@pytest.mark.slow
def test_ends_at_the_junctions_have_no_velocity_head():
    ends = {"from": {"pressure": "1 bar"}, "to": {"pressure": "0 bar"}}
    record = calculate([{"parallel": BRANCHES}], "unknown", ends)
    assert record["results"]["flow"] == pytest.approx(sum(flows_at(1e5 / (DENSITY * G))))
    assert any("velocity head is taken as zero" in each["text"] for each in record["assumptions"])


@pytest.mark.slow
@pytest.mark.parametrize("length", [0, 30])
def test_unlike_pumps_in_parallel(length):
    falls = [lambda q, top=top: (loss(q, 0.08, length) if length else 0) - top + 20000 * q * q for top in (50, 44)]
    rise = brentq(lambda h: 20 + loss(sum(flows_at(-h, falls)), 0.15, 400) - h, 21, 43, xtol=1e-13)
    branches = [[pump(id, top), *[pipe(f"L{id}", 0.08, length)] * bool(length)] for id, top in (("A", 50), ("B", 44))]
    links = calculate([{"parallel": branches}, pipe("M", 0.15, 400)], "unknown", LIFT)["links"]
    assert [links[id]["flow"] for id in "AB"] == pytest.approx(flows_at(-rise, falls))
    assert links["parallel"]["head"] - links["parallel"]["head_loss"] == pytest.approx(rise)


@pytest.mark.parametrize("weak", [pump("B", 22), pipe("bypass", 0.05, 5)])
def test_a_branch_that_would_run_backwards_is_named(weak):
    with pytest.raises(pipeproof.NoSolutionError, match="nothing flows forwards through branch 1b"):
        calculate([{"parallel": [[pump("A", 50)], [weak]]}, pipe("M", 0.1, 400)], "unknown", LIFT)


def test_a_summit_in_a_branch_is_checked():
    over = [pipe("up", 0.1, 50, end_elevation="40 m"), pipe("down", 0.1, 50)]
    record = calculate([{"parallel": [BRANCHES[1], over]}], "unknown", TANKS)
    (flow,) = flows_at(30, [lambda q: loss(q, 0.1, 100)])
    assert record["nodes"]["up.end"]["pressure"] == pytest.approx((15 - 40 - velocity_head(flow, 0.1)) * DENSITY * G)
    assert record["verdict"] == "fail"


@pytest.mark.parametrize(
    ("branches", "message"),
    [
        (BRANCHES[:1], "at least 2"),
        ([BRANCHES[0], []], "at least 1"),
        ([BRANCHES[0], pipe("B", 0.1, 1)], "must be a list"),
        ([BRANCHES[0], BRANCHES[0]], 'duplicate id "A"'),
        ([BRANCHES[0], [{"parallel": BRANCHES[1:]}]], "as a network"),
        ([BRANCHES[0], [pipe("B", 0.1, 1) | {"length": ["1 m"]}]], '"length" must be'),
        ([BRANCHES[0], [{"fitting": "exit"}]], "diameter"),
    ],
)
def test_bad_branches(branches, message):
    with pytest.raises(pipeproof.InputError, match=message):
        calculate([{"parallel": branches}], "10 L/s", {})


def test_sharing_balances_any_rising_laws():
    draw = random.Random(5)
    for _ in range(500):
        pumped = draw.random() < 0.5
        laws = [(10 ** draw.uniform(-2, 5), draw.uniform(1, 3), draw.uniform(10, 60) * pumped) for _ in range(6)]
        laws, total = laws[: draw.randint(2, 6)], 10 ** draw.uniform(-3, 1)

        def fall(index, flow, laws=laws):
            factor, power, head = laws[index]
            return factor * flow**power - head, factor * flow**power + head

        found = share(total, [draw.random() for _ in laws], fall)
        heads = [fall(index, flow)[0] for index, flow in enumerate(found.flows)]
        assert found.closed and math.fsum(found.flows) == pytest.approx(total, rel=1e-12)
        for index, head in enumerate(heads):
            assert (
                head > min(heads) if index in found.stalled else head == pytest.approx(min(heads), rel=1e-7, abs=1e-7)
            )
