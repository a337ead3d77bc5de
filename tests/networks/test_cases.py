"""Networks in YAML: their laws, their validity, their valves and their checks."""

import math

import fluids
import pytest
from scipy.optimize import brentq

import pipeproof
from support.networks import GRAVITY, assert_balanced, junction, network, pipe, random_network, reservoir

THIN = {"density": "1000 kg/m^3", "kinematic_viscosity": "1 cSt"}
HAZEN = {"head_loss": "hazen-williams"}


def solved(case, **options):
    return pipeproof.calculate(case, **options).to_dict()


def said(record):
    return "\n".join([*record["warnings"], *record["notes"]])


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "viscosity"), [(seed, (1, 5, 200)[seed % 3]) for seed in range(9)])
def test_random_networks_balance(seed, viscosity):
    case = random_network(seed, 40, viscosity)
    record = solved(case)
    assert_balanced(case, record)
    assert record["results"]["energy_residual"] <= 1e-6


def test_one_network_spans_every_regime_and_direction():
    links = solved(random_network(3, 40))["links"].values()
    assert {link.get("method") for link in links} >= {"laminar", "transition-bridge", "colebrook"}
    assert min(link["flow"] for link in links) < 0 < max(link["flow"] for link in links)


@pytest.mark.slow
def test_a_network_agrees_with_the_same_line():
    size = {"length": "180 m", "size": "4 in", "schedule": 40, "material": "commercial-steel"}
    fittings = [{"fitting": "entrance-sharp"}, {"fitting": "elbow-90", "count": 3}, {"valve": "V", "kv": 160}]
    fittings += [{"fitting": "custom", "k": 2, "diameter": "80 mm"}, {"fitting": "exit"}]
    elements = [fittings[0], {"pipe": "P", **size}, *fittings[1:]]
    case = network([reservoir("A", 32), reservoir("B", 25)], [{"pipe": "P", "from": "A", "to": "B", **size}])
    case["network"]["links"][0]["fittings"] = fittings
    line = {"flow": "unknown", "from": {"level": "32 m"}, "to": {"level": "25 m"}, "elements": elements}
    expected = pipeproof.calculate({"fluid": case["fluid"], "line": line}).results["flow"]
    assert solved(case)["links"]["P"]["flow"] == pytest.approx(expected, rel=1e-7)


def test_a_change_of_bore_takes_its_pipes_for_one_side():
    fitting = {"fitting": "sudden-expansion", "downstream_diameter": "200 mm"}
    record = solved(network([reservoir("A", 30), junction("J", 20)], [pipe("P", "A", "J", fittings=[fitting])]))
    speed = 0.02 / (math.pi * 0.05**2)
    assert record["links"]["P"]["local_loss"] == pytest.approx((1 - 0.25) ** 2 * speed**2 / (2 * GRAVITY))


def test_a_users_correlation_serves_unchanged(tmp_path):
    (tmp_path / "ours.yaml").write_text("""
methods:
  ours:
    formula: 1 / sqrt(f) = 1.9 * log10(Re * sqrt(f)) - 0.5
    valid: [Re >= 4000]
    source: Loop test
    examples: [{given: {Re: 1e5}, expect: {f: 0.0184}, within: 2 %}]
preferences:
  our-rule: {for: friction_factor, when: Re >= 4000, prefer: [ours], because: we measured it}
""")
    nodes = [reservoir("A", 50), junction("B", 20), junction("C", 30)]
    case = network(nodes, [pipe("1", "A", "B"), pipe("2", "C", "B", 300), pipe("3", "A", "C", 200)], fluid=THIN)

    def ours(reynolds, _):
        return [brentq(lambda f: f**-0.5 - 1.9 * math.log10(reynolds * f**0.5) + 0.5, 1e-3, 1, xtol=1e-15)] * 2

    record = solved(case, kb=tmp_path)
    assert_balanced(case, record, ours)
    assert {link["method"] for link in record["links"].values()} == {"ours"}
    assert "our-rule" in {decision["rule"] for decision in record["decisions"]}


def bridge(imbalance=0, **wall):
    """Two equal ways to D, a link across them, and a dead end."""
    nodes = [reservoir("A", 50), junction("B"), junction("C", imbalance), junction("D", 20), junction("E")]
    return nodes, [pipe(ends, *ends, **wall) for ends in ("AB", "AC", "BD", "CD", "BC", "DE")]


@pytest.mark.parametrize(
    ("use", "wall"),
    [({}, {}), ({"friction_factor": "swamee-jain"}, {}), (HAZEN, {"hazen_williams_c": 120})],
)
def test_pipes_with_no_flow_trouble_no_law(use, wall):
    record = solved(network(*bridge(**wall), use=use))
    assert [record["links"][id]["flow"] for id in ("BC", "DE")] == [0, 0]
    assert record["links"]["AB"]["flow"] == pytest.approx(0.01)
    assert record["verdict"] == "pass"


def test_a_still_network_has_one_head():
    nodes = [reservoir("A", 10), reservoir("B", 10), junction("J")]
    record = solved(network(nodes, [pipe("1", "A", "J"), pipe("2", "J", "B"), pipe("3", "J", "B")]))
    assert record["results"]["flow"] == 0
    assert record["nodes"]["J"]["head"] == pytest.approx(10)


@pytest.mark.parametrize("imbalance", [0.001, 0.01, 0.3])
@pytest.mark.parametrize(("use", "wall"), [({"friction_factor": "haaland"}, {}), (HAZEN, {"hazen_williams_c": 120})])
def test_a_pin_is_tolerated_where_no_head_is_at_stake(use, wall, imbalance):
    record = solved(network(*bridge(imbalance, **wall), use=use))
    assert record["verdict"] == "pass"
    assert 'link "BC" is too slow for the method' in said(record) and "negligible" in said(record)
    assert 0 < record["links"]["BC"]["head_at_stake"] < 0.003
    assert "head_at_stake" not in record["links"]["AB"]


def test_a_pin_outside_its_range_is_refused_unless_overridden():
    nodes, links = (
        [reservoir("A", 50), junction("B", 5), junction("C", 1)],
        [pipe("P1", "A", "B"), pipe("P2", "B", "C")],
    )
    fluid = {"density": "900 kg/m^3", "kinematic_viscosity": "100 cSt"}
    with pytest.raises(pipeproof.NotApplicableError, match=r"(?s)Pipe P1.*haaland does not apply.*range in link .P2"):
        solved(network(nodes, links, fluid=fluid, use={"friction_factor": "haaland"}))
    record = solved(
        network(nodes, links, fluid=fluid, use={"friction_factor": {"method": "haaland", "override": "spec 4"}})
    )
    assert record["links"]["P1"]["friction_factor"] == pytest.approx(fluids.Haaland(763.944, 0.001), rel=1e-5)
    (override,) = record["overrides"]
    assert override.startswith("Pipe P1: Haaland") and "spec 4" in override and 'also applies to link "P2"' in override


def test_no_override_carries_a_turbulent_law_into_creeping_flow():
    case = network([reservoir("A", 50), junction("B", 0.1)], [pipe("P", "A", "B")])
    case["fluid"] = THIN | {"kinematic_viscosity": "100 cSt"}
    case["use"] = {"friction_factor": {"method": "haaland", "override": "spec 4"}}
    with pytest.raises(pipeproof.NotApplicableError, match=r"the flow in link .P. is below Re = 100"):
        solved(case)


def test_a_law_that_understates_a_laminar_loss_is_not_excused():
    """Hazen-Williams gives this oil 3 mm, which would be negligible; it really loses a metre."""
    case = network(
        [reservoir("A", 90), junction("B", 0.2), reservoir("C", 0)],
        [],
        fluid=THIN | {"kinematic_viscosity": "1000 cSt"},
    )
    case["network"]["links"] = [pipe("P", "A", "B", hazen_williams_c=120, use=HAZEN), pipe("Q", "A", "C")]
    with pytest.raises(pipeproof.NotApplicableError, match="Pipe P"):
        solved(case)


def test_a_pipe_has_its_own_pin_or_friction_factor():
    links = [pipe("1", "A", "B", use={"friction_factor": "haaland"}), pipe("2", "A", "B", friction_factor=0.03)]
    found = solved(network([reservoir("A", 12), reservoir("B", 10)], [*links, pipe("3", "A", "B")]))["links"]
    assert [found[id]["method"] for id in "123"] == ["haaland", "darcy-weisbach", "colebrook"]
    assert found["2"]["velocity"] == pytest.approx(math.sqrt(2 * GRAVITY * 2 / 30))


def test_transitional_flow_is_solved_and_warned_of():
    record = solved(network([reservoir("A", 10.002), reservoir("B", 10)], [pipe("P", "A", "B")], fluid=THIN))
    assert 2000 < record["links"]["P"]["reynolds"] < 4000
    assert "Pipe P: The flow is transitional" in said(record)


@pytest.mark.parametrize("demand", [0.58, 0.66, 0.7])
def test_a_jump_between_methods_does_not_stop_the_iteration(demand):
    """With only a C, the rules go from the laminar law straight to Hazen-Williams."""
    nodes = [reservoir("A", 50), junction("B"), junction("C", demand), junction("D", 15)]
    links = [
        pipe(id, *ends, length, hazen_williams_c=90)
        for id, ends, length in [("1", "AB", 50), ("2", "BC", 20), ("3", "BC", 200), ("4", "BD", 500)]
    ]
    record = solved(network(nodes, links))
    assert record["verdict"] == "pass" and "The method for the faster flow is kept" in said(record)
    assert record["links"]["2"]["flow"] + record["links"]["3"]["flow"] == pytest.approx(demand / 1000)


def test_a_jump_that_matters_has_no_solution(tmp_path):
    (tmp_path / "ours.yaml").write_text("""
methods:
  ours: {formula: f = 0.08, valid: [Re >= 1e5], source: Test, examples: [{given: {Re: 2e5}, expect: {f: 0.08}}]}
preferences:
  our-rule: {for: friction_factor, when: Re >= 1e5, prefer: [ours], because: it jumps}
""")
    with pytest.raises(pipeproof.NoSolutionError, match=r"The flow in link .P. lies where one method gives way"):
        solved(network([reservoir("A", 12), reservoir("B", 10)], [pipe("P", "A", "B")], fluid=THIN), kb=tmp_path)


@pytest.mark.parametrize("how", [{"check_valve": True}, {"fittings": ["check-valve"]}, {"status": "closed"}])
def test_a_check_valve_stops_reverse_flow(how):
    nodes = [reservoir("Low", 10), reservoir("High", 30), junction("J", 5)]
    links = solved(network(nodes, [pipe("P", "Low", "J", **how), pipe("Q", "High", "J")]))["links"]
    assert (links["P"]["flow"], links["Q"]["flow"]) == (0, pytest.approx(0.005))
    assert links["P"]["status"] == how.get("status", "shut")


def test_an_exit_against_the_flow_is_warned_of():
    record = solved(network([reservoir("A", 10), reservoir("B", 12)], [pipe("P", "A", "B", fittings=["exit"])]))
    assert "the flow runs from B to A" in said(record)


def with_valve(**valve):
    nodes = [reservoir("A", 60), junction("U"), junction("D", elevation=5), reservoir("B", 10)]
    links = [pipe("1", "A", "U", friction_factor=0.02), {"valve": "V", "from": "U", "to": "D", **valve}]
    return solved(network(nodes, [*links, pipe("2", "D", "B", friction_factor=0.02)], fluid=THIN))


def test_control_valves_hold_their_settings():
    assert with_valve(type="pressure-reducing", setting="1 bar")["nodes"]["D"]["pressure"] == pytest.approx(1e5)
    assert with_valve(type="pressure-sustaining", setting="5 bar")["nodes"]["U"]["pressure"] == pytest.approx(5e5)
    assert with_valve(type="flow-control", setting="8 L/s")["links"]["V"]["flow"] == pytest.approx(0.008)
    loss = with_valve(type="pressure-breaking", setting="20 mH2O")["links"]["V"]["head_loss"]
    assert loss == pytest.approx(20, abs=1e-6)


@pytest.mark.parametrize(
    "valve",
    [
        {},
        {"type": "pressure-reducing", "setting": "9 bar"},
        {"type": "flow-control", "setting": "1 L/s", "status": "open"},
    ],
)
def test_an_open_valve_loses_by_its_k(valve):
    link = with_valve(diameter="100 mm", k=10, **valve)["links"]["V"]
    assert link["velocity"] == pytest.approx(math.sqrt(2 * GRAVITY * 50 / 50))
    assert link["status"] == "open"


def test_a_valve_needs_only_its_kv():
    link = with_valve(kv=50)["links"]["V"]
    assert link["head_loss"] == pytest.approx(1e5 / (999.3 * GRAVITY) * (link["flow"] * 3600 / 50) ** 2)


def test_a_vessels_pressure_adds_to_its_level_and_a_full_tank_takes_nothing():
    full = {"tank": "T", "elevation": "8 m", "level": "12 m", "max_level": "12 m"}
    nodes = [reservoir("A", 10) | {"pressure": "20 mH2O"}, junction("J", 1), full]
    record = solved(network(nodes, [pipe("1", "A", "J"), pipe("2", "J", "T")], fluid=THIN))
    assert record["nodes"]["A"]["head"] == pytest.approx(30)
    assert (record["links"]["2"]["flow"], record["nodes"]["T"]["pressure"]) == (0, pytest.approx(4000 * GRAVITY))


def test_a_summit_below_vapour_pressure_fails():
    nodes = [reservoir("A", 10), junction("Top", elevation=19), reservoir("B", 0)]
    record = solved(network(nodes, [pipe("1", "A", "Top"), pipe("2", "Top", "B")]))
    failed = {(check["id"], check["part"]) for check in record["checks"] if check["verdict"] == "fail"}
    assert record["verdict"] == "fail" and ("above-vapour-pressure", "Junction Top") in failed


def test_a_gas_that_expands_or_is_far_from_its_stated_pressure_fails():
    def failed(start, end):
        air = {"name": "air", "temperature": "20 degC", "pressure": "atmospheric"}
        nodes = [reservoir("A", 0) | {"pressure": start}, reservoir("B", 0) | {"pressure": end}]
        record = solved(network(nodes, [pipe("1", "A", "B")], fluid=air))
        return {check["id"] for check in record["checks"] if check["verdict"] == "fail"}

    assert failed("1 kPa", "0 kPa") == set()
    assert "gas-pressure-drop" in failed("20 kPa", "0 kPa")
    assert failed("501 kPa", "500 kPa") == {"gas-pressure-at-point"}


def test_a_path_with_no_loss_has_no_solution():
    with pytest.raises(pipeproof.NoSolutionError, match="nothing limits the flow"):
        solved(network([reservoir("A", 9), reservoir("B", 5)], [pipe("1", "A", "B", 0)]))


@pytest.mark.slow
def test_the_cases_checks_find_the_worst_places():
    case = random_network(3, 60)
    case["checks"] = ["velocity >= 0.05 m/s", "pressure >= 1 bar", {"require": "flow <= 1 m^3/s", "at": ["P7"]}]
    record = solved(case)
    slow, least, at = ([c for c in record["checks"] if c["id"] == f"case-{n}"] for n in (1, 2, 3))
    speeds = {id: link["velocity"] for id, link in record["links"].items()}
    assert [check["value"]["value"] for check in slow] == pytest.approx(sorted(speeds.values())[:5], abs=1e-8)
    marked = {id for id, link in record["links"].items() if "Mean velocity" in link.get("checks_not_met", "")}
    assert marked == {id for id, speed in speeds.items() if speed < 0.05}
    assert f"not met in {len(marked)} places" in slow[0]["message"]
    assert [(check["verdict"], check["value"]["value"]) for check in least] == [
        ("pass", record["results"]["min_pressure"])
    ]
    assert [check["part"] for check in at] == ["Pipe P7"]


def test_inputs_that_are_replaced_or_idle_are_noted():
    links = [pipe("1", "A", "B", material="commercial-steel", roughness="1 mm"), pipe("2", "A", "B", manning_n=0.012)]
    links[1]["roughness"] = "0.1 mm"
    text = said(solved(network([reservoir("A", 12), reservoir("B", 10)], links, use={"loss_coefficient": "hooper-2k"})))
    assert "Pipe 1: Roughness is given as 1 mm, in place of" in text
    assert "0.012" in text and "use: {head_loss: manning}" in text
    assert "pins hooper-2k for loss_coefficient, but no step uses it" in text


CURVE = [["0 L/s", "60 m"], ["20 L/s", "52 m"], ["40 L/s", "28 m"]]
RESISTANCE = 0.02 * 1000 / (2 * GRAVITY * (math.pi * 0.05**2) ** 2)


def pumped(lift=30, fluid=THIN, **pump):
    nodes = [reservoir("Sump", 0), junction("J"), reservoir("Top", lift)]
    links = [{"pump": "P", "from": "Sump", "to": "J", **pump}, pipe("L", "J", "Top", friction_factor=0.02)]
    return solved(network(nodes, links, fluid=fluid))


@pytest.mark.parametrize(
    ("pump", "head"),
    [
        ({"curve": CURVE}, lambda q: 60 - 20000 * q**2),
        ({"curve": CURVE, "speed": "90 %"}, lambda q: 0.81 * 60 - 20000 * q**2),
        ({"curve": CURVE, "count": 2, "arrangement": "parallel"}, lambda q: 60 - 5000 * q**2),
        ({"curve": [CURVE[0], CURVE[2]]}, lambda q: 60 - 800 * q),
        ({"head": "45 m"}, lambda q: 45),
        ({"power": "10 kW"}, lambda q: 7000 / (1000 * GRAVITY * q)),
    ],
)
def test_a_pump_meets_its_system(pump, head):
    flow = brentq(lambda q: head(q) - 30 - RESISTANCE * q**2, 1e-4, 1, xtol=1e-14)
    link = pumped(efficiency="70 %", **pump)["links"]["P"]
    assert (link["flow"], link["head"]) == pytest.approx((flow, head(flow)))
    assert link["power"] == pytest.approx(1000 * GRAVITY * flow * head(flow) / 0.7)


def test_a_pump_that_cannot_lift_or_runs_off_its_curve_is_flagged():
    stalled = pumped(70, curve=CURVE)
    assert (stalled["links"]["P"]["flow"], stalled["links"]["P"]["status"]) == (0, "stalled")
    assert stalled["verdict"] == "warning"
    assert "beyond the given curve" in said(pumped(0, curve=CURVE))


def test_a_pumps_suction_is_checked():
    pump = {"curve": CURVE, "npsh_required": "4 m", "fluid": THIN | {"vapour_pressure": "2 kPa abs"}}
    assert "cavitation is not checked" in said(pumped(**pump))
    record = pumped(elevation="7 m", **pump)
    assert record["links"]["P"]["npsh_available"] == pytest.approx(99325 / (1000 * GRAVITY) - 7)
    assert [check["id"] for check in record["checks"] if check["verdict"] == "fail"] == ["npsh"]
