"""Sheets that were not edited verify, with no other file; today's knowledge is reported apart."""

import codecs
import json
import shutil
import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader

from support import ROOT
from support.cli import LINE, run, write_case
from support.sheets import CASE, FORMATS, entry_in, pdf_saved, rehashed, verified, word_parts, written, zipped

EXAMPLES = sorted(path for path in (ROOT / "examples").iterdir() if path.suffix in (".yaml", ".inp"))
STRAINER = "fittings:\n  screen-x: {{name: Strainer, k: {k}, source: data sheet}}\n"
SVG_LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">Works 3.14</text></svg>'


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_every_example_verifies(example, tmp_path):
    run("calc", example, "-o", sheet := tmp_path / "made.html")
    report = verified(tmp_path, sheet.read_bytes())
    assert (report["faults"], report["notes"]) == ([], [])
    assert report["today"]["same_answer"] is True
    assert report["today"]["knowledge"] == report["today"]["unlike_built_in"] == []


@pytest.mark.slow
@pytest.mark.parametrize("format", FORMATS)
def test_each_format_verifies_whatever_the_file_is_called(format, tmp_path):
    report = verified(tmp_path, written(format))
    assert (report["format_version"], report["format"], report["verdict"]) == (1, format, "pass")
    assert (report["verified"], report["faults"], report["notes"]) == (True, [], [])


def test_a_sheet_whose_check_fails_verifies_and_says_so(tmp_path):
    (sheet := tmp_path / "a.html").write_bytes(written("html", CASE.replace("<= 2 m", "<= 1 m")))
    done = run("verify", sheet)
    assert done.status == 0
    assert done.out.startswith("Verified")
    assert "Its own verdict: fail." in done.out


@pytest.mark.slow
@pytest.mark.parametrize("format", FORMATS)
def test_own_knowledge_a_logo_and_other_paper_need_no_file(format, tmp_path):
    (office := tmp_path / "office").mkdir()
    (office / "own.yaml").write_text(STRAINER.format(k=2.4))
    (office / "logo.svg").write_text(SVG_LOGO)
    heading = "knowledge: [own.yaml]\nproject: {name: Ærø 'Süd' <Ж> & Co, logo: logo.svg}\n"
    case = write_case(office, heading + CASE.replace("exit", "screen-x"))
    run("calc", case, "-o", sheet := tmp_path / f"a.{format}", "--paper", "Letter", "--units", "US")
    shutil.rmtree(office)
    report = verified(tmp_path, sheet.read_bytes())
    assert report["faults"] == []
    assert report["today"]["not_at_hand"] == ['fitting "screen-x"']


@pytest.mark.slow
def test_a_pdf_on_other_paper_verifies(tmp_path):
    run("calc", write_case(tmp_path, LINE), "-o", sheet := tmp_path / "a.pdf", "--paper", "Letter")
    report = verified(tmp_path, sheet.read_bytes())
    assert (report["faults"], report["notes"]) == ([], [])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("format", "name", "text"),
    [
        ("html", "sheet.html.j2", "{% block footer %}<p>Procedure QP 7.31</p>{% endblock %}"),
        ("pdf", "sheet.typ.j2", "{% block footer %}Procedure QP 7.31{% endblock %}"),
    ],
)
def test_a_house_template_is_not_needed_and_its_own_numbers_are_named(format, name, text, tmp_path):
    (house := tmp_path / "house").mkdir()
    (house / name).write_text(text)
    run("calc", write_case(tmp_path, CASE), "-o", sheet := tmp_path / f"a.{format}", "--templates", house)
    shutil.rmtree(house)
    report = verified(tmp_path, sheet.read_bytes())
    assert report["faults"] == []
    assert "house style" in report["notes"][0]
    assert "7.31" in report["notes"][1]


@pytest.mark.slow
def test_a_house_word_style_verifies(tmp_path):
    (house := tmp_path / "house").mkdir()
    parts = word_parts(written("docx"))
    parts["word/styles.xml"] = parts["word/styles.xml"].replace(b"1D4468", b"6A1B2A")
    (house / "sheet.docx").write_bytes(zipped(parts))
    run("calc", write_case(tmp_path, CASE), "-o", sheet := tmp_path / "a.docx", "--templates", house)
    assert verified(tmp_path, sheet.read_bytes())["faults"] == []


@pytest.mark.slow
def test_a_coolprop_fluid_verifies_without_coolprop(tmp_path, monkeypatch):
    pytest.importorskip("CoolProp")
    content = written("json", LINE.replace("name: water", "coolprop: toluene"))
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    report = verified(tmp_path, content)
    assert report["faults"] == []
    assert report["today"]["not_at_hand"][0].startswith('fluid "Toluene" from CoolProp')


def test_a_word_sheet_verifies_without_the_docx_extra(tmp_path, monkeypatch):
    content = written("docx")
    monkeypatch.setitem(sys.modules, "docx", None)
    report = verified(tmp_path, content)
    assert report["faults"] == []
    assert "docx extra" in report["notes"][0]


@pytest.mark.slow
@pytest.mark.parametrize("format", ["html", "json"])
@pytest.mark.parametrize(
    "save",
    [
        lambda raw: raw.replace(b"\n", b"\r\n"),
        lambda raw: codecs.BOM_UTF8 + raw + b"\n\n",
        lambda raw: raw.decode().encode("utf-16"),
    ],
    ids=["CRLF", "BOM", "UTF-16"],
)
def test_text_saved_again_verifies(format, save, tmp_path):
    assert verified(tmp_path, save(written(format)))["faults"] == []


def test_json_laid_out_by_another_program_verifies(tmp_path):
    def as_javascript_does(text):
        return int(float(text)) if float(text).is_integer() else float(text)

    record = json.loads(written("json"), parse_float=as_javascript_does)
    assert verified(tmp_path, json.dumps(record))["faults"] == []


@pytest.mark.slow
def test_a_pdf_saved_again_verifies_with_a_note(tmp_path):
    (logo := tmp_path / "logo.png").write_bytes(word_parts(written("docx"))["word/media/image1.png"])
    run("calc", write_case(tmp_path, CASE), "-o", sheet := tmp_path / "a.pdf", "--logo", logo)
    assert PdfReader(BytesIO(sheet.read_bytes())).pages[0].images
    report = verified(tmp_path, pdf_saved(lambda writer: writer.add_metadata({"/Author": "A"}), sheet.read_bytes()))
    assert report["faults"] == []
    assert "saved again" in report["notes"][0]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_word_file_saved_by_libreoffice_verifies_with_a_note(tmp_path):
    (tmp_path / "a.docx").write_bytes(written("docx", LINE))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "a.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    report = verified(tmp_path, (tmp_path / "saved" / "a.docx").read_bytes())
    assert report["faults"] == []
    assert "saved again" in report["notes"][0]


def test_html_as_a_browser_spells_it_verifies(tmp_path):
    page, _, data = written("html").decode().partition(" data-record='")
    record, _, rest = data.partition("'")
    page = page.replace("<div hidden ", '<div hidden="" ').replace("&#8201;", "\u2009").replace("&#39;", "'")
    page = page.replace('fill="#fff" />', 'fill="#fff"></rect>').replace("\n<head>", "<head>")
    page = page.replace("<html", "<!-- saved from url=(0014)about:internet -->\n<html")
    assert verified(tmp_path, page + ' data-record="' + record.replace('"', "&quot;") + '"' + rest)["faults"] == []


@pytest.mark.slow
def test_todays_knowledge_is_reported_apart_and_names_the_entry(tmp_path):
    (own := tmp_path / "own.yaml").write_text(STRAINER.format(k=1))
    run("calc", write_case(tmp_path, CASE.replace("exit", "screen-x")), "-o", sheet := tmp_path / "a.json", "--kb", own)
    assert verified(tmp_path, sheet.read_bytes(), "--kb", own)["today"]["same_answer"] is True
    own.write_text(STRAINER.format(k=5))
    report = verified(tmp_path, sheet.read_bytes(), "--kb", own)
    today = report["today"]
    assert (report["verified"], today["same_answer"]) == (True, False)
    assert [(c["what"], c["old"], c["new"]) for c in today["knowledge"]] == [('fitting "screen-x" k', "1", "5")]
    loss = next(change for change in today["results"] if change["what"] == "head_loss")
    assert (loss["old"], loss["new"]) == pytest.approx((21 * 0.08266, 25 * 0.08266), rel=1e-4)
    said = run("verify", sheet, "--kb", own).out
    for line in ("gives another answer", 'fitting "screen-x" k: 1 → 5', "1.736 m → 2.066 m", "verdict: pass → fail"):
        assert line in said


@pytest.mark.slow
def test_a_case_that_todays_knowledge_refuses_still_verifies(tmp_path):
    (own := tmp_path / "own.yaml").write_text(STRAINER.format(k=1))
    run("calc", write_case(tmp_path, CASE.replace("exit", "screen-x")), "-o", sheet := tmp_path / "a.json", "--kb", own)
    own.write_text(STRAINER.format(k="1, valid: [D > 1 m]"))
    report = verified(tmp_path, sheet.read_bytes(), "--kb", own)
    assert (report["verified"], report["today"]["same_answer"]) == (True, None)
    assert [change["what"] for change in report["today"]["knowledge"]] == ['fitting "screen-x" valid']


def test_an_entry_that_only_claims_to_be_built_in_is_named(tmp_path):
    record = json.loads(written("json"))
    entry_in(record, "fittings", "exit-textbook")["aliases"] = ["way out"]
    assert verified(tmp_path, rehashed(record))["today"]["unlike_built_in"] == ['fitting "exit-textbook"']
