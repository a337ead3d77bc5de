"""An output replaces an earlier one of its kind, and no other file."""

import json
import os
import shutil
import stat
from io import BytesIO

import openpyxl
import pytest
import yaml
from docx import Document
from pypdf import PdfWriter

import pipeproof
from support import ROOT
from support.cli import LINE, run
from support.sheets import pdf_saved, written

LIST = "line,fluid,temperature [degC],flow [L/s],diameter [mm],material,length [m]\nA,water,20,10,100,pvc,50\n"
CALC = ("calc", "case.yaml")
SWEEP = ("sweep", "case.yaml", "--vary", "to.level=20..22 m step 2")
BATCH = ("batch", "list.csv")


def saved(document, write="save"):
    getattr(document, write)(out := BytesIO())
    return out.getvalue()


def workbook():
    book = openpyxl.Workbook()
    for row in LIST.splitlines():
        book.active.append(row.split(","))
    return saved(book)


def other_pdf():
    (writer := PdfWriter()).add_blank_page(100, 100)
    return saved(writer, "write")


# Each of the user's files, with what the error calls it.
OWN = {
    "other.yaml": (LINE.encode(), "a case"),
    "unfinished.YML": (b"title: [", "a case"),
    "case.txt": (LINE.encode(), "a case"),
    "wide.txt": (LINE.encode("utf-16"), "a case"),
    "case.json": (json.dumps(yaml.safe_load(LINE)).encode(), "a case"),
    "ours.txt": (b"fittings:\n  acme: {k: 2.4, source: DS-12}\n", "knowledge file"),
    "town.inp": (b"[TITLE]\nTown\n", "EPANET"),
    "town.txt": ((ROOT / "examples" / "village.inp").read_bytes(), "EPANET"),
    "other.csv": (LIST.encode(), "line list"),
    "list.txt": (LIST.replace(",", "\t").encode(), "line list"),
    "list.xlsx": (workbook(), "line list"),
    "sheet.html.j2": (b"<p>{{ sheet.title }}</p>", "template"),
    "styles.docx": (saved(Document()), "document"),
    "pump.pdf": (other_pdf(), "document"),
    "home.html": (b"<html><body>Our works</body></html>", "document"),
    "logo.png": (b"\x89PNG\r\n\x1a\n1234", "logo"),
    "logo.svg": (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "logo"),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.yaml").write_text(LINE)
    (tmp_path / "list.csv").write_text(LIST)
    return tmp_path


def refused(path, *command):
    before = path.read_bytes()
    done = run(*command)
    assert (done.status, path.read_bytes()) == (2, before)
    return done.err


@pytest.mark.parametrize("name", OWN)
@pytest.mark.parametrize("command", [("schema",), (*CALC, "--format", "html"), (*SWEEP, "--format", "svg")], ids=str)
def test_a_users_file_is_kept(folder, name, command):
    content, called = OWN[name]
    (path := folder / name).write_bytes(content)
    said = refused(path, *command, "-o", name)
    assert said.startswith(f"{name}: ") and called in said


@pytest.mark.parametrize("link", [os.symlink, os.link])
@pytest.mark.parametrize(
    ("command", "name"), [(("schema",), "a.json"), (CALC, "a.html"), (SWEEP, "a.svg"), (BATCH, "a.csv")]
)
def test_through_a_link(folder, link, command, name):
    link(shutil.copy("case.yaml", "other.yaml"), name)
    assert "a case" in refused(folder / "other.yaml", *command, "-o", name)


def test_python_keeps_them_too(folder):
    calculation, lines = pipeproof.calculate("case.yaml"), pipeproof.batch("list.csv")
    study = pipeproof.sweep("case.yaml", "to.level=20..22 m step 2")
    for name in ("nodes.csv", "other.csv"):
        (folder / name).write_text(LIST)
    (folder / "index.html").write_bytes(OWN["home.html"][0])
    before = {path: path.read_bytes() for path in folder.iterdir()}
    for write in (
        lambda: calculation.save("case.yaml", "text"),
        lambda: calculation.save_tables("."),
        lambda: study.save("other.csv"),
        lambda: lines.save("other.csv"),
        lambda: lines.save_sheets("."),
    ):
        with pytest.raises(pipeproof.InputError, match="not overwritten"):
            write()
    assert before == {path: path.read_bytes() for path in before}


@pytest.mark.parametrize(
    "command",
    [
        ("schema", "-o", "a.json"),
        ("schema", "knowledge", "-o", "a.yaml"),
        *((*CALC, "-o", f"a.{ending}") for ending in ("txt", "md", "html", "json", "pdf", "docx")),
        *((*CALC, "-o", "a.yaml", "--format", format) for format in ("text", "md", "json")),
        (*CALC, "--tables", "."),
        ("calc", ROOT / "examples" / "village.inp", "--tables", "."),
        ("calc", ROOT / "examples" / "ring-main.yaml", "--tables", "."),
        ("calc", ROOT / "examples" / "water-hammer.yaml", "--tables", "."),
        *((*SWEEP, "-o", f"a.{ending}") for ending in ("txt", "csv", "json", "svg", "html")),
        *((*BATCH, "-o", f"a.{ending}") for ending in ("csv", "tsv", "xlsx")),
        (*BATCH, "--sheets", "."),
    ],
    ids=lambda command: " ".join(getattr(word, "name", word) for word in command),
)
def test_writing_again_works_and_keeps_the_permissions(folder, command):
    inputs = set(folder.iterdir())
    status = run(*command).status
    outputs = set(folder.iterdir()) - inputs
    assert outputs and status in (0, 1)
    for path in outputs:
        path.chmod(0o640)
        os.utime(path, (0, 0))
    assert run(*command).status == status
    assert {(stat.S_IMODE(path.stat().st_mode), path.stat().st_mtime > 0) for path in outputs} == {(0o640, True)}
    for path in outputs:
        path.chmod(0o444)
    assert "read-only" in refused(min(outputs), *command)
    assert set(folder.iterdir()) == inputs | outputs


def test_a_sheet_is_replaced_only_by_a_sheet(folder):
    (path := folder / "a.json").write_bytes(written("json"))
    assert "calculation sheet" in refused(path, "schema", "-o", path)
    assert "calculation sheet" in refused(path, *SWEEP, "-o", path)
    (path := folder / "a.pdf").write_bytes(pdf_saved())
    assert run(*CALC, "-o", path).status == 0


def test_a_schema_replaces_no_notes(folder):
    (path := folder / "notes.txt").write_text("Ring the client.")
    assert "not a schema" in refused(path, "schema", "-o", path)


def test_results_that_are_the_runs_own_list_are_kept(folder):
    run(*BATCH, "-o", "a.csv")
    assert "overwrite the list" in refused(folder / "a.csv", "batch", "a.csv", "-o", "a.csv")


def test_the_runs_own_templates_are_kept(folder):
    (folder / "sheet.docx").write_bytes(written("docx"))
    (folder / "sheet.html.j2").write_text('{% block footer %}{% include "foot.html" %}{% endblock %}')
    (folder / "foot.html").write_text("<p>QP-7</p>")
    for name in ("sheet.docx", "foot.html"):
        assert "a template" in refused(folder / name, *CALC, "--templates", ".", "-o", name)
    assert [run(*CALC, "--templates", ".", "-o", "a.html").status for _ in range(2)] == [0, 0]


def test_one_refusal_stops_every_output(folder):
    (folder / "nodes.csv").write_text(LIST)
    refused(folder / "nodes.csv", *CALC, "-o", "a.html", "--tables", ".")
    refused(folder / "nodes.csv", *SWEEP, "-o", "a.svg", "-o", "nodes.csv")
    assert {path.name for path in folder.iterdir()} == {"case.yaml", "list.csv", "nodes.csv"}


def test_a_link_to_a_sheet_stays_a_link(folder):
    (folder / "a.txt").write_text("old")
    (folder / "latest.txt").symlink_to("a.txt")
    assert run(*CALC, "-o", "latest.txt").status == 0
    assert (folder / "latest.txt").is_symlink() and "Tank to tank" in (folder / "a.txt").read_text("utf-8")


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid(), reason="only root can give a file away")
def test_a_replaced_file_keeps_its_owner(folder):
    (path := folder / "a.txt").write_text("old")
    os.chown(path, 1234, 5678)
    assert run(*CALC, "-o", path).status == 0
    assert (path.stat().st_uid, path.stat().st_gid) == (1234, 5678)


@pytest.mark.parametrize("name", ["loop.txt", "x" * 300 + ".txt"], ids=["a loop of links", "too long"])
@pytest.mark.parametrize("command", [CALC, ("schema",), ("init",)], ids=str)
def test_a_name_that_cannot_be_written(folder, command, name):
    (folder / "loop.txt").symlink_to("loop.txt")
    done = run(*command, "-o", name)
    assert done.status == 2 and done.err.startswith(name)
