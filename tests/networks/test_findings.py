"""What a network of many links is told: each finding once, with all the links that share it; and checks on its loss."""

import pytest

import pipeproof

WATER = {"density": "1000 kg/m3", "viscosity": "1 cP"}


def star(pipes, **heading):
    """Pipes from one reservoir, each to a junction of its own. A pipe's `demand` is that junction's."""
    nodes, links = [{"reservoir": "R", "level": "90 m"}], []
    for id, keys in pipes.items():
        keys = {"length": "100 m", "diameter": "100 mm", "demand": "10 L/s", "elevation": "0 m", **keys}
        nodes.append({"junction": f"J{id}", "demand": keys.pop("demand"), "elevation": keys.pop("elevation")})
        links.append({"pipe": id, "from": "R", "to": f"J{id}", **keys})
    return pipeproof.calculate({"fluid": WATER, **heading, "network": {"nodes": nodes, "links": links}}).to_dict()


def test_a_warning_names_the_link_that_loses_most_and_then_only_those_that_share_it():
    slow = {"demand": "0.25 L/s", "roughness": "0.05 mm", "length": "700 m"}
    pipes = {"A": slow, "B": {"roughness": "0.05 mm"}, "C": slow | {"length": "900 m"}}
    (warning,) = star(pipes | {"D": {"demand": "0.25 L/s", "material": "pvc", "length": "500 m"}})["warnings"]
    assert warning.startswith("Pipe C: The flow is transitional")
    assert warning.endswith('This also applies to links "A" and "D".')


def test_only_the_links_that_replace_a_listed_value_are_noted():
    steel = {"material": "commercial-steel"}
    pipes = {"A": steel | {"roughness": "0.04572 mm", "length": "900 m"}, "B": steel | {"roughness": "0.5 mm"}}
    (note,) = star(pipes)["notes"]
    assert note == "Pipe B: Roughness is given as 0.5 mm, in place of 0.04572 mm from Commercial steel."


def test_a_contradiction_is_found_in_a_link_that_loses_little():
    agreeing = {"roughness": "0.1 mm", "relative_roughness": "0.001", "length": "900 m"}
    with pytest.raises(pipeproof.InputError, match=r"links\[1\].*contradictory inputs"):
        star({"A": agreeing, "B": agreeing | {"relative_roughness": "0.002", "length": "1 m"}})


def test_an_idle_pin_is_found_although_another_link_uses_its_method():
    pipes = {"A": {"friction_factor": "0.02", "use": {"friction_factor": "colebrook"}}, "B": {"roughness": "0.1 mm"}}
    assert star(pipes)["warnings"] == ["The case pins colebrook for friction_factor, but no step uses it."]


def test_an_input_that_only_a_check_needs_is_not_idle():
    pipes = {id: {"roughness": "0.1 mm", "wall_thickness": "5 mm"} for id in "AB"}
    pipes["B"]["fittings"] = ["exit"]
    assert len(star(pipes)["notes"]) == 1
    assert star(pipes, checks=["wall_thickness >= 4 mm"])["notes"] == []


def test_a_check_on_the_loss_does_not_miss_a_pipe_off_the_governing_path():
    # With f = 0.02, each 100 m loses 1.653 m. The high junction has the least pressure, so it governs.
    pipes = {
        "High": {"friction_factor": "0.02", "elevation": "60 m"},
        "Long": {"friction_factor": "0.02", "length": "1 km"},
    }
    record = star(pipes, checks=["head_loss <= 5 m"])
    (check,) = [each for each in record["checks"] if each["id"] == "case-1"]
    assert record["results"]["head_loss"] == pytest.approx(1.653, rel=1e-3)
    assert (check["part"], check["verdict"]) == ("Pipe Long, off the governing path", "fail")
    assert check["value"]["value"] == pytest.approx(16.53, rel=1e-3)


def test_ids_that_differ_only_in_case_are_told_apart():
    pipes = {"ab": {"roughness": "0.1 mm"}, "AB": {"roughness": "0.1 mm", "demand": "30 L/s"}}
    verdicts = [star(pipes, checks=[{"require": "velocity < 2 m/s", "at": id}])["verdict"] for id in pipes]
    assert verdicts == ["pass", "fail"]
    with pytest.raises(pipeproof.InputError, match='no link or node "Ab"'):
        star(pipes, checks=[{"require": "velocity < 2 m/s", "at": "Ab"}])


def link(id, start, end, length):
    return {"pipe": id, "from": start, "to": end, "length": length, "diameter": "100 mm", "friction_factor": 0.02}


def test_a_check_on_the_loss_does_not_miss_a_branch_of_several_pipes():
    # Each 100 m loses 1.653 m. No pipe of the branch loses more than the governing path, but together they do.
    nodes = [{"reservoir": "R", "level": "90 m"}, {"junction": "High", "elevation": "60 m", "demand": "10 L/s"}]
    nodes += [{"junction": "A", "elevation": "0 m"}, {"junction": "B", "elevation": "0 m", "demand": "10 L/s"}]
    links = [link("1", "R", "High", "250 m"), link("2", "R", "A", "200 m"), link("3", "A", "B", "200 m")]
    case = {"fluid": WATER, "checks": ["head_loss <= 5 m"], "network": {"nodes": nodes, "links": links}}
    (check,) = [each for each in pipeproof.calculate(case).to_dict()["checks"] if each["id"] == "case-1"]
    assert (check["part"], check["verdict"]) == ("Path from R to B, off the governing path", "fail")
    assert check["value"]["value"] == pytest.approx(4 * 1.653, rel=1e-3)


def test_the_loss_of_a_closed_loop_is_the_head_of_its_pump():
    nodes = [{"reservoir": "Vessel", "level": "15 m"}, *({"junction": id, "elevation": "0 m"} for id in "ABC")]
    links = [link("Fill", "Vessel", "A", "2 m"), link("Flow", "B", "C", "200 m"), link("Return", "C", "A", "163 m")]
    links.append({"pump": "P", "from": "A", "to": "B", "curve": [["10 L/s", "6 m"]]})
    results = pipeproof.calculate({"fluid": WATER, "network": {"nodes": nodes, "links": links}}).results
    assert (results["flow"], results["head_loss"]) == pytest.approx((0.01, 3.63 * 1.653), rel=1e-3)


def test_a_crest_under_vacuum_is_noted():
    nodes = [{"reservoir": "R", "level": "10 m"}, {"junction": "Crest", "elevation": "12 m"}]
    nodes.append({"reservoir": "S", "level": "5 m"})
    links = [link("Up", "R", "Crest", "100 m"), link("Down", "Crest", "S", "100 m")]
    sheet = pipeproof.calculate({"fluid": WATER, "network": {"nodes": nodes, "links": links}}).render()
    assert "primed and airtight" in " ".join(sheet.split())
