"""The sheet says what a fitting's K assumes: an open check valve, a usual size, one source of several."""

import re
from itertools import product

import numpy as np
import pytest
from fluids import fittings as ff

import pipeproof
from pipeproof.inference import Fact, attempt
from pipeproof.knowledge import load_knowledge
from support import derive, scope_of
from support.fittings import INCH, geometries, physical_fittings

WATER = {"name": "water", "temperature": "20 degC"}
PIPE = {"pipe": "P1", "length": "5 m", "size": "4 in", "schedule": 40, "material": "commercial-steel"}
SLOW, NEARLY, FAST = "2.4 L/s", "10.5 L/s", "13 L/s"  # 0.29, 1.28 and 1.58 m/s, against the 1.42 m/s needed
TOO_SLOW = "too slow to open"
STYLES = {
    "swing-check-valve": "swing check angled",
    "swing-check-valve-straight": "swing check straight",
    "lift-check-valve": "lift check straight",
    "lift-check-valve-angled": "lift check angled",
    "tilting-disc-check-valve-5": "tilting check 5°",
    "tilting-disc-check-valve-15": "tilting check 15°",
    "stop-check-valve-globe": "stop check globe 1",
    "stop-check-valve-globe-restricted": "stop check globe 2",
    "stop-check-valve-globe-clear": "stop check globe 3",
    "stop-check-valve-angle": "stop check angle 1",
    "stop-check-valve-angle-restricted": "stop check angle 2",
    "stop-check-valve-angle-clear": "stop check angle 3",
    "foot-valve-poppet": "foot valve poppet disc",
    "foot-valve-hinged": "foot valve hinged disc",
}


def line(fitting, flow=FAST, pipe=PIPE, **more):
    elements = [pipe, {"fitting": fitting, **more}]
    return pipeproof.calculate({"fluid": WATER, "line": {"flow": flow, "elements": elements}}).to_dict()


def network(demand, fitting="check-valve", level="20 m"):
    """A dead end behind a check valve, beside a link that always flows."""
    nodes = [{"reservoir": "R", "level": level}]
    nodes += [{"junction": id, "elevation": "0 m", "demand": flow} for id, flow in (("A", demand), ("B", FAST))]
    links = [{**PIPE, "from": "R", "to": "A", "fittings": [fitting]}, {**PIPE, "pipe": "P2", "from": "R", "to": "B"}]
    return pipeproof.calculate({"fluid": WATER, "network": {"nodes": nodes, "links": links}}).to_dict()


@pytest.mark.parametrize(("fitting", "style"), STYLES.items())
def test_the_velocity_that_opens_a_check_valve_is_cranes(fitting, style):
    assert derive("full_lift_velocity", fitting=fitting, density=850) == pytest.approx(
        ff.v_lift_valve_Crane(850, 0.1, 0.1, style)
    )
    if fitting.startswith(("lift", "stop")):
        reduced = {"fitting": f"{fitting}-reduced-bore", "diameter": 0.1, "seat_diameter": 0.08}
        expected = ff.v_lift_valve_Crane(850, 0.08, 0.1, style)
        assert derive("full_lift_velocity", density=850, **reduced) == pytest.approx(expected)


def test_every_check_valve_stops_reverse_flow_and_has_a_velocity():
    listings = [load_knowledge().listing("fittings", id) for id in physical_fittings() if re.search("check|foot", id)]
    assert len(listings) > 20
    assert all(each.role == "check" and "full_lift_velocity" in each.methods for each in listings)


@pytest.mark.parametrize("name", ["swing-check-valve", "nrv", "swing-check-valve-2k"])
def test_a_slow_check_valve_in_a_line(name):
    (warning,) = line(name, SLOW)["warnings"]
    assert TOO_SLOW in warning and "1.424 m/s" in warning
    assert not line(name, FAST)["warnings"]


def test_a_check_valve_that_is_nearly_open_earns_only_a_note():
    record = line("swing-check-valve", NEARLY)
    assert not record["warnings"]
    assert "short of fully open" in str(record["notes"])


@pytest.mark.parametrize(("flow", "warned"), [(SLOW, True), (FAST, False), ("0 L/s", False)])
def test_a_slow_check_valve_in_a_network(flow, warned):
    assert (TOO_SLOW in str(network(flow)["warnings"])) == warned


def test_a_slow_check_valve_in_a_question_and_in_arrays():
    given = {"fitting": "check-valve", "fluid": "water", "temperature": "20 degC", "diameter": "100 mm"}
    record = pipeproof.calculate({"given": {**given, "flow": SLOW}, "find": ["local_loss"]}).to_dict()
    assert TOO_SLOW in str(record["warnings"])
    assert list(pipeproof.evaluate("local_loss", flow=np.array([0.0024, 0.013]), **given).warned) == [True, False]


def test_a_slow_check_valve_in_a_line_list(tmp_path):
    header = "fluid,temperature [degC],flow [L/s],size,schedule,material,length [m],fittings"
    rows = [f"water,20,{flow},4 in,40,commercial-steel,5,check-valve" for flow in (2.4, 13)]
    (tmp_path / "list.csv").write_text("\n".join([header, *rows]))
    slow, fast = pipeproof.batch(tmp_path / "list.csv").rows
    assert TOO_SLOW in str(slow["warnings"]) and "1.424 m/s" in str(slow["warnings"])
    assert not fast["warnings"]


def test_a_check_valve_with_a_reduced_seat_stops_reverse_flow():
    valve = {"fitting": "lift-check-valve-reduced-bore", "seat_diameter": "80 mm"}
    nodes = [{"reservoir": "A", "level": "0 m"}, {"reservoir": "B", "level": "1 m"}]
    links = [{**PIPE, "from": "A", "to": "B", "fittings": [valve]}]
    record = pipeproof.calculate({"fluid": WATER, "network": {"nodes": nodes, "links": links}}).to_dict()
    assert record["links"]["P1"]["flow"] == 0


def test_sizes_that_no_catalogue_covers():
    capillary = {"pipe": "C", "length": "1 m", "diameter": "2 mm", "roughness": 0}
    assert "made for pipe" in str(line("ball-valve", "0.012 L/s", capillary)["warnings"])
    assert "usual size" in str(line("globe-valve-reduced-bore", seat_diameter="8 mm")["warnings"])
    assert not line("globe-valve-reduced-bore", seat_diameter="80 mm")["warnings"]


def test_a_tight_coil_is_laminar_above_re_4000():
    def holds(reynolds):
        coil = {"diameter": 0.01, "coil_diameter": 0.1, "coil_pitch": 0.02, "coil_turns": 5, "roughness": 0}
        return scope_of(fitting="coil-helical", reynolds=reynolds, **coil).resolve("loss_coefficient").attempt.verdict

    assert (holds(6000), holds(2e4)) == (False, True)  # the limit is 10 069


def widely_exceeded(fitting):
    """Each default that is about the lowest of sources that differ twofold, with the highest one's multiple of it."""
    sizes = [size * INCH for size in (0.5, 1, 2.5, 4, 24) if size <= 4 or "threaded" not in fitting]
    for bore, reynolds in product(sizes, (1e3, 1e5)):
        for shape in geometries(fitting, bore):
            scope = scope_of(fitting=fitting, diameter=bore, reynolds=reynolds, roughness=4.5e-5, **shape)
            if isinstance(chosen := scope.resolve("loss_coefficient"), Fact) and chosen.value:
                rivals = (attempt(scope, method) for method in scope.listed_methods("loss_coefficient"))
                ratios = [1, *(rival.value / chosen.value for rival in rivals if rival.verdict)]
                if min(ratios) > 0.9 and max(ratios) >= 2:
                    yield chosen.attempt.method, max(ratios)


def test_no_default_is_the_lowest_of_a_wide_range_without_saying_so():
    found = [pair for fitting in physical_fittings() for pair in widely_exceeded(fitting)]
    assert {"ball-valve-crane", "gate-valve-half-open-friction-notes"} <= {method.id for method, _ in found}
    for method, ratio in found:
        said = method.assumption + method.warning
        assert "lowest" in said, method.id
        assert all(ratio <= float(stated) + 0.05 for stated in re.findall(r"up to ([\d.]+) times", said)), method.id
        assert load_knowledge().entries["fittings"][re.search(r"`([\w-]+)`", said)[1]].item.string("of")


@pytest.mark.parametrize("name", ["ball-valve", "butterfly-valve", "elbow-90"])
def test_a_low_default_is_among_the_assumptions(name):
    record = line(name)
    assert "lowest" in str(record["assumptions"]) and not record["warnings"]


def test_a_part_open_gate_valve_earns_a_warning_until_a_source_is_chosen():
    (warning,) = line("gate-valve-half-open")["warnings"]
    assert "4.5 and 5.6" in warning
    assert not line("gate-valve-half-open-conduit-notes")["warnings"]


def test_a_users_check_valve(tmp_path):
    valve = "{name: Ours, role: check, with: {V_open: 0.9 m/s}, source: Data sheet}"
    (tmp_path / "own.yaml").write_text(
        f"fittings:\n  ours: {valve}\n  ours-k: {{of: ours, k: 1.2, source: Data sheet}}"
    )
    case = {"fluid": WATER, "line": {"flow": SLOW, "elements": [PIPE, {"fitting": "ours"}]}}
    assert "0.9 m/s" in str(pipeproof.calculate(case, kb=tmp_path).to_dict()["warnings"])


def test_a_named_check_valve_with_a_given_k_must_open_too():
    assert TOO_SLOW in str(line("swing-check-valve", SLOW, k=2)["warnings"])
    assert not line("swing-check-valve", FAST, k=2)["warnings"]
    assert TOO_SLOW in str(line("swing-check-valve", SLOW, kv=250)["warnings"])
