"""What an author of knowledge meets: starters, browsing, checking, a folder of their own, and editor schemas."""

import json
import re
import shlex

import pytest
import yaml
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

import pipeproof
from pipeproof.cli.app import gathered
from pipeproof.errors import InputError
from pipeproof.knowledge import load_knowledge
from pipeproof.knowledge.base import KINDS
from support import ROOT

STARTERS = ("fitting", "method", "quantity", "material", "fluid", "schedule", "preference", "check", "source")
COMPANY = ROOT / "examples" / "company-kb"


def run(*arguments):
    return CliRunner().invoke(gathered(), list(map(str, arguments)), catch_exceptions=False)


def as_json(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)


def words(*arguments):
    return " ".join(run(*arguments).stdout.split())


def written(folder, text):
    (folder / "own.yaml").write_text(text, "utf-8")
    return folder


@pytest.mark.slow
def test_every_starter_and_the_company_folder_pass_the_check(tmp_path):
    for kind in STARTERS:
        assert run("kb", "new", kind, "-o", tmp_path / f"{kind}.yaml").exit_code == 0
    report = as_json("kb", "check", tmp_path, COMPANY)
    assert report["faults"] == []
    assert report["entries"] > sum(map(len, load_knowledge().entries.values())) + len(STARTERS)


def test_a_starter_never_overwrites_a_file(tmp_path):
    path = written(tmp_path, "mine") / "own.yaml"
    with pytest.raises(InputError, match="exists already"):
        run("kb", "new", "fitting", "-o", path)
    assert path.read_text() == "mine"


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_list_gives_an_object_for_each_entry(kind):
    assert [entry["id"] for entry in as_json("kb", "list", kind)] == list(load_knowledge().entries[kind])


def test_listed_methods_say_what_they_give():
    gives = {entry["id"]: entry["gives"] for entry in as_json("kb", "list", "methods")}
    assert (gives["colebrook"], gives["hazen-williams"]) == ("friction_factor", "head_loss")


def test_show_gives_formula_range_source_and_place():
    shown = words("kb", "show", "blasius")
    for part in ("f = 0.3164 / Re^0.25", "4 × 10³ < Re < 10⁵", "Blasius (1913)", "Published:", "Read in:"):
        assert part in shown
    file, line = re.search(r"File: (\S+):(\d+)", shown).groups()
    assert (ROOT / file).read_text("utf-8").splitlines()[int(line) - 1].strip() == "blasius:"


@pytest.mark.parametrize("name", ["elbow-90", "elbow-90-threaded"])
def test_show_gives_each_method_of_a_fitting(name):
    assert re.search(r"elbow-90-threaded-conduit-notes Formula: K = 0.9 .*?Flow in Conduits", words("kb", "show", name))
    methods = {method["id"]: method for method in as_json("kb", "show", name)["methods"]}
    assert methods["elbow-90-threaded-crane"]["sources"][0]["id"] == "crane-tp410"


def test_show_suggests_a_near_miss():
    with pytest.raises(InputError, match="blasius"):
        run("kb", "show", "blasuis")


FAULTY = """\
methods:
  a: {formula: f = 0.02, sorce: x, source: Test}
  b: {formula: h_L = f * V, source: Test}
  c: {formula: f = 64 / Ree, source: Test}
  d: {formula: f = 0.02, source: blasius-1931}
  e: {formula: f = 0.02, valid: [1e5 < Re < 4e3], source: Test}
  g: {formula: f = 64 / Re, source: Test, examples: [{given: {Re: 1000}, expect: {f: 0.016}}]}
  h: {formula: f = 64 / Re, valid: [Re < 10], source: Test, examples: [{given: {Re: 1000}, expect: {f: 0.064}}]}
fittings:
  i: {k: K_t(D), tables: {K_t: {arguments: [mm], rows: [[50, 1], [25, 2], [80, 3]]}}, source: Test}
  j: {k: 1, valid: [theta < 45], source: Test}
  twice: {k: 1, source: Test}
  no-source: {k: 1}
"""
EXPECTED = {
    2: 'unknown key "sorce"',
    3: "dimension error",
    4: 'unknown symbol "Ree"',
    5: 'unknown source "blasius-1931"',
    6: "is empty",
    7: "is 0.064, not 0.016",
    8: "outside its range",
    10: "order",
    11: "radians",
    13: "needs a source",
}


@pytest.mark.slow
def test_check_finds_every_kind_of_fault_in_one_run(tmp_path):
    own, second = written(tmp_path, FAULTY) / "own.yaml", tmp_path / "second.yaml"
    second.write_text("fittings:\n  twice: {k: 2, source: Test}\n")
    (tmp_path / "torn.yaml").write_text("fittings:\n  x: {k: 2\n")
    result = run("kb", "check", tmp_path)
    assert result.exit_code == 1
    for line, message in EXPECTED.items():
        assert re.search(rf"{re.escape(str(own))}:{line}: .*{re.escape(message)}", result.stderr), line
    duplicate = result.stderr.split(f'{second}:2: duplicate id "twice"')[1]
    assert f"{own}:12" in duplicate
    assert re.search(r"torn.yaml:\d+: ", result.stderr)
    assert f"{len(EXPECTED) + 2} faults" in result.stdout


@pytest.mark.slow
def test_a_users_method_closes_an_uncovered_region(tmp_path):
    def open_at_high_roughness(*folders):
        return any(
            region["wall_type"] == "commercial"
            and region["reynolds"][0] < 1e6 < region["reynolds"][1]
            and region["relative_roughness"][0] < 0.1 < region["relative_roughness"][1]
            for region in as_json("kb", "check", *folders)["uncovered"]
        )

    method = "{formula: f = 0.1, valid: [1e4 <= Re <= 1e7, 0.05 <= relative_roughness <= 0.2], source: Test}"
    assert open_at_high_roughness()
    assert not open_at_high_roughness(written(tmp_path, f"methods:\n  very-rough: {method}\n"))


@pytest.mark.parametrize(
    "entry",
    [
        "k: 1, valid: [theta < 45]",
        "k: 1, valid: [10 <= theta <= 45 deg]",
        "k: 1, valid: [theta / 2 > -20]",
        "k: 1 if theta < 45 else 2",
        "k: 1, where: {half: theta / 2}, valid: [half < 20]",
        "k: 0.01 * theta, units: {theta: deg}, valid: [theta < 45]",
    ],
)
def test_an_angle_is_not_compared_with_a_bare_number(tmp_path, entry):
    with pytest.raises(InputError, match=r"(?s)own.yaml:2: .*radians.*\d deg"):
        load_knowledge([written(tmp_path, f"fittings:\n  x: {{{entry}, source: Test}}\n")])


def test_a_fitted_angle_is_not_compared_with_a_real_one(tmp_path):
    text = "fittings:\n  x: {k: 1 if theta < 45 deg else 2, units: {theta: deg}, source: Test}\n"
    with pytest.raises(InputError, match="Drop the unit"):
        load_knowledge([written(tmp_path, text)])


@pytest.mark.parametrize(
    "entry",
    [
        "k: 1 if 0 < theta < 45 deg else 2",
        "k: 1 if theta < pi / 4 else 2",
        "k: 1 if theta / (90 deg) < 0.5 else 2",
        "k: 1 if sin(theta) < 0.7 else 2",
        "k: 1 if theta < 45 else 2, units: {theta: deg}",
    ],
)
def test_sound_comparisons_of_angles_stand(tmp_path, entry):
    folder = written(tmp_path, f"fittings:\n  x: {{{entry}, source: Test}}\n")
    for angle, expected in (("30 deg", 1), ("60 deg", 2)):
        case = {"given": {"fitting": "x", "angle": angle, "Re": 1e5}, "find": ["loss_coefficient"]}
        assert pipeproof.calculate(case, kb=[folder]).results["loss_coefficient"] == expected


@pytest.mark.slow
def test_the_company_line_uses_its_fluid_material_fittings_method_and_preference():
    links = pipeproof.calculate(ROOT / "examples" / "company-line.yaml").to_dict()["links"]
    velocity = 0.015 / 0.00785398
    assert links["P1"]["reynolds"] == pytest.approx(velocity * 0.1 / 2e-6, rel=1e-5)
    assert links["P1"]["friction_factor"] == pytest.approx(0.21 / (velocity * 0.1 / 2e-6) ** 0.2, rel=1e-5)
    losses = [link["head_loss"] / (velocity**2 / 19.6133) for link in links.values()]
    assert losses[1:3] == pytest.approx([2.4, 4], rel=1e-5)


def test_a_users_quantity_can_be_found():
    case = {"given": {"length": "50 m", "velocity": "2 m/s"}, "find": ["company_flush_time"]}
    assert pipeproof.calculate(case, kb=[COMPANY]).results["company_flush_time"] == pytest.approx(75)


@pytest.mark.parametrize(("flow", "status"), [("15 L/s", 0), ("25 L/s", 1)])
def test_a_users_check_decides_the_exit_status(tmp_path, flow, status):
    case = (ROOT / "examples" / "company-line.yaml").read_text("utf-8").replace("15 L/s", flow)
    result = run("calc", written(tmp_path, case.replace("knowledge:", "#")) / "own.yaml", "--kb", COMPANY)
    assert result.exit_code == status
    assert "Velocity in coolant lines" in result.stdout


def test_replacing_a_built_in_entry_is_explicit_and_shows_on_the_sheet(tmp_path):
    entry = "materials:\n  commercial-steel: {roughness: 0.15 mm, source: Test%s}\n"
    with pytest.raises(InputError, match=r"(?s)kb/materials/steel.yaml.*replaces: true"):
        load_knowledge([written(tmp_path, entry % "")])
    case = {"given": {"material": "commercial-steel", "diameter": "100 mm"}, "find": ["relative_roughness"]}
    calculation = pipeproof.calculate(case, kb=[written(tmp_path, entry % ", replaces: true")])
    assert calculation.results["relative_roughness"] == pytest.approx(0.0015)
    calculation.save(tmp_path / "sheet.md")
    assert re.search(r"built-in material .*commercial.*steel.* is replaced", (tmp_path / "sheet.md").read_text("utf-8"))


def test_a_replaced_fitting_takes_the_users_k_and_restates_its_velocity(tmp_path):
    entry = "fittings:\n  %s: {replaces: true, k: 3, source: Test}\n"
    case = {"given": {"fitting": "elbow-90", "diameter": "100 mm", "Re": 1e5}, "find": ["loss_coefficient"]}
    folder = written(tmp_path, entry % "elbow-90-threaded")
    assert pipeproof.calculate(case, kb=[folder]).results["loss_coefficient"] == 3
    with pytest.raises(InputError, match="velocity: downstream"):
        load_knowledge([written(tmp_path, entry % "sudden-contraction")])


@pytest.mark.slow
def test_the_how_to_works_as_written(tmp_path, monkeypatch):
    page = (ROOT / "docs" / "extending.md").read_text("utf-8")
    fitting, case, *others = re.findall(r"(?s)```yaml\n(.*?)```", page)
    assert len(fitting.splitlines()) == 3
    monkeypatch.chdir(tmp_path)
    (tmp_path / "our-kb").mkdir()
    (tmp_path / "line.yaml").write_text(case)
    for number, text in enumerate([fitting, *others]):
        (tmp_path / "our-kb" / f"{number}.yaml").write_text(text)
    for command in re.findall(r"(?m)^pipeproof (.*)", page):
        assert run(*shlex.split(command)).exit_code == 0, command
    assert "0.446" in (tmp_path / "sheet.html").read_text("utf-8")
    assert "our-strainer" in (tmp_path / "case.schema.json").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["case", "knowledge"])
def test_the_schemas_accept_the_shipped_files_as_an_editor_reads_them(kind):
    schema = json.loads(run("schema", kind).stdout)
    Draft202012Validator.check_schema(schema)
    validator, seen = Draft202012Validator(schema), 0
    for folder in ("kb", "rules", "examples", "templates/starters"):
        for path in (ROOT / folder).rglob("*.yaml"):
            # A JSON round trip, since an editor keeps keys and dates as text.
            loaded = yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
            data = json.loads(json.dumps(loaded, default=str))
            if bool({"line", "network", "given"} & set(data)) == (kind == "case"):
                seen += 1
                assert [(error.json_path, error.message) for error in validator.iter_errors(data)] == [], path
    assert seen > 1
    assert not validator.is_valid({"fitings": {}})


@pytest.mark.slow
def test_check_passes_with_a_note_on_a_name_that_is_now_built_in(tmp_path):
    result = run("kb", "check", written(tmp_path, "fittings:\n  k-transition: {k: 1, source: Test}\n"))
    assert result.exit_code == 0
    assert re.search(r'Note: .*own.yaml:2: your fitting "k-transition" .* "k-transition_builtin"', result.stdout)
