"""Logos, house templates, revision tables, and the ways of showing a sheet: --watch, --open and Jupyter."""

import base64
import html
import re
import subprocess
import sys

import pytest

import pipeproof

CASE = """title: Run
project: {name: Works, revisions: [{revision: 1.10, description: First issue}]}
fluid: {density: 1000 kg/m^3, viscosity: 1 cP}
given: {flow: 1 L/s, diameter: 50 mm}
find: [velocity]
"""
SVG = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10"><rect width="40" height="10"/></svg>'


@pytest.fixture
def case(tmp_path):
    (tmp_path / "case.yaml").write_text(CASE)
    return tmp_path / "case.yaml"


def with_template(case, name, text, format="html"):
    (folder := case.parent / "house").mkdir(exist_ok=True)
    (folder / name).write_text(text)
    return pipeproof.calculate(case).render(format, templates=folder)


@pytest.mark.parametrize("start", ["", '{% extends "pipeproof/sheet.html.j2" %}'])
def test_a_house_template_overrides_one_block(case, start):
    page = with_template(
        case, "sheet.html.j2", start + "{% block footer %}<p>Ours: {{ sheet.title }}</p>{% endblock %}"
    )
    assert "<p>Ours: Run</p>" in page
    assert "Calculated by pipeproof" not in page.split("<main>")[1].split("</main>")[0]
    assert "0.5093" in page


@pytest.mark.parametrize(
    "body",
    [
        "{{ sheet.__class__.__init__.__globals__ }}",
        "{{ 9 ** 9 ** 9 }}",
        "{{ 'x' * 1000000000 }}",
        "{{ sheet.heading.clear() }}",
        '{% include "../case.yaml" %}',
        "{{ sheet.titel }}",
        "{% if %}",
    ],
)
def test_a_faulty_or_unsafe_template_is_named_with_its_line(case, body):
    with pytest.raises(pipeproof.InputError, match=r"sheet\.md\.j2:2: the template"):
        with_template(case, "sheet.md.j2", f"{{% block footer %}}\n{body}\n{{% endblock %}}", "md")


def test_the_logo_is_inside_the_page(case):
    (case.parent / "logo.svg").write_bytes(SVG)
    case.write_text(CASE.replace("name: Works", "name: Works, logo: logo.svg"))
    assert f"data:image/svg+xml;base64,{base64.b64encode(SVG).decode()}" in pipeproof.calculate(case).render("html")
    (case.parent / "logo.svg").write_text("private")
    with pytest.raises(pipeproof.InputError, match=r"case\.yaml:2: the logo .* is not a PNG"):
        pipeproof.calculate(case).render("html")


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_the_revision_table_keeps_the_typed_text(case, format):
    assert re.search(r"1\.10.*First issue", pipeproof.calculate(case).render(format))


def test_a_notebook_shows_the_sheet(case):
    calculation = pipeproof.calculate(case)
    assert html.unescape(re.search('srcdoc="([^"]*)"', calculation._repr_html_())[1]) == calculation.render("html")


def test_open_hands_the_sheet_to_the_browser(case, monkeypatch):
    from pipeproof.cli.calc import calc

    opened = []
    monkeypatch.setattr("webbrowser.open", lambda address: opened.append(address) or True)
    calc(case, case.with_suffix(".html"), show=True)
    assert opened == [case.with_suffix(".html").as_uri()]


@pytest.mark.slow
def test_watch_rewrites_the_sheet_and_survives_a_half_typed_file(case):
    sheet, own = case.with_suffix(".txt"), case.parent / "kb" / "own.yaml"
    own.parent.mkdir()
    command = [sys.executable, "-m", "pipeproof", "calc", case, "-o", sheet, "--kb", own.parent, "--watch"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:

        def until(words):
            assert next(line for line in process.stderr if "Wrote" in line or "Still" in line).count(words)

        try:
            until("Wrote")
            first = sheet.read_text("utf-8")
            case.write_text(CASE.replace("50 mm}", "10"))
            until("Still watching")
            assert sheet.read_text("utf-8") == first
            case.write_text(CASE.replace("50 mm", "100 mm"))
            until("Wrote")
            assert "0.1273 m/s" in sheet.read_text("utf-8")
            own.write_text("checks:\n  slow: {name: Slow, require: V > 1 m/s, source: test}\n")
            until("Verdict: fail")
        finally:
            process.kill()
