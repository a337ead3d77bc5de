"""`diff` lists what changed between two cases or sheets."""

import json

import pytest

from support.cli import LINE, run
from support.sheets import CASE, FORMATS, replaced, written

VELOCITY_HEAD = 0.08266


def files(folder, *contents):
    paths = [folder / name for name in ("old", "new")]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return paths


def compared(folder, old, new, *options):
    done = run("diff", *files(folder, old, new), "--format", "json", *options)
    assert (done.status, done.err) == (0, "")
    report = json.loads(done.out)
    assert report.pop("format_version") == 1
    same = report.pop("same")
    assert same == (not any(report.values()))
    return {group: {each["what"]: (each["old"], each["new"]) for each in found} for group, found in report.items()}


@pytest.mark.slow
@pytest.mark.parametrize("format", FORMATS)
def test_a_case_and_its_sheet_do_not_differ(format, tmp_path):
    assert not any(compared(tmp_path, written(format), f"# A remark\n{CASE}").values())


@pytest.mark.slow
def test_inputs_results_and_verdicts(tmp_path):
    found = compared(tmp_path, written("pdf"), written("docx", replaced(CASE, "100 m,", "200 m,")))
    assert found["inputs"] == {"line elements 1 (pipe P1) length": ("100 m", "200 m")}
    assert found["results"]["head_loss"] == pytest.approx((21 * VELOCITY_HEAD, 41 * VELOCITY_HEAD), rel=1e-4)
    assert "flow" not in found["results"]
    assert found["verdicts"] == {"verdict": ("pass", "fail"), 'check "Loss"': ("pass", "fail (Whole line)")}
    assert found["methods"] == found["knowledge"] == {}


def test_the_text_report(tmp_path):
    done = run("diff", *files(tmp_path, CASE, replaced(CASE, "100 m,", "200 m,")))
    assert done.status == 0
    assert done.out.startswith("Inputs\n  line elements 1 (pipe P1) length: 100 m → 200 m\n\nResults\n")
    assert "  head_loss: 1.736 m → 3.389 m (+95 %)\n" in done.out
    assert run("diff", *files(tmp_path, CASE, CASE)).out.startswith("No differences")


def test_an_inserted_element_is_one_change(tmp_path):
    longer = replaced(CASE, "    - {pipe", "    - {fitting: entrance-sharp}\n    - {pipe")
    found = compared(tmp_path, CASE, longer)
    assert found["inputs"] == {"line elements 1": (None, {"fitting": "entrance-sharp"})}
    assert found["methods"] == {}


def test_a_method_that_follows_from_an_input(tmp_path):
    question = "given: {{reynolds: {}, relative_roughness: 0}}\nfind: [friction_factor]\n"
    found = compared(tmp_path, question.format(1000), question.format(1e5))
    assert found["methods"]["friction_factor"] == ("laminar", "colebrook")
    assert found["knowledge"]['method "laminar"'] == ("used", "not used")
    assert found["results"]["friction_factor"] == pytest.approx((0.064, 0.018), rel=0.01)


@pytest.mark.slow
def test_a_pinned_method_in_a_line(tmp_path):
    found = compared(tmp_path, LINE, LINE + "use: {friction_factor: haaland}\n")
    assert found["methods"] == {"friction_factor of P1": ("colebrook", "haaland")}


@pytest.mark.slow
def test_a_sheet_against_its_case_under_changed_knowledge(tmp_path):
    case, own = replaced(CASE, "exit", "screen-x"), tmp_path / "own.yaml"
    own.write_text("fittings:\n  screen-x: {name: Strainer, k: 1, source: data sheet}\n")
    run("calc", files(tmp_path, case, "")[0], "--kb", own, "-o", sheet := tmp_path / "a.html")
    own.write_text(own.read_text().replace("k: 1", "k: 2"))
    found = compared(tmp_path, sheet.read_bytes(), case, "--kb", own)
    assert (found["inputs"], found["knowledge"]) == ({}, {'fitting "screen-x" k': ("1", "2")})
    assert found["results"]["head_loss"][1] == pytest.approx(22 * VELOCITY_HEAD, rel=1e-4)


def test_the_same_value_in_other_units_changes_no_result(tmp_path):
    found = compared(tmp_path, CASE, replaced(CASE, "10 L/s", "36 m^3/h"))
    assert found["inputs"] == {"line flow": ("10 L/s", "36 m^3/h")}
    assert found["results"] == {}


def test_a_warning_that_comes(tmp_path):
    found = compared(tmp_path, LINE, replaced(LINE, "    - {fitting: exit}\n", ""))
    assert found["verdicts"]["warning"][0] is None
    assert "exit" in found["verdicts"]["warning"][1]


def test_a_case_may_be_written_as_json(tmp_path):
    case = '{"given": {"reynolds": 1000}, "find": ["friction_factor"]}'
    assert compared(tmp_path, case, case.replace("1000", "500"))["results"]["friction_factor"] == (0.064, 0.128)


def test_an_edited_sheet_is_not_passed_in_silence(tmp_path):
    old, new = files(tmp_path, CASE, replaced(written("html").decode(), "1.736 m</dd>", "1.236 m</dd>"))
    done = run("diff", old, new)
    assert done.status == 1
    assert done.err.startswith(f"{new} was edited")


@pytest.mark.parametrize(
    ("content", "status", "named"),
    [
        (replaced(CASE, "exit", "exitt"), 2, "new:7"),
        (replaced(LINE, "flow: unknown", "flow: 1000 L/s").replace("200 m", "unknown"), 3, "new"),
        (b"%PDF-1.7", 2, "damaged"),
        ("md", 2, "holds no record"),
    ],
    ids=["bad case", "no solution", "damaged", "markdown"],
)
def test_what_cannot_be_compared(content, status, named, tmp_path):
    done = run("diff", *files(tmp_path, CASE, written("md") if content == "md" else content))
    assert (done.status, done.out) == (status, "")
    assert named in done.err


@pytest.mark.slow
def test_an_epanet_file_against_the_sheet_of_its_last_revision(tmp_path):
    text = "[JUNCTIONS]\nJ 0 20\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 1000 200 120\n[OPTIONS]\nUnits LPS\n"
    (model := tmp_path / "main.inp").write_text(text)
    run("calc", model, "-o", sheet := tmp_path / "a.html")
    model.write_text(text.replace("J 0 20", "J 0 30 ; more demand"))
    assert run("verify", sheet).status == 0
    said = run("diff", sheet, model).out
    assert said.startswith("Inputs\n  [JUNCTIONS] J: 0 20 → 0 30\n\n")
    assert "flow: 20.00 L/s → 30.00 L/s (+50 %)" in said
