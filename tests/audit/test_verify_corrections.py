"""`verify` names the corrections that change a stored sheet's answer, and no others."""

import ast
import gzip
import json
import sys

import pytest

import pipeproof
from pipeproof.audit import causes, corrections, recomputing
from pipeproof.audit.corrections import Correction
from pipeproof.corrections import REVISION, in_force
from pipeproof.knowledge import Knowledge, load_knowledge
from support import ROOT
from support.cli import run, unwrapped
from support.sheets import rehashed, written

VELOCITY_HEAD = 0.08266  # in the short line, whose pipe loses 20 of them, and whose exit loses 1


def asked_for():
    """Every id that the engine passes to `in_force`."""
    sources = (path.read_text("utf-8") for path in (ROOT / "engine").rglob("*.py"))
    nodes = (node for source in sources if "in_force(" in source for node in ast.walk(ast.parse(source)))
    calls = (node for node in nodes if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("in_force"))
    return {ast.literal_eval(call.args[0]) for call in calls}


def test_the_list_of_corrections_is_whole():
    listed, asked, entries = corrections.corrections(), asked_for(), load_knowledge().entries
    ids = [each.id for each in listed]
    assert "loss-checks" in asked
    assert len(ids) == len(set(ids))
    assert asked - set(ids) == set()
    assert [each.id for each in listed if not (each.entries or each.id in asked)] == []
    assert [each.id for each in listed if not (each.says and 1 < each.revision <= REVISION)] == []
    named = (name.partition("/") for each in listed for name in each.entries)
    assert [(kind, id) for kind, _, id in named if id not in entries.get(kind, ())] == []


class Release:
    """Stands in for a later release. Its corrections change built-in entries, or the case as it is read."""

    def __init__(self, folder, monkeypatch):
        self.listed, self.patch, self.sheet = [], monkeypatch, folder / "old.json"
        self.entries = {kind: dict(each) for kind, each in load_knowledge().entries.items()}
        record = json.loads(written("json"))
        record["embedded"]["revision"], record["seal"]["program"] = REVISION - 1, "earlier"
        self.sheet.write_text(rehashed(record))
        real = corrections.corrections()
        monkeypatch.setattr(corrections, "corrections", lambda: (*real, *self.listed))
        monkeypatch.setattr("pipeproof.audit.verifying.load_knowledge", lambda _: Knowledge(self.entries))

    def in_knowledge(self, id, name, /, listed=True, **values):
        kind, _, entry = name.partition("/")
        old = self.entries[kind].get(entry)
        item = recomputing.from_python((old.item.data if old else {}) | values, "later.yaml")
        self.entries[kind][entry] = recomputing.entry_of(kind, entry, item, True)
        self.listed += [Correction(id, REVISION, f"What {id} mends.", (name,))] * listed

    def in_python(self, id, **pipe):
        read = recomputing.read_problem

        def corrected(document, *arguments, **options):
            if in_force(id):
                document.data["line"]["elements"][0].update(pipe)
            return read(document, *arguments, **options)

        self.patch.setattr(recomputing, "read_problem", corrected)
        self.listed.append(Correction(id, REVISION, f"What {id} mends.", ()))

    def with_idle_corrections(self):
        self.in_python("same-length", diameter="0.1 m")
        self.in_knowledge("other-fitting", "fittings/entrance-sharp-textbook", k="9", source="test")
        self.in_knowledge("met-check", "checks/slow", require="V < 9 m/s", severity="fail", source="test")
        return self

    def today(self):
        found = pipeproof.verify(self.sheet)
        assert found.reasons == ()
        return found.today


@pytest.fixture
def release(tmp_path, monkeypatch):
    return Release(tmp_path, monkeypatch).with_idle_corrections()


def ids(today):
    return [each.id for each in today.corrections]


def loss_in(cause):
    (change,) = (change for change in cause.results if change.what == "head_loss")
    return change.old, change.new


def test_an_answer_that_stands_names_nothing_and_is_solved_no_more_often(release, monkeypatch):
    monkeypatch.setattr(causes.Trials, "_without", None)
    today = release.today()
    assert (today.same_answer, today.corrections, today.new_warnings) == (True, (), ())
    assert "CORRECTED" not in run("verify", release.sheet).out


def test_one_made_in_the_knowledge(release):
    release.in_knowledge("exit-k", "fittings/exit-textbook", k="5")
    (cause,) = release.today().corrections
    assert (cause.id, cause.says) == ("exit-k", "What exit-k mends.")
    assert loss_in(cause) == pytest.approx((21 * VELOCITY_HEAD, 25 * VELOCITY_HEAD), rel=1e-4)
    done = run("verify", release.sheet)
    lines = done.out.splitlines()
    assert done.status == 0 and lines[0].startswith("Verified")
    assert lines[2].startswith("CORRECTED SINCE") and lines[-1].startswith("CORRECTED SINCE, by exit-k.")
    assert "head_loss: 1.736 m on the sheet, 2.066 m today" in done.out
    assert "verdict: pass on the sheet, fail today" in done.out
    (listed,) = json.loads(run("verify", release.sheet, "--format", "json").out)["today"]["corrections"]
    assert list(listed) == ["id", "says", "results", "verdicts"]


def test_one_made_in_python(release):
    release.in_python("length", length="110 m")
    (cause,) = release.today().corrections
    assert cause.id == "length"
    assert loss_in(cause) == pytest.approx((21 * VELOCITY_HEAD, 23 * VELOCITY_HEAD), rel=1e-4)


def test_each_is_given_only_what_it_changes(release):
    release.in_python("length", length="110 m")
    release.in_knowledge("fast", "checks/fast", name="Fast", require="V < 1 m/s", severity="fail", source="test")
    length, fast = release.today().corrections
    assert (length.verdicts, fast.results) == ((), ())
    assert [change.what for change in fast.verdicts] == ["verdict", 'check "Fast"']


def test_a_change_that_is_no_correction_blames_none(release):
    release.in_knowledge("", "fittings/exit-textbook", listed=False, k="5")
    today = release.today()
    assert (today.same_answer, today.corrections) == (False, ())
    assert run("verify", release.sheet).out.splitlines()[2].startswith("DIFFERENT TODAY")


def test_a_correction_older_than_the_sheet_is_not_named(release):
    release.in_knowledge("", "fittings/exit-textbook", listed=False, k="5")
    release.listed.append(Correction("old", REVISION - 1, "Old.", ("fittings/exit-textbook",)))
    assert release.today().corrections == ()


@pytest.mark.parametrize("count", [1, 2])
def test_a_refusal_names_each_correction_that_would_refuse_the_case(release, count):
    release.in_knowledge("exit-range", "fittings/exit-textbook", valid=["D > 1 m"])
    if count == 2:
        release.in_python("length", length="-1 m")
    today = release.today()
    assert (today.same_answer, ids(today)) == (None, ["exit-range", "length"][:count])
    assert loss_in(today.corrections[0]) == (pytest.approx(21 * VELOCITY_HEAD, rel=1e-4), None)
    assert "this release refuses the case" in run("verify", release.sheet).out


def test_a_new_warning_is_listed_and_is_no_corrected_answer(release):
    release.in_knowledge(
        "brisk", "checks/brisk", require="V < 1 m/s", severity="warn", message="Slow down.", source="t"
    )
    today = release.today()
    assert today.corrections == () and len(today.new_warnings) == 1 and "Slow down." in today.new_warnings[0]
    said = run("verify", release.sheet).out
    assert said.splitlines()[2].startswith("NEW WARNINGS") and "Slow down." in unwrapped(said)


def test_a_further_result_is_no_changed_answer():
    record = json.loads(written("json"))
    more = record | {"results": record["results"] | {"power": 1000.0}}
    assert not causes.differ(record, more)
    assert causes.differ(more, record)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "named"),
    [
        ("line-loss-check.json", ["loss-checks"]),
        ("network-loss-check.html", ["loss-checks"]),
        ("ring-main.json", []),
        ("typed-c.html", ["typed-coefficient"]),
        ("closed-loop.json", ["closed-loops"]),
        ("toluene-under-pressure.json", ["fluid-at-source-pressure"]),
    ],
)
def test_sheets_of_the_first_release(tmp_path, name, named):
    (path := tmp_path / name).write_bytes(gzip.decompress((ROOT / "tests/sheets/0.1.0" / f"{name}.gz").read_bytes()))
    today = pipeproof.verify(path).today
    assert (ids(today), today.problem) == (named, "")


@pytest.mark.slow
def test_a_moved_state_calls_for_no_review_where_coolprop_is_not_installed(tmp_path, monkeypatch):
    stored = ROOT / "tests/sheets/0.1.0/toluene-under-pressure.json.gz"
    (path := tmp_path / "sheet.json").write_bytes(gzip.decompress(stored.read_bytes()))
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    report = pipeproof.verify(path)
    assert report and ids(report.today) == []
    assert "needs CoolProp" in report.today.problem
