"""The solver's answers meet continuity, every law and every valve's rule; what has no answer is named."""

import math
from dataclasses import replace

import numpy as np
import pytest

from pipeproof.errors import InputError, NoSolutionError
from pipeproof.networks.gradient.iteration import solve_network
from pipeproof.networks.network import Status
from support.epanet import read, solved
from support.random_networks import HARD_KINDS, KINDS, LITRE, as_inp, faults, random_model, wrong_statuses

PIPE = "500 200 120"


def model(junctions, pipes, more="", reservoirs="R 100"):
    sections = f"[JUNCTIONS],{junctions},[RESERVOIRS],{reservoirs},[PIPES],{pipes},{more},[OPTIONS],UNITS LPS"
    return sections.replace("*", PIPE).replace(",", "\n")


def answer(text):
    network = read(text).network
    solution = solve_network(network)
    nodes, links = network.nodes.ids, network.links.ids
    head, flow = dict(zip(nodes, solution.head, strict=True)), dict(zip(links, solution.flow / LITRE, strict=True))
    return head, flow, dict(zip(links, solution.status, strict=True)), {warning.kind for warning in solution.warnings}


@pytest.mark.slow
@pytest.mark.parametrize("hard", [True, False])
def test_random_networks_pass_an_independent_check(hard):
    kinds, refused = set(), 0
    for seed in range(100):
        given = random_model(seed, size=4 + seed % 2, devices=0.3, hard=hard)
        try:
            network, solution = solved(as_inp(given))
        except NoSolutionError as error:
            assert "cut off" in error.message or "cannot be kept" in error.message, seed
            refused += 1
            continue
        head = dict(zip(network.nodes.ids, solution.head, strict=True))
        assert faults(given, head, dict(zip(network.links.ids, solution.flow, strict=True))) == [], seed
        assert wrong_statuses(network, solution) == [], seed
        kinds |= {link.kind for link in given.links}
    assert kinds >= set(KINDS + HARD_KINDS * hard)
    assert refused <= 10


def test_the_check_of_statuses_notices_a_wrong_one():
    network, solution = solved(model("A 0,B 0 5", "1 R A *", "[VALVES],V A B 200 PRV 50"))
    assert wrong_statuses(network, replace(solution, status=np.zeros(2, int), head=solution.head + 1))


BEHIND_A_VALVE = (
    "[JUNCTIONS],J0 0,J1 0,J2 0,J3 0 20,[RESERVOIRS],R1 10,R2 60,[PIPES],P1 J2 J3 500 150 120,P2 R2 J3 1000 150 120,"
    "[VALVES],V1 J1 J2 150 PRV {setting},[PUMPS],{pumps},[OPTIONS],UNITS LPS"
).replace(",", "\n")


@pytest.mark.parametrize(
    "pumps",
    [
        "PU R1 J0 POWER 10\n[PIPES]\nP0 J0 J1 1 300 120",
        "PU R1 J0 POWER 10\n[PIPES]\nP0 J0 J1 1 300 120 0 CV",
        "PU R1 J0 POWER 5\nPV J0 J1 POWER 5",
        "PU R1 J0 POWER 500\n[PIPES]\nP0 J0 J1 1 300 120",
    ],
)
def test_a_pump_of_constant_power_opens_a_reducing_valve(pumps):
    head, flow, status, _ = answer(BEHIND_A_VALVE.format(setting=50, pumps=pumps))
    assert (head["J2"], status["V1"]) == (pytest.approx(50), Status.ACTIVE)
    assert flow["PU"] == pytest.approx(1.04, abs=0.005)
    head, flow, status, _ = answer(BEHIND_A_VALVE.format(setting=40, pumps=pumps))
    assert (head["J2"], flow["PU"], status["V1"]) == (pytest.approx(48.93, abs=0.005), 0, Status.CHECKED)


@pytest.mark.parametrize("k", [0, 3, 100, 300, 1000, 1e5])
@pytest.mark.parametrize("level", [97, 101, 104, 108, 130])
def test_a_pressure_breaker_in_reversed_flow_converges(level, k):
    text = model("A 0,B 0", "1 R A *,2 B S *", f"[VALVES],V A B 200 PBV 5 {k}", f"R 100,S {level}")
    head, flow, _, warned = answer(text)
    drop, open_loss = head["A"] - head["B"], k * (flow["V"] * LITRE / (math.pi * 0.01)) ** 2 / (2 * 32.2 * 0.3048)
    if "reversed" in warned:
        assert drop == pytest.approx(5) and open_loss < 5
    elif abs(level - 100) < 5:
        assert (flow["V"], drop, warned) == (0, pytest.approx(100 - level), {"two-way"})
    else:
        assert (drop, warned) == (pytest.approx(-max(open_loss, 5), rel=1e-3), {"two-way"})


@pytest.mark.parametrize(("level", "expected"), [(99, 0), (93, 0), (105, 0), (80, 1), (120, -1)])
def test_a_valve_passes_nothing_below_the_first_loss_on_its_curve(level, expected):
    more = "[VALVES],V A B 200 GPV c,[CURVES],c 0 8,c 2 9,c 10 8.2,c 20 9.5"
    _, flow, status, _ = answer(model("A 0,B 0", "1 R A *,2 B S *", more, f"R 100,S {level}"))
    assert (np.sign(flow["V"]), status["V"]) == (expected, Status.OPEN if expected else Status.CHECKED)


def test_a_pump_runs_before_the_first_point_of_its_curve_if_it_can_start():
    """At rest the lift is below the first point, but at that point's flow the system needs more."""
    text = model("A 0", "1 A S 3000 150 120", "[PUMPS],P R A HEAD c,[CURVES],c 20 50,c 30 47,c 40 40", "R 0,S 45")
    head, flow, _, warned = answer(text)
    assert (head["A"], warned) == (pytest.approx(50 + 0.3 * (20 - flow["P"])), {"off-curve"})
    assert 0 < flow["P"] < 20


def test_the_independent_check_notices_a_wrong_answer():
    given = random_model(3, devices=0)
    head, flow, _, _ = answer(as_inp(given))
    flow = {id: value * LITRE for id, value in flow.items()}
    assert faults(given, head | {"J5": head["J5"] + 0.001}, flow)
    assert faults(given, head, flow | {"L0": flow["L0"] + 1e-5})


def test_a_still_loop_has_no_flow():
    head, flow, _, _ = answer(model("A 0,B 0,C 0", "1 R A *,2 A B *,3 B C *,4 C A *"))
    assert max(map(abs, flow.values())) < 1e-8
    assert list(head.values()) == pytest.approx([100] * 4)


@pytest.mark.parametrize("demand", np.geomspace(0.01, 5, 12))
def test_parallel_pipes_converge_through_the_laminar_transition(demand):
    text = model(f"A 0 {demand}", "1 R A 100 50 0.1,2 A R 300 80 0.1") + "\nHEADLOSS D-W"
    _, solution = solved(text)
    assert solution.flow[0] - solution.flow[1] == pytest.approx(demand * LITRE)
    assert np.abs(solution.energy_residual).max() < 1e-7
    assert solution.iterations <= 10


def test_very_wide_short_pipes_share_a_laminar_flow_by_their_lengths():
    _, flow, _, _ = answer(model("A 0 1.5", "1 R A 0.25 1200 0.1,2 R A 0.5 1200 0.1") + "\nHEADLOSS D-W")
    assert (flow["1"], flow["2"]) == pytest.approx((1, 0.5), rel=1e-4)


def test_valves_in_series_and_side_by_side():
    valves = "[VALVES],high R A 200 PRV 70,low R A 200 PRV 60,next A B 200 PRV 30"
    head, flow, status, _ = answer(model("A 0 5,B 0,C 0 7", "1 B C *", valves))
    assert (head["A"], head["B"], flow["high"], flow["low"], flow["next"]) == pytest.approx((70, 30, 12, 0, 7))
    assert status["low"] == Status.CHECKED


@pytest.mark.parametrize(("setting", "expected"), [(50, Status.OPEN), (120, Status.CHECKED)])
def test_a_sustaining_valve_with_a_bypass_cannot_regulate(setting, expected):
    _, flow, status, _ = answer(model("A 0,B 0 10", "1 R A *,2 A B *", f"[VALVES],V A B 200 PSV {setting} 5"))
    assert status["V"] == expected
    assert flow["V"] + flow["2"] == pytest.approx(10)


def test_a_flow_valve_starves_pressure_driven_demands():
    text = model("A 0,B 0 10,C 0 10", "1 R A *,2 B C *", "[VALVES],V A B 200 FCV 5") + "\nDEMAND MODEL PDA"
    _, flow, _, warned = answer(text)
    assert flow["V"] == pytest.approx(5)
    assert "shortfall" in warned


def test_a_pump_that_cannot_lift_stalls():
    text = model("A 0", "1 A S *", "[PUMPS],P R A HEAD c,[CURVES],c 10 15", "R 100,S 130")
    head, flow, status, warned = answer(text)
    assert (head["A"], flow["P"]) == pytest.approx((130, 0))
    assert (status["P"], warned) == (Status.STALLED, {"stalled"})


def test_a_pump_of_constant_power_stops_at_a_dead_end():
    head, flow, _, warned = answer(model("A 0,B 0", "1 A B *", "[PUMPS],P R A POWER 5"))
    assert (flow["P"], math.isnan(head["B"]), warned) == (0, True, {"isolated", "dead-end"})


def test_a_flow_beyond_a_curve_is_flagged():
    assert "off-curve" in answer(model("A 0 30", "", "[PUMPS],P R A HEAD c,[CURVES],c 0 50,c 20 40"))[3]


def test_a_closed_off_part_with_no_demand_has_no_head():
    head, _, _, warned = answer(model("A 0 1,B 0", "1 R A *,2 A B * CLOSED"))
    assert math.isnan(head["B"])
    assert warned == {"isolated"}


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        (model("A 0,B 0,C 0", "1 R A *,2 B C *"), InputError, 'inp:3: no link joins junctions "B" and "C"'),
        (model("A 0,B 0", "1 A B *", reservoirs=""), InputError, "no reservoir or tank"),
        (model("A 0", "1 R A *,2 A A *"), InputError, '"2" starts and ends at the same node'),
        (model("A 0,B 0 1", "1 R A *,2 A B * CLOSED"), NoSolutionError, '(?s)junction "B" is cut off.*around it: "2"'),
        (model("A 0 1", "1 A R * CV"), NoSolutionError, '(?s)"A" is cut off.*against reverse flow'),
        (model("A 0 1", "1 T A *", "[TANKS],T 50 0 0 5 10", ""), NoSolutionError, "its tank is full or empty"),
        (model("A 0 9", "", "[VALVES],V R A 200 FCV 4"), NoSolutionError, 'valve "V" cannot be kept.*too little'),
        (
            model(
                "A 0 40",
                "1 R A *,2 R A *",
                "[CONTROLS],LINK 2 CLOSED IF NODE A ABOVE 98,LINK 2 OPEN IF NODE A BELOW 97",
            ),
            NoSolutionError,
            '(?s)did not converge.*link "2" keeps changing',
        ),
    ],
)
def test_what_has_no_answer_is_named(text, kind, words):
    with pytest.raises(kind, match=words):
        solved(text)


def test_a_law_with_a_jump_at_the_answer_is_never_a_result():
    network = read(model("A 0", "1 R A *,jumpy A S *", reservoirs="R 100,S 90")).network

    def laws(flow):
        return 100 * flow + np.array([0, 20]) * (flow > 0.01), np.full(2, 100.0)

    with pytest.raises(NoSolutionError, match=r'(?s)did not converge.*laws: "jumpy"'):
        solve_network(replace(network, pipe_laws=laws))


def test_a_law_with_no_value_is_named():
    network = read(model("A 0 1", "1 R A *")).network
    with pytest.raises(NoSolutionError, match='no value in link "1"'):
        solve_network(replace(network, pipe_laws=lambda flow: (flow * np.nan, flow)))
