"""A branch with little or no flow does not refuse a network, and warns only if some head is at stake."""

import pytest

import pipeproof
from support.networks import junction, network, reservoir

LAWS = {
    "c": ({"hazen_williams_c": 120}, {}),
    "c and a material": ({"hazen_williams_c": 120, "material": "ductile-iron"}, {}),
    "n": ({"manning_n": 0.015}, {}),
    "hazen-williams": ({"hazen_williams_c": 120}, {"head_loss": "hazen-williams"}),
    "manning": ({"manning_n": 0.015}, {"head_loss": "manning"}),
    "colebrook": ({"roughness": "0.1 mm"}, {"friction_factor": "colebrook"}),
    "rules": ({"roughness": "0.1 mm"}, {}),
}


def with_branch(demand, law="rules", length=30, bore=80, **more):
    wall, use = LAWS[law]
    main = {"pipe": "Main", "from": "R", "to": "A", "length": "500 m", "diameter": "150 mm", **wall}
    branch = {"pipe": "End", "from": "A", "to": "B", "length": f"{length} m", "diameter": f"{bore} mm", **wall, **more}
    nodes = [reservoir("R", 60), junction("A", 25), junction("B", demand)]
    return pipeproof.calculate(network(nodes, [main, branch], use=use)).to_dict()


@pytest.mark.parametrize("demand", [0, 1e-6, 0.002, 0.05, 0.2])
@pytest.mark.parametrize("law", LAWS)
def test_a_trickle_earns_no_warning(law, demand):
    record = with_branch(demand, law)
    assert (record["verdict"], record["warnings"]) == ("pass", [])
    assert record["nodes"]["B"]["head"] == pytest.approx(record["nodes"]["A"]["head"], abs=0.01)


@pytest.mark.parametrize("demand", [0.001, 0.02, 0.05])
@pytest.mark.parametrize("law", ["hazen-williams", "manning", "colebrook"])
def test_a_long_slow_branch_is_warned_of(law, demand):
    record = with_branch(demand, law, length=2000, bore=20)
    assert record["verdict"] == "warning"
    assert "End" in record["warnings"][0]
    assert record["links"]["End"]["head_at_stake"] > 0.01


@pytest.mark.parametrize("demand", [0, 1e-5, 0.1])
@pytest.mark.parametrize(
    "fitting", ["elbow-90", "check-valve", "gate-valve", "exit", "tee-branch", {"fitting": "custom", "k": 3}]
)
def test_a_fitting_in_a_trickle_earns_no_warning(fitting, demand):
    assert with_branch(demand, fittings=[fitting])["warnings"] == []


@pytest.mark.parametrize("law", LAWS)
def test_a_closed_branch_has_no_head(law):
    record = with_branch(0, law, status="closed")
    assert (record["verdict"], record["nodes"]["B"]["head"]) == ("warning", None)
