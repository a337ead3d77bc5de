"""A pump has the same duty in a network as in a line, whatever its curve; and a closed loop gives what circulates."""

import math
import random

import numpy as np
import pytest

import pipeproof
from support.networks import GRAVITY, junction, network, pipe, reservoir

WATER = {"name": "water", "temperature": "20 degC"}
DROOPING = [["20 L/s", "50 m"], ["30 L/s", "47 m"], ["40 L/s", "40 m"]]
CIRCULATOR = [["0 L/s", "20 m"], ["5 L/s", "18 m"], ["10 L/s", "12 m"]]


def pump(id, start, end, **keys):
    return {"pump": id, "from": start, "to": end, **keys}


def in_network(lift, main, **keys):
    nodes = [reservoir("A", 0), junction("J"), reservoir("B", lift)]
    links = [pump("P", "A", "J", **keys), {"pipe": "L", "from": "J", "to": "B", **main}]
    return pipeproof.calculate(network(nodes, links, fluid=WATER))


def in_line(lift, main, **keys):
    elements = [{"pump": "P", **keys}, {"pipe": "L", **main}]
    line = {"flow": "unknown", "from": {"level": "0 m"}, "to": {"level": f"{lift} m"}, "elements": elements}
    return pipeproof.calculate({"fluid": WATER, "line": line})


MAIN = {"length": "300 m", "diameter": "150 mm", "roughness": "0.1 mm"}


@pytest.mark.parametrize(("lift", "flow"), [(45, 0.02502), (40, 0.03147)])
def test_a_drooping_pump(lift, flow):
    assert in_network(lift, MAIN, curve=DROOPING).results["flow"] == pytest.approx(flow, abs=5e-6)


def test_a_pump_that_may_not_start_against_its_lift_is_warned_of():
    """The parabola gives 44 m at shut-off."""
    (warning,) = in_network(45, MAIN, curve=DROOPING).warnings
    assert "can also settle with 0 L/s in P" in warning
    assert not in_network(40, MAIN, curve=DROOPING).warnings


def test_a_demand_holds_a_pump_where_its_curve_rises():
    curve = [["0 L/s", "40 m"], ["10 L/s", "46 m"], ["20 L/s", "48 m"], ["40 L/s", "30 m"]]
    found = pipeproof.calculate(network([reservoir("A", 0), junction("J", 5)], [pump("P", "A", "J", curve=curve)]))
    assert found.to_dict()["nodes"]["J"]["head"] == pytest.approx(43)
    assert "where its curve rises" in found.warnings[0]


def random_pump(chance):
    """The keys of a pump, and its greatest head."""
    count, start = chance.choice([1, 2, 3, 3, 4, 6, 9]), chance.choice([0, 0, 0.2, 0.5])
    top, wobble = chance.choice([-0.2, 0, 0.2, 0.4]), chance.choice([0, 0, 0.05])
    shares = np.linspace(start, 1, count) if count > 1 else [0.6]
    heads = [50 * (1 - (share - top) ** 2 * 0.6 + wobble * chance.uniform(-1, 1)) for share in shares]
    heads[-1] = min(heads[-2:]) - 1
    keys = {"curve": [[f"{40 * share:.3f} L/s", f"{head:.3f} m"] for share, head in zip(shares, heads, strict=True)]}
    speed, arrangement = chance.choice([100, 100, 80]), chance.choice(["", "", "series", "parallel"])
    keys |= {"speed": f"{speed} %"} | ({"count": 2, "arrangement": arrangement} if arrangement else {})
    return keys, max(heads) * (speed / 100) ** 2 * (1 + (arrangement == "series"))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_a_network_gives_the_duty_of_the_line(seed):
    chance = random.Random(seed)
    keys, greatest = random_pump(chance)
    lift = round(greatest * chance.choice([chance.uniform(0.3, 0.9), chance.uniform(0.85, 1.02)]), 3)
    main = {"length": f"{chance.choice([20, 300, 3000])} m", "diameter": "150 mm", "friction_factor": 0.02}
    flow = in_network(lift, main, **keys).results["flow"]
    try:
        expected = in_line(lift, main, **keys).results["flow"]
    except pipeproof.NoSolutionError:
        expected = 0
    assert flow == pytest.approx(expected, rel=1e-5, abs=1e-9)


@pytest.mark.parametrize("lift", [30, 42, 45])
@pytest.mark.parametrize("arrangement", ["parallel", "series"])
def test_two_links_give_the_duty_of_a_pair(arrangement, lift):
    lift *= 1 + (arrangement == "series")
    ends = ["AJ", "AJ"] if arrangement == "parallel" else ["AM", "MJ"]
    nodes = [reservoir("A", 0), junction("J"), reservoir("B", lift), *[junction("M")] * (arrangement == "series")]
    links = [pump(f"P{at}", *each, curve=DROOPING) for at, each in enumerate(ends)]
    found = pipeproof.calculate(network(nodes, [*links, {"pipe": "L", "from": "J", "to": "B", **MAIN}], fluid=WATER))
    expected = in_line(lift, MAIN, curve=DROOPING, count=2, arrangement=arrangement)
    assert found.results["flow"] == pytest.approx(expected.results["flow"], rel=1e-5)


def test_a_pumps_power_is_among_the_answers():
    keys = {"curve": DROOPING, "efficiency": "72 %", "motor_efficiency": "90 %"}
    found, expected = (each(40, MAIN, **keys).results for each in (in_network, in_line))
    for key in ("shaft_power", "electrical_power"):
        assert found[key] == pytest.approx(expected[key], rel=1e-5)


def loop(links, demand=0, more=()):
    nodes = [reservoir("Vessel", 15), junction("A"), junction("B", demand), *map(junction, more)]
    fill = pipe("Fill", "Vessel", "A", 2, 25, roughness="0.05 mm")
    return pipeproof.calculate(network(nodes, [fill, *links], fluid=WATER)).to_dict()


def test_a_closed_loop_gives_the_flow_that_circulates():
    record = loop([pump("P", "A", "B", curve=CIRCULATOR), pipe("Loop", "B", "A", 300, 80, roughness="0.05 mm")])
    assert record["results"]["flow"] == pytest.approx(0.00930, abs=5e-6)
    assert (record["answers"][0]["label"], record["verdict"]) == ("Flow circulating", "pass")
    assert "supplied_flow" not in record["results"]


@pytest.mark.parametrize(
    ("ends", "head", "demand"), [(["AB"], 10, 0.1), (["AB", "AB"], 10, 0), (["AM", "MB"], 20, 0), (["AM", "MB"], 20, 1)]
)
def test_what_circulates_is_counted_once(ends, head, demand):
    pumps = [pump(f"P{at}", *each, head="10 m") for at, each in enumerate(ends)]
    back = pipe("Loop", "B", "A", 100, 100, friction_factor=0.02)
    results = loop([*pumps, back], demand, ["M"] * ("AM" in ends))["results"]
    assert results["flow"] == pytest.approx(math.pi * 0.05**2 * math.sqrt(2 * GRAVITY * head / 20))
    assert results.get("supplied_flow", 0) == pytest.approx(demand / 1000)


def test_a_loop_through_a_tank_circulates():
    links = [pump("P", "T", "J", head="10 m"), pipe("Back", "J", "T", friction_factor=0.02)]
    found = pipeproof.calculate(network([reservoir("T", 5), junction("J")], links))
    assert found.results["flow"] == pytest.approx(math.pi * 0.05**2 * math.sqrt(GRAVITY))


def test_a_small_bypass_leaves_the_supply_as_the_answer():
    record = loop([pump("P", "A", "B", curve=CIRCULATOR), pipe("Bypass", "B", "A", 300, 20)], demand=2)
    assert (record["answers"][0]["label"], record["results"]["flow"]) == ("Flow supplied", pytest.approx(0.002))


def test_a_loop_with_nothing_to_fix_its_pressure_is_warned_of():
    nodes = [reservoir("Vessel", 15), junction("A"), junction("B")]
    links = [pipe("Fill", "Vessel", "A", status="closed"), pump("P", "A", "B", curve=CIRCULATOR), pipe("L", "B", "A")]
    assert 'No flow is calculated for pump "P"' in " ".join(pipeproof.calculate(network(nodes, links)).warnings)
