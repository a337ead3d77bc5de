"""The sheets and tables of networks, from YAML and from EPANET files."""

import csv
import json
import math
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import pipeproof
from pipeproof.sheets.figures import draw
from pipeproof.sheets.figures.layout import positions
from support import ROOT
from support.cli import run, unwrapped, write_case
from support.networks import junction, network, pipe, random_network, reservoir

RING, VILLAGE = ROOT / "examples" / "ring-main.yaml", ROOT / "examples" / "village.inp"


def table(record, title):
    return next(each for each in record["tables"] if each["title"] == title)


def traced(record):
    return list(dict.fromkeys(step["part"] for step in record["steps"] if step["part"] in record["links"]))


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def edited(folder, path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    (target := folder / path.name).write_text(text.replace(old, new), "utf-8")
    return target


@pytest.fixture(scope="module")
def large():
    case = random_network(1, 700)
    return case, pipeproof.calculate(case, trace="P5")


def test_the_governing_path_leads_to_the_least_pressure_at_a_demand():
    record = pipeproof.calculate(RING).to_dict()
    served = {id: node["pressure"] for id, node in record["nodes"].items() if node["demand"] > 0}
    start, *rows, total = table(record, "Governing path")["rows"]
    assert (start[4], rows[-1][4]) == ("Hill", min(served, key=served.get))
    assert total[2] == pytest.approx(start[5] - rows[-1][5]) == record["results"]["head_loss"]
    assert [f"Pipe {id}" for id in traced(record)] == [row[0] for row in rows]


def test_the_steps_of_a_link_arrive_at_the_fall_in_its_head():
    record = pipeproof.calculate(RING, trace=["P6", "P7"]).to_dict()
    results = {(step["part"], step["quantity"]): step["working"]["result"]["value"] for step in record["steps"]}
    heads = {id: node["head"] for id, node in record["nodes"].items()}
    assert results["P6", "head_loss"] == pytest.approx(heads["D"] - heads["B"])
    assert results["P7 total", "head_loss"] == pytest.approx(heads["Tower"] - heads["C"])


def test_a_long_path_is_traced_in_part_unless_it_is_asked_for():
    nodes = [reservoir("N0", 90), *(junction(f"N{n}", n // 9) for n in range(1, 10))]
    case = network(nodes, [pipe(f"P{n}", f"N{n}", f"N{n + 1}", 100 + n) for n in range(9)])
    assert traced(pipeproof.calculate(case).to_dict()) == [f"P{n}" for n in range(3, 9)]
    case["network"]["trace"] = "path"
    assert traced(pipeproof.calculate(case).to_dict()) == [f"P{n}" for n in range(9)]


@pytest.mark.slow
def test_a_large_network_has_a_short_sheet_and_a_full_record(large):
    case, calculation = large
    record = calculation.to_dict()
    assert list(record["links"]) == [link["pipe"] for link in case["network"]["links"]]
    assert len(record["nodes"]) == 700
    assert calculation.render("text").count("\n") < 900 and len(record["warnings"]) < 10
    assert "P5" in traced(record)
    counts = {row[1]: row[2] for row in table(record, "Methods used")["rows"] if row[0] == "Darcy friction factor"}
    reynolds = [link["reynolds"] for link in record["links"].values()]
    assert counts["Colebrook-White"] == sum(value >= 4000 for value in reynolds)
    assert sum(counts.values()) == sum(value > 0 for value in reynolds)
    assert {decision["name"] for decision in record["decisions"]} >= set(counts)


@pytest.mark.slow
def test_a_layout_keeps_linked_nodes_close(large):
    for calculation in (large[1], pipeproof.calculate(ROOT / "tests/cases/networks/three-loops.yaml")):
        (figure,) = calculation._record.figures
        points = positions(figure)
        lengths = [math.dist(points[a], points[b]) for a, b in zip(figure.starts, figure.ends, strict=True)]
        assert 0.05 < sum(lengths) / len(lengths) < 1.5 and max(lengths) < 4


@pytest.mark.parametrize("placed", [[], [(0, 0)] * 4, [(0, 0), (9, 0), (9, 5)]])
def test_a_map_is_drawn_whatever_coordinates_there_are(placed):
    nodes = [reservoir("A", 9), junction("B", 1), reservoir("C", 9), junction("<D>", 1)]
    for node, (x, y) in zip(nodes, placed, strict=False):
        node |= {"x": x, "y": y}
    case = network(nodes, [pipe("1", "A", "B"), pipe("2", "A", "B"), pipe("3", "C", "<D>")])
    shown = draw(pipeproof.calculate(case)._record.figures[0])
    assert "nan" not in shown.svg and {"A", "<D>", "3: 1"} <= set(ElementTree.fromstring(shown.svg).itertext())
    assert ("automatically" in shown.caption) == (len(set(placed)) < 2)


def test_tables_hold_every_row_in_the_sheets_units_and_no_formula(tmp_path):
    case = network([reservoir("=1+1", 30), junction("@J,1", 6)], [pipe("-P", "@J,1", "=1+1")], units="US")
    assert run("calc", write_case(tmp_path, case), "--tables", tmp_path / "out").status == 0
    (link,), nodes = read_csv(tmp_path / "out/links.csv"), read_csv(tmp_path / "out/nodes.csv")
    assert (link["id"], link["from"], link["to"]) == ("'-P", "'@J,1", "'=1+1")
    assert float(link["flow [gpm]"]) == pytest.approx(-6 * 60 / 3.785411784)
    assert [float(nodes[0]["head [ft]"]), nodes[1]["id"]] == [pytest.approx(30 / 0.3048), "'@J,1"]


def test_an_epanet_file_agrees_with_epanet(tmp_path):
    toolkit = pytest.importorskip("epanet.toolkit")
    record, project = pipeproof.calculate(VILLAGE).to_dict(), toolkit.createproject()
    toolkit.open(project, str(VILLAGE), str(tmp_path / "report"), "")
    toolkit.solveH(project)
    for id, node in record["nodes"].items():
        head = toolkit.getnodevalue(project, toolkit.getnodeindex(project, id), toolkit.HEAD)
        assert node["head"] == pytest.approx(head, abs=0.005)
    for id, link in record["links"].items():
        flow = toolkit.getlinkvalue(project, toolkit.getlinkindex(project, id), toolkit.FLOW)
        assert link["flow"] * 1000 == pytest.approx(flow, abs=0.005)
    toolkit.close(project)


def test_pipes_outside_the_formulas_range_are_ranked_by_head():
    calculation = pipeproof.calculate(VILLAGE)
    links = calculation.to_dict()["links"]
    outside = {
        id: link["head_at_stake"]
        for id, link in links.items()
        if link["kind"] == "pipe" and (link["diameter"] < 0.0508 or link["reynolds"] < 4000)
    }
    assert set(outside) == {id for id, link in links.items() if "out_of_range" in link} >= {"7", "9"}
    assert outside["7"] == pytest.approx(10.67 * 700 * (0.0009 / 140) ** 1.852 / 0.04**4.871, rel=1e-3)
    listed = [text.split()[1].rstrip(",") for text in calculation.warnings if "at stake: " in text and text[0] == "P"]
    assert listed == sorted(outside, key=outside.get, reverse=True)
    assert (run("calc", VILLAGE).status, run("calc", VILLAGE, "--strict").status) == (0, 1)


def test_a_viscous_fluid_puts_every_pipe_at_stake_by_its_laminar_loss(tmp_path):
    links = pipeproof.calculate(edited(tmp_path, VILLAGE, "Headloss  H-W", "Viscosity 100")).to_dict()["links"]
    assert all("water" in link["out_of_range"] for link in links.values() if link["kind"] == "pipe")
    laminar = 32 * 100 * 1.1e-5 * 0.3048**2 * 180 * links["9"]["velocity"] / (9.80665 * 0.05**2)
    assert links["9"]["head_at_stake"] == pytest.approx(laminar)


def test_the_sheet_names_what_the_file_holds_but_was_not_used(tmp_path):
    path = edited(tmp_path, VILLAGE, "[OPTIONS]", "[QUALITY]\nCross 0.5\n[TIMES]\nDuration 24:00\n[OPTIONS]")
    sheet = unwrapped(run("calc", path, "--units", "US", "--trace", "5").out)
    assert "Not used: [QUALITY]" in sheet and "only time zero" in sheet
    assert "Pipe 5, from" in sheet and "Q (gpm)" in sheet


def test_a_node_that_is_cut_off_has_no_head(tmp_path):
    case = network([reservoir("A", 9), junction("B", 1), junction("C")], [pipe("1", "A", "B")])
    case["network"]["links"].append(pipe("2", "B", "C", status="closed"))
    record = json.loads(run("calc", write_case(tmp_path, case), "--format", "json").out)
    assert (record["nodes"]["C"]["head"], record["nodes"]["C"]["pressure"]) == (None, None)
    assert record["verdict"] == "warning"


@pytest.mark.slow
@pytest.mark.parametrize(("case", "ending"), [(RING, "html"), (VILLAGE, "json"), (VILLAGE, "pdf"), (VILLAGE, "docx")])
def test_a_sheet_verifies_without_its_case(tmp_path, case, ending):
    if ending == "docx":
        pytest.importorskip("docx")
    (copy := tmp_path / case.name).write_bytes(case.read_bytes())
    pipeproof.calculate(copy, units="US", trace="path").save(sheet := tmp_path / f"sheet.{ending}")
    copy.unlink()
    done = run("verify", sheet)
    assert done.status == 0 and "gives the same answer" in done.out, done.out


@pytest.mark.slow
def test_an_edited_flow_does_not_verify(tmp_path):
    record = pipeproof.calculate(VILLAGE).to_dict()
    record["links"]["5"]["flow"] *= 1.01
    (sheet := tmp_path / "sheet.json").write_text(json.dumps(record))
    done = run("verify", sheet)
    assert done.status == 1 and "links.5.flow" in done.out


@pytest.mark.slow
def test_a_record_does_not_depend_on_what_was_calculated_before():
    pipeproof.calculate(RING)
    command = [sys.executable, "-m", "pipeproof", "calc", RING, "--format", "json"]
    assert json.loads(subprocess.run(command, capture_output=True).stdout) == pipeproof.calculate(RING).to_dict()


@pytest.mark.parametrize(
    ("case", "old", "new", "named"),
    [
        (RING, "length: 900 m", "length: 990 m", "(pipe P1) length: 900 m → 990 m"),
        (VILLAGE, " 620 ", " 820 ", "[PIPES] 1:"),
    ],
)
def test_diff_names_the_input_that_changed(tmp_path, case, old, new, named):
    pipeproof.calculate(case).save(sheet := tmp_path / "old.json")
    found = run("diff", sheet, edited(tmp_path, case, old, new)).out
    assert named in found and "max_velocity" in found
