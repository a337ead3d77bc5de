"""The commands as a user meets them: output, messages and exit statuses."""

import json

import pytest
from fluids.friction import Colebrook, Haaland

import pipeproof
from support.cli import LINE, run, unwrapped, write_case

NO_EXIT = LINE.replace("    - {fitting: exit}\n", "")
FAILS_CHECK = LINE + "checks: [velocity <= 0.1 m/s]\n"
PINNED_OUTSIDE = "use: {friction_factor: blasius}\ngiven: {Re: 2e5, relative_roughness: 0}\nfind: [f]\n"
UPHILL = LINE.replace("flow: unknown", "flow: 10 L/s").replace("200 m", "unknown").replace("25 m", "35 m")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("format", "ending", "start"),
    [("text", "txt", "Tank to tank\n="), ("md", "md", "# Tank"), ("html", "html", "<!doctype"), ("json", "json", "{")],
)
def test_a_format_is_the_same_printed_written_and_rendered(tmp_path, format, ending, start):
    case, output = write_case(tmp_path), tmp_path / "new folder" / f"sheet.{ending}"
    printed, written = run("calc", case, "--format", format), run("calc", case, "-o", output)
    assert (printed.status, printed.err, written.status, written.out) == (0, "", 0, "")
    assert printed.out.lower().startswith(start.lower())
    assert printed.out.strip() == output.read_text("utf-8").strip() == pipeproof.calculate(case).render(format).strip()
    assert str(output) in written.err


def test_a_named_format_beats_the_ending(tmp_path):
    assert run("calc", write_case(tmp_path), "-o", tmp_path / "sheet.txt", "--format", "json").status == 0
    record = json.loads((tmp_path / "sheet.txt").read_text("utf-8"))
    assert {"format_version", "methods", "links", "steps", "decisions", "checks", "warnings", "knowledge"} < set(record)
    assert record["results"]["head_loss"] == pytest.approx(5)
    assert record["nodes"]["from"]["head"] == pytest.approx(30)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "status", "strict_status"),
    [(LINE, 0, 0), (NO_EXIT, 0, 1), (FAILS_CHECK, 1, 1), (PINNED_OUTSIDE, 1, 1), ("title: x\n", 2, 2), (UPHILL, 3, 3)],
    ids=["fine", "warning", "check fails", "does not apply", "bad input", "no solution"],
)
def test_exit_status(tmp_path, case, status, strict_status):
    path = write_case(tmp_path, case)
    assert (run("calc", path).status, run("calc", path, "--strict").status) == (status, strict_status)


@pytest.mark.slow
def test_a_failed_check_still_gets_its_sheet(tmp_path):
    ran = run("calc", write_case(tmp_path, FAILS_CHECK), "-o", tmp_path / "sheet.txt")
    assert "Check failed" in ran.err
    assert "FAIL" in (tmp_path / "sheet.txt").read_text("utf-8")


@pytest.mark.slow
def test_a_warning_is_heard_when_the_sheet_goes_to_a_file(tmp_path):
    assert "no exit" in run("calc", write_case(tmp_path, NO_EXIT), "-o", tmp_path / "sheet.html").err


@pytest.mark.parametrize("case", ["line: [", PINNED_OUTSIDE, UPHILL], ids=["bad input", "refused", "no solution"])
def test_a_failed_run_leaves_the_output_untouched(tmp_path, case):
    output = tmp_path / "sheet.html"
    output.write_text("revision A")
    ran = run("calc", write_case(tmp_path, case), "-o", output)
    assert ran.status and ran.err and not ran.out
    assert output.read_text() == "revision A"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "sheet.html"]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["-o", "sheet.xyz"], ".html"),
        (["--format", "xyz"], "json"),
        (["-o", "case.yaml", "--format", "text"], "overwrite the case"),
        (["-o", "case.yaml/sheet.html"], "cannot write"),
        (["--kb", "absent"], "absent"),
        (["--units", "cgs"], "cgs"),
    ],
)
def test_bad_options(tmp_path, monkeypatch, options, said):
    monkeypatch.chdir(tmp_path)
    case = write_case(tmp_path)
    ran = run("calc", case, *options)
    assert ran.status == 2 and said in ran.err
    assert case.read_text() == LINE


@pytest.mark.slow
def test_a_fitting_of_the_users_own(tmp_path):
    (tmp_path / "ours").mkdir()
    (tmp_path / "ours" / "a.yaml").write_text("fittings:\n  acme: {name: Acme strainer, k: 2.4, source: Sheet DS-12}\n")
    text = LINE.replace("elbow-90-flanged", "acme")
    assert run("calc", write_case(tmp_path, text)).status == 2
    by_option = run("calc", write_case(tmp_path, text), "--kb", tmp_path / "ours")
    assert by_option.status == 0 and "Acme strainer" in by_option.out and "Sheet DS-12" in by_option.out
    link = pipeproof.calculate(write_case(tmp_path, text + "knowledge: [ours]\n")).to_dict()["links"]["acme"]
    assert link["head_loss"] == pytest.approx(2 * 2.4 * link["velocity"] ** 2 / (2 * 9.80665))


@pytest.mark.parametrize(
    ("values", "status", "said"),
    [
        (["Re=2e5"], 1, "not met: 4 × 10³ < Re < 10⁵"),
        (["Re=5e4"], 2, "in range: 4 × 10³ < Re < 10⁵"),
        (["Re=5e4"], 2, "needs relative_roughness"),
        (["Re=5e4", "relative_roughness=0"], 0, "0.021159"),
        (["Re=5e4", "relative_roughness=0.01"], 1, "hydraulically smooth"),
        (["Re=2e5", "relative_roughness=0"], 1, "prefer colebrook"),
        (["V=0.5 m/s", "D=100", "mm", "nu=1 cSt", "roughness=0 mm"], 0, "0.021159"),
    ],
)
def test_applies(values, status, said):
    ran = run("applies", "blasius", *values)
    assert ran.status == status and said in unwrapped(ran.out)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["applies", "blasus", "Re=5e4"], "blasius"),
        (["applies", "blasius", "reynold=5e4"], "reynolds"),
        (["applies", "blasius", "5e4"], "name=value"),
        (["applies", "blasius", "Re=5e4", "Re=6e4"], "twice"),
        (["applies", "blasius", "Re=-5"], "Re"),
        (["applies", "blasius", "Re=nan"], "nan"),
        (["applies", "blasius", "D=100"], "unit"),
        (["methods", "friction_facter"], "friction_factor"),
    ],
)
def test_bad_arguments(arguments, said):
    ran = run(*arguments)
    assert (ran.status, ran.out) == (2, "") and said in ran.err


def test_methods_side_by_side():
    arguments = ("methods", "friction_factor", "Re=2e5", "relative_roughness=1e-3")
    compared = json.loads(run(*arguments, "--format", "json").out)
    rows = {row["method"]: row for row in compared["methods"]}
    assert compared["chosen"] == "colebrook"
    assert rows["haaland"]["difference"] == pytest.approx(Haaland(2e5, 1e-3) / Colebrook(2e5, 1e-3) - 1)
    assert rows["blasius"]["applies"] is rows["laminar"]["applies"] is False
    ran = run(*arguments)
    assert ran.status == 0 and "colebrook chosen" in unwrapped(ran.out) and "Spread" in ran.out


def test_init_gives_a_case_that_passes_and_never_overwrites(tmp_path):
    path = tmp_path / "first.yaml"
    assert run("init", path).status == 0
    assert path.read_text("utf-8") == run("init").out
    assert run("calc", path, "--strict").status == 0
    path.write_text("mine")
    assert run("init", path).status == 2
    assert path.read_text() == "mine"


def test_help_and_version():
    assert run("--version").out == f"pipeproof {pipeproof.__version__}\n"
    assert {"calc", "applies", "methods", "init"} < set(run("--help").out.split())


@pytest.mark.parametrize("command", [("calc",), ("kb", "show")])
def test_a_missing_argument_is_named(command):
    done = run(*command)
    assert done.status == 2 and "Missing argument" in done.err
